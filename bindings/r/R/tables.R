# Data frames from Sere's JSON and CSV, and to CSV. R's own readers would take "NA" or "007" for what they are not.

new_frame <- function(columns) {
  structure(columns, class = "data.frame", row.names = .set_row_names(max(0L, lengths(columns))))
}

# Records become a data frame, which has these columns if it is empty, and numbers by name a named vector.
from_json <- function(value, columns = NULL) {
  if (!is.list(value)) {
    return(value)
  }
  if (!is.null(names(value))) {
    is_numbers <- all(vapply(value, function(one) is.null(one) || is.numeric(one), NA))
    return(if (is_numbers) c(numeric(), from_cells(value)) else lapply(value, from_json))
  }
  if (length(value) == 0) {
    return(if (is.null(columns)) character() else new_frame(Map(function(key) logical(), unlist(columns))))
  }
  if (is.null(names(value[[1]]))) {
    return(from_cells(value))
  }
  keys <- unique(unlist(lapply(value, names)))
  new_frame(Map(function(key) from_cells(lapply(value, `[[`, key)), keys))
}

from_cells <- function(cells) {
  if (any(vapply(cells, is.list, NA))) {
    return(lapply(cells, from_json))
  }
  unlist(replace(cells, lengths(cells) == 0, NA))
}

# Reads a table, whose columns of names are those that Call.cs lists.
from_csv <- function(file, kinds) {
  cells <- utils::read.csv(file, header = FALSE, colClasses = "character", na.strings = character(), encoding = "UTF-8")
  headings <- unguarded(vapply(cells, `[`, "", 1, USE.NAMES = FALSE))
  table <- sub("\\.csv$", "", basename(file))
  columns <- Map(function(column, heading) {
    kind <- c(kinds[[paste0(table, ".", heading)]], kinds[[paste0(table, ".*")]], kinds[[heading]], "any")[1]
    distinct <- unique(column[-1])
    from_texts(distinct, kind)[match(column[-1], distinct)]
  }, cells, headings)
  new_frame(stats::setNames(columns, headings))
}

from_texts <- function(cells, kind) {
  if (kind == "list") {
    cells <- unguarded(cells)
    return(lapply(regmatches(cells, gregexpr("\"([^\"]|\"\")*\"|[^;]+", cells, perl = TRUE)), unquoted))
  }
  is_given <- nzchar(cells)
  given <- cells[is_given]
  values <- if (kind == "text") {
    unguarded(given)
  } else if (all(given %in% c("true", "false"))) {
    given == "true"
  } else if (all(grepl("^-?(0|[1-9][0-9]*)(\\.[0-9]+)?([Ee][-+]?[0-9]+)?$", given))) {
    as.double(as_numbers(given))
  } else {
    unguarded(given)
  }
  values[match(cells, given)]
}

# Without the apostrophe that keeps a spreadsheet from running it as a formula.
unguarded <- function(text) {
  sub("^'('*[-=+@\t\r])", "\\1", text)
}

unquoted <- function(text) {
  gsub("\"\"", "\"", sub("(?s)^\"(.*)\"$", "\\1", text, perl = TRUE), fixed = TRUE)
}

# Row names are written unless they only count.
csv_bytes <- function(table) {
  quoted <- function(text) ifelse(is.na(text), "", paste0("\"", gsub("\"", "\"\"", text, fixed = TRUE), "\""))
  rows <- if (is.matrix(table)) rownames(table) else attr(table, "row.names")
  columns <- lapply(seq_len(ncol(table)), function(i) table[, i, drop = TRUE])
  if (is.character(rows)) {
    columns <- c(list(rows), columns)
  }
  headings <- if (!is.null(colnames(table))) {
    paste(quoted(as_utf8(c(if (is.character(rows)) "", colnames(table)))), collapse = ",")
  }
  as_bytes(c(headings, do.call(paste, c(lapply(columns, function(column) quoted(as_text(column))), sep = ","))))
}
