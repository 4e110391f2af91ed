skip_if_not_installed("igraph")

test_that("a web goes there and back", {
  species <- c("007", "NA", "\u00e9 & <b>", "alone")
  links <- data.frame(from = species[1:2], to = species[2:3], weight = c(1 / 3, 2e-20))
  nodes <- data.frame(name = species, bodymass = 0.1 + 0.2)

  expect_warning(measured <- web(igraph::graph_from_data_frame(links, vertices = nodes)), "alone")
  back <- igraph::as_data_frame(igraph::as.igraph(measured), "both")

  expect_identical(measured$by_species$shortest_level[3], 3L)
  expect_identical(back$edges, links)
  expect_identical(as.list(back$vertices), as.list(nodes))
})

test_that("a table, a matrix or a pool is a web", {
  species <- c("alga", "snail")
  chain <- pool(c(1, -0.1), rbind(c(-1, -1), c(1, -1)), names = species)
  eaten <- matrix(c(0, 0, 1, 0), 2, dimnames = list(species, species))
  links <- data.frame(resource = "alga", consumer = "snail")

  for (result in list(web(links), web(eaten), web(chain), community(chain))) {
    expect_identical(c(igraph::as_edgelist(as_igraph(result))), species)
  }
})

test_that("a random web is the one that was drawn", {
  drawn <- generate_niche(species = 40)

  expect_equal(igraph::ecount(as_igraph(drawn)), drawn$links)
})

test_that("graphs have a vertex for each community", {
  pathways <- as_igraph(graph(rock))
  coexistence <- invasions(rock)

  expect_identical(igraph::V(pathways)$members, list(character(), "moss", "lichen"))
  expect_identical(igraph::E(pathways)$arrival, c("moss", "lichen"))
  expect_equal(igraph::ecount(as_igraph(coexistence)), coexistence$edges)
  expect_error(as_igraph(odds(rock)), "no single web")
})
