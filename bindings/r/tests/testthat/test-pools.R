effects <- rbind(a = c(a = -1, b = -0.1, c = -0.2), b = c(-0.3, -2, -0.4), c = c(-0.5, -0.6, -3))
growth <- c(a = 1, b = 2, c = 3)
shuffled <- effects[c(3, 1, 2), c(2, 3, 1)]

test_that("numbers cross without loss, whatever R prints", {
  old <- options(OutDec = ",", digits = 3)
  on.exit(options(old))
  set.seed(1)
  rates <- runif(20) * 10^sample(-9:9, 20, replace = TRUE) / 3
  harm <- -matrix(runif(400), 20) / 3

  read <- pool(pool(rates, harm), out = TRUE)

  expect_identical(read$growth, rates)
  expect_identical(do.call(rbind, read$interactions), harm)
  expect_identical(tables(read)$growth$growth_rate, rates)
  expect_identical(simulate(rock, time = 1 / 3)$time, 1 / 3)
})

test_that("names stay text", {
  odd <- list(
    c("007", "1e5", "2"), c("NA", "TRUE", "NaN"), c("=A1", "'-b", "growth"), c("a, b", "say \"c\"; d", "two\nlines"),
    c("Bosmina \u00e9", "\u85fb & <\U0001f9a0>", " back\\slash ")
  )
  for (species in odd) {
    three <- pool(rep(1L, 3), diag(3) - 2, names = species)

    fate <- odds(three, species = species, arrival_weights = setNames(c(2, 5), species[-2]), out = TRUE)

    expect_equal(fate$presence, setNames(c(2, 1, 5) / 8, species))
    expect_true(identical(fate$end_states$species, as.list(species[c(3, 1, 2)])))
    expect_true(identical(tables(fate)$end_states$members, fate$end_states$species))
    expect_true(identical(tables(fate)$presence$species, species))
  }
})

test_that("names and paths survive a C locale", {
  code <- "
    setwd(tempdir())
    name <- rawToChar(as.raw(c(0xc3, 0xa9)))
    fate <- sere::odds(sere::pool(1, -1, names = name), species = name, out = name, progress = FALSE)
    cat(charToRaw(fate$end_states$species[[1]]), charToRaw(sere::tables(fate)$presence$species), dir.exists(name))"
  user <- start_r(code, LC_ALL = "C")

  expect_identical(c(user$read_all_output(), user$read_all_error()), c("c3 a9 c3 a9 TRUE", ""))
})

test_that("labels are matched by name", {
  expected <- pool(1:3, unname(effects), names = c("a", "b", "c"))

  expect_identical(expected$interactions, effects)
  expect_identical(pool(growth, shuffled), expected)
  expect_identical(pool(matrix(1:3), effects), expected)
  expect_identical(pool(data.frame(r = growth), as.data.frame(shuffled)), expected)
  expect_identical(pool(1:3, shuffled, names = factor(c("a", "b", "c"))), expected)
  expect_identical(pool(rev(growth), as.data.frame(unname(effects)), names = names(growth)), expected)
  expect_identical(pool(growth, effects, names = c("x", "y", "z"))$growth, c(x = 1, y = 2, z = 3))
})

test_that("headings that R has mended are matched", {
  mended <- data.frame("b b" = c(-2, -1), "1 a" = c(-1, -3), row.names = c("1 a", "b b"))

  expect_identical(unname(pool(c("1 a" = 1, "b b" = 1), mended)$interactions), rbind(c(-1, -2), c(-3, -1)))
})

test_that("a doubtful pool is refused", {
  refused <- function(pool, message) expect_error(pool, message, class = "sere_input_error")

  refused(pool(1:3, shuffled), "different orders")
  refused(pool(c(a = 1, b = 1, z = 1), effects), "has 'c', but not 'z'")
  refused(pool(1:2, effects), "3 species")
  refused(pool(1:2, c(-1, -1)), "square matrix")
  refused(pool(factor(1:2), diag(2)), "must be numbers")
  refused(pool(1:2), "`interactions` must be numbers")
  refused(pool(1:2, diag(2), names = c("a", "a")), "repeated")
  refused(pool(1:2, diag(2), names = c("a", NA)), "no name")
  refused(pool(1:2, diag(2), form = "competition"), "to the job")
})

test_that("draws are the leading axis, whatever their number", {
  for (size in list(c(2, 2), c(3, 1), c(1, 3))) {
    rates <- array(seq_len(prod(size)), size)
    harm <- array(-seq_len(prod(size) * size[2]), size[c(1, 2, 2)])

    last <- pool(pool(rates, harm), draw = size[1])

    expect_equal(last$growth, rates[size[1], ])
    expect_equal(c(do.call(rbind, last$interactions)), c(harm[size[1], , ]))
  }
})

test_that("an unmeasured effect is refused or filled", {
  gappy <- pool(c(1, 1), rbind(c(-1, NA), c(0, -1)))

  expect_error(pool(gappy), "the effect of 's2' on 's1'", class = "sere_input_error")
  expect_warning(filled <- pool(gappy, missing = "zero"), "as `missing` says", class = "sere_warning")
  expect_identical(filled$interactions, list(c(-1, 0), c(0, -1)))
})

test_that("other equations take their own parameters", {
  expect_equal(community(pool(1, 1, capacity = 7))$equilibrium, c(s1 = 7))
  expect_warning(plant <- community(pool(3, 0.5, germination = 1, survival = 0), form = "beverton_holt"), "yearly map")
  expect_equal(plant$equilibrium, c(s1 = 4))
})
