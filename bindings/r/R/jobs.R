# Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests

odds <- function(
  pool, ..., method = NULL, replicates = NULL, max_steps = NULL, time_between = NULL, max_communities = NULL,
  seed = NULL, transpose = FALSE, decimal_mark = NULL, form = NULL, where = NULL, missing = NULL, draw = NULL,
  species = NULL, arrival_weights = NULL, rule = NULL, inoculum = NULL, extinction_threshold = NULL,
  horizon = NULL, tolerance = NULL, max_subset_species = NULL, threads = NULL, out = NULL, force = FALSE,
  progress = TRUE
) {
  call_job("odds", environment(), "pool")
}

read_pool <- function(
  pool, ..., transpose = FALSE, decimal_mark = NULL, form = NULL, where = NULL, missing = NULL, draw = NULL,
  species = NULL, out = NULL, force = FALSE, progress = TRUE
) {
  call_job("pool", environment(), "pool")
}

assemble_pool <- function(
  pool, ..., seed = NULL, replicates = NULL, first_replicate = NULL, max_steps = NULL, measures = NULL,
  transpose = FALSE, decimal_mark = NULL, form = NULL, where = NULL, missing = NULL, draw = NULL,
  species = NULL, arrival_weights = NULL, rule = NULL, inoculum = NULL, extinction_threshold = NULL,
  horizon = NULL, tolerance = NULL, max_subset_species = NULL, threads = NULL, out = NULL, force = FALSE,
  progress = TRUE
) {
  call_job("assemble pool", environment(), "pool")
}

assemble_body_size <- function(
  ..., seed = NULL, replicates = NULL, first_replicate = NULL, max_steps = NULL, measures = NULL,
  pool_seed = NULL, consumers = NULL, mass_decades = NULL, link_probability = NULL, size_ratio = NULL,
  diet_breadth = NULL, attack_rate = NULL, self_limitation = NULL, efficiency = NULL, mortality = NULL,
  basal_growth = NULL, basal_self_limitation = NULL, noise = NULL, species = NULL, arrival_weights = NULL,
  rule = NULL, inoculum = NULL, extinction_threshold = NULL, horizon = NULL, tolerance = NULL,
  max_subset_species = NULL, threads = NULL, out = NULL, force = FALSE, progress = TRUE
) {
  call_job("assemble body-size", environment())
}

assemble_levels <- function(
  ..., seed = NULL, replicates = NULL, first_replicate = NULL, max_steps = NULL, measures = NULL,
  resources = NULL, competition = NULL, gain = NULL, loss = NULL, mortality = NULL, threshold = NULL,
  arrival_weights = NULL, method = NULL, tolerance = NULL, threads = NULL, out = NULL, force = FALSE,
  progress = TRUE
) {
  call_job("assemble levels", environment())
}

assemble_open <- function(
  ..., seed = NULL, replicates = NULL, first_replicate = NULL, max_steps = NULL, measures = NULL,
  link_probability = NULL, vulnerability = NULL, basal_species = NULL, attack = NULL, self_limitation = NULL,
  draw_self_limitation = FALSE, basal_self_limitation = NULL, efficiency = NULL, birth = NULL, death = NULL,
  threshold = NULL, draws = NULL, arrivals = NULL, stop_at_richness = NULL, interval = NULL, tolerance = NULL,
  max_integration_steps = NULL, target_richness = NULL, save_pools = FALSE, threads = NULL, out = NULL,
  force = FALSE, progress = TRUE
) {
  call_job("assemble open", environment())
}

assemble_webworld <- function(
  ..., seed = NULL, replicates = NULL, first_replicate = NULL, max_steps = NULL, measures = NULL,
  events = NULL, immigration = NULL, mainland = NULL, world_seed = NULL, resources = NULL, efficiency = NULL,
  saturation = NULL, competition = NULL, overlap = NULL, death = NULL, threshold = NULL, effort_floor = NULL,
  time_step = NULL, settling_tolerance = NULL, effort_tolerance = NULL, time_between = NULL, link_share = NULL,
  attributes = NULL, attributes_each = NULL, continue = NULL, save_mainlands = FALSE, checkpoint_every = NULL,
  threads = NULL, out = NULL, force = FALSE, progress = TRUE
) {
  call_job("assemble webworld", environment())
}

