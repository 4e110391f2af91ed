# Runs the executable. A plain pipe starts it in a fraction of the time that processx takes, since R is not forked.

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
  scratch <- tempfile("sere-", tempdir(check = TRUE))
  dir.create(scratch)
  on.exit(unlink(scratch, recursive = TRUE))
  scratch <- normalizePath(scratch, winslash = "/")
  files <- Map(function(name) file.path(scratch, paste0(".", name)), c("request", "reply", "log", "done"))
  writeBin(as_bytes(request_json(request, scratch)), files$request)
  file.create(files$log)

  # Closing its input stops a child that is still at work, and waits for it.
  child <- pipe(command_for(files), "w")
  on.exit(close(child), add = TRUE, after = FALSE)
  complaint <- follow(files)
  reply <- tryCatch(jsonlite::parse_json(read_text(files$reply)), error = function(cause) {
    fail(executable(), " ended with no results. ", complaint, class = NULL)
  })
  if (!is.null(reply$error)) {
    fail(reply$error, class = switch(as.character(reply$status), "2" = "sere_input_error", "3" = "sere_limit_error"))
  }
  reply
}

# R cannot ask whether a pipe's program has ended, so the shell leaves a file then.
command_for <- function(files) {
  words <- shQuote(c(executable(), unlist(files)))
  lines <- c(paste(words[1], "--call", words[2], ">", words[3], "2>", words[4]), paste("echo >", words[5]))
  if (.Platform$OS.type == "windows") {
    script <- paste0(files$request, ".bat")
    writeLines(c("@chcp 65001 > nul", paste0("@", as_utf8(lines))), script, useBytes = TRUE)
    return(shQuote(normalizePath(script)))
  }
  # The child hears of Ctrl-C only once, from here, and so tidies up.
  paste(c("trap '' INT", "trap : TERM", lines), collapse = "; ")
}

# Shows progress until the child ends, and returns whatever else its standard error had.
follow <- function(files) {
  log <- file(files$log, "r", blocking = FALSE)
  on.exit(close(log))
  complaint <- character()
  width <- 0
  on.exit(if (width > 0) show_progress("\r", strrep(" ", width), "\r"), add = TRUE)
  waited <- 0
  repeat {
    is_done <- file.exists(files$done)
    for (line in readLines(log, encoding = "UTF-8")) {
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
    if (is_done) {
      return(paste(complaint, collapse = "\n"))
    }
    pause <- min(0.1, 0.001 + waited / 50)
    waited <- waited + pause
    Sys.sleep(pause)
  }
}
