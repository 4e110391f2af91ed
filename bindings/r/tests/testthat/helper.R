# Whichever comes first keeps the other out.
rock <- pool(c(1, 1), rbind(c(-1, -1.5), c(-1.5, -1)), names = c("moss", "lichen"))

rock_file <- function(harm = -1.5, file = tempfile(fileext = ".csv")) {
  writeLines(c(",growth,moss,lichen", paste0("moss,1,-1,", harm), paste0("lichen,1,", harm, ",-1")), file)
  file
}

# Starts another R, which finds the same packages.
start_r <- function(code, ...) {
  processx::process$new(
    file.path(R.home("bin"), "Rscript"), c("-e", code),
    stdout = "|", stderr = "|", env = c("current", R_LIBS = paste(.libPaths(), collapse = ":"), R_TESTS = "", ...)
  )
}
