% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{graph}
\alias{graph}
\title{Map every pathway of assembly: where it ends, and with what odds}
\description{
Calls one of these functions.
\describe{
\item{\code{"pool"}}{\code{\link{graph_pool}}: Your own pool: growth rates and an interaction matrix.}
\item{\code{"body-size"}}{\code{\link{graph_body_size}}: A food-web pool drawn from body sizes (Virgo, Law & Emmerson 2006).}
\item{\code{"levels"}}{\code{\link{graph_levels}}: Trophic levels of like species (Capitán, Cuesta & Bascompte 2010).}
}
}
\usage{
graph(which, ...)
}
\arguments{
\item{which}{The word that chooses the function. Or a pool, which chooses \code{"pool"}.}
\item{...}{Its arguments.}
}
\value{A \link{sere_result}.}
\examples{
three <- pool(c(A = 1, B = 0.8, C = 0.9), -rbind(c(1, 0.2, 1.5), c(0.3, 1, 0.4), c(1.2, 0.5, 1)))
graph("pool", three)
}
