\name{sere_result}
\alias{sere_result}
\alias{tables}
\alias{figures}
\alias{folder}
\alias{print.sere_result}
\alias{summary.sere_result}
\alias{print.summary.sere_result}
\alias{plot.sere_result}
\title{The result of a job}
\description{
A list with the keys of the command's JSON. Records are a data frame, in which several species in one cell are a list
column; numbers by name are a named vector; an undefined value is \code{NULL}, or \code{NA} among others. A web that
\code{to} asked for is the text \code{document}. Printing a result gives its findings, and \code{summary} adds its values.
}
\usage{
tables(x, which = NULL)
figures(x)
folder(x)

\method{print}{sere_result}(x, ...)
\method{summary}{sere_result}(object, ...)
\method{plot}{sere_result}(x, which = 1, ...)
}
\arguments{
\item{x, object}{A result.}
\item{which}{The tables or figures, by name or number. \code{NULL} is all of them.}
\item{...}{Unused.}
}
\details{
Unless the job was given \code{out}, its tables and figures are made when first asked for, by repeating it with the same
seed and inputs. They then last as long as the session. \code{plot} needs the package \pkg{rsvg}.
}
\value{
\code{tables} gives a list of data frames, \code{figures} the paths of SVG files, and \code{folder} the path of the folder
that holds them and \file{report.html}.
}
\examples{
rock <- pool(c(moss = 1, lichen = 1), rbind(c(-1, -1.5), c(-1.5, -1)))
fate <- odds(rock)
fate$end_states
summary(fate)
tables(fate)$first_arrival
names(figures(fate))
if (requireNamespace("rsvg", quietly = TRUE)) plot(fate, "end_states")
}
