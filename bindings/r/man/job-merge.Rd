% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{merge}
\alias{merge}
\title{Make a finished study's tables again from its saved runs}
\description{
Runs the job of the command \code{sere merge}.
A call whose first argument is not for Sere goes to \code{base::merge}.
}
\usage{
merge(
  path, ..., progress = TRUE
)
}
\arguments{
\item{path}{The folder of a study. A result stands for its folder.}
\item{...}{Unused. Options must be named in full.}
\item{progress}{Whether a long job shows its progress.}
}
\value{A \link{sere_result}.}
\examples{
\dontrun{
merge("results")
}
}
