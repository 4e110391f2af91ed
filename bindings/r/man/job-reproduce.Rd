% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{reproduce}
\alias{reproduce}
\title{Regenerate a paper's figures and tables, and say where they differ}
\description{
Calls one of these functions.
\describe{
\item{\code{"virgo"}}{\code{\link{reproduce_virgo}}: Virgo, Law and Emmerson (2006).}
\item{\code{"capitan"}}{\code{\link{reproduce_capitan}}: Capitán, Cuesta and Bascompte (2010), parts I and II.}
\item{\code{"pawar"}}{\code{\link{reproduce_pawar}}: Pawar (2009).}
\item{\code{"powell"}}{\code{\link{reproduce_powell}}: Powell and McKane (2008).}
\item{\code{"all"}}{\code{\link{reproduce_all}}: Every paper.}
}
}
\usage{
reproduce(which, ...)
}
\arguments{
\item{which}{The word that chooses the function.}
\item{...}{Its arguments.}
}
\value{A \link{sere_result}.}
\examples{
\dontrun{
reproduce("virgo", quick = TRUE)
}
}
