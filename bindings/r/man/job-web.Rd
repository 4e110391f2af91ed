% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{web}
\alias{web}
\title{Measure observed food webs, or convert them}
\description{
Runs the job of the command \code{sere web}.
}
\usage{
web(
  web, ..., consumers = NULL, sheet = NULL, columns = NULL, where = NULL,
  format = NULL, flows = FALSE, keep_boundary = FALSE, merge_repeats = FALSE,
  decimal_mark = NULL, drop = NULL, drop_isolated = FALSE,
  drop_self_links = FALSE, lump = FALSE, to = NULL, measures = NULL,
  self_links = NULL, null = NULL, replicates = NULL, iss = NULL, iss_gain = NULL,
  seed = NULL, threads = NULL, out = NULL, force = FALSE, progress = TRUE
)
}
\arguments{
\item{web}{Edge lists or matrices (CSV, text, Excel), GraphML, GML, Pajek, DOT, SCOR, cheddar folders or pools. Or an igraph graph, a data frame, a matrix, a pool, or a result that made a web.}
\item{...}{Further files. Options must be named in full.}
\item{consumers}{Who does the eating; source is an edge list's first column (default: by headings, else columns or target). One of "columns", "rows", "source", "target".}
\item{sheet}{The sheet of a workbook, by name or number.}
\item{columns}{An edge list's resource, consumer and (optionally) weight columns, by heading or number.}
\item{where}{Keep only links for which COLUMN=VALUE, or with !=, <, <=, > or >=; a matrix's cells are 'weight'. It may be a named vector or list.}
\item{format}{The format, where it cannot be told from the content. One of "edge_list", "matrix", "cheddar", "graphml", "gml", "pajek", "dot", "scor".}
\item{flows}{Take weights as flows, although there are no imports, exports or respiration.}
\item{keep_boundary}{Read Import, Export and Respiration as species, not as flows.}
\item{merge_repeats}{Merge nodes, rows or columns that have the same label.}
\item{decimal_mark}{The decimal mark, for a file in which 1,234 could be read either way. One of "auto", "point", "comma". Default: auto.}
\item{drop}{Leave out these species.}
\item{drop_isolated}{Leave out species that are linked to no other, after any others are dropped.}
\item{drop_self_links}{Leave out cannibal links.}
\item{lump}{Join species that have the same prey and the same consumers, after any are dropped.}
\item{to}{Write the web in this format, to the folder if there is one, and otherwise to standard output. One of "edge_list", "matrix", "cheddar", "graphml", "gml", "pajek", "dot", "scor".}
\item{measures}{Which measures to take. One of "none", "standard", "all". Default: all.}
\item{self_links}{Whether a cannibal counts among its own prey in its prey-averaged level. One of "ignore", "count". Default: ignore.}
\item{null}{Set the measures against random webs of the same size and connectance. One of "niche", "cascade".}
\item{replicates}{Number of those random webs. Default: 1000.}
\item{iss}{Test interaction-strength sensitivity with this many randomizations.}
\item{iss_gain}{Whether a consumer's gain scales its prey's loss, or a draw of its own. One of "shared", "independent". Default: shared.}
\item{seed}{Seed for everything random (default: drawn, and printed).}
\item{threads}{Number of threads, which never changes the result (default: all cores).}
\item{out}{Folder for the report, figures and tables. \code{TRUE} makes them at once, in a temporary folder.}
\item{force}{Replace the results already in that folder.}
\item{progress}{Whether a long job shows its progress.}
}
\value{A \link{sere_result}.}
\examples{
lake <- data.frame(resource = c("detritus", "alga", "alga", "snail", "waterflea", "roach"),
                   consumer = c("snail", "snail", "waterflea", "roach", "roach", "pike"))
web(lake, drop = "detritus", null = "niche")
}
