% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{graph_levels}
\alias{graph_levels}
\title{Trophic levels of like species (Capitán, Cuesta & Bascompte 2010)}
\description{
Runs the job of the command \code{sere graph levels}.
}
\usage{
graph_levels(
  ..., seed = NULL, max_communities = NULL, resources = NULL, competition = NULL,
  gain = NULL, loss = NULL, mortality = NULL, threshold = NULL,
  arrival_weights = NULL, method = NULL, tolerance = NULL,
  end_states_only = FALSE, observe = NULL, time_course = NULL,
  invasion_rate = NULL, threads = NULL, export = NULL, out = NULL, force = FALSE,
  progress = TRUE
)
}
\arguments{
\item{...}{Unused. Options must be named in full.}
\item{seed}{Seed for everything random (default: drawn, and printed).}
\item{max_communities}{Give up, with status 3, past this many communities (default: 2000000 for a pool).}
\item{resources}{The resource's abundance without consumers (R). Default: 300.}
\item{competition}{Competition between species of a level, relative to that within one (rho). Default: 0.3.}
\item{gain}{A consumer's gain from a unit of prey (gamma+). Default: 0.5.}
\item{loss}{A prey's loss to a unit of consumer (gamma-). Default: 5.}
\item{mortality}{A consumer's death rate (alpha). Default: 1.}
\item{threshold}{The density of extinction, and of an invader (n_c). Default: 1.}
\item{arrival_weights}{How often invaders come to each level, from the first; levels beyond the list have 1.}
\item{method}{Find the order of extinctions by integration, or by the papers' approximation. One of "numeric", "analytic". Default: numeric.}
\item{tolerance}{Relative error allowed in each step of integration. Default: 1e-09.}
\item{end_states_only}{Start near the end state, and map only what follows.}
\item{observe}{Also average these measures over each end state, and through time.}
\item{time_course}{Also give the exact mean course of assembly, over this many arrivals.}
\item{invasion_rate}{The chance of an arrival in each unit of time, for the time course (xi). Default: 1.}
\item{threads}{Number of threads, which never changes the result (default: all cores).}
\item{export}{Forms of the whole graph to write; auto is all up to 50,000 communities, and csv up to 2 million. One of "auto", "none", "csv", "graphml", "dot", "all". Default: auto.}
\item{out}{Folder for the report, figures and tables. \code{TRUE} makes them at once, in a temporary folder.}
\item{force}{Replace the results already in that folder.}
\item{progress}{Whether a long job shows its progress.}
}
\value{A \link{sere_result}.}
\examples{
graph_levels(resources = 470)
}
