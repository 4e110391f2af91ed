# Generated from the jobs in C# by: SERE_UPDATE_DOCS=1 dotnet test --filter GeneratedTests
"""A function for each job."""

from __future__ import annotations

from typing import Any, Literal

from ._request import Input, Inputs, Numbers, Out, Pairs, Texts
from ._result import Result, call, choose

__all__ = [
    "odds", "pool", "assemble_pool", "assemble_body_size", "assemble_levels", "assemble_open",
    "assemble_webworld", "graph_pool", "graph_body_size", "graph_levels", "path", "invasions", "predict",
    "community", "simulate", "levels_theory", "levels_invade", "levels_pool", "webworld_area",
    "webworld_reduce", "web", "generate_body_size", "generate_niche", "generate_cascade", "generate_open",
    "measures", "run", "status", "merge", "reproduce_virgo", "reproduce_capitan", "reproduce_pawar",
    "reproduce_powell", "reproduce_all", "report", "assemble", "graph", "levels", "webworld", "generate",
    "reproduce",
]

VERSION = "0.2.0"


def odds(
    pool: Inputs,
    *more: Input,
    method: Literal["auto", "exact", "sampled"] | None = None,
    replicates: int | None = None,
    max_steps: int | None = None,
    time_between: float | None = None,
    max_communities: int | None = None,
    seed: int | None = None,
    transpose: bool = False,
    decimal_mark: Literal["auto", "point", "comma"] | None = None,
    form: Literal["lotka_volterra", "competition", "carrying_capacity", "beverton_holt", "ricker"] | None = None,
    where: Pairs | None = None,
    missing: Literal["refuse", "zero", "mean"] | None = None,
    draw: int | None = None,
    species: Texts | None = None,
    arrival_weights: Pairs | None = None,
    rule: Literal["permanence", "dynamics"] | None = None,
    inoculum: float | None = None,
    extinction_threshold: float | None = None,
    horizon: float | None = None,
    tolerance: float | None = None,
    max_subset_species: int | None = None,
    threads: int | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Find where assembly from a pool of any size ends, and with what odds.

    Args:
        pool: A pool: a folder, a table, a workbook, a MATLAB or NumPy file, or its parts in several files.
            Or a Pool, a DataFrame laid out as such a table, or a result that made a pool.
        method: Map the whole graph, sample histories, or choose by the work that the graph takes. One of
            "auto", "exact", "sampled". Default: auto.
        replicates: Number of histories, if they are sampled (default: 100 to 10000, as their cost allows).
        max_steps: Leave a history unfinished after this many successful invasions (default: 1000, or 5 a
            species if more).
        time_between: Let arrivals come this far apart, in the pool's own time, without waiting for the
            community to settle.
        max_communities: Give up the exact method past this many communities (default: 2000000).
        seed: Seed for everything random (default: drawn, and printed).
        transpose: Entry (i, j) of the matrix is the effect of i on j, not of j on i.
        decimal_mark: The decimal mark, for a file in which 1,234 could be read either way. One of "auto",
            "point", "comma". Default: auto.
        form: The equation that the numbers belong to (default: told from the headings). One of
            "lotka_volterra", "competition", "carrying_capacity", "beverton_holt", "ricker".
        where: Only these rows of each table that has the column, such as treatment=wet. It may be a dict
            or a Series.
        missing: What an interaction that was not measured counts as. One of "refuse", "zero", "mean".
            Default: refuse.
        draw: One posterior or bootstrap draw of many, from 1.
        species: Use only these species (default: the whole pool).
        arrival_weights: How often species arrive, where not equally: A=2,B=0.5, or a table of species and
            weights. It may be a dict or a Series.
        rule: Follow the dynamics, or decide by permanence as Virgo et al. do (default: dynamics;
            permanence for body-size). One of "permanence", "dynamics".
        inoculum: An invader's first density, as a share of its reference density. Default: 1e-06.
        extinction_threshold: Share of its reference density at which a species is extinct. Default: 1e-30.
        horizon: Longest integration, in units of 1 / the rate of the slowest species in it. Default:
            10000000000.
        tolerance: Error allowed in each step of integration. Default: 1e-07.
        max_subset_species: Search the subsets of at most this many species. Default: 20.
        threads: Number of threads, which never changes the result (default: all cores).
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.odds("my-pool")
    """
    return call("odds", "pool", locals())


def pool(
    pool: Inputs,
    *more: Input,
    transpose: bool = False,
    decimal_mark: Literal["auto", "point", "comma"] | None = None,
    form: Literal["lotka_volterra", "competition", "carrying_capacity", "beverton_holt", "ricker"] | None = None,
    where: Pairs | None = None,
    missing: Literal["refuse", "zero", "mean"] | None = None,
    draw: int | None = None,
    species: Texts | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Say how a pool's files are read, and what looks wrong; `out` saves the plain form.

    Args:
        pool: A pool: a folder, a table, a workbook, a MATLAB or NumPy file, or its parts in several files.
            Or a Pool, a DataFrame laid out as such a table, or a result that made a pool.
        transpose: Entry (i, j) of the matrix is the effect of i on j, not of j on i.
        decimal_mark: The decimal mark, for a file in which 1,234 could be read either way. One of "auto",
            "point", "comma". Default: auto.
        form: The equation that the numbers belong to (default: told from the headings). One of
            "lotka_volterra", "competition", "carrying_capacity", "beverton_holt", "ricker".
        where: Only these rows of each table that has the column, such as treatment=wet. It may be a dict
            or a Series.
        missing: What an interaction that was not measured counts as. One of "refuse", "zero", "mean".
            Default: refuse.
        draw: One posterior or bootstrap draw of many, from 1.
        species: Use only these species (default: the whole pool).
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.pool("alpha.csv", "fecundity.csv", form="beverton_holt")
    """
    return call("pool", "pool", locals())


def assemble_pool(
    pool: Inputs,
    *more: Input,
    seed: int | None = None,
    replicates: int | None = None,
    first_replicate: int | None = None,
    max_steps: int | None = None,
    measures: Literal["none", "standard", "all"] | None = None,
    transpose: bool = False,
    decimal_mark: Literal["auto", "point", "comma"] | None = None,
    form: Literal["lotka_volterra", "competition", "carrying_capacity", "beverton_holt", "ricker"] | None = None,
    where: Pairs | None = None,
    missing: Literal["refuse", "zero", "mean"] | None = None,
    draw: int | None = None,
    species: Texts | None = None,
    arrival_weights: Pairs | None = None,
    rule: Literal["permanence", "dynamics"] | None = None,
    inoculum: float | None = None,
    extinction_threshold: float | None = None,
    horizon: float | None = None,
    tolerance: float | None = None,
    max_subset_species: int | None = None,
    threads: int | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Your own pool: growth rates and an interaction matrix.

    Args:
        pool: A pool: a folder, a table, a workbook, a MATLAB or NumPy file, or its parts in several files.
            Or a Pool, a DataFrame laid out as such a table, or a result that made a pool.
        seed: Seed for everything random (default: drawn, and printed).
        replicates: Number of independent sequences. Default: 1.
        first_replicate: Number of the first replicate, to repeat one alone. Default: 1.
        max_steps: Stop a sequence after this many successful invasions (1000 for pools and levels).
        measures: What is measured at each step. One of "none", "standard", "all". Default: standard.
        transpose: Entry (i, j) of the matrix is the effect of i on j, not of j on i.
        decimal_mark: The decimal mark, for a file in which 1,234 could be read either way. One of "auto",
            "point", "comma". Default: auto.
        form: The equation that the numbers belong to (default: told from the headings). One of
            "lotka_volterra", "competition", "carrying_capacity", "beverton_holt", "ricker".
        where: Only these rows of each table that has the column, such as treatment=wet. It may be a dict
            or a Series.
        missing: What an interaction that was not measured counts as. One of "refuse", "zero", "mean".
            Default: refuse.
        draw: One posterior or bootstrap draw of many, from 1.
        species: Use only these species (default: the whole pool).
        arrival_weights: How often species arrive, where not equally: A=2,B=0.5, or a table of species and
            weights. It may be a dict or a Series.
        rule: Follow the dynamics, or decide by permanence as Virgo et al. do (default: dynamics;
            permanence for body-size). One of "permanence", "dynamics".
        inoculum: An invader's first density, as a share of its reference density. Default: 1e-06.
        extinction_threshold: Share of its reference density at which a species is extinct. Default: 1e-30.
        horizon: Longest integration, in units of 1 / the rate of the slowest species in it. Default:
            10000000000.
        tolerance: Error allowed in each step of integration. Default: 1e-07.
        max_subset_species: Search the subsets of at most this many species. Default: 20.
        threads: Number of threads, which never changes the result (default: all cores).
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.assemble_pool("my-pool", replicates=100, seed=1)
    """
    return call("assemble pool", "pool", locals())


def assemble_body_size(
    *,
    seed: int | None = None,
    replicates: int | None = None,
    first_replicate: int | None = None,
    max_steps: int | None = None,
    measures: Literal["none", "standard", "all"] | None = None,
    pool_seed: int | None = None,
    consumers: int | None = None,
    mass_decades: float | None = None,
    link_probability: float | None = None,
    size_ratio: float | None = None,
    diet_breadth: float | None = None,
    attack_rate: float | None = None,
    self_limitation: float | None = None,
    efficiency: float | None = None,
    mortality: float | None = None,
    basal_growth: float | None = None,
    basal_self_limitation: float | None = None,
    noise: float | None = None,
    species: Texts | None = None,
    arrival_weights: Pairs | None = None,
    rule: Literal["permanence", "dynamics"] | None = None,
    inoculum: float | None = None,
    extinction_threshold: float | None = None,
    horizon: float | None = None,
    tolerance: float | None = None,
    max_subset_species: int | None = None,
    threads: int | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """A food-web pool drawn from body sizes (Virgo, Law & Emmerson 2006).

    Args:
        seed: Seed for everything random (default: drawn, and printed).
        replicates: Number of independent sequences. Default: 1.
        first_replicate: Number of the first replicate, to repeat one alone. Default: 1.
        max_steps: Stop a sequence after this many successful invasions (1000 for pools and levels).
        measures: What is measured at each step. One of "none", "standard", "all". Default: standard.
        pool_seed: Seed for the pool alone (default: the seed).
        consumers: Number of consumers, beside the one basal species. Default: 100.
        mass_decades: Orders of magnitude spanned by body mass. Default: 6.
        link_probability: Chance of taking prey of the preferred size (alpha). Default: 1.
        size_ratio: Preferred ratio of consumer mass to prey mass (beta). Default: 10.
        diet_breadth: Diet breadth, in orders of magnitude (gamma). Default: 0.2.
        attack_rate: Scale of a consumer's effect on its prey (delta). Default: 1.
        self_limitation: Scale of a consumer's effect on itself (epsilon). Default: 0.01.
        efficiency: Ecological efficiency (e). Default: 0.1.
        mortality: Scale of a consumer's death rate (rho). Default: 0.05.
        basal_growth: Intrinsic rate of increase of the basal species (r1). Default: 1.
        basal_self_limitation: Density dependence of the basal species (minus c11). Default: 0.1.
        noise: Standard deviation of the random factor on each rate. Default: 0.01.
        species: Use only these species (default: the whole pool).
        arrival_weights: How often species arrive, where not equally: A=2,B=0.5, or a table of species and
            weights. It may be a dict or a Series.
        rule: Follow the dynamics, or decide by permanence as Virgo et al. do (default: dynamics;
            permanence for body-size). One of "permanence", "dynamics".
        inoculum: An invader's first density, as a share of its reference density. Default: 1e-06.
        extinction_threshold: Share of its reference density at which a species is extinct. Default: 1e-30.
        horizon: Longest integration, in units of 1 / the rate of the slowest species in it. Default:
            10000000000.
        tolerance: Error allowed in each step of integration. Default: 1e-07.
        max_subset_species: Search the subsets of at most this many species. Default: 20.
        threads: Number of threads, which never changes the result (default: all cores).
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.assemble_body_size(pool_seed=3, consumers=30, replicates=100, seed=1)
    """
    return call("assemble body-size", None, locals())


def assemble_levels(
    *,
    seed: int | None = None,
    replicates: int | None = None,
    first_replicate: int | None = None,
    max_steps: int | None = None,
    measures: Literal["none", "standard", "all"] | None = None,
    resources: float | None = None,
    competition: float | None = None,
    gain: float | None = None,
    loss: float | None = None,
    mortality: float | None = None,
    threshold: float | None = None,
    arrival_weights: Numbers | None = None,
    method: Literal["numeric", "analytic"] | None = None,
    tolerance: float | None = None,
    threads: int | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Trophic levels of like species (Capitán, Cuesta & Bascompte 2010).

    Args:
        seed: Seed for everything random (default: drawn, and printed).
        replicates: Number of independent sequences. Default: 1.
        first_replicate: Number of the first replicate, to repeat one alone. Default: 1.
        max_steps: Stop a sequence after this many successful invasions (1000 for pools and levels).
        measures: What is measured at each step. One of "none", "standard", "all". Default: standard.
        resources: The resource's abundance without consumers (R). Default: 300.
        competition: Competition between species of a level, relative to that within one (rho). Default:
            0.3.
        gain: A consumer's gain from a unit of prey (gamma+). Default: 0.5.
        loss: A prey's loss to a unit of consumer (gamma-). Default: 5.
        mortality: A consumer's death rate (alpha). Default: 1.
        threshold: The density of extinction, and of an invader (n_c). Default: 1.
        arrival_weights: How often invaders come to each level, from the first; levels beyond the list have
            1.
        method: Find the order of extinctions by integration, or by the papers' approximation. One of
            "numeric", "analytic". Default: numeric.
        tolerance: Relative error allowed in each step of integration. Default: 1e-09.
        threads: Number of threads, which never changes the result (default: all cores).
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.assemble_levels(resources=470, replicates=100, seed=1)
    """
    return call("assemble levels", None, locals())


def assemble_open(
    *,
    seed: int | None = None,
    replicates: int | None = None,
    first_replicate: int | None = None,
    max_steps: int | None = None,
    measures: Literal["none", "standard", "all"] | None = None,
    link_probability: float | None = None,
    vulnerability: float | None = None,
    basal_species: int | None = None,
    attack: float | None = None,
    self_limitation: float | None = None,
    draw_self_limitation: bool = False,
    basal_self_limitation: float | None = None,
    efficiency: float | None = None,
    birth: float | None = None,
    death: float | None = None,
    threshold: float | None = None,
    draws: Literal["half_normal", "uniform"] | None = None,
    arrivals: int | None = None,
    stop_at_richness: int | None = None,
    interval: float | None = None,
    tolerance: float | None = None,
    max_integration_steps: int | None = None,
    target_richness: float | None = None,
    save_pools: bool = False,
    threads: int | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Ever new immigrants, with no pool (Pawar 2009).

    Args:
        seed: Seed for everything random (default: drawn, and printed).
        replicates: Number of independent sequences. Default: 1.
        first_replicate: Number of the first replicate, to repeat one alone. Default: 1.
        max_steps: Stop a sequence after this many successful invasions (1000 for pools and levels).
        measures: What is measured at each step. One of "none", "standard", "all". Default: standard.
        link_probability: The chance of a link between an immigrant and each resident (p_c). Default: 0.3.
        vulnerability: The chance that the immigrant is the eater in a link (p_v). Default: 0.75.
        basal_species: Number of basal species, all there from the start. Default: 1.
        attack: Mean attack rate (mu_alpha,ij). Default: 1.
        self_limitation: Self-limitation of consumers (mu_alpha,ii). Default: 4.
        draw_self_limitation: Draw each consumer's self-limitation, with that mean.
        basal_self_limitation: Self-limitation of basal species. Default: 1.
        efficiency: A consumer's gain over its prey's loss (e). Default: 0.5.
        birth: Birth rate of basal species (b). Default: 1.
        death: Mean death rate (mu_d). Default: 0.001.
        threshold: The density of extinction, and of an immigrant (x_e). Default: 0.001.
        draws: The distribution of drawn rates. One of "half_normal", "uniform". Default: half_normal.
        arrivals: Number of immigrants. Default: 350.
        stop_at_richness: Also stop on reaching this many species.
        interval: Time between arrivals, after which species below the threshold are removed. Default:
            1000.
        tolerance: Error allowed in each step of integration. Default: 0.0001.
        max_integration_steps: A replicate fails if one interval takes more steps than this. Default:
            1000000.
        target_richness: First search for the self-limitation that gives this mean final richness.
        save_pools: Save every final web as a pool, and not only the first.
        threads: Number of threads, which never changes the result (default: all cores).
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.assemble_open(vulnerability=0.75, replicates=100, seed=1)
    """
    return call("assemble open", None, locals())


def assemble_webworld(
    *,
    seed: int | None = None,
    replicates: int | None = None,
    first_replicate: int | None = None,
    max_steps: int | None = None,
    measures: Literal["none", "standard", "all"] | None = None,
    events: int | None = None,
    immigration: float | None = None,
    mainland: Inputs | None = None,
    world_seed: int | None = None,
    resources: float | None = None,
    efficiency: float | None = None,
    saturation: float | None = None,
    competition: float | None = None,
    overlap: Literal["own", "union"] | None = None,
    death: float | None = None,
    threshold: float | None = None,
    effort_floor: float | None = None,
    time_step: float | None = None,
    settling_tolerance: float | None = None,
    effort_tolerance: float | None = None,
    time_between: float | None = None,
    link_share: float | None = None,
    attributes: int | None = None,
    attributes_each: int | None = None,
    continue_: Input | None = None,
    save_mainlands: bool = False,
    checkpoint_every: float | None = None,
    threads: int | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Evolution, and islands colonised from it, with adaptive foraging (Powell & McKane 2008).

    Args:
        seed: Seed for everything random (default: drawn, and printed).
        replicates: Number of independent sequences. Default: 1.
        first_replicate: Number of the first replicate, to repeat one alone. Default: 1.
        max_steps: Stop a sequence after this many successful invasions (1000 for pools and levels).
        measures: What is measured at each step. One of "none", "standard", "all". Default: standard.
        events: Number of newcomers (default: 50000, or 500 if all are immigrants).
        immigration: The chance that a newcomer is an immigrant and not a mutant (default: 1 with a
            mainland).
        mainland: A run whose final web sends immigrants, and whose parameters become the defaults; may be
            repeated.
        world_seed: Seed for the attribute matrix and environment alone (default: the seed).
        resources: The environment's population (R). Default: 100000.
        efficiency: A predator's gain over its prey's loss (lambda). Default: 0.1.
        saturation: Saturation of the functional response (b). Default: 0.005.
        competition: Competition between species that share no attribute (c). Default: 0.5.
        overlap: Shared attributes count as a fraction of a species' own, or of the union of both species'
            (q). One of "own", "union". Default: own.
        death: Death rate (d). Default: 1.
        threshold: The population of extinction, and of a newcomer. Default: 1.
        effort_floor: The least effort that a predator spends on each possible prey (f_min). Default:
            1e-06.
        time_step: Length of an Euler step. Default: 0.2.
        settling_tolerance: The web has settled when no growth rate is above this. Default: 0.001.
        effort_tolerance: The relative change at which efforts have converged. Default: 0.001.
        time_between: The most time between newcomers (default: until the web has settled).
        link_share: The share of a diet that counts as a link. Default: 0.01.
        attributes: Number of possible attributes (K). Default: 500.
        attributes_each: Attributes of each species (L). Default: 10.
        continue_: A run whose final web goes on, and whose parameters become the defaults.
        save_mainlands: Save every final web as a mainland, and not only the first.
        checkpoint_every: Seconds between checkpoints, from which the same command goes on if the run is
            killed. Default: 2.
        threads: Number of threads, which never changes the result (default: all cores).
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.assemble_webworld(resources=1e4, events=5000, replicates=100, seed=1)
    """
    return call("assemble webworld", None, locals())


def graph_pool(
    pool: Inputs,
    *more: Input,
    seed: int | None = None,
    max_communities: int | None = None,
    transpose: bool = False,
    decimal_mark: Literal["auto", "point", "comma"] | None = None,
    form: Literal["lotka_volterra", "competition", "carrying_capacity", "beverton_holt", "ricker"] | None = None,
    where: Pairs | None = None,
    missing: Literal["refuse", "zero", "mean"] | None = None,
    draw: int | None = None,
    species: Texts | None = None,
    arrival_weights: Pairs | None = None,
    rule: Literal["permanence", "dynamics"] | None = None,
    inoculum: float | None = None,
    extinction_threshold: float | None = None,
    horizon: float | None = None,
    tolerance: float | None = None,
    max_subset_species: int | None = None,
    observe: Texts | None = None,
    time_course: int | None = None,
    invasion_rate: float | None = None,
    threads: int | None = None,
    export: Literal["auto", "none", "csv", "graphml", "dot", "all"] | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Your own pool: growth rates and an interaction matrix.

    Args:
        pool: A pool: a folder, a table, a workbook, a MATLAB or NumPy file, or its parts in several files.
            Or a Pool, a DataFrame laid out as such a table, or a result that made a pool.
        seed: Seed for everything random (default: drawn, and printed).
        max_communities: Give up, with status 3, past this many communities (default: 2000000 for a pool).
        transpose: Entry (i, j) of the matrix is the effect of i on j, not of j on i.
        decimal_mark: The decimal mark, for a file in which 1,234 could be read either way. One of "auto",
            "point", "comma". Default: auto.
        form: The equation that the numbers belong to (default: told from the headings). One of
            "lotka_volterra", "competition", "carrying_capacity", "beverton_holt", "ricker".
        where: Only these rows of each table that has the column, such as treatment=wet. It may be a dict
            or a Series.
        missing: What an interaction that was not measured counts as. One of "refuse", "zero", "mean".
            Default: refuse.
        draw: One posterior or bootstrap draw of many, from 1.
        species: Use only these species (default: the whole pool).
        arrival_weights: How often species arrive, where not equally: A=2,B=0.5, or a table of species and
            weights. It may be a dict or a Series.
        rule: Follow the dynamics, or decide by permanence as Virgo et al. do (default: dynamics;
            permanence for body-size). One of "permanence", "dynamics".
        inoculum: An invader's first density, as a share of its reference density. Default: 1e-06.
        extinction_threshold: Share of its reference density at which a species is extinct. Default: 1e-30.
        horizon: Longest integration, in units of 1 / the rate of the slowest species in it. Default:
            10000000000.
        tolerance: Error allowed in each step of integration. Default: 1e-07.
        max_subset_species: Search the subsets of at most this many species. Default: 20.
        observe: Also average these measures over each end state, and through time.
        time_course: Also give the exact mean course of assembly, over this many arrivals.
        invasion_rate: The chance of an arrival in each unit of time, for the time course (xi). Default: 1.
        threads: Number of threads, which never changes the result (default: all cores).
        export: Forms of the whole graph to write; auto is all up to 50,000 communities, and csv up to 2
            million. One of "auto", "none", "csv", "graphml", "dot", "all". Default: auto.
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.graph_pool("my-pool")
    """
    return call("graph pool", "pool", locals())


def graph_body_size(
    *,
    seed: int | None = None,
    max_communities: int | None = None,
    pool_seed: int | None = None,
    consumers: int | None = None,
    mass_decades: float | None = None,
    link_probability: float | None = None,
    size_ratio: float | None = None,
    diet_breadth: float | None = None,
    attack_rate: float | None = None,
    self_limitation: float | None = None,
    efficiency: float | None = None,
    mortality: float | None = None,
    basal_growth: float | None = None,
    basal_self_limitation: float | None = None,
    noise: float | None = None,
    species: Texts | None = None,
    arrival_weights: Pairs | None = None,
    rule: Literal["permanence", "dynamics"] | None = None,
    inoculum: float | None = None,
    extinction_threshold: float | None = None,
    horizon: float | None = None,
    tolerance: float | None = None,
    max_subset_species: int | None = None,
    observe: Texts | None = None,
    time_course: int | None = None,
    invasion_rate: float | None = None,
    threads: int | None = None,
    export: Literal["auto", "none", "csv", "graphml", "dot", "all"] | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """A food-web pool drawn from body sizes (Virgo, Law & Emmerson 2006).

    Args:
        seed: Seed for everything random (default: drawn, and printed).
        max_communities: Give up, with status 3, past this many communities (default: 2000000 for a pool).
        pool_seed: Seed for the pool alone (default: the seed).
        consumers: Number of consumers, beside the one basal species. Default: 100.
        mass_decades: Orders of magnitude spanned by body mass. Default: 6.
        link_probability: Chance of taking prey of the preferred size (alpha). Default: 1.
        size_ratio: Preferred ratio of consumer mass to prey mass (beta). Default: 10.
        diet_breadth: Diet breadth, in orders of magnitude (gamma). Default: 0.2.
        attack_rate: Scale of a consumer's effect on its prey (delta). Default: 1.
        self_limitation: Scale of a consumer's effect on itself (epsilon). Default: 0.01.
        efficiency: Ecological efficiency (e). Default: 0.1.
        mortality: Scale of a consumer's death rate (rho). Default: 0.05.
        basal_growth: Intrinsic rate of increase of the basal species (r1). Default: 1.
        basal_self_limitation: Density dependence of the basal species (minus c11). Default: 0.1.
        noise: Standard deviation of the random factor on each rate. Default: 0.01.
        species: Use only these species (default: the whole pool).
        arrival_weights: How often species arrive, where not equally: A=2,B=0.5, or a table of species and
            weights. It may be a dict or a Series.
        rule: Follow the dynamics, or decide by permanence as Virgo et al. do (default: dynamics;
            permanence for body-size). One of "permanence", "dynamics".
        inoculum: An invader's first density, as a share of its reference density. Default: 1e-06.
        extinction_threshold: Share of its reference density at which a species is extinct. Default: 1e-30.
        horizon: Longest integration, in units of 1 / the rate of the slowest species in it. Default:
            10000000000.
        tolerance: Error allowed in each step of integration. Default: 1e-07.
        max_subset_species: Search the subsets of at most this many species. Default: 20.
        observe: Also average these measures over each end state, and through time.
        time_course: Also give the exact mean course of assembly, over this many arrivals.
        invasion_rate: The chance of an arrival in each unit of time, for the time course (xi). Default: 1.
        threads: Number of threads, which never changes the result (default: all cores).
        export: Forms of the whole graph to write; auto is all up to 50,000 communities, and csv up to 2
            million. One of "auto", "none", "csv", "graphml", "dot", "all". Default: auto.
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.graph_body_size(pool_seed=3, consumers=30)
    """
    return call("graph body-size", None, locals())


def graph_levels(
    *,
    seed: int | None = None,
    max_communities: int | None = None,
    resources: float | None = None,
    competition: float | None = None,
    gain: float | None = None,
    loss: float | None = None,
    mortality: float | None = None,
    threshold: float | None = None,
    arrival_weights: Numbers | None = None,
    method: Literal["numeric", "analytic"] | None = None,
    tolerance: float | None = None,
    end_states_only: bool = False,
    observe: Texts | None = None,
    time_course: int | None = None,
    invasion_rate: float | None = None,
    threads: int | None = None,
    export: Literal["auto", "none", "csv", "graphml", "dot", "all"] | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Trophic levels of like species (Capitán, Cuesta & Bascompte 2010).

    Args:
        seed: Seed for everything random (default: drawn, and printed).
        max_communities: Give up, with status 3, past this many communities (default: 2000000 for a pool).
        resources: The resource's abundance without consumers (R). Default: 300.
        competition: Competition between species of a level, relative to that within one (rho). Default:
            0.3.
        gain: A consumer's gain from a unit of prey (gamma+). Default: 0.5.
        loss: A prey's loss to a unit of consumer (gamma-). Default: 5.
        mortality: A consumer's death rate (alpha). Default: 1.
        threshold: The density of extinction, and of an invader (n_c). Default: 1.
        arrival_weights: How often invaders come to each level, from the first; levels beyond the list have
            1.
        method: Find the order of extinctions by integration, or by the papers' approximation. One of
            "numeric", "analytic". Default: numeric.
        tolerance: Relative error allowed in each step of integration. Default: 1e-09.
        end_states_only: Start near the end state, and map only what follows.
        observe: Also average these measures over each end state, and through time.
        time_course: Also give the exact mean course of assembly, over this many arrivals.
        invasion_rate: The chance of an arrival in each unit of time, for the time course (xi). Default: 1.
        threads: Number of threads, which never changes the result (default: all cores).
        export: Forms of the whole graph to write; auto is all up to 50,000 communities, and csv up to 2
            million. One of "auto", "none", "csv", "graphml", "dot", "all". Default: auto.
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.graph_levels(resources=470)
    """
    return call("graph levels", None, locals())


def path(
    pool: Inputs,
    *more: Input,
    from_: Texts | None = None,
    to: Texts,
    add_cost: float | None = None,
    remove_cost: float | None = None,
    switch_cost: float | None = None,
    environment: Pairs | None = None,
    max_communities: int | None = None,
    transpose: bool = False,
    decimal_mark: Literal["auto", "point", "comma"] | None = None,
    form: Literal["lotka_volterra", "competition", "carrying_capacity", "beverton_holt", "ricker"] | None = None,
    where: Pairs | None = None,
    missing: Literal["refuse", "zero", "mean"] | None = None,
    draw: int | None = None,
    species: Texts | None = None,
    arrival_weights: Pairs | None = None,
    rule: Literal["permanence", "dynamics"] | None = None,
    inoculum: float | None = None,
    extinction_threshold: float | None = None,
    horizon: float | None = None,
    tolerance: float | None = None,
    max_subset_species: int | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Find the order of introductions, or the cheapest plan, that builds a chosen community.

    Args:
        pool: A pool: a folder, a table, a workbook, a MATLAB or NumPy file, or its parts in several files.
            Or a Pool, a DataFrame laid out as such a table, or a result that made a pool.
        from_: The community to start from (default: the empty one).
        to: The community to reach.
        add_cost: The cost of introducing a species. Default: 1.
        remove_cost: The cost of removing a resident (default: nothing is removed).
        switch_cost: The cost of each change of environment, the return included. Default: 1.
        environment: Another environment that a plan may pass through: the same species, read with the same
            options. It may be a dict or a Series.
        max_communities: Give up, with status 3, past this many communities (default: 2000000 for a pool).
        transpose: Entry (i, j) of the matrix is the effect of i on j, not of j on i.
        decimal_mark: The decimal mark, for a file in which 1,234 could be read either way. One of "auto",
            "point", "comma". Default: auto.
        form: The equation that the numbers belong to (default: told from the headings). One of
            "lotka_volterra", "competition", "carrying_capacity", "beverton_holt", "ricker".
        where: Only these rows of each table that has the column, such as treatment=wet. It may be a dict
            or a Series.
        missing: What an interaction that was not measured counts as. One of "refuse", "zero", "mean".
            Default: refuse.
        draw: One posterior or bootstrap draw of many, from 1.
        species: Use only these species (default: the whole pool).
        arrival_weights: How often species arrive, where not equally: A=2,B=0.5, or a table of species and
            weights. It may be a dict or a Series.
        rule: Follow the dynamics, or decide by permanence as Virgo et al. do (default: dynamics;
            permanence for body-size). One of "permanence", "dynamics".
        inoculum: An invader's first density, as a share of its reference density. Default: 1e-06.
        extinction_threshold: Share of its reference density at which a species is extinct. Default: 1e-30.
        horizon: Longest integration, in units of 1 / the rate of the slowest species in it. Default:
            10000000000.
        tolerance: Error allowed in each step of integration. Default: 1e-07.
        max_subset_species: Search the subsets of at most this many species. Default: 20.
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.path("my-pool", from_=["A"], to=["B", "C"])
    """
    return call("path", "pool", locals())


def invasions(
    pool: Inputs,
    *more: Input,
    species: Texts | None = None,
    transpose: bool = False,
    decimal_mark: Literal["auto", "point", "comma"] | None = None,
    form: Literal["lotka_volterra", "competition", "carrying_capacity", "beverton_holt", "ricker"] | None = None,
    where: Pairs | None = None,
    missing: Literal["refuse", "zero", "mean"] | None = None,
    draw: int | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Find the invasion graph, and whether it shows that all species coexist.

    Args:
        pool: A pool: a folder, a table, a workbook, a MATLAB or NumPy file, or its parts in several files.
            Or a Pool, a DataFrame laid out as such a table, or a result that made a pool.
        species: Use only these species (default: the whole pool).
        transpose: Entry (i, j) of the matrix is the effect of i on j, not of j on i.
        decimal_mark: The decimal mark, for a file in which 1,234 could be read either way. One of "auto",
            "point", "comma". Default: auto.
        form: The equation that the numbers belong to (default: told from the headings). One of
            "lotka_volterra", "competition", "carrying_capacity", "beverton_holt", "ricker".
        where: Only these rows of each table that has the column, such as treatment=wet. It may be a dict
            or a Series.
        missing: What an interaction that was not measured counts as. One of "refuse", "zero", "mean".
            Default: refuse.
        draw: One posterior or bootstrap draw of many, from 1.
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.invasions("my-pool")
    """
    return call("invasions", "pool", locals())


def predict(
    pool: Inputs,
    *more: Input,
    experiments: Input,
    presence_threshold: float | None = None,
    species: Texts | None = None,
    transpose: bool = False,
    decimal_mark: Literal["auto", "point", "comma"] | None = None,
    form: Literal["lotka_volterra", "competition", "carrying_capacity", "beverton_holt", "ricker"] | None = None,
    where: Pairs | None = None,
    missing: Literal["refuse", "zero", "mean"] | None = None,
    draw: int | None = None,
    inoculum: float | None = None,
    extinction_threshold: float | None = None,
    horizon: float | None = None,
    tolerance: float | None = None,
    threads: int | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Predict who survives in experiments, and score that against what was observed.

    Args:
        pool: A pool: a folder, a table, a workbook, a MATLAB or NumPy file, or its parts in several files.
            Or a Pool, a DataFrame laid out as such a table, or a result that made a pool.
        experiments: A table with the columns experiment, species and final, or with a row for each
            culture.
        presence_threshold: A species is present above this share of its experiment's total. Default: 0.01.
        species: Use only these species (default: the whole pool).
        transpose: Entry (i, j) of the matrix is the effect of i on j, not of j on i.
        decimal_mark: The decimal mark, for a file in which 1,234 could be read either way. One of "auto",
            "point", "comma". Default: auto.
        form: The equation that the numbers belong to (default: told from the headings). One of
            "lotka_volterra", "competition", "carrying_capacity", "beverton_holt", "ricker".
        where: Only these rows of each table that has the column, such as treatment=wet. It may be a dict
            or a Series.
        missing: What an interaction that was not measured counts as. One of "refuse", "zero", "mean".
            Default: refuse.
        draw: One posterior or bootstrap draw of many, from 1.
        inoculum: An invader's first density, as a share of its reference density. Default: 1e-06.
        extinction_threshold: Share of its reference density at which a species is extinct. Default: 1e-30.
        horizon: Longest integration, in units of 1 / the rate of the slowest species in it. Default:
            10000000000.
        tolerance: Error allowed in each step of integration. Default: 1e-07.
        threads: Number of threads, which never changes the result (default: all cores).
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.predict("my-pool", experiments="cultures.csv")
    """
    return call("predict", "pool", locals())


def community(
    pool: Inputs,
    *more: Input,
    species: Texts | None = None,
    invader: str | int | None = None,
    remove: Texts | None = None,
    measures: Literal["none", "standard", "all"] | None = None,
    transpose: bool = False,
    decimal_mark: Literal["auto", "point", "comma"] | None = None,
    form: Literal["lotka_volterra", "competition", "carrying_capacity", "beverton_holt", "ricker"] | None = None,
    where: Pairs | None = None,
    missing: Literal["refuse", "zero", "mean"] | None = None,
    draw: int | None = None,
    rule: Literal["permanence", "dynamics"] | None = None,
    inoculum: float | None = None,
    extinction_threshold: float | None = None,
    horizon: float | None = None,
    tolerance: float | None = None,
    max_subset_species: int | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Say whether some species coexist, who can invade, and what a loss would cause.

    Args:
        pool: A pool: a folder, a table, a workbook, a MATLAB or NumPy file, or its parts in several files.
            Or a Pool, a DataFrame laid out as such a table, or a result that made a pool.
        species: The residents (default: the whole pool, except any invader).
        invader: Let this species arrive, and find the community that follows.
        remove: Take these residents away, and find the secondary extinctions.
        measures: Which measures to take. One of "none", "standard", "all". Default: all.
        transpose: Entry (i, j) of the matrix is the effect of i on j, not of j on i.
        decimal_mark: The decimal mark, for a file in which 1,234 could be read either way. One of "auto",
            "point", "comma". Default: auto.
        form: The equation that the numbers belong to (default: told from the headings). One of
            "lotka_volterra", "competition", "carrying_capacity", "beverton_holt", "ricker".
        where: Only these rows of each table that has the column, such as treatment=wet. It may be a dict
            or a Series.
        missing: What an interaction that was not measured counts as. One of "refuse", "zero", "mean".
            Default: refuse.
        draw: One posterior or bootstrap draw of many, from 1.
        rule: Follow the dynamics, or decide by permanence as Virgo et al. do (default: dynamics;
            permanence for body-size). One of "permanence", "dynamics".
        inoculum: An invader's first density, as a share of its reference density. Default: 1e-06.
        extinction_threshold: Share of its reference density at which a species is extinct. Default: 1e-30.
        horizon: Longest integration, in units of 1 / the rate of the slowest species in it. Default:
            10000000000.
        tolerance: Error allowed in each step of integration. Default: 1e-07.
        max_subset_species: Search the subsets of at most this many species. Default: 20.
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.community("my-pool", species=["A", "B"], invader="C")
    """
    return call("community", "pool", locals())


def simulate(
    pool: Inputs,
    *more: Input,
    species: Texts | None = None,
    initial: Pairs | None = None,
    time: float | None = None,
    points: int | None = None,
    extinct_below: float | None = None,
    tolerance: float | None = None,
    transpose: bool = False,
    decimal_mark: Literal["auto", "point", "comma"] | None = None,
    form: Literal["lotka_volterra", "competition", "carrying_capacity", "beverton_holt", "ricker"] | None = None,
    where: Pairs | None = None,
    missing: Literal["refuse", "zero", "mean"] | None = None,
    draw: int | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Follow densities through time.

    Args:
        pool: A pool: a folder, a table, a workbook, a MATLAB or NumPy file, or its parts in several files.
            Or a Pool, a DataFrame laid out as such a table, or a result that made a pool.
        species: The species to follow (default: the whole pool).
        initial: First densities: 0.1 for all, A=1,B=0 for some, or 0.1,A=1 (default: small for each
            species). It may be a dict or a Series.
        time: How long to run (default: until it is clear who survives).
        points: Number of evenly spaced times to record. Default: 501.
        extinct_below: Density at which a species is extinct (default: about 1e-12 of a typical one).
        tolerance: Error allowed in each step of integration. Default: 1e-09.
        transpose: Entry (i, j) of the matrix is the effect of i on j, not of j on i.
        decimal_mark: The decimal mark, for a file in which 1,234 could be read either way. One of "auto",
            "point", "comma". Default: auto.
        form: The equation that the numbers belong to (default: told from the headings). One of
            "lotka_volterra", "competition", "carrying_capacity", "beverton_holt", "ricker".
        where: Only these rows of each table that has the column, such as treatment=wet. It may be a dict
            or a Series.
        missing: What an interaction that was not measured counts as. One of "refuse", "zero", "mean".
            Default: refuse.
        draw: One posterior or bootstrap draw of many, from 1.
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.simulate("my-pool", species=["A", "B"], initial={"A": 1, "B": 0.01}, time=100)
    """
    return call("simulate", "pool", locals())


def levels_theory(
    *,
    resources: float | None = None,
    competition: float | None = None,
    gain: float | None = None,
    loss: float | None = None,
    mortality: float | None = None,
    threshold: float | None = None,
    occupancies: Numbers | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Closed forms: levels, largest occupancies, thresholds and invasion criteria.

    Args:
        resources: The resource's abundance without consumers (R). Default: 300.
        competition: Competition between species of a level, relative to that within one (rho). Default:
            0.3.
        gain: A consumer's gain from a unit of prey (gamma+). Default: 0.5.
        loss: A prey's loss to a unit of consumer (gamma-). Default: 5.
        mortality: A consumer's death rate (alpha). Default: 1.
        threshold: The density of extinction, and of an invader (n_c). Default: 1.
        occupancies: A community: the number of species at each level, from the first.
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.levels_theory(resources=1505, occupancies=[110, 51, 6, 5])
    """
    return call("levels theory", None, locals())


def levels_invade(
    *,
    occupancies: Numbers | None = None,
    invader_level: int | None = None,
    resources: float | None = None,
    competition: float | None = None,
    gain: float | None = None,
    loss: float | None = None,
    mortality: float | None = None,
    threshold: float | None = None,
    method: Literal["numeric", "analytic"] | None = None,
    tolerance: float | None = None,
    time: float | None = None,
    points: int | None = None,
    no_losses: bool = False,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Follow one invasion, with its order of extinctions.

    Args:
        occupancies: A community: the number of species at each level, from the first.
        invader_level: The invader's level (default: the one above the top).
        resources: The resource's abundance without consumers (R). Default: 300.
        competition: Competition between species of a level, relative to that within one (rho). Default:
            0.3.
        gain: A consumer's gain from a unit of prey (gamma+). Default: 0.5.
        loss: A prey's loss to a unit of consumer (gamma-). Default: 5.
        mortality: A consumer's death rate (alpha). Default: 1.
        threshold: The density of extinction, and of an invader (n_c). Default: 1.
        method: Find the order of extinctions by integration, or by the papers' approximation. One of
            "numeric", "analytic". Default: numeric.
        tolerance: Relative error allowed in each step of integration. Default: 1e-09.
        time: How long to follow the densities, if longer than until the last loss. Default: 3.
        points: Number of evenly spaced times to record over that time. Default: 301.
        no_losses: Remove nobody, so that densities may pass below the threshold.
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.levels_invade(resources=1505, occupancies=[110, 51, 6, 5])
    """
    return call("levels invade", None, locals())


def levels_pool(
    *,
    web: Input | None = None,
    occupancies: Numbers | None = None,
    resources: float | None = None,
    competition: float | None = None,
    gain: float | None = None,
    loss: float | None = None,
    mortality: float | None = None,
    threshold: float | None = None,
    consumers: Literal["columns", "rows", "source", "target"] | None = None,
    sheet: str | int | None = None,
    columns: Texts | None = None,
    where: Pairs | None = None,
    format: Literal["edge_list", "matrix", "cheddar", "graphml", "gml", "pajek", "dot", "scor"] | None = None,
    flows: bool = False,
    keep_boundary: bool = False,
    merge_repeats: bool = False,
    decimal_mark: Literal["auto", "point", "comma"] | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Turn a web of distinct levels into a pool, with competition by diet overlap.

    Args:
        web: A food web in any format, in which each species eats only at the level below.
        occupancies: A community: the number of species at each level, from the first.
        resources: The resource's abundance without consumers (R). Default: 300.
        competition: Competition between species of a level, relative to that within one (rho). Default:
            0.3.
        gain: A consumer's gain from a unit of prey (gamma+). Default: 0.5.
        loss: A prey's loss to a unit of consumer (gamma-). Default: 5.
        mortality: A consumer's death rate (alpha). Default: 1.
        threshold: The density of extinction, and of an invader (n_c). Default: 1.
        consumers: Who does the eating; source is an edge list's first column (default: by headings, else
            columns or target). One of "columns", "rows", "source", "target".
        sheet: The sheet of a workbook, by name or number.
        columns: An edge list's resource, consumer and (optionally) weight columns, by heading or number.
        where: Keep only links for which COLUMN=VALUE, or with !=, <, <=, > or >=; a matrix's cells are
            'weight'. It may be a dict or a Series.
        format: The format, where it cannot be told from the content. One of "edge_list", "matrix",
            "cheddar", "graphml", "gml", "pajek", "dot", "scor".
        flows: Take weights as flows, although there are no imports, exports or respiration.
        keep_boundary: Read Import, Export and Respiration as species, not as flows.
        merge_repeats: Merge nodes, rows or columns that have the same label.
        decimal_mark: The decimal mark, for a file in which 1,234 could be read either way. One of "auto",
            "point", "comma". Default: auto.
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.levels_pool(web="my-web.csv")
    """
    return call("levels pool", None, locals())


def webworld_area(
    *,
    seed: int | None = None,
    replicates: int | None = None,
    least_resources: float | None = None,
    points: int | None = None,
    fit_from: float | None = None,
    fit_to: float | None = None,
    events: int | None = None,
    immigration: float | None = None,
    mainland: Inputs | None = None,
    world_seed: int | None = None,
    resources: float | None = None,
    efficiency: float | None = None,
    saturation: float | None = None,
    competition: float | None = None,
    overlap: Literal["own", "union"] | None = None,
    death: float | None = None,
    threshold: float | None = None,
    effort_floor: float | None = None,
    time_step: float | None = None,
    settling_tolerance: float | None = None,
    effort_tolerance: float | None = None,
    time_between: float | None = None,
    link_share: float | None = None,
    attributes: int | None = None,
    attributes_each: int | None = None,
    threads: int | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Evolve mainlands, or colonise islands, over a range of resources.

    Args:
        seed: Seed for everything random (default: drawn, and printed).
        replicates: Number of webs at each value of the resources. Default: 10.
        least_resources: The least resources. Default: 100.
        points: Number of values of the resources, evenly spaced in the logarithm (default: four for each
            factor of ten).
        fit_from: The least resources used in the fits. Default: 1000.
        fit_to: The greatest resources used in the fits (default: all).
        events: Number of newcomers (default: 50000, or 500 if all are immigrants).
        immigration: The chance that a newcomer is an immigrant and not a mutant (default: 1 with a
            mainland).
        mainland: A run whose final web sends immigrants, and whose parameters become the defaults; may be
            repeated.
        world_seed: Seed for the attribute matrix and environment alone (default: the seed).
        resources: The environment's population (R). Default: 100000.
        efficiency: A predator's gain over its prey's loss (lambda). Default: 0.1.
        saturation: Saturation of the functional response (b). Default: 0.005.
        competition: Competition between species that share no attribute (c). Default: 0.5.
        overlap: Shared attributes count as a fraction of a species' own, or of the union of both species'
            (q). One of "own", "union". Default: own.
        death: Death rate (d). Default: 1.
        threshold: The population of extinction, and of a newcomer. Default: 1.
        effort_floor: The least effort that a predator spends on each possible prey (f_min). Default:
            1e-06.
        time_step: Length of an Euler step. Default: 0.2.
        settling_tolerance: The web has settled when no growth rate is above this. Default: 0.001.
        effort_tolerance: The relative change at which efforts have converged. Default: 0.001.
        time_between: The most time between newcomers (default: until the web has settled).
        link_share: The share of a diet that counts as a link. Default: 0.01.
        attributes: Number of possible attributes (K). Default: 500.
        attributes_each: Attributes of each species (L). Default: 10.
        threads: Number of threads, which never changes the result (default: all cores).
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.webworld_area(mainland="my-run", resources=1e5, replicates=100)
    """
    return call("webworld area", None, locals())


def webworld_reduce(
    path: Input,
    *,
    least_resources: float | None = None,
    points: int | None = None,
    fit_from: float | None = None,
    fit_to: float | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Starve a saved web, by lowering its resources gradually.

    Args:
        path: The folder of a run of 'sere assemble webworld'. A result stands for its folder.
        least_resources: The least resources. Default: 100.
        points: Number of values of the resources, evenly spaced in the logarithm (default: four for each
            factor of ten).
        fit_from: The least resources used in the fits. Default: 1000.
        fit_to: The greatest resources used in the fits (default: all).
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.webworld_reduce("my-run")
    """
    return call("webworld reduce", "path", locals())


def web(
    web: Inputs,
    *more: Input,
    consumers: Literal["columns", "rows", "source", "target"] | None = None,
    sheet: str | int | None = None,
    columns: Texts | None = None,
    where: Pairs | None = None,
    format: Literal["edge_list", "matrix", "cheddar", "graphml", "gml", "pajek", "dot", "scor"] | None = None,
    flows: bool = False,
    keep_boundary: bool = False,
    merge_repeats: bool = False,
    decimal_mark: Literal["auto", "point", "comma"] | None = None,
    drop: Texts | None = None,
    drop_isolated: bool = False,
    drop_self_links: bool = False,
    lump: bool = False,
    to: Literal["edge_list", "matrix", "cheddar", "graphml", "gml", "pajek", "dot", "scor"] | None = None,
    measures: Literal["none", "standard", "all"] | None = None,
    self_links: Literal["ignore", "count"] | None = None,
    null: Literal["niche", "cascade"] | None = None,
    replicates: int | None = None,
    iss: int | None = None,
    iss_gain: Literal["shared", "independent"] | None = None,
    seed: int | None = None,
    threads: int | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Measure observed food webs, or convert them.

    Args:
        web: Edge lists or matrices (CSV, text, Excel), GraphML, GML, Pajek, DOT, SCOR, cheddar folders or
            pools. Or a NetworkX graph, a DataFrame, a Pool, or a result that made a web.
        consumers: Who does the eating; source is an edge list's first column (default: by headings, else
            columns or target). One of "columns", "rows", "source", "target".
        sheet: The sheet of a workbook, by name or number.
        columns: An edge list's resource, consumer and (optionally) weight columns, by heading or number.
        where: Keep only links for which COLUMN=VALUE, or with !=, <, <=, > or >=; a matrix's cells are
            'weight'. It may be a dict or a Series.
        format: The format, where it cannot be told from the content. One of "edge_list", "matrix",
            "cheddar", "graphml", "gml", "pajek", "dot", "scor".
        flows: Take weights as flows, although there are no imports, exports or respiration.
        keep_boundary: Read Import, Export and Respiration as species, not as flows.
        merge_repeats: Merge nodes, rows or columns that have the same label.
        decimal_mark: The decimal mark, for a file in which 1,234 could be read either way. One of "auto",
            "point", "comma". Default: auto.
        drop: Leave out these species.
        drop_isolated: Leave out species that are linked to no other, after any others are dropped.
        drop_self_links: Leave out cannibal links.
        lump: Join species that have the same prey and the same consumers, after any are dropped.
        to: Write the web in this format, to the folder if there is one, and otherwise to standard output.
            One of "edge_list", "matrix", "cheddar", "graphml", "gml", "pajek", "dot", "scor".
        measures: Which measures to take. One of "none", "standard", "all". Default: all.
        self_links: Whether a cannibal counts among its own prey in its prey-averaged level. One of
            "ignore", "count". Default: ignore.
        null: Set the measures against random webs of the same size and connectance. One of "niche",
            "cascade".
        replicates: Number of those random webs. Default: 1000.
        iss: Test interaction-strength sensitivity with this many randomizations.
        iss_gain: Whether a consumer's gain scales its prey's loss, or a draw of its own. One of "shared",
            "independent". Default: shared.
        seed: Seed for everything random (default: drawn, and printed).
        threads: Number of threads, which never changes the result (default: all cores).
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.web("lake.csv", drop=["detritus"], null="niche")
    """
    return call("web", "web", locals())


def generate_body_size(
    *,
    seed: int | None = None,
    pool_seed: int | None = None,
    consumers: int | None = None,
    mass_decades: float | None = None,
    link_probability: float | None = None,
    size_ratio: float | None = None,
    diet_breadth: float | None = None,
    attack_rate: float | None = None,
    self_limitation: float | None = None,
    efficiency: float | None = None,
    mortality: float | None = None,
    basal_growth: float | None = None,
    basal_self_limitation: float | None = None,
    noise: float | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """A food-web pool drawn from body sizes (Virgo, Law & Emmerson 2006).

    Args:
        seed: Seed for everything random (default: drawn, and printed).
        pool_seed: Seed for the pool alone (default: the seed).
        consumers: Number of consumers, beside the one basal species. Default: 100.
        mass_decades: Orders of magnitude spanned by body mass. Default: 6.
        link_probability: Chance of taking prey of the preferred size (alpha). Default: 1.
        size_ratio: Preferred ratio of consumer mass to prey mass (beta). Default: 10.
        diet_breadth: Diet breadth, in orders of magnitude (gamma). Default: 0.2.
        attack_rate: Scale of a consumer's effect on its prey (delta). Default: 1.
        self_limitation: Scale of a consumer's effect on itself (epsilon). Default: 0.01.
        efficiency: Ecological efficiency (e). Default: 0.1.
        mortality: Scale of a consumer's death rate (rho). Default: 0.05.
        basal_growth: Intrinsic rate of increase of the basal species (r1). Default: 1.
        basal_self_limitation: Density dependence of the basal species (minus c11). Default: 0.1.
        noise: Standard deviation of the random factor on each rate. Default: 0.01.
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.generate_body_size(seed=1, consumers=30)
    """
    return call("generate body-size", None, locals())


def generate_niche(
    *,
    seed: int | None = None,
    species: int | None = None,
    connectance: float | None = None,
    replicates: int | None = None,
    to: Literal["edge_list", "matrix", "cheddar", "graphml", "gml", "pajek", "dot", "scor"] | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """A food web from the niche model (Williams & Martinez 2000).

    Args:
        seed: Seed for everything random (default: drawn, and printed).
        species: Number of species. Default: 30.
        connectance: Links over species squared. Default: 0.15.
        replicates: Number of webs. Default: 1.
        to: Write the web in this format, to the folder if there is one, and otherwise to standard output.
            One of "edge_list", "matrix", "cheddar", "graphml", "gml", "pajek", "dot", "scor".
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.generate_niche(species=40, connectance=0.1)
    """
    return call("generate niche", None, locals())


def generate_cascade(
    *,
    seed: int | None = None,
    species: int | None = None,
    connectance: float | None = None,
    replicates: int | None = None,
    to: Literal["edge_list", "matrix", "cheddar", "graphml", "gml", "pajek", "dot", "scor"] | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """A food web from the cascade model (Cohen & Newman 1985).

    Args:
        seed: Seed for everything random (default: drawn, and printed).
        species: Number of species. Default: 30.
        connectance: Links over species squared. Default: 0.15.
        replicates: Number of webs. Default: 1.
        to: Write the web in this format, to the folder if there is one, and otherwise to standard output.
            One of "edge_list", "matrix", "cheddar", "graphml", "gml", "pajek", "dot", "scor".
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.generate_cascade(species=40, connectance=0.1)
    """
    return call("generate cascade", None, locals())


def generate_open(
    *,
    seed: int | None = None,
    species: int | None = None,
    link_probability: float | None = None,
    vulnerability: float | None = None,
    basal_species: int | None = None,
    replicates: int | None = None,
    to: Literal["edge_list", "matrix", "cheddar", "graphml", "gml", "pajek", "dot", "scor"] | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """A food web from the linking rule of open-ended assembly alone (Pawar 2009).

    Args:
        seed: Seed for everything random (default: drawn, and printed).
        species: Number of species. Default: 30.
        link_probability: The chance of a link between an immigrant and each resident (p_c). Default: 0.3.
        vulnerability: The chance that the immigrant is the eater in a link (p_v). Default: 0.75.
        basal_species: Number of basal species, all there from the start. Default: 1.
        replicates: Number of webs. Default: 1.
        to: Write the web in this format, to the folder if there is one, and otherwise to standard output.
            One of "edge_list", "matrix", "cheddar", "graphml", "gml", "pajek", "dot", "scor".
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.generate_open(species=40, vulnerability=0.5)
    """
    return call("generate open", None, locals())


def measures(
    *,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """List every measure, with its definition, source and needs.

    Args:
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.measures()
    """
    return call("measures", None, locals())


def run(
    path: Input,
    *,
    dry_run: bool = False,
    shard: str | int | None = None,
    retry_failed: bool = False,
    threads: int | None = None,
    slurm: bool = False,
    no_submit: bool = False,
    tasks: int | None = None,
    partition: str | int | None = None,
    account: str | int | None = None,
    time: str | int | None = None,
    memory: str | int | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Run a study: a grid of parameters with replicates. The same command again does what is missing.

    Args:
        path: A study file, in TOML; or a study's folder, to go on with it as it was begun. A result stands
            for its folder.
        dry_run: Check the study and count its runs, but do none.
        shard: Do only share I of N, from 1, for any scheduler.
        retry_failed: Try failed runs again.
        threads: Number of threads, which never changes the result (default: all cores).
        slurm: Submit the missing runs to Slurm as a job array, and a job that then makes the tables.
        no_submit: Write Slurm's scripts in the folder, but do not submit them.
        tasks: The most tasks in the array (default: 100).
        partition: Slurm's partition.
        account: Slurm's account.
        time: The time limit of each task.
        memory: The memory of each task, such as 4G.
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.run("study.toml", out="results")
    """
    return call("run", "path", locals())


def status(
    path: Input,
    *,
    progress: bool = True,
) -> Result:
    """Say which of a study's runs are done, running or failed.

    Args:
        path: The folder of a study. A result stands for its folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.status("results")
    """
    return call("status", "path", locals())


def merge(
    path: Input,
    *,
    progress: bool = True,
) -> Result:
    """Make a finished study's tables again from its saved runs.

    Args:
        path: The folder of a study. A result stands for its folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.merge("results")
    """
    return call("merge", "path", locals())


def reproduce_virgo(
    *,
    seed: int | None = None,
    quick: bool = False,
    threads: int | None = None,
    slurm: bool = False,
    no_submit: bool = False,
    tasks: int | None = None,
    partition: str | int | None = None,
    account: str | int | None = None,
    time: str | int | None = None,
    memory: str | int | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Virgo, Law and Emmerson (2006).

    Args:
        seed: Seed for everything random (default: drawn, and printed).
        quick: Take smaller samples, for under two minutes a paper on two cores.
        threads: Number of threads, which never changes the result (default: all cores).
        slurm: Submit the missing runs to Slurm as a job array, and a job that then makes the tables.
        no_submit: Write Slurm's scripts in the folder, but do not submit them.
        tasks: The most tasks in the array (default: 100).
        partition: Slurm's partition.
        account: Slurm's account.
        time: The time limit of each task.
        memory: The memory of each task, such as 4G.
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.reproduce_virgo(quick=True)
    """
    return call("reproduce virgo", None, locals())


def reproduce_capitan(
    *,
    seed: int | None = None,
    quick: bool = False,
    threads: int | None = None,
    slurm: bool = False,
    no_submit: bool = False,
    tasks: int | None = None,
    partition: str | int | None = None,
    account: str | int | None = None,
    time: str | int | None = None,
    memory: str | int | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Capitán, Cuesta and Bascompte (2010), parts I and II.

    Args:
        seed: Seed for everything random (default: drawn, and printed).
        quick: Take smaller samples, for under two minutes a paper on two cores.
        threads: Number of threads, which never changes the result (default: all cores).
        slurm: Submit the missing runs to Slurm as a job array, and a job that then makes the tables.
        no_submit: Write Slurm's scripts in the folder, but do not submit them.
        tasks: The most tasks in the array (default: 100).
        partition: Slurm's partition.
        account: Slurm's account.
        time: The time limit of each task.
        memory: The memory of each task, such as 4G.
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.reproduce_capitan(quick=True)
    """
    return call("reproduce capitan", None, locals())


def reproduce_pawar(
    *,
    seed: int | None = None,
    quick: bool = False,
    webs: Input | None = None,
    threads: int | None = None,
    slurm: bool = False,
    no_submit: bool = False,
    tasks: int | None = None,
    partition: str | int | None = None,
    account: str | int | None = None,
    time: str | int | None = None,
    memory: str | int | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Pawar (2009).

    Args:
        seed: Seed for everything random (default: drawn, and printed).
        quick: Take smaller samples, for under two minutes a paper on two cores.
        webs: A folder with any of the field webs of Pawar's Table 1, each named after its place.
        threads: Number of threads, which never changes the result (default: all cores).
        slurm: Submit the missing runs to Slurm as a job array, and a job that then makes the tables.
        no_submit: Write Slurm's scripts in the folder, but do not submit them.
        tasks: The most tasks in the array (default: 100).
        partition: Slurm's partition.
        account: Slurm's account.
        time: The time limit of each task.
        memory: The memory of each task, such as 4G.
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.reproduce_pawar(quick=True)
    """
    return call("reproduce pawar", None, locals())


def reproduce_powell(
    *,
    seed: int | None = None,
    quick: bool = False,
    threads: int | None = None,
    slurm: bool = False,
    no_submit: bool = False,
    tasks: int | None = None,
    partition: str | int | None = None,
    account: str | int | None = None,
    time: str | int | None = None,
    memory: str | int | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Powell and McKane (2008).

    Args:
        seed: Seed for everything random (default: drawn, and printed).
        quick: Take smaller samples, for under two minutes a paper on two cores.
        threads: Number of threads, which never changes the result (default: all cores).
        slurm: Submit the missing runs to Slurm as a job array, and a job that then makes the tables.
        no_submit: Write Slurm's scripts in the folder, but do not submit them.
        tasks: The most tasks in the array (default: 100).
        partition: Slurm's partition.
        account: Slurm's account.
        time: The time limit of each task.
        memory: The memory of each task, such as 4G.
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.reproduce_powell(quick=True)
    """
    return call("reproduce powell", None, locals())


def reproduce_all(
    *,
    seed: int | None = None,
    quick: bool = False,
    webs: Input | None = None,
    threads: int | None = None,
    slurm: bool = False,
    no_submit: bool = False,
    tasks: int | None = None,
    partition: str | int | None = None,
    account: str | int | None = None,
    time: str | int | None = None,
    memory: str | int | None = None,
    out: Out | None = None,
    force: bool = False,
    progress: bool = True,
) -> Result:
    """Every paper.

    Args:
        seed: Seed for everything random (default: drawn, and printed).
        quick: Take smaller samples, for under two minutes a paper on two cores.
        webs: A folder with any of the field webs of Pawar's Table 1, each named after its place.
        threads: Number of threads, which never changes the result (default: all cores).
        slurm: Submit the missing runs to Slurm as a job array, and a job that then makes the tables.
        no_submit: Write Slurm's scripts in the folder, but do not submit them.
        tasks: The most tasks in the array (default: 100).
        partition: Slurm's partition.
        account: Slurm's account.
        time: The time limit of each task.
        memory: The memory of each task, such as 4G.
        out: Folder for the report, figures and tables. True makes them at once, in a temporary folder.
        force: Replace the results already in that folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.reproduce_all(quick=True)
    """
    return call("reproduce all", None, locals())


def report(
    path: Input,
    *,
    progress: bool = True,
) -> Result:
    """Make a folder's report.html and figures again from its tables.

    Args:
        path: A folder of results. A result stands for its folder.
        progress: Whether a long job shows its progress.

    Example:
        sere.report("results")
    """
    return call("report", "path", locals())


def assemble(which: Inputs, *inputs: Input, **options: Any) -> Result:
    """Sample random sequences of arrivals.

    The first argument chooses the function that gets the others, unless it is a pool:
        "pool", `assemble_pool`: Your own pool: growth rates and an interaction matrix.
        "body-size", `assemble_body_size`: A food-web pool drawn from body sizes (Virgo, Law & Emmerson 2006).
        "levels", `assemble_levels`: Trophic levels of like species (Capitán, Cuesta & Bascompte 2010).
        "open", `assemble_open`: Ever new immigrants, with no pool (Pawar 2009).
        "webworld", `assemble_webworld`: Evolution, and islands colonised from it, with adaptive foraging (Powell & McKane 2008).
    """
    members = [assemble_pool, assemble_body_size, assemble_levels, assemble_open, assemble_webworld]
    return choose(which, inputs, options, members, assemble_pool)


def graph(which: Inputs, *inputs: Input, **options: Any) -> Result:
    """Map every pathway of assembly: where it ends, and with what odds.

    The first argument chooses the function that gets the others, unless it is a pool:
        "pool", `graph_pool`: Your own pool: growth rates and an interaction matrix.
        "body-size", `graph_body_size`: A food-web pool drawn from body sizes (Virgo, Law & Emmerson 2006).
        "levels", `graph_levels`: Trophic levels of like species (Capitán, Cuesta & Bascompte 2010).
    """
    members = [graph_pool, graph_body_size, graph_levels]
    return choose(which, inputs, options, members, graph_pool)


def levels(which: Inputs, *inputs: Input, **options: Any) -> Result:
    """The trophic-level model's closed forms, single invasions and general webs.

    The first argument chooses the function that gets the others:
        "theory", `levels_theory`: Closed forms: levels, largest occupancies, thresholds and invasion criteria.
        "invade", `levels_invade`: Follow one invasion, with its order of extinctions.
        "pool", `levels_pool`: Turn a web of distinct levels into a pool, with competition by diet overlap.
    """
    members = [levels_theory, levels_invade, levels_pool]
    return choose(which, inputs, options, members)


def webworld(which: Inputs, *inputs: Input, **options: Any) -> Result:
    """Webworld's measures against resources, and species–area fits.

    The first argument chooses the function that gets the others:
        "area", `webworld_area`: Evolve mainlands, or colonise islands, over a range of resources.
        "reduce", `webworld_reduce`: Starve a saved web, by lowering its resources gradually.
    """
    members = [webworld_area, webworld_reduce]
    return choose(which, inputs, options, members)


def generate(which: Inputs, *inputs: Input, **options: Any) -> Result:
    """Draw a species pool or a random food web.

    The first argument chooses the function that gets the others:
        "body-size", `generate_body_size`: A food-web pool drawn from body sizes (Virgo, Law & Emmerson 2006).
        "niche", `generate_niche`: A food web from the niche model (Williams & Martinez 2000).
        "cascade", `generate_cascade`: A food web from the cascade model (Cohen & Newman 1985).
        "open", `generate_open`: A food web from the linking rule of open-ended assembly alone (Pawar 2009).
    """
    members = [generate_body_size, generate_niche, generate_cascade, generate_open]
    return choose(which, inputs, options, members)


def reproduce(which: Inputs, *inputs: Input, **options: Any) -> Result:
    """Regenerate a paper's figures and tables, and say where they differ.

    The first argument chooses the function that gets the others:
        "virgo", `reproduce_virgo`: Virgo, Law and Emmerson (2006).
        "capitan", `reproduce_capitan`: Capitán, Cuesta and Bascompte (2010), parts I and II.
        "pawar", `reproduce_pawar`: Pawar (2009).
        "powell", `reproduce_powell`: Powell and McKane (2008).
        "all", `reproduce_all`: Every paper.
    """
    members = [reproduce_virgo, reproduce_capitan, reproduce_pawar, reproduce_powell, reproduce_all]
    return choose(which, inputs, options, members)