graph_pool <- function(
  pool, ..., seed = NULL, max_communities = NULL, transpose = FALSE, decimal_mark = NULL, form = NULL,
  where = NULL, missing = NULL, draw = NULL, species = NULL, arrival_weights = NULL, rule = NULL,
  inoculum = NULL, extinction_threshold = NULL, horizon = NULL, tolerance = NULL, max_subset_species = NULL,
  observe = NULL, time_course = NULL, invasion_rate = NULL, threads = NULL, export = NULL, out = NULL,
  force = FALSE, progress = TRUE
) {
  call_job("graph pool", environment(), "pool")
}

graph_body_size <- function(
  ..., seed = NULL, max_communities = NULL, pool_seed = NULL, consumers = NULL, mass_decades = NULL,
  link_probability = NULL, size_ratio = NULL, diet_breadth = NULL, attack_rate = NULL, self_limitation = NULL,
  efficiency = NULL, mortality = NULL, basal_growth = NULL, basal_self_limitation = NULL, noise = NULL,
  species = NULL, arrival_weights = NULL, rule = NULL, inoculum = NULL, extinction_threshold = NULL,
  horizon = NULL, tolerance = NULL, max_subset_species = NULL, observe = NULL, time_course = NULL,
  invasion_rate = NULL, threads = NULL, export = NULL, out = NULL, force = FALSE, progress = TRUE
) {
  call_job("graph body-size", environment())
}

graph_levels <- function(
  ..., seed = NULL, max_communities = NULL, resources = NULL, competition = NULL, gain = NULL, loss = NULL,
  mortality = NULL, threshold = NULL, arrival_weights = NULL, method = NULL, tolerance = NULL,
  end_states_only = FALSE, observe = NULL, time_course = NULL, invasion_rate = NULL, threads = NULL,
  export = NULL, out = NULL, force = FALSE, progress = TRUE
) {
  call_job("graph levels", environment())
}

path <- function(
  pool, ..., from = NULL, to, add_cost = NULL, remove_cost = NULL, switch_cost = NULL, environment = NULL,
  max_communities = NULL, transpose = FALSE, decimal_mark = NULL, form = NULL, where = NULL, missing = NULL,
  draw = NULL, species = NULL, arrival_weights = NULL, rule = NULL, inoculum = NULL,
  extinction_threshold = NULL, horizon = NULL, tolerance = NULL, max_subset_species = NULL, out = NULL,
  force = FALSE, progress = TRUE
) {
  call_job("path", environment(), "pool")
}

invasions <- function(
  pool, ..., species = NULL, transpose = FALSE, decimal_mark = NULL, form = NULL, where = NULL, missing = NULL,
  draw = NULL, out = NULL, force = FALSE, progress = TRUE
) {
  call_job("invasions", environment(), "pool")
}

predict <- function(
  pool, ..., experiments, presence_threshold = NULL, species = NULL, transpose = FALSE, decimal_mark = NULL,
  form = NULL, where = NULL, missing = NULL, draw = NULL, inoculum = NULL, extinction_threshold = NULL,
  horizon = NULL, tolerance = NULL, threads = NULL, out = NULL, force = FALSE, progress = TRUE
) {
  if (missing(pool) || !is_pool(pool)) {
    return(hand_on(stats::predict, match.call(), environment(), parent.frame()))
  }
  call_job("predict", environment(), "pool")
}

community <- function(
  pool, ..., species = NULL, invader = NULL, remove = NULL, measures = NULL, transpose = FALSE,
  decimal_mark = NULL, form = NULL, where = NULL, missing = NULL, draw = NULL, rule = NULL, inoculum = NULL,
  extinction_threshold = NULL, horizon = NULL, tolerance = NULL, max_subset_species = NULL, out = NULL,
  force = FALSE, progress = TRUE
) {
  call_job("community", environment(), "pool")
}

