% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{graph_body_size}
\alias{graph_body_size}
\title{A food-web pool drawn from body sizes (Virgo, Law & Emmerson 2006)}
\description{
Runs the job of the command \code{sere graph body-size}.
}
\usage{
graph_body_size(
  ..., seed = NULL, max_communities = NULL, pool_seed = NULL, consumers = NULL,
  mass_decades = NULL, link_probability = NULL, size_ratio = NULL,
  diet_breadth = NULL, attack_rate = NULL, self_limitation = NULL,
  efficiency = NULL, mortality = NULL, basal_growth = NULL,
  basal_self_limitation = NULL, noise = NULL, species = NULL,
  arrival_weights = NULL, rule = NULL, inoculum = NULL,
  extinction_threshold = NULL, horizon = NULL, tolerance = NULL,
  max_subset_species = NULL, observe = NULL, time_course = NULL,
  invasion_rate = NULL, threads = NULL, export = NULL, out = NULL, force = FALSE,
  progress = TRUE
)
}
\arguments{
\item{...}{Unused. Options must be named in full.}
\item{seed}{Seed for everything random (default: drawn, and printed).}
\item{max_communities}{Give up, with status 3, past this many communities (default: 2000000 for a pool).}
\item{pool_seed}{Seed for the pool alone (default: the seed).}
\item{consumers}{Number of consumers, beside the one basal species. Default: 100.}
\item{mass_decades}{Orders of magnitude spanned by body mass. Default: 6.}
\item{link_probability}{Chance of taking prey of the preferred size (alpha). Default: 1.}
\item{size_ratio}{Preferred ratio of consumer mass to prey mass (beta). Default: 10.}
\item{diet_breadth}{Diet breadth, in orders of magnitude (gamma). Default: 0.2.}
\item{attack_rate}{Scale of a consumer's effect on its prey (delta). Default: 1.}
\item{self_limitation}{Scale of a consumer's effect on itself (epsilon). Default: 0.01.}
\item{efficiency}{Ecological efficiency (e). Default: 0.1.}
\item{mortality}{Scale of a consumer's death rate (rho). Default: 0.05.}
\item{basal_growth}{Intrinsic rate of increase of the basal species (r1). Default: 1.}
\item{basal_self_limitation}{Density dependence of the basal species (minus c11). Default: 0.1.}
\item{noise}{Standard deviation of the random factor on each rate. Default: 0.01.}
\item{species}{Use only these species (default: the whole pool).}
\item{arrival_weights}{How often species arrive, where not equally: A=2,B=0.5, or a table of species and weights. It may be a named vector or list.}
\item{rule}{Follow the dynamics, or decide by permanence as Virgo et al. do (default: dynamics; permanence for body-size). One of "permanence", "dynamics".}
\item{inoculum}{An invader's first density, as a share of its reference density. Default: 1e-06.}
\item{extinction_threshold}{Share of its reference density at which a species is extinct. Default: 1e-30.}
\item{horizon}{Longest integration, in units of 1 / the rate of the slowest species in it. Default: 10000000000.}
\item{tolerance}{Error allowed in each step of integration. Default: 1e-07.}
\item{max_subset_species}{Search the subsets of at most this many species. Default: 20.}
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
graph_body_size(pool_seed = 3, consumers = 30)
}
