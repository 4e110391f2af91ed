% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{generate}
\alias{generate}
\title{Draw a species pool or a random food web}
\description{
Calls one of these functions.
\describe{
\item{\code{"body-size"}}{\code{\link{generate_body_size}}: A food-web pool drawn from body sizes (Virgo, Law & Emmerson 2006).}
\item{\code{"niche"}}{\code{\link{generate_niche}}: A food web from the niche model (Williams & Martinez 2000).}
\item{\code{"cascade"}}{\code{\link{generate_cascade}}: A food web from the cascade model (Cohen & Newman 1985).}
\item{\code{"open"}}{\code{\link{generate_open}}: A food web from the linking rule of open-ended assembly alone (Pawar 2009).}
}
}
\usage{
generate(which, ...)
}
\arguments{
\item{which}{The word that chooses the function.}
\item{...}{Its arguments.}
}
\value{A \link{sere_result}.}
\examples{
generate("body-size", seed = 1, consumers = 30)
}
