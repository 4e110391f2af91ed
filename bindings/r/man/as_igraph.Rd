\name{as_igraph}
\alias{as_igraph}
\title{A web or graph as an igraph graph}
\description{
Converts the result of \code{\link{web}}, \code{\link{community}}, \code{\link{graph}}, \code{\link{invasions}},
\code{\link{assemble_webworld}}, or \code{\link{generate}} for a web. \code{igraph::as.igraph} does the same. The other
way needs no function, since a graph can be given wherever a web goes.
}
\usage{
as_igraph(x, ...)
}
\arguments{
\item{x}{A \link{sere_result}.}
\item{...}{Unused.}
}
\value{
A directed graph. A web's arrows run from the resource to the consumer. An assembly graph has a vertex for each
community, with its \code{members}, and an edge for each arrival that changes one.
}
\examples{
if (requireNamespace("igraph", quietly = TRUE)) {
  chain <- igraph::make_graph(c("alga", "snail", "snail", "roach"))
  print(web(chain)$by_species[c("species", "shortest_level")])
  as_igraph(generate_niche(species = 10, seed = 1))
}
}
