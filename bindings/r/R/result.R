# What a job gives: a list of the keys of its JSON, whose attribute "run" knows how to get its files.

new_result <- function(request, reply) {
  values <- Map(from_json, reply$summary, lapply(names(reply$summary), function(key) reply$records[[key]]))
  values$document <- reply$document
  run <- new.env(parent = emptyenv())
  run$request <- with_options(request, seed = reply$seed, out = NULL, force = NULL)
  run$reply <- reply[c("findings", "warnings", "repeatable", "identity", "columns")]
  keep_folder(run, reply$folder)
  structure(values, class = "sere_result", run = run)
}

run_of <- function(result) {
  if (!inherits(result, "sere_result")) {
    fail("This needs the result of a job, not ", class(result)[1], ".")
  }
  attr(result, "run")
}

# Sere gives paths in UTF-8, which a C locale passes on only if they are not marked so.
keep_folder <- function(run, path) {
  if (!is.null(path)) {
    if (.Platform$OS.type == "unix" && !l10n_info()[["Latin-1"]]) {
      Encoding(path) <- "unknown"
    }
    run$folder <- path
    run$record <- record_in(path)
  }
}

record_in <- function(path) {
  file <- file.path(path, "run.json")
  if (file.exists(file)) read_text(file) else "{}"
}

# Runs a job into a folder that lasts as long as the session.
send_with_folder <- function(request) {
  path <- tempfile("sere-", tempdir(check = TRUE))
  on.exit(unlink(path, recursive = TRUE))
  reply <- send(with_options(request, out = file.path(path, "results")))
  on.exit()
  reply
}

repeat_run <- function(run, ...) {
  if (!run$reply$repeatable) {
    fail("This result has no folder, or its folder no longer holds it.", class = NULL)
  }
  reply <- send_with_folder(with_options(run$request, ...))
  if (!identical(reply$identity, run$reply$identity)) {
    fail("The input files, or Sere's version, have changed since this job ran. Run it again.", class = NULL)
  }
  for (message in setdiff(reply$warnings, run$reply$warnings)) {
    caution(message)
  }
  reply$folder
}

folder <- function(x) {
  run <- run_of(x)
  if (is.null(run$folder) || !dir.exists(run$folder) || record_in(run$folder) != run$record) {
    keep_folder(run, repeat_run(run))
  }
  run$folder
}

# The files of the run that are directly in its folder, by name. A study's record lists none.
files_in <- function(path, extension) {
  listed <- unlist(jsonlite::parse_json(record_in(path))$files)
  files <- grep(paste0("^[^/]+\\.", extension, "$"), if (is.null(listed)) list.files(path) else listed, value = TRUE)
  stats::setNames(file.path(path, files), sub("\\.[a-z]+$", "", files))
}

chosen <- function(files, which, noun) {
  if (is.null(which)) {
    return(files)
  }
  if (anyNA(files[which])) {
    fail("There is no ", noun, " ", toString(which[is.na(files[which])]), ". There are: ", toString(names(files)), ".")
  }
  files[which]
}

tables <- function(x, which = NULL) {
  lapply(chosen(files_in(folder(x), "csv"), which, "table"), from_csv, run_of(x)$reply$columns)
}

# In the order of the report, which lists them at its start.
figures <- function(x) {
  page <- file.path(folder(x), "report.html")
  listed <- grep("<meta name=\"sere-files\"", if (file.exists(page)) readLines(page, 10), value = TRUE, useBytes = TRUE)
  files <- unlist(regmatches(listed, gregexpr("figures/\\w+\\.svg", listed)))
  stats::setNames(file.path(dirname(page), files), sub("\\.svg$", "", basename(as.character(files))))
}

# The path that a result stands for, as the argument of this name.
as_input <- function(result, role) {
  wants_pool <- role %in% c("pool", "environment")
  if (wants_pool && isTRUE(result[["draws"]] > 1)) {
    fail("A result keeps only one draw of its pool. Give the pool itself.")
  }
  inside <- file.path(folder(result), c(if (role == "web") c("web.graphml", "web.csv", "pool"), if (wants_pool) "pool"))
  c(inside[file.exists(inside)], folder(result))[1]
}

print.sere_result <- function(x, ...) {
  cat(run_of(x)$reply$findings)
  invisible(x)
}

summary.sere_result <- function(object, ...) {
  values <- Filter(length, unclass(object)[setdiff(names(object), c("warnings", "document"))])
  structure(
    list(findings = run_of(object)$reply$findings, values = values, warnings = object$warnings),
    class = "summary.sere_result"
  )
}

print.summary.sere_result <- function(x, ...) {
  cat(x$findings, "\n", sep = "")
  is_single <- vapply(x$values, function(value) is.atomic(value) && length(value) == 1 && is.null(names(value)), NA)
  writeLines(paste(format(names(x$values)[is_single]), vapply(x$values[is_single], format, "")))
  for (key in names(x$values)[!is_single]) {
    value <- x$values[[key]]
    cat("\n", key, if (NROW(value) > 10) paste(", the first 10 of", NROW(value)), ":\n", sep = "")
    show <- if (is.list(value) && !is.data.frame(value)) function(part, ...) utils::str(part, max.level = 1) else print
    show(utils::head(value, 10), ...)
  }
  writeLines(paste("\nNote:", x$warnings, recycle0 = TRUE))
  invisible(x)
}

plot.sere_result <- function(x, which = 1, ...) {
  need("rsvg", "to plot a figure, or open the files that sere::figures() names")
  files <- figures(x)
  if (length(files) == 0) {
    fail("This result has no figures.")
  }
  old <- graphics::par(mar = c(0.5, 0.5, 2, 0.5))
  on.exit(graphics::par(old))
  for (file in chosen(files, which, "figure")) {
    picture <- rsvg::rsvg_nativeraster(file, width = max(1200, grDevices::dev.size("px")[1]))
    graphics::plot.new()
    graphics::plot.window(c(0, ncol(picture)), c(0, nrow(picture)), asp = 1, xaxs = "i", yaxs = "i")
    graphics::rasterImage(picture, 0, 0, ncol(picture), nrow(picture))
    title <- from_xml(sub("(?s).*?<title>(.*?)</title>.*", "\\1", read_text(file), perl = TRUE))
    room <- graphics::par("pin")[1] / graphics::strwidth(title, "inches", font = 2)
    graphics::title(title, cex.main = min(1, room))
  }
  invisible(x)
}
