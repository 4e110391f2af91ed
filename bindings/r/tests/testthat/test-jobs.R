test_that("a result is the command's", {
  file <- rock_file()
  words <- c("odds", file, "--method", "sampled", "--replicates", "100000", "--seed", "999999999999999", "--json")
  printed <- jsonlite::fromJSON(processx::run(executable(), words)$stdout)

  fate <- odds(file, method = "sampled", replicates = 1e5, seed = 999999999999999)

  expect_s3_class(fate$end_states, "data.frame")
  expect_named(fate, names(printed))
  expect_equal(fate$end_states[1:3], printed$end_states[1:3], tolerance = 0)
  expect_identical(names(fate$influences)[1:2], c("parameter", "median"))
})

test_that("a plain call leaves no files, and R's random numbers alone", {
  set.seed(1)
  before <- list(list.files(tempdir()), .Random.seed)

  odds(rock)

  expect_identical(list(list.files(tempdir()), .Random.seed), before)
})

test_that("later tables belong to the same run", {
  fate <- unserialize(serialize(odds(rock, method = "sampled", replicates = 5000), NULL))

  expect_identical(tables(fate, "end_states")[[1]]$probability, fate$end_states$probability)
  odds(rock, species = "moss", out = folder(fate), force = TRUE)
  expect_identical(tables(fate)$end_states$probability, fate$end_states$probability)
})

test_that("figures are refused once an input has changed", {
  file <- rock_file()
  fate <- odds(file)
  rock_file(-0.5, file)

  expect_error(figures(fate), "have changed", class = "sere_error")
})

test_that("results and pools are printed, summarised and plotted", {
  fate <- odds(rock)

  expect_output(print(fate), "one of 2 ways")
  expect_output(print(summary(fate)), "one of 2 ways.*method +exact.*end_states:")
  expect_output(print(rock), "2 species.*lichen +1 +-1.5")
  expect_output(print(summary(rock)), "moss +settles at 1")
  skip_if_not_installed("rsvg")
  pdf(file <- tempfile())
  plot(fate, NULL)
  dev.off()
  expect_length(grep("/Type /Page ", readLines(file, skipNul = TRUE), useBytes = TRUE), length(figures(fate)))
  expect_error(plot(fate, "absent"), "There are: .*end_states")
})

test_that("a group chooses its job", {
  expect_identical(c(graph(rock)$communities, graph("pool", rock)$communities), c(3L, 3L))
  expect_length(pool(generate("body-size", consumers = 4))$species, 5)
  expect_identical(nrow(levels("theory", occupancies = c(4, 2))$community), 3L)
  expect_error(graph("level"), "pool, body-size, levels")
})

test_that("the functions that Sere masks still work", {
  fits <- 0
  fit <- function() {
    fits <<- fits + 1
    lm(dist ~ speed, cars)
  }
  left <- data.frame(id = 1:2, a = 3:4)

  expect_identical(sere::predict(fit(), cars[1:2, ], se.fit = TRUE), stats::predict(fit(), cars[1:2, ], se.fit = TRUE))
  expect_identical(fits, 2)
  expect_identical(sere::simulate(fit(), 2, seed = 1), stats::simulate(fit(), 2, seed = 1))
  expect_identical(Reduce(sere::merge, list(left, left)), left)
  expect_identical(sere::merge(y = left, x = left[1], by = "id"), left)
  expect_identical(lapply(list(factor("a"), "a"), sere::levels), list("a", NULL))
})

test_that("options take things from memory beside paths", {
  cultures <- data.frame(experiment = "007", species = "moss", final = 1)
  shade <- pool(c(moss = 1, lichen = 1), rbind(c(-1, -2), c(-0.5, -1)))

  outcomes <- tables(predict(rock_file(), experiments = cultures))$outcomes
  plan <- path(rock, from = "moss", to = "lichen", environment = list(shade = shade))

  expect_identical(unname(as.list(outcomes[c(1, 4, 5)])), list("007", list("moss"), TRUE))
  expect_true("shade" %in% plan$cheapest$name)
})

test_that("a study gives its tables", {
  file <- tempfile(fileext = ".toml")
  writeLines(c("model = 'levels'", "seed = 1", "[parameters]", "max_steps = 3", "[sweep]", "gain = [0.5, 6]"), file)

  expect_warning(study <- run(file, out = tempfile()), "runs failed", class = "sere_warning")

  expect_identical(tables(study)$results$gain, c(0.5, 6))
  expect_identical(status(study)$failed, 1L)
})

test_that("errors have Sere's message", {
  expect_error(odds(rock, species = "mos"), "Did you mean 'moss'", class = "sere_input_error")
  expect_error(odds(rock, max_step = 3), "Did you mean 'max_steps'", class = "sere_input_error")
  expect_error(graph(rock, max_communities = 2), "`max_communities`", class = "sere_limit_error")
  expect_error(path(rock), "needs `to`", class = "sere_input_error")
  expect_error(odds(c(1, 1), diag(2)), "made by sere::pool", class = "sere_input_error")
})

test_that("a long job shows progress, and an interrupt leaves nothing", {
  skip_if_not(dir.exists("/proc/self"))
  for (out in c("NULL", "TRUE", "'results'")) {
    user <- start_r(paste("
      setwd(tempdir())
      tryCatch(sere::assemble_open(replicates = 1e6, threads = 1, out =", out, "), interrupt = function(cause) {
        children <- scan(sprintf('/proc/%d/task/%1$d/children', Sys.getpid()), quiet = TRUE)
        cat(length(children), 'children,', length(list.files(all.files = TRUE, no.. = TRUE)), 'files')
      })"))
    user$poll_io(120000)
    line <- user$read_error()
    user$interrupt()

    expect_match(line, "^Arrivals")
    expect_identical(user$read_all_output(), "0 children, 0 files")
  }
})
