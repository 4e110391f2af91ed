# Errors, warnings and messages, whose classes say that they are Sere's.

fail <- function(..., class = "sere_input_error") {
  stop(errorCondition(paste0(...), class = c(class, "sere_error")))
}

caution <- function(message) {
  warning(warningCondition(message, class = "sere_warning"))
}

show_progress <- function(...) {
  message(structure(list(message = paste0(...)), class = c("sere_progress", "message", "condition")))
}

need <- function(package, purpose) {
  if (!requireNamespace(package, quietly = TRUE)) {
    fail("Install the package ", package, " ", purpose, ".", class = NULL)
  }
}
