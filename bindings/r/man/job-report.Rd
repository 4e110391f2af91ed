% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{report}
\alias{report}
\title{Make a folder's report.html and figures again from its tables}
\description{
Runs the job of the command \code{sere report}.
}
\usage{
report(
  path, ..., progress = TRUE
)
}
\arguments{
\item{path}{A folder of results. A result stands for its folder.}
\item{...}{Unused. Options must be named in full.}
\item{progress}{Whether a long job shows its progress.}
}
\value{A \link{sere_result}.}
\examples{
\dontrun{
report("results")
}
}
