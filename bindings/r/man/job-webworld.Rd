% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{webworld}
\alias{webworld}
\title{Webworld's measures against resources, and species–area fits}
\description{
Calls one of these functions.
\describe{
\item{\code{"area"}}{\code{\link{webworld_area}}: Evolve mainlands, or colonise islands, over a range of resources.}
\item{\code{"reduce"}}{\code{\link{webworld_reduce}}: Starve a saved web, by lowering its resources gradually.}
}
}
\usage{
webworld(which, ...)
}
\arguments{
\item{which}{The word that chooses the function.}
\item{...}{Its arguments.}
}
\value{A \link{sere_result}.}
\examples{
\dontrun{
webworld("area", mainland = "my-run", resources = 1e5, replicates = 100)
}
}
