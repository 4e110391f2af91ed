% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{levels_invade}
\alias{levels_invade}
\title{Follow one invasion, with its order of extinctions}
\description{
Runs the job of the command \code{sere levels invade}.
}
\usage{
levels_invade(
  ..., occupancies = NULL, invader_level = NULL, resources = NULL,
  competition = NULL, gain = NULL, loss = NULL, mortality = NULL,
  threshold = NULL, method = NULL, tolerance = NULL, time = NULL, points = NULL,
  no_losses = FALSE, out = NULL, force = FALSE, progress = TRUE
)
}
\arguments{
\item{...}{Unused. Options must be named in full.}
\item{occupancies}{A community: the number of species at each level, from the first.}
\item{invader_level}{The invader's level (default: the one above the top).}
\item{resources}{The resource's abundance without consumers (R). Default: 300.}
\item{competition}{Competition between species of a level, relative to that within one (rho). Default: 0.3.}
\item{gain}{A consumer's gain from a unit of prey (gamma+). Default: 0.5.}
\item{loss}{A prey's loss to a unit of consumer (gamma-). Default: 5.}
\item{mortality}{A consumer's death rate (alpha). Default: 1.}
\item{threshold}{The density of extinction, and of an invader (n_c). Default: 1.}
\item{method}{Find the order of extinctions by integration, or by the papers' approximation. One of "numeric", "analytic". Default: numeric.}
\item{tolerance}{Relative error allowed in each step of integration. Default: 1e-09.}
\item{time}{How long to follow the densities, if longer than until the last loss. Default: 3.}
\item{points}{Number of evenly spaced times to record over that time. Default: 301.}
\item{no_losses}{Remove nobody, so that densities may pass below the threshold.}
\item{out}{Folder for the report, figures and tables. \code{TRUE} makes them at once, in a temporary folder.}
\item{force}{Replace the results already in that folder.}
\item{progress}{Whether a long job shows its progress.}
}
\value{A \link{sere_result}.}
\examples{
levels_invade(resources = 1505, occupancies = c(110, 51, 6, 5))
}
