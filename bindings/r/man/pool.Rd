\name{pool}
\alias{pool}
\alias{print.sere_pool}
\alias{summary.sere_pool}
\alias{plot.sere_pool}
\title{Make a pool of species, or say how one is read}
\description{
Given numbers, it makes a pool for \eqn{dx/dt = x(r + Ax)}, or for the equation that a job's \code{form} names. Given a
path or a pool, it runs the job of the command \code{sere pool}, as \code{\link{read_pool}} does.
}
\usage{
pool(growth, interactions = NULL, names = NULL, ..., capacity = NULL,
     germination = NULL, survival = NULL, body_mass = NULL,
     arrival_weight = NULL)

\method{print}{sere_pool}(x, ...)
\method{summary}{sere_pool}(object, ...)
\method{plot}{sere_pool}(x, which = 1, ...)
}
\arguments{
\item{growth}{The growth rate \eqn{r} of each species, or the fecundity of each annual plant. Or a path or a pool.}
\item{interactions}{The matrix \eqn{A}, whose entry \code{[i, j]} is the effect of species \code{j} on species \code{i}.
  \code{NA} is an effect that was not measured: see a job's \code{missing}.}
\item{names}{The species. By default they are the names on the numbers, or else \code{s1}, \code{s2} and so on.}
\item{...}{Options of \code{\link{read_pool}}, for a pool that is read, summarised or plotted.}
\item{capacity}{Carrying capacities \eqn{K}, which make the equation \eqn{dx/dt = r x(1 - Ax/K)}.}
\item{germination, survival}{For annual plants, the share of seeds that germinate, and of the others that survive.}
\item{body_mass}{Body masses, which only measures use.}
\item{arrival_weight}{How often each species arrives.}
\item{x, object}{A pool.}
\item{which}{The figures to draw, by number or name.}
}
\details{
Named rows, columns and vectors are matched by name, in whatever order they come. Each part may have a leading axis of
posterior or bootstrap draws: \code{growth[draw, i]} and \code{interactions[draw, i, j]}.
}
\value{
From numbers, a list of class \code{sere_pool} with \code{names}, \code{growth}, \code{interactions} and any other parts.
Otherwise, and from \code{summary}, a \link{sere_result} that says what each species does alone.
}
\examples{
effects <- rbind(oat = c(oat = -0.1, rye = -0.05), rye = c(-0.02, -0.1))
field <- pool(c(rye = 0.5, oat = 1), effects)
field
summary(field)

# Twenty draws of the growth rates.
growth <- cbind(oat = seq(0.1, 2, length.out = 20), rye = 0.5)
odds(pool(growth, effects), seed = 1)$presence
}
