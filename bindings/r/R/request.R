# A job with its arguments, in a form that can be sent again. An item is text, an attachment or an earlier result.

# `frame` is that of a job's function, and `first` names its argument that holds paths.
new_request <- function(job, frame, first) {
  arguments <- Filter(Negate(is.symbol), as.list(frame))
  dots <- eval(quote(list(...)), frame)
  is_named <- if (is.null(names(dots))) logical(length(dots)) else nzchar(names(dots))
  inputs <- c(arguments[names(arguments) %in% first], dots[!is_named])
  if (length(inputs) == 0 && !is.null(first)) {
    fail("'", job, "' needs `", first, "`.")
  }
  options <- c(arguments[!names(arguments) %in% c(first, "progress")], dots[is_named])
  options <- options[!vapply(options, function(value) is.null(value) || isFALSE(value), NA)]
  list(
    job = job,
    paths = joined(lapply(inputs, as_paths, if (is.null(first)) "path" else first)),
    options = Map(as_option, options, names(options)),
    directory = getwd(),
    progress = isTRUE(frame$progress)
  )
}

joined <- function(lists) {
  do.call(c, c(list(list()), unname(lists)))
}

# NULL leaves an option out.
with_options <- function(request, ...) {
  texts <- list(...)
  for (name in names(texts)) {
    request$options[[name]] <- if (!is.null(texts[[name]])) list(values = list(texts[[name]]))
  }
  request
}

as_paths <- function(value, role) {
  if (is.list(value) && !is.object(value)) {
    return(joined(lapply(value, as_paths, role)))
  }
  if (!is.character(value) && is.null(as_file(value, role))) {
    wanted <- switch(role, pool = "made by sere::pool()", web = "an igraph graph, a data frame", "a result")
    fail("`", role, "` must be ", wanted, " or a path, not ", class(value)[1], ". Options must be named.")
  }
  as_items(value, role)
}

# NULL unless the value stands for a file.
as_file <- function(value, role) {
  attachment <- function(extension, bytes) list(stem = role, extension = extension, bytes = bytes)
  if (inherits(value, "sere_result")) {
    list(result = value, role = role)
  } else if (inherits(value, "sere_pool")) {
    attachment("sere-pool", pool_bytes(value))
  } else if (inherits(value, "igraph")) {
    attachment("graphml", graphml_bytes(value))
  } else if (is.data.frame(value) || (is.matrix(value) && role == "web")) {
    attachment("csv", csv_bytes(value))
  }
}

as_items <- function(value, role) {
  file <- as_file(value, role)
  if (!is.null(file)) {
    return(list(file))
  }
  if (is.list(value)) {
    return(joined(lapply(value, as_items, role)))
  }
  if (!is.atomic(value) || anyNA(value)) {
    fail("`", role, "` must be text or numbers, with none missing.")
  }
  text <- as_text(value)
  is_home <- startsWith(text, "~/")
  text[is_home] <- paste0(as_utf8(path.expand("~")), substring(text[is_home], 2))
  as.list(unname(text))
}

as_option <- function(value, name) {
  if (is.null(names(value)) || (is.list(value) && is.object(value))) {
    return(list(values = as_items(value, name)))
  }
  items <- lapply(value, as_items, name)
  list(keys = rep(names(value), lengths(items)), values = joined(items))
}

# Writes the attachments in a folder, and returns the rest as Request.cs reads it.
request_json <- function(request, scratch) {
  text <- function(item) {
    if (is.character(item)) {
      return(item)
    }
    if (!is.null(item$result)) {
      return(as_input(item$result, item$role))
    }
    earlier <- sum(startsWith(list.files(scratch), item$stem))
    file <- file.path(scratch, paste0(item$stem, if (earlier > 0) -earlier - 1, ".", item$extension))
    writeBin(item$bytes, file)
    file
  }
  texts <- function(items) json_array(json_strings(vapply(items, text, "")))
  option <- function(one) json_object(c(keys = texts(one$keys), values = texts(one$values)))
  json_object(c(
    job = json_strings(request$job),
    directory = json_strings(c(request$directory, scratch)[1]),
    paths = texts(request$paths),
    options = json_object(vapply(request$options, option, "")),
    progress = json_strings(if (!request$progress) "none" else if (is_watched()) "live" else "log"),
    attached = tolower(length(list.files(scratch)) > 0)
  ))
}