simulate <- function(
  pool, ..., species = NULL, initial = NULL, time = NULL, points = NULL, extinct_below = NULL,
  tolerance = NULL, transpose = FALSE, decimal_mark = NULL, form = NULL, where = NULL, missing = NULL,
  draw = NULL, out = NULL, force = FALSE, progress = TRUE
) {
  if (missing(pool) || !is_pool(pool)) {
    return(hand_on(stats::simulate, match.call(), environment(), parent.frame()))
  }
  call_job("simulate", environment(), "pool")
}

levels_theory <- function(
  ..., resources = NULL, competition = NULL, gain = NULL, loss = NULL, mortality = NULL, threshold = NULL,
  occupancies = NULL, out = NULL, force = FALSE, progress = TRUE
) {
  call_job("levels theory", environment())
}

levels_invade <- function(
  ..., occupancies = NULL, invader_level = NULL, resources = NULL, competition = NULL, gain = NULL,
  loss = NULL, mortality = NULL, threshold = NULL, method = NULL, tolerance = NULL, time = NULL, points = NULL,
  no_losses = FALSE, out = NULL, force = FALSE, progress = TRUE
) {
  call_job("levels invade", environment())
}

levels_pool <- function(
  ..., web = NULL, occupancies = NULL, resources = NULL, competition = NULL, gain = NULL, loss = NULL,
  mortality = NULL, threshold = NULL, consumers = NULL, sheet = NULL, columns = NULL, where = NULL,
  format = NULL, flows = FALSE, keep_boundary = FALSE, merge_repeats = FALSE, decimal_mark = NULL, out = NULL,
  force = FALSE, progress = TRUE
) {
  call_job("levels pool", environment())
}

webworld_area <- function(
  ..., seed = NULL, replicates = NULL, least_resources = NULL, points = NULL, fit_from = NULL, fit_to = NULL,
  events = NULL, immigration = NULL, mainland = NULL, world_seed = NULL, resources = NULL, efficiency = NULL,
  saturation = NULL, competition = NULL, overlap = NULL, death = NULL, threshold = NULL, effort_floor = NULL,
  time_step = NULL, settling_tolerance = NULL, effort_tolerance = NULL, time_between = NULL, link_share = NULL,
  attributes = NULL, attributes_each = NULL, threads = NULL, out = NULL, force = FALSE, progress = TRUE
) {
  call_job("webworld area", environment())
}

webworld_reduce <- function(
  path, ..., least_resources = NULL, points = NULL, fit_from = NULL, fit_to = NULL, out = NULL, force = FALSE,
  progress = TRUE
) {
  call_job("webworld reduce", environment(), "path")
}

web <- function(
  web, ..., consumers = NULL, sheet = NULL, columns = NULL, where = NULL, format = NULL, flows = FALSE,
  keep_boundary = FALSE, merge_repeats = FALSE, decimal_mark = NULL, drop = NULL, drop_isolated = FALSE,
  drop_self_links = FALSE, lump = FALSE, to = NULL, measures = NULL, self_links = NULL, null = NULL,
  replicates = NULL, iss = NULL, iss_gain = NULL, seed = NULL, threads = NULL, out = NULL, force = FALSE,
  progress = TRUE
) {
  call_job("web", environment(), "web")
}

generate_body_size <- function(
  ..., seed = NULL, pool_seed = NULL, consumers = NULL, mass_decades = NULL, link_probability = NULL,
  size_ratio = NULL, diet_breadth = NULL, attack_rate = NULL, self_limitation = NULL, efficiency = NULL,
  mortality = NULL, basal_growth = NULL, basal_self_limitation = NULL, noise = NULL, out = NULL, force = FALSE,
  progress = TRUE
) {
  call_job("generate body-size", environment())
}

generate_niche <- function(
  ..., seed = NULL, species = NULL, connectance = NULL, replicates = NULL, to = NULL, out = NULL,
  force = FALSE, progress = TRUE
) {
  call_job("generate niche", environment())
}

