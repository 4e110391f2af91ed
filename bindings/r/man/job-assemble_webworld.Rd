% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{assemble_webworld}
\alias{assemble_webworld}
\title{Evolution, and islands colonised from it, with adaptive foraging (Powell & McKane 2008)}
\description{
Runs the job of the command \code{sere assemble webworld}.
}
\usage{
assemble_webworld(
  ..., seed = NULL, replicates = NULL, first_replicate = NULL, max_steps = NULL,
  measures = NULL, events = NULL, immigration = NULL, mainland = NULL,
  world_seed = NULL, resources = NULL, efficiency = NULL, saturation = NULL,
  competition = NULL, overlap = NULL, death = NULL, threshold = NULL,
  effort_floor = NULL, time_step = NULL, settling_tolerance = NULL,
  effort_tolerance = NULL, time_between = NULL, link_share = NULL,
  attributes = NULL, attributes_each = NULL, continue = NULL,
  save_mainlands = FALSE, checkpoint_every = NULL, threads = NULL, out = NULL,
  force = FALSE, progress = TRUE
)
}
\arguments{
\item{...}{Unused. Options must be named in full.}
\item{seed}{Seed for everything random (default: drawn, and printed).}
\item{replicates}{Number of independent sequences. Default: 1.}
\item{first_replicate}{Number of the first replicate, to repeat one alone. Default: 1.}
\item{max_steps}{Stop a sequence after this many successful invasions (1000 for pools and levels).}
\item{measures}{What is measured at each step. One of "none", "standard", "all". Default: standard.}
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
\item{continue}{A run whose final web goes on, and whose parameters become the defaults.}
\item{save_mainlands}{Save every final web as a mainland, and not only the first.}
\item{checkpoint_every}{Seconds between checkpoints, from which the same command goes on if the run is killed. Default: 2.}
\item{threads}{Number of threads, which never changes the result (default: all cores).}
\item{out}{Folder for the report, figures and tables. \code{TRUE} makes them at once, in a temporary folder.}
\item{force}{Replace the results already in that folder.}
\item{progress}{Whether a long job shows its progress.}
}
\value{A \link{sere_result}.}
\examples{
\dontrun{
assemble_webworld(resources = 1e4, events = 5000, replicates = 100, seed = 1)
}
}
