% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{webworld_area}
\alias{webworld_area}
\title{Evolve mainlands, or colonise islands, over a range of resources}
\description{
Runs the job of the command \code{sere webworld area}.
}
\usage{
webworld_area(
  ..., seed = NULL, replicates = NULL, least_resources = NULL, points = NULL,
  fit_from = NULL, fit_to = NULL, events = NULL, immigration = NULL,
  mainland = NULL, world_seed = NULL, resources = NULL, efficiency = NULL,
  saturation = NULL, competition = NULL, overlap = NULL, death = NULL,
  threshold = NULL, effort_floor = NULL, time_step = NULL,
  settling_tolerance = NULL, effort_tolerance = NULL, time_between = NULL,
  link_share = NULL, attributes = NULL, attributes_each = NULL, threads = NULL,
  out = NULL, force = FALSE, progress = TRUE
)
}
\arguments{
\item{...}{Unused. Options must be named in full.}
\item{seed}{Seed for everything random (default: drawn, and printed).}
\item{replicates}{Number of webs at each value of the resources. Default: 10.}
\item{least_resources}{The least resources. Default: 100.}
\item{points}{Number of values of the resources, evenly spaced in the logarithm (default: four for each factor of ten).}
\item{fit_from}{The least resources used in the fits. Default: 1000.}
\item{fit_to}{The greatest resources used in the fits (default: all).}
\item{events}{Number of newcomers (default: 50000, or 500 if all are immigrants).}
\item{immigration}{The chance that a newcomer is an immigrant and not a mutant (default: 1 with a mainland).}
\item{mainland}{A run whose final web sends immigrants, and whose parameters become the defaults; may be repeated.}
\item{world_seed}{Seed for the attribute matrix and environment alone (default: the seed).}
\item{resources}{The environment's population (R). Default: 100000.}
\item{efficiency}{A predator's gain over its prey's loss (lambda). Default: 0.1.}
\item{saturation}{Saturation of the functional response (b). Default: 0.005.}
\item{competition}{Competition between species that share no attribute (c). Default: 0.5.}
\item{overlap}{Shared attributes count as a fraction of a species' own, or of the union of both species' (q). One of "own", "union". Default: own.}
\item{death}{Death rate (d). Default: 1.}
\item{threshold}{The population of extinction, and of a newcomer. Default: 1.}
\item{effort_floor}{The least effort that a predator spends on each possible prey (f_min). Default: 1e-06.}
\item{time_step}{Length of an Euler step. Default: 0.2.}
\item{settling_tolerance}{The web has settled when no growth rate is above this. Default: 0.001.}
\item{effort_tolerance}{The relative change at which efforts have converged. Default: 0.001.}
\item{time_between}{The most time between newcomers (default: until the web has settled).}
\item{link_share}{The share of a diet that counts as a link. Default: 0.01.}
\item{attributes}{Number of possible attributes (K). Default: 500.}
\item{attributes_each}{Attributes of each species (L). Default: 10.}
\item{threads}{Number of threads, which never changes the result (default: all cores).}
\item{out}{Folder for the report, figures and tables. \code{TRUE} makes them at once, in a temporary folder.}
\item{force}{Replace the results already in that folder.}
\item{progress}{Whether a long job shows its progress.}
}
\value{A \link{sere_result}.}
\examples{
\dontrun{
webworld_area(mainland = "my-run", resources = 1e5, replicates = 100)
}
}