generate_cascade <- function(
  ..., seed = NULL, species = NULL, connectance = NULL, replicates = NULL, to = NULL, out = NULL,
  force = FALSE, progress = TRUE
) {
  call_job("generate cascade", environment())
}

generate_open <- function(
  ..., seed = NULL, species = NULL, link_probability = NULL, vulnerability = NULL, basal_species = NULL,
  replicates = NULL, to = NULL, out = NULL, force = FALSE, progress = TRUE
) {
  call_job("generate open", environment())
}

measures <- function(
  ..., out = NULL, force = FALSE, progress = TRUE
) {
  call_job("measures", environment())
}

run <- function(
  path, ..., dry_run = FALSE, shard = NULL, retry_failed = FALSE, threads = NULL, slurm = FALSE,
  no_submit = FALSE, tasks = NULL, partition = NULL, account = NULL, time = NULL, memory = NULL, out = NULL,
  force = FALSE, progress = TRUE
) {
  call_job("run", environment(), "path")
}

status <- function(
  path, ..., progress = TRUE
) {
  call_job("status", environment(), "path")
}

merge <- function(
  path, ..., progress = TRUE
) {
  if (missing(path) || !is_path(path)) {
    return(hand_on(base::merge, match.call(), environment(), parent.frame()))
  }
  call_job("merge", environment(), "path")
}

reproduce_virgo <- function(
  ..., seed = NULL, quick = FALSE, threads = NULL, slurm = FALSE, no_submit = FALSE, tasks = NULL,
  partition = NULL, account = NULL, time = NULL, memory = NULL, out = NULL, force = FALSE, progress = TRUE
) {
  call_job("reproduce virgo", environment())
}

reproduce_capitan <- function(
  ..., seed = NULL, quick = FALSE, threads = NULL, slurm = FALSE, no_submit = FALSE, tasks = NULL,
  partition = NULL, account = NULL, time = NULL, memory = NULL, out = NULL, force = FALSE, progress = TRUE
) {
  call_job("reproduce capitan", environment())
}

reproduce_pawar <- function(
  ..., seed = NULL, quick = FALSE, webs = NULL, threads = NULL, slurm = FALSE, no_submit = FALSE, tasks = NULL,
  partition = NULL, account = NULL, time = NULL, memory = NULL, out = NULL, force = FALSE, progress = TRUE
) {
  call_job("reproduce pawar", environment())
}

reproduce_powell <- function(
  ..., seed = NULL, quick = FALSE, threads = NULL, slurm = FALSE, no_submit = FALSE, tasks = NULL,
  partition = NULL, account = NULL, time = NULL, memory = NULL, out = NULL, force = FALSE, progress = TRUE
) {
  call_job("reproduce powell", environment())
}

reproduce_all <- function(
  ..., seed = NULL, quick = FALSE, webs = NULL, threads = NULL, slurm = FALSE, no_submit = FALSE, tasks = NULL,
  partition = NULL, account = NULL, time = NULL, memory = NULL, out = NULL, force = FALSE, progress = TRUE
) {
  call_job("reproduce all", environment())
}

report <- function(
  path, ..., progress = TRUE
) {
  call_job("report", environment(), "path")
}

assemble <- function(which, ...) {
  members <- c("pool", "body-size", "levels", "open", "webworld")
  choose_job("assemble", which, members, assemble_pool)(...)
}

graph <- function(which, ...) {
  members <- c("pool", "body-size", "levels")
  choose_job("graph", which, members, graph_pool)(...)
}

levels <- function(which, ...) {
  members <- c("theory", "invade", "pool")
  if (missing(which) || !is_member(which, members)) {
    return(hand_on(base::levels, match.call(), environment(), parent.frame()))
  }
  choose_job("levels", which, members)(...)
}

webworld <- function(which, ...) {
  members <- c("area", "reduce")
  choose_job("webworld", which, members)(...)
}

generate <- function(which, ...) {
  members <- c("body-size", "niche", "cascade", "open")
  choose_job("generate", which, members)(...)
}

reproduce <- function(which, ...) {
  members <- c("virgo", "capitan", "pawar", "powell", "all")
  choose_job("reproduce", which, members)(...)
}
