% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{assemble_open}
\alias{assemble_open}
\title{Ever new immigrants, with no pool (Pawar 2009)}
\description{
Runs the job of the command \code{sere assemble open}.
}
\usage{
assemble_open(
  ..., seed = NULL, replicates = NULL, first_replicate = NULL, max_steps = NULL,
  measures = NULL, link_probability = NULL, vulnerability = NULL,
  basal_species = NULL, attack = NULL, self_limitation = NULL,
  draw_self_limitation = FALSE, basal_self_limitation = NULL, efficiency = NULL,
  birth = NULL, death = NULL, threshold = NULL, draws = NULL, arrivals = NULL,
  stop_at_richness = NULL, interval = NULL, tolerance = NULL,
  max_integration_steps = NULL, target_richness = NULL, save_pools = FALSE,
  threads = NULL, out = NULL, force = FALSE, progress = TRUE
)
}
\arguments{
\item{...}{Unused. Options must be named in full.}
\item{seed}{Seed for everything random (default: drawn, and printed).}
\item{replicates}{Number of independent sequences. Default: 1.}
\item{first_replicate}{Number of the first replicate, to repeat one alone. Default: 1.}
\item{max_steps}{Stop a sequence after this many successful invasions (1000 for pools and levels).}
\item{measures}{What is measured at each step. One of "none", "standard", "all". Default: standard.}
\item{link_probability}{The chance of a link between an immigrant and each resident (p_c). Default: 0.3.}
\item{vulnerability}{The chance that the immigrant is the eater in a link (p_v). Default: 0.75.}
\item{basal_species}{Number of basal species, all there from the start. Default: 1.}
\item{attack}{Mean attack rate (mu_alpha,ij). Default: 1.}
\item{self_limitation}{Self-limitation of consumers (mu_alpha,ii). Default: 4.}
\item{draw_self_limitation}{Draw each consumer's self-limitation, with that mean.}
\item{basal_self_limitation}{Self-limitation of basal species. Default: 1.}
\item{efficiency}{A consumer's gain over its prey's loss (e). Default: 0.5.}
\item{birth}{Birth rate of basal species (b). Default: 1.}
\item{death}{Mean death rate (mu_d). Default: 0.001.}
\item{threshold}{The density of extinction, and of an immigrant (x_e). Default: 0.001.}
\item{draws}{The distribution of drawn rates. One of "half_normal", "uniform". Default: half_normal.}
\item{arrivals}{Number of immigrants. Default: 350.}
\item{stop_at_richness}{Also stop on reaching this many species.}
\item{interval}{Time between arrivals, after which species below the threshold are removed. Default: 1000.}
\item{tolerance}{Error allowed in each step of integration. Default: 0.0001.}
\item{max_integration_steps}{A replicate fails if one interval takes more steps than this. Default: 1000000.}
\item{target_richness}{First search for the self-limitation that gives this mean final richness.}
\item{save_pools}{Save every final web as a pool, and not only the first.}
\item{threads}{Number of threads, which never changes the result (default: all cores).}
\item{out}{Folder for the report, figures and tables. \code{TRUE} makes them at once, in a temporary folder.}
\item{force}{Replace the results already in that folder.}
\item{progress}{Whether a long job shows its progress.}
}
\value{A \link{sere_result}.}
\examples{
assemble_open(vulnerability = 0.75, replicates = 100, seed = 1)
}
