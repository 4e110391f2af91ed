% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{path}
\alias{path}
\title{Find the order of introductions, or the cheapest plan, that builds a chosen community}
\description{
Runs the job of the command \code{sere path}.
}
\usage{
path(
  pool, ..., from = NULL, to, add_cost = NULL, remove_cost = NULL,
  switch_cost = NULL, environment = NULL, max_communities = NULL,
  transpose = FALSE, decimal_mark = NULL, form = NULL, where = NULL,
  missing = NULL, draw = NULL, species = NULL, arrival_weights = NULL,
  rule = NULL, inoculum = NULL, extinction_threshold = NULL, horizon = NULL,
  tolerance = NULL, max_subset_species = NULL, out = NULL, force = FALSE,
  progress = TRUE
)
}
\arguments{
\item{pool}{A pool: a folder, a table, a workbook, a MATLAB or NumPy file, or its parts in several files. Or what \code{\link{pool}} made, a data frame laid out as such a table, or a result that made a pool.}
\item{...}{Further files. Options must be named in full.}
\item{from}{The community to start from (default: the empty one).}
\item{to}{The community to reach.}
\item{add_cost}{The cost of introducing a species. Default: 1.}
\item{remove_cost}{The cost of removing a resident (default: nothing is removed).}
\item{switch_cost}{The cost of each change of environment, the return included. Default: 1.}
\item{environment}{Another environment that a plan may pass through: the same species, read with the same options. It may be a named vector or list.}
\item{max_communities}{Give up, with status 3, past this many communities (default: 2000000 for a pool).}
\item{transpose}{Entry (i, j) of the matrix is the effect of i on j, not of j on i.}
\item{decimal_mark}{The decimal mark, for a file in which 1,234 could be read either way. One of "auto", "point", "comma". Default: auto.}
\item{form}{The equation that the numbers belong to (default: told from the headings). One of "lotka_volterra", "competition", "carrying_capacity", "beverton_holt", "ricker".}
\item{where}{Only these rows of each table that has the column, such as treatment=wet. It may be a named vector or list.}
\item{missing}{What an interaction that was not measured counts as. One of "refuse", "zero", "mean". Default: refuse.}
\item{draw}{One posterior or bootstrap draw of many, from 1.}
\item{species}{Use only these species (default: the whole pool).}
\item{arrival_weights}{How often species arrive, where not equally: A=2,B=0.5, or a table of species and weights. It may be a named vector or list.}
\item{rule}{Follow the dynamics, or decide by permanence as Virgo et al. do (default: dynamics; permanence for body-size). One of "permanence", "dynamics".}
\item{inoculum}{An invader's first density, as a share of its reference density. Default: 1e-06.}
\item{extinction_threshold}{Share of its reference density at which a species is extinct. Default: 1e-30.}
\item{horizon}{Longest integration, in units of 1 / the rate of the slowest species in it. Default: 10000000000.}
\item{tolerance}{Error allowed in each step of integration. Default: 1e-07.}
\item{max_subset_species}{Search the subsets of at most this many species. Default: 20.}
\item{out}{Folder for the report, figures and tables. \code{TRUE} makes them at once, in a temporary folder.}
\item{force}{Replace the results already in that folder.}
\item{progress}{Whether a long job shows its progress.}
}
\value{A \link{sere_result}.}
\examples{
three <- pool(c(A = 1, B = 0.8, C = 0.9), -rbind(c(1, 0.2, 1.5), c(0.3, 1, 0.4), c(1.2, 0.5, 1)))
path(three, from = "A", to = c("B", "C"))
}
