% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{assemble_levels}
\alias{assemble_levels}
\title{Trophic levels of like species (Capitán, Cuesta & Bascompte 2010)}
\description{
Runs the job of the command \code{sere assemble levels}.
}
\usage{
assemble_levels(
  ..., seed = NULL, replicates = NULL, first_replicate = NULL, max_steps = NULL,
  measures = NULL, resources = NULL, competition = NULL, gain = NULL,
  loss = NULL, mortality = NULL, threshold = NULL, arrival_weights = NULL,
  method = NULL, tolerance = NULL, threads = NULL, out = NULL, force = FALSE,
  progress = TRUE
)
}
\arguments{
\item{...}{Unused. Options must be named in full.}
\item{seed}{Seed for everything random (default: drawn, and printed).}
\item{replicates}{Number of independent sequences. Default: 1.}
\item{first_replicate}{Number of the first replicate, to repeat one alone. Default: 1.}
\item{max_steps}{Stop a sequence after this many successful invasions (1000 for pools and levels).}
\item{measures}{What is measured at each step. One of "none", "standard", "all". Default: standard.}
\item{resources}{The resource's abundance without consumers (R). Default: 300.}
\item{competition}{Competition between species of a level, relative to that within one (rho). Default: 0.3.}
\item{gain}{A consumer's gain from a unit of prey (gamma+). Default: 0.5.}
\item{loss}{A prey's loss to a unit of consumer (gamma-). Default: 5.}
\item{mortality}{A consumer's death rate (alpha). Default: 1.}
\item{threshold}{The density of extinction, and of an invader (n_c). Default: 1.}
\item{arrival_weights}{How often invaders come to each level, from the first; levels beyond the list have 1.}
\item{method}{Find the order of extinctions by integration, or by the papers' approximation. One of "numeric", "analytic". Default: numeric.}
\item{tolerance}{Relative error allowed in each step of integration. Default: 1e-09.}
\item{threads}{Number of threads, which never changes the result (default: all cores).}
\item{out}{Folder for the report, figures and tables. \code{TRUE} makes them at once, in a temporary folder.}
\item{force}{Replace the results already in that folder.}
\item{progress}{Whether a long job shows its progress.}
}
\value{A \link{sere_result}.}
\examples{
assemble_levels(resources = 470, replicates = 100, seed = 1)
}
