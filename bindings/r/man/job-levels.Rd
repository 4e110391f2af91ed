% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{levels}
\alias{levels}
\title{The trophic-level model's closed forms, single invasions and general webs}
\description{
Calls one of these functions.
\describe{
\item{\code{"theory"}}{\code{\link{levels_theory}}: Closed forms: levels, largest occupancies, thresholds and invasion criteria.}
\item{\code{"invade"}}{\code{\link{levels_invade}}: Follow one invasion, with its order of extinctions.}
\item{\code{"pool"}}{\code{\link{levels_pool}}: Turn a web of distinct levels into a pool, with competition by diet overlap.}
}
A call whose first argument is not for Sere goes to \code{base::levels}.
}
\usage{
levels(which, ...)
}
\arguments{
\item{which}{The word that chooses the function.}
\item{...}{Its arguments.}
}
\value{A \link{sere_result}.}
\examples{
levels("theory", resources = 1505, occupancies = c(110, 51, 6, 5))
}
