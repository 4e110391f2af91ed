% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{generate_body_size}
\alias{generate_body_size}
\title{A food-web pool drawn from body sizes (Virgo, Law & Emmerson 2006)}
\description{
Runs the job of the command \code{sere generate body-size}.
}
\usage{
generate_body_size(
  ..., seed = NULL, pool_seed = NULL, consumers = NULL, mass_decades = NULL,
  link_probability = NULL, size_ratio = NULL, diet_breadth = NULL,
  attack_rate = NULL, self_limitation = NULL, efficiency = NULL,
  mortality = NULL, basal_growth = NULL, basal_self_limitation = NULL,
  noise = NULL, out = NULL, force = FALSE, progress = TRUE
)
}
\arguments{
\item{...}{Unused. Options must be named in full.}
\item{seed}{Seed for everything random (default: drawn, and printed).}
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
\item{out}{Folder for the report, figures and tables. \code{TRUE} makes them at once, in a temporary folder.}
\item{force}{Replace the results already in that folder.}
\item{progress}{Whether a long job shows its progress.}
}
\value{A \link{sere_result}.}
\examples{
generate_body_size(seed = 1, consumers = 30)
}
