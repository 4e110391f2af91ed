# A pool of species in memory.

pool <- function(growth, interactions = NULL, names = NULL, ..., capacity = NULL, germination = NULL,
                 survival = NULL, body_mass = NULL, arrival_weight = NULL) {
  others <- list(
    capacity = capacity, germination = germination, survival = survival, body_mass = body_mass,
    arrival_weight = arrival_weight
  )
  others <- others[!vapply(others, is.null, NA)]
  if (!is_pool(growth) || (is.data.frame(growth) && !is.null(interactions))) {
    if (...length() > 0) {
      fail("A pool holds only numbers and names. Give options such as `form` to the job.")
    }
    return(new_pool(c(list(growth = growth, interactions = interactions), others), names))
  }
  if (length(others) > 0) {
    fail("`", base::names(others)[1], "` goes with numbers, and not with a pool that is read.")
  }
  read_pool(c(list(growth), interactions, names), ...)
}

new_pool <- function(values, given) {
  parts <- Map(as_part, values, names(values), rev(dim(as_array(values$interactions, "interactions")))[1])
  given <- if (!is.null(given)) species_names(given, "names")
  order <- species_order(parts, given)
  species <- if (is.null(given)) order else given
  numbers <- lapply(parts, in_order, order, species)
  structure(c(list(names = species), numbers), class = "sere_pool")
}

rank_of <- function(name) {
  if (name == "interactions") 2 else 1
}

# Its numbers as an array, with the labels of each axis of species. A vector for so many species may be a column.
as_part <- function(value, name, count) {
  rank <- rank_of(name)
  numbers <- as_array(value, name)
  if (rank == 1 && identical(dim(numbers), c(count, 1L)) && (count > 1 || !is.null(rownames(numbers)))) {
    numbers <- array(numbers, nrow(numbers), list(rownames(numbers)))
  }
  if (length(numbers) == 1 && length(dim(numbers)) < rank) {
    numbers <- matrix(numbers)
  }
  if (!length(dim(numbers)) %in% (rank + 0:1) || length(numbers) == 0) {
    wanted <- c("a number for each species", "a square matrix")[rank]
    fail("`", name, "` has the shape ", shape_of(numbers), ", but must be ", wanted, ", after any axis of draws.")
  }
  axes <- utils::tail(seq_along(dim(numbers)), rank)
  list(name = name, numbers = numbers, labels = lapply(axes, function(axis) labels_of(dimnames(numbers)[[axis]], name)))
}

as_array <- function(value, name) {
  if (is.data.frame(value)) {
    value <- as.matrix(value)
  }
  if (!is.numeric(value) && !is.logical(value)) {
    fail("`", name, "` must be numbers: a vector, matrix, array or data frame, with any species as its names.")
  }
  value <- as.array(value)
  array(as.double(value), dim(value), dimnames(value))
}

shape_of <- function(numbers) {
  paste(dim(numbers), collapse = " x ")
}

# V1, V2 and so on are what R calls columns that have no names.
labels_of <- function(labels, name) {
  if (!is.null(labels) && !identical(labels, paste0("V", seq_along(labels)))) species_names(labels, name)
}

species_names <- function(values, name) {
  text <- as_text(as.vector(values))
  if (anyNA(text)) {
    fail("A species in `", name, "` has no name. If it is called NA, read its table with na.strings = \"\".")
  }
  if (anyDuplicated(text) > 0) {
    fail("The name '", text[anyDuplicated(text)], "' is repeated in `", name, "`. Give each species its own name.")
  }
  unname(text)
}

# The species as the parts label them, in the order of the pool.
species_order <- function(parts, given) {
  labelled <- Filter(length, unlist(lapply(parts, `[[`, "labels"), recursive = FALSE))
  if (length(labelled) == 0) {
    return(if (is.null(given)) paste0("s", seq_len(rev(dim(parts$interactions$numbers))[1])) else given)
  }
  first <- labelled[[1]]
  labelled <- lapply(labelled, unmangled, first)
  agree <- all(vapply(labelled, identical, NA, first))
  if (!is.null(given)) {
    renames <- all(agree, length(given) == length(first), !unmangled(first, given) %in% given)
    return(if (renames) first else given)
  }
  bare <- names(Filter(function(part) is.null(unlist(part$labels)), parts))
  if (all(length(bare) > 0, !agree, vapply(labelled, setequal, NA, first))) {
    fail("The species are labelled in different orders, and `", bare[1], "` names none. Label it, or give `names`.")
  }
  first
}

# read.csv() and data.frame() turn the heading "2 spot" into "X2.spot".
unmangled <- function(labels, species) {
  if (all(labels %in% species)) {
    return(labels)
  }
  meant <- match(labels, make.names(species))
  if (anyNA(meant)) labels else species[meant]
}

in_order <- function(part, order, species) {
  numbers <- part$numbers
  rank <- length(part$labels)
  if (any(utils::tail(dim(numbers), rank) != length(order))) {
    fail("`", part$name, "` has the shape ", shape_of(numbers), ", but there are ", length(order), " species.")
  }
  positions <- lapply(part$labels, function(own) {
    # Rows with no labels are in the order of the columns, and the reverse.
    labels <- unmangled(Find(length, c(list(own), part$labels, list(order))), order)
    if (!all(order %in% labels)) {
      fail(
        "`", part$name, "` has '", setdiff(labels, order)[1], "', but not '", setdiff(order, labels)[1],
        "'. Label the same species everywhere."
      )
    }
    match(order, labels)
  })
  draws <- length(dim(numbers)) - rank
  numbers <- do.call(`[`, c(list(numbers), rep(list(TRUE), draws), positions, drop = FALSE))
  dimnames(numbers) <- c(rep(list(NULL), draws), rep(list(species), rank))
  if (length(dim(numbers)) == 1) c(numbers) else numbers
}

# The draws of each part, or 0 for one that holds for all.
draws_of <- function(pool) {
  parts <- setdiff(names(pool), "names")
  vapply(parts, function(name) if (length(dim(pool[[name]])) > rank_of(name)) nrow(pool[[name]]) else 0L, 0L)
}

# The pool as PassedPool.cs reads it. It is checked again, since a list can be edited.
pool_bytes <- function(pool) {
  pool <- new_pool(unclass(pool)[names(pool) != "names"], pool$names)
  draws <- draws_of(pool)
  parts <- sprintf("{\"name\":\"%s\",\"draws\":%d}", names(draws), draws)
  header <- json_object(c(names = json_array(json_strings(pool$names)), parts = json_array(parts)))
  numbers <- unlist(lapply(pool[names(draws)], function(part) aperm(as.array(part))), use.names = FALSE)
  c(as_bytes(header), writeBin(numbers, raw(), endian = "little"))
}

print.sere_pool <- function(x, ...) {
  draws <- max(draws_of(x))
  cat("A pool of ", length(x$names), " species", if (draws > 0) paste(" in", draws, "draws"), ":\n", sep = "")
  if (draws == 0 && length(x$names) <= 10) {
    print(cbind(do.call(cbind, x[setdiff(names(x), c("names", "interactions"))]), x$interactions), ...)
  } else {
    cat(toString(x$names, width = 300), "\n")
  }
  invisible(x)
}

summary.sere_pool <- function(object, ...) {
  read_pool(object, ...)
}

plot.sere_pool <- function(x, which = 1, ...) {
  plot(read_pool(x, ...), which)
  invisible(x)
}
