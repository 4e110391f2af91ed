% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{levels_pool}
\alias{levels_pool}
\title{Turn a web of distinct levels into a pool, with competition by diet overlap}
\description{
Runs the job of the command \code{sere levels pool}.
}
\usage{
levels_pool(
  ..., web = NULL, occupancies = NULL, resources = NULL, competition = NULL,
  gain = NULL, loss = NULL, mortality = NULL, threshold = NULL, consumers = NULL,
  sheet = NULL, columns = NULL, where = NULL, format = NULL, flows = FALSE,
  keep_boundary = FALSE, merge_repeats = FALSE, decimal_mark = NULL, out = NULL,
  force = FALSE, progress = TRUE
)
}
\arguments{
\item{...}{Unused. Options must be named in full.}
\item{web}{A food web in any format, in which each species eats only at the level below.}
\item{occupancies}{A community: the number of species at each level, from the first.}
\item{resources}{The resource's abundance without consumers (R). Default: 300.}
\item{competition}{Competition between species of a level, relative to that within one (rho). Default: 0.3.}
\item{gain}{A consumer's gain from a unit of prey (gamma+). Default: 0.5.}
\item{loss}{A prey's loss to a unit of consumer (gamma-). Default: 5.}
\item{mortality}{A consumer's death rate (alpha). Default: 1.}
\item{threshold}{The density of extinction, and of an invader (n_c). Default: 1.}
\item{consumers}{Who does the eating; source is an edge list's first column (default: by headings, else columns or target). One of "columns", "rows", "source", "target".}
\item{sheet}{The sheet of a workbook, by name or number.}
\item{columns}{An edge list's resource, consumer and (optionally) weight columns, by heading or number.}
\item{where}{Keep only links for which COLUMN=VALUE, or with !=, <, <=, > or >=; a matrix's cells are 'weight'. It may be a named vector or list.}
\item{format}{The format, where it cannot be told from the content. One of "edge_list", "matrix", "cheddar", "graphml", "gml", "pajek", "dot", "scor".}
\item{flows}{Take weights as flows, although there are no imports, exports or respiration.}
\item{keep_boundary}{Read Import, Export and Respiration as species, not as flows.}
\item{merge_repeats}{Merge nodes, rows or columns that have the same label.}
\item{decimal_mark}{The decimal mark, for a file in which 1,234 could be read either way. One of "auto", "point", "comma". Default: auto.}
\item{out}{Folder for the report, figures and tables. \code{TRUE} makes them at once, in a temporary folder.}
\item{force}{Replace the results already in that folder.}
\item{progress}{Whether a long job shows its progress.}
}
\value{A \link{sere_result}.}
\examples{
chain <- data.frame(resource = c("alga", "snail"), consumer = c("snail", "roach"))
levels_pool(web = chain)
}
