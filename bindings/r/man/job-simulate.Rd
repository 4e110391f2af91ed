% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{simulate}
\alias{simulate}
\title{Follow densities through time}
\description{
Runs the job of the command \code{sere simulate}.
A call whose first argument is not for Sere goes to \code{stats::simulate}.
}
\usage{
simulate(
  pool, ..., species = NULL, initial = NULL, time = NULL, points = NULL,
  extinct_below = NULL, tolerance = NULL, transpose = FALSE, decimal_mark = NULL,
  form = NULL, where = NULL, missing = NULL, draw = NULL, out = NULL,
  force = FALSE, progress = TRUE
)
}
\arguments{
\item{pool}{A pool: a folder, a table, a workbook, a MATLAB or NumPy file, or its parts in several files. Or what \code{\link{pool}} made, a data frame laid out as such a table, or a result that made a pool.}
\item{...}{Further files. Options must be named in full.}
\item{species}{The species to follow (default: the whole pool).}
\item{initial}{First densities: 0.1 for all, A=1,B=0 for some, or 0.1,A=1 (default: small for each species). It may be a named vector or list.}
\item{time}{How long to run (default: until it is clear who survives).}
\item{points}{Number of evenly spaced times to record. Default: 501.}
\item{extinct_below}{Density at which a species is extinct (default: about 1e-12 of a typical one).}
\item{tolerance}{Error allowed in each step of integration. Default: 1e-09.}
\item{transpose}{Entry (i, j) of the matrix is the effect of i on j, not of j on i.}
\item{decimal_mark}{The decimal mark, for a file in which 1,234 could be read either way. One of "auto", "point", "comma". Default: auto.}
\item{form}{The equation that the numbers belong to (default: told from the headings). One of "lotka_volterra", "competition", "carrying_capacity", "beverton_holt", "ricker".}
\item{where}{Only these rows of each table that has the column, such as treatment=wet. It may be a named vector or list.}
\item{missing}{What an interaction that was not measured counts as. One of "refuse", "zero", "mean". Default: refuse.}
\item{draw}{One posterior or bootstrap draw of many, from 1.}
\item{out}{Folder for the report, figures and tables. \code{TRUE} makes them at once, in a temporary folder.}
\item{force}{Replace the results already in that folder.}
\item{progress}{Whether a long job shows its progress.}
}
\value{A \link{sere_result}.}
\examples{
three <- pool(c(A = 1, B = 0.8, C = 0.9), -rbind(c(1, 0.2, 1.5), c(0.3, 1, 0.4), c(1.2, 0.5, 1)))
simulate(three, species = c("A", "B"), initial = c(A = 1, B = 0.01), time = 100)
}
