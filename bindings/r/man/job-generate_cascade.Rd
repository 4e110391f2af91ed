% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{generate_cascade}
\alias{generate_cascade}
\title{A food web from the cascade model (Cohen & Newman 1985)}
\description{
Runs the job of the command \code{sere generate cascade}.
}
\usage{
generate_cascade(
  ..., seed = NULL, species = NULL, connectance = NULL, replicates = NULL,
  to = NULL, out = NULL, force = FALSE, progress = TRUE
)
}
\arguments{
\item{...}{Unused. Options must be named in full.}
\item{seed}{Seed for everything random (default: drawn, and printed).}
\item{species}{Number of species. Default: 30.}
\item{connectance}{Links over species squared. Default: 0.15.}
\item{replicates}{Number of webs. Default: 1.}
\item{to}{Write the web in this format, to the folder if there is one, and otherwise to standard output. One of "edge_list", "matrix", "cheddar", "graphml", "gml", "pajek", "dot", "scor".}
\item{out}{Folder for the report, figures and tables. \code{TRUE} makes them at once, in a temporary folder.}
\item{force}{Replace the results already in that folder.}
\item{progress}{Whether a long job shows its progress.}
}
\value{A \link{sere_result}.}
\examples{
generate_cascade(species = 40, connectance = 0.1)
}
