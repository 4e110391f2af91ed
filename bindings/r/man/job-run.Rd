% Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
\encoding{UTF-8}
\name{run}
\alias{run}
\title{Run a study: a grid of parameters with replicates. The same command again does what is missing}
\description{
Runs the job of the command \code{sere run}.
}
\usage{
run(
  path, ..., dry_run = FALSE, shard = NULL, retry_failed = FALSE, threads = NULL,
  slurm = FALSE, no_submit = FALSE, tasks = NULL, partition = NULL,
  account = NULL, time = NULL, memory = NULL, out = NULL, force = FALSE,
  progress = TRUE
)
}
\arguments{
\item{path}{A study file, in TOML; or a study's folder, to go on with it as it was begun. A result stands for its folder.}
\item{...}{Unused. Options must be named in full.}
\item{dry_run}{Check the study and count its runs, but do none.}
\item{shard}{Do only share I of N, from 1, for any scheduler.}
\item{retry_failed}{Try failed runs again.}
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
run("study.toml", out = "results")
}
}
