# What the generated functions in jobs.R call.

call_job <- function(job, frame, first = NULL) {
  request <- new_request(job, frame, first)
  reply <- if (isTRUE(frame$out)) send_with_folder(request) else send(request)
  result <- new_result(request, reply)
  for (message in reply$warnings) {
    caution(message)
  }
  result
}

# The function of a group that `which` names, or else the one for pools.
choose_job <- function(group, which, members, for_pools = NULL) {
  if (is_member(which, members)) {
    member <- get(chartr("-", "_", paste(group, which, sep = "_")), mode = "function")
    # A pool's folder is often called "pool".
    return(function(...) if (identical(member, for_pools) && !has_pool(...)) member(which, ...) else member(...))
  }
  if (is.null(for_pools) || (is.character(which) && !all(file.exists(which)))) {
    pools <- if (!is.null(for_pools)) ", or a pool or the path of one"
    fail("The first argument must be one of ", toString(members), pools, ".")
  }
  function(...) for_pools(which, ...)
}

has_pool <- function(...) {
  given <- names(list(...))
  ...length() > 0 && (is.null(given) || any(given %in% c("", "pool")))
}

is_member <- function(which, members) {
  is.character(which) && length(which) == 1 && chartr("_", "-", which) %in% members
}

is_path <- function(value) {
  inherits(value, "sere_result") || (is.character(value) && length(value) == 1)
}

is_pool <- function(value) {
  inherits(value, c("sere_pool", "sere_result", "data.frame")) || (is.character(value) && is.null(dim(value)))
}

# Makes a call again, to the function of R's own that one of Sere's masks. Its first argument is not evaluated twice.
hand_on <- function(masked, call, frame, caller) {
  first <- intersect(names(call)[2], c("pool", "path", "which"))
  if (length(first) > 0) {
    call[[2]] <- as.call(list(quote, frame[[first]]))
    names(call)[2] <- ""
  }
  call[[1]] <- masked
  eval(call, caller)
}
