% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{webworld_reduce}
\alias{webworld_reduce}
\title{Starve a saved web, by lowering its resources gradually}
\description{
Runs the job of the command \code{sere webworld reduce}.
}
\usage{
webworld_reduce(
  path, ..., least_resources = NULL, points = NULL, fit_from = NULL,
  fit_to = NULL, out = NULL, force = FALSE, progress = TRUE
)
}
\arguments{
\item{path}{The folder of a run of 'sere assemble webworld'. A result stands for its folder.}
\item{...}{Unused. Options must be named in full.}
\item{least_resources}{The least resources. Default: 100.}
\item{points}{Number of values of the resources, evenly spaced in the logarithm (default: four for each factor of ten).}
\item{fit_from}{The least resources used in the fits. Default: 1000.}
\item{fit_to}{The greatest resources used in the fits (default: all).}
\item{out}{Folder for the report, figures and tables. \code{TRUE} makes them at once, in a temporary folder.}
\item{force}{Replace the results already in that folder.}
\item{progress}{Whether a long job shows its progress.}
}
\value{A \link{sere_result}.}
\examples{
\dontrun{
webworld_reduce("my-run")
}
}
