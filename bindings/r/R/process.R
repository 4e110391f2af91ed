# Runs the executable.

executable <- function() {
  carried <- system.file("bin", if (.Platform$OS.type == "windows") "sere.exe" else "sere", package = "sere")
  chosen <- Sys.getenv("SERE_EXECUTABLE")
  file <- if (nzchar(chosen)) chosen else carried
  if (!file.exists(file)) {
    fail(
      "Sere cannot be started: there is no executable '", file, "'. Install its built archive, or set ",
      "SERE_EXECUTABLE to a `sere` of this version.",
      class = NULL
    )
  }
  normalizePath(file)
}

is_watched <- function() {
  interactive() || isatty(stderr())
}

# Runs a job, and returns its reply as Call.cs writes it.
send <- function(request) {
  scratch <- tempfile("sere-", normalizePath(tempdir(check = TRUE), winslash = "/"))
  scratch <- chartr("\\", "/", scratch)
  dir.create(scratch)
  on.exit(unlink(scratch, recursive = TRUE))
  files <- file.path(scratch, c(".request", ".reply"))
  writeBin(as_bytes(request_json(request, scratch)), files[1])

  child <- start_child(files[1], files[2], request$directory)
  on.exit(stop_child(child), add = TRUE, after = FALSE)
  complaint <- follow(child)
  status <- child$get_exit_status()
  reply <- tryCatch(jsonlite::parse_json(read_text(files[2])), error = function(cause) {
    fail(executable(), " ended with status ", status, ", and no results. ", complaint, class = NULL)
  })
  if (status != 0) {
    fail(reply$error, class = switch(as.character(status), "2" = "sere_input_error", "3" = "sere_limit_error"))
  }
  reply
}

start_child <- function(request, reply, directory) {
  # processx draws random numbers, which must not change those of the user's script.
  user <- globalenv()
  seed <- user[[".Random.seed"]]
  on.exit(if (is.null(seed)) suppressWarnings(rm(".Random.seed", envir = user)) else user[[".Random.seed"]] <- seed)
  processx::process$new(
    executable(), c("--call", request),
    stdin = "|", stdout = reply, stderr = "|", encoding = "UTF-8",
    wd = if (isTRUE(dir.exists(as.character(directory)))) directory
  )
}

# Shows progress until the child ends, and returns whatever else its standard error had.
follow <- function(child) {
  complaint <- character()
  width <- 0
  on.exit(if (width > 0) show_progress("\r", strrep(" ", width), "\r"))
  while (child$is_incomplete_error()) {
    child$poll_io(200)
    for (line in child$read_error_lines()) {
      text <- sub("^progress ", "", line)
      if (text == line) {
        complaint <- c(complaint, line)
      } else if (is_watched()) {
        width <- max(width, nchar(text))
        show_progress("\r", format(text, width = width))
      } else {
        show_progress(text, "\n")
      }
    }
  }
  child$wait()
  paste(complaint, collapse = "\n")
}

# Closing its input asks the child to stop. If it does not, or there is a second interrupt, it is killed.
stop_child <- function(child) {
  on.exit(child$kill())
  close(child$get_input_connection())
  child$wait(5000)
}
