# Values as text that loses nothing, under any locale and options.

# A C locale does not know the encoding of what it reads, and enc2utf8() would spell out its bytes.
as_utf8 <- function(text) {
  unmarked <- Encoding(text) == "unknown" & validUTF8(text) & !l10n_info()[["Latin-1"]]
  if (any(unmarked)) {
    Encoding(text[unmarked]) <- "UTF-8"
  }
  enc2utf8(text)
}

# NA stays NA.
as_text <- function(values) {
  if (!is.double(values) || is.object(values)) {
    return(as_utf8(as.character(values)))
  }
  text <- sprintf("%.15g", values)
  finite <- which(is.finite(values))
  inexact <- finite[as_numbers(text[finite]) != values[finite]]
  text[inexact] <- sprintf("%.17g", values[inexact])
  replace(text, is.na(values), NA)
}

# R's own parser may miss the nearest double.
as_numbers <- function(text) {
  unlist(jsonlite::parse_json(paste0("[", paste(text, collapse = ","), "]")))
}

as_bytes <- function(lines) {
  charToRaw(paste0(lines, "\n", collapse = ""))
}

read_text <- function(file) {
  text <- rawToChar(readBin(file, "raw", file.size(file)))
  Encoding(text) <- "UTF-8"
  text
}

# jsonlite::toJSON() would take longer than a small job.
json_strings <- function(text) {
  text <- gsub("([\"\\\\])", "\\\\\\1", as_utf8(as.character(text)))
  for (code in if (any(grepl("[\001-\037]", text, useBytes = TRUE))) 1:31) {
    text <- gsub(intToUtf8(code), sprintf("\\u%04x", code), text, fixed = TRUE)
  }
  paste0("\"", text, "\"", recycle0 = TRUE)
}

json_array <- function(items) {
  paste0("[", paste(items, collapse = ","), "]")
}

json_object <- function(items) {
  paste0("{", paste0(json_strings(names(items)), ":", items, collapse = ",", recycle0 = TRUE), "}")
}
