# Webs and graphs to and from igraph.

entities <- c("&" = "&amp;", "<" = "&lt;", ">" = "&gt;", "\"" = "&quot;", "'" = "&#39;")

as_xml <- function(text) {
  Reduce(function(text, sign) gsub(sign, entities[[sign]], text, fixed = TRUE), names(entities), text)
}

from_xml <- function(text) {
  Reduce(function(text, sign) gsub(entities[[sign]], sign, text, fixed = TRUE), rev(names(entities)), text)
}

# igraph's own GraphML rounds numbers to 15 digits.
graphml_bytes <- function(graph) {
  nodes <- Filter(is.atomic, igraph::vertex_attr(graph))
  edges <- Filter(is.atomic, igraph::edge_attr(graph))
  keys <- function(owner, attributes) {
    name <- as_xml(as_utf8(as.character(names(attributes))))
    sprintf("<key id=\"%s%d\" for=\"%1$s\" attr.name=\"%3$s\" attr.type=\"string\"/>", owner, seq_along(name), name)
  }
  elements <- function(owner, places, attributes) {
    data <- Map(function(text, i) {
      ifelse(is.na(text), "", paste0("<data key=\"", owner, i, "\">", as_xml(text), "</data>"))
    }, lapply(unname(attributes), as_text), seq_along(attributes))
    do.call(paste0, c(list("<", owner, " ", places, ">"), data, list("</", owner, ">", recycle0 = TRUE)))
  }
  ends <- igraph::as_edgelist(graph, names = FALSE)
  as_bytes(c(
    "<graphml>", keys("node", nodes), keys("edge", edges),
    sprintf("<graph edgedefault=\"%s\">", if (igraph::is_directed(graph)) "directed" else "undirected"),
    elements("node", sprintf("id=\"%d\"", seq_len(igraph::vcount(graph))), nodes),
    elements("edge", sprintf("source=\"%d\" target=\"%d\"", ends[, 1], ends[, 2]), edges),
    "</graph></graphml>"
  ))
}

as_igraph <- function(x, ...) {
  need("igraph", "to make a graph")
  run <- run_of(x)
  job <- run$request$job
  if (job == "web" || (startsWith(job, "generate") && "connectance" %in% names(x))) {
    return(only_web(repeat_run(run, to = "graphml")))
  }
  there <- names(files_in(folder(x), "csv"))
  if ("communities" %in% there) {
    return(from_tables(tables(x, c("communities", intersect(c("transitions", "edges"), there)))))
  }
  if ("links" %in% there) {
    return(from_tables(lapply(tables(x, c("species_measures", "links")), function(table) table[names(table) != "web"])))
  }
  if (startsWith(job, "graph")) {
    fail("The graph was not written. Run the job with export = \"csv\".")
  }
  only_web(folder(x))
}

# The first column of the first table identifies the nodes, and the first two of the second are the ends of the edges.
from_tables <- function(parts) {
  parts[[1]][[1]] <- as_text(parts[[1]][[1]])
  parts[[2]][1:2] <- lapply(parts[[2]][1:2], as_text)
  igraph::graph_from_data_frame(parts[[2]], vertices = parts[[1]])
}

only_web <- function(path) {
  file <- files_in(path, "graphml")
  if (length(file) != 1) {
    fail("This result has no single web or graph. For a pool's web, use sere::as_igraph(sere::web(pool)).")
  }
  graph <- igraph::delete_vertex_attr(igraph::read_graph(file, "graphml"), "id")
  igraph::set_vertex_attr(graph, "name", value = as_utf8(igraph::vertex_attr(graph, "name")))
}
