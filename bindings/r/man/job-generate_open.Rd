% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{generate_open}
\alias{generate_open}
\title{A food web from the linking rule of open-ended assembly alone (Pawar 2009)}
\description{
Runs the job of the command \code{sere generate open}.
}
\usage{
generate_open(
  ..., seed = NULL, species = NULL, link_probability = NULL,
  vulnerability = NULL, basal_species = NULL, replicates = NULL, to = NULL,
  out = NULL, force = FALSE, progress = TRUE
)
}
\arguments{
\item{...}{Unused. Options must be named in full.}
\item{seed}{Seed for everything random (default: drawn, and printed).}
\item{species}{Number of species. Default: 30.}
\item{link_probability}{The chance of a link between an immigrant and each resident (p_c). Default: 0.3.}
\item{vulnerability}{The chance that the immigrant is the eater in a link (p_v). Default: 0.75.}
\item{basal_species}{Number of basal species, all there from the start. Default: 1.}
\item{replicates}{Number of webs. Default: 1.}
\item{to}{Write the web in this format, to the folder if there is one, and otherwise to standard output. One of "edge_list", "matrix", "cheddar", "graphml", "gml", "pajek", "dot", "scor".}
\item{out}{Folder for the report, figures and tables. \code{TRUE} makes them at once, in a temporary folder.}
\item{force}{Replace the results already in that folder.}
\item{progress}{Whether a long job shows its progress.}
}
\value{A \link{sere_result}.}
\examples{
generate_open(species = 40, vulnerability = 0.5)
}
