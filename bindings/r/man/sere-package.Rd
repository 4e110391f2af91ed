\name{sere-package}
\alias{sere-package}
\alias{sere}
\docType{package}
\title{Ecological community assembly}
\description{
Which communities can form, in what order, and with what odds. Make a \code{\link{pool}}, and give it to a job such as
\code{\link{odds}}, \code{\link{graph}} or \code{\link{path}}; or give a food web to \code{\link{web}}. There is a
function for each job of the \code{sere} command, and each returns a \link{sere_result}. See \code{vignette("sere")}.
}
\section{Conditions}{
\describe{
\item{\code{sere_error}}{A job failed. It is also a \code{sere_input_error} if an input or option cannot be used, or a
  \code{sere_limit_error} if a limit was reached.}
\item{\code{sere_warning}}{Something that a reader of the results should know.}
\item{\code{sere_progress}}{A message from a job that has run for over a second.}
}
An interrupt stops the job, and leaves no files but a study's finished runs and Webworld's checkpoints.
}
\section{The executable}{
The package carries the \code{sere} executable. The environment variable \env{SERE_EXECUTABLE} names another of the same
version to use instead.
}
\examples{
rock <- pool(c(moss = 1, lichen = 1), rbind(c(-1, -1.5), c(-1.5, -1)))
odds(rock)
tryCatch(odds(rock, species = "fern"), sere_input_error = conditionMessage)
}
