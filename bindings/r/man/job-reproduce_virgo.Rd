% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{reproduce_virgo}
\alias{reproduce_virgo}
\title{Virgo, Law and Emmerson (2006)}
\description{
Runs the job of the command \code{sere reproduce virgo}.
}
\usage{
reproduce_virgo(
  ..., seed = NULL, quick = FALSE, threads = NULL, slurm = FALSE,
  no_submit = FALSE, tasks = NULL, partition = NULL, account = NULL, time = NULL,
  memory = NULL, out = NULL, force = FALSE, progress = TRUE
)
}
\arguments{
\item{...}{Unused. Options must be named in full.}
\item{seed}{Seed for everything random (default: drawn, and printed).}
\item{quick}{Take smaller samples, for under two minutes a paper on two cores.}
\item{threads}{Number of threads, which never changes the result (default: all cores).}
\item{slurm}{Submit the missing runs to Slurm as a job array, and a job that then makes the tables.}
\item{no_submit}{Write Slurm's scripts in the folder, but do not submit them.}
\item{tasks}{The most tasks in the array (default: 100).}
\item{partition}{Slurm's partition.}
\item{account}{Slurm's account.}
\item{time}{The time limit of each task.}
\item{memory}{The memory of each task, such as 4G.}
\item{out}{Folder for the report, figures and tables. \code{TRUE} makes them at once, in a temporary folder.}
\item{force}{Replace the results already in that folder.}
\item{progress}{Whether a long job shows its progress.}
}
\value{A \link{sere_result}.}
\examples{
\dontrun{
reproduce_virgo(quick = TRUE)
}
}
