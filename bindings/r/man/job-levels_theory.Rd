% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{levels_theory}
\alias{levels_theory}
\title{Closed forms: levels, largest occupancies, thresholds and invasion criteria}
\description{
Runs the job of the command \code{sere levels theory}.
}
\usage{
levels_theory(
  ..., resources = NULL, competition = NULL, gain = NULL, loss = NULL,
  mortality = NULL, threshold = NULL, occupancies = NULL, out = NULL,
  force = FALSE, progress = TRUE
)
}
\arguments{
\item{...}{Unused. Options must be named in full.}
\item{resources}{The resource's abundance without consumers (R). Default: 300.}
\item{competition}{Competition between species of a level, relative to that within one (rho). Default: 0.3.}
\item{gain}{A consumer's gain from a unit of prey (gamma+). Default: 0.5.}
\item{loss}{A prey's loss to a unit of consumer (gamma-). Default: 5.}
\item{mortality}{A consumer's death rate (alpha). Default: 1.}
\item{threshold}{The density of extinction, and of an invader (n_c). Default: 1.}
\item{occupancies}{A community: the number of species at each level, from the first.}
\item{out}{Folder for the report, figures and tables. \code{TRUE} makes them at once, in a temporary folder.}
\item{force}{Replace the results already in that folder.}
\item{progress}{Whether a long job shows its progress.}
}
\value{A \link{sere_result}.}
\examples{
levels_theory(resources = 1505, occupancies = c(110, 51, 6, 5))
}
