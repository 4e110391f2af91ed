% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{invasions}
\alias{invasions}
\title{Find the invasion graph, and whether it shows that all species coexist}
\description{
Runs the job of the command \code{sere invasions}.
}
\usage{
invasions(
  pool, ..., species = NULL, transpose = FALSE, decimal_mark = NULL, form = NULL,
  where = NULL, missing = NULL, draw = NULL, out = NULL, force = FALSE,
  progress = TRUE
)
}
\arguments{
\item{pool}{A pool: a folder, a table, a workbook, a MATLAB or NumPy file, or its parts in several files. Or what \code{\link{pool}} made, a data frame laid out as such a table, or a result that made a pool.}
\item{...}{Further files. Options must be named in full.}
\item{species}{Use only these species (default: the whole pool).}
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
invasions(three)
}
