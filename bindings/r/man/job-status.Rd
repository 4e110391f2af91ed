% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{status}
\alias{status}
\title{Say which of a study's runs are done, running or failed}
\description{
Runs the job of the command \code{sere status}.
}
\usage{
status(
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
status("results")
}
}
