import numpy as np
import pandas as pd
import pytest

import sere

EFFECTS = pd.DataFrame([[-1, -0.1, -0.2], [-0.3, -2, -0.4], [-0.5, -0.6, -3]], index=list("abc"), columns=list("abc"))
GROWTH = pd.Series([1.0, 2.0, 3.0], index=list("abc"))
SHUFFLED = EFFECTS.loc[list("cab"), list("bca")]
ODD_NAMES = [
    ["007", "1e5", "2"],
    ["NA", "TRUE", "nan"],
    ["=A1", "'-b", "growth"],
    ["2,4-D, b", 'say "c"; d', "two\nlines"],
    ["Bosmina é", "藻 & <🦠>", " back\\slash "],
]


def test_numbers_cross_without_loss():
    random = np.random.default_rng(1)
    growth = random.random(20) * 10.0 ** random.integers(-9, 9, 20)
    effects = -random.random((20, 20)) / 3

    read = sere.pool(sere.Pool(growth, np.asfortranarray(effects)), out=True)

    assert read.growth == growth.tolist()
    assert read.interactions == effects.tolist()
    assert read.tables["growth"]["growth_rate"].tolist() == growth.tolist()
    assert read.species[:2] == ["s1", "s2"]


@pytest.mark.parametrize("names", ODD_NAMES)
def test_names_stay_text(names):
    pool = sere.Pool([1, 1, 1], np.eye(3, dtype=int) - 2, names=names)

    fate = sere.odds(pool, species=names, arrival_weights={names[0]: 2, names[2]: 5}, out=True)

    assert fate.presence.to_dict() == pytest.approx(dict(zip(names, [2 / 8, 1 / 8, 5 / 8])))
    ends = [[names[2]], [names[0]], [names[1]]]
    assert fate.end_states["species"].tolist() == fate.tables["end_states"]["members"].tolist() == ends
    assert fate.tables["presence"]["species"].tolist() == names
    assert len(fate.figures) > 1


@pytest.mark.parametrize(
    "arguments",
    [
        (GROWTH, SHUFFLED),
        (GROWTH.to_dict(), SHUFFLED.astype("Float64")),
        (GROWTH.to_frame("r"), SHUFFLED),
        ([[1], [2], [3]], EFFECTS),
        ([1, 2, 3], SHUFFLED, list("abc")),
        (GROWTH[::-1], EFFECTS.to_numpy(), list("abc")),
        ([1, 2, 3], EFFECTS.reset_index(drop=True)),
        (GROWTH, [EFFECTS.loc["a"], EFFECTS.loc["b"][::-1], EFFECTS.loc["c"]]),
        (GROWTH.rename(str.upper), EFFECTS.rename(index=str.upper, columns=str.upper), list("abc")),
    ],
)
def test_labels_are_matched_by_name(arguments):
    pool = sere.Pool(*arguments)

    assert pool.names == ("a", "b", "c")
    assert pool.growth.tolist() == GROWTH.tolist()
    assert pool.interactions.tolist() == EFFECTS.to_numpy().tolist()


@pytest.mark.parametrize(
    "arguments, message",
    [
        (([1, 2, 3], SHUFFLED), "different orders"),
        ((GROWTH.rename({"c": "z"}), EFFECTS), "has 'c', but not 'z'"),
        (([1, 2], EFFECTS), "3 species"),
        (([1, 2], [[1, 2, 3], [4, 5, 6]]), "shape"),
        (([1, 2], [-1, -1]), "square matrix"),
        (([1, 1j], -np.eye(2)), "real numbers"),
        ((["oat", "rye"], -np.eye(2)), "real numbers"),
        (([1, 2], -np.eye(2), ["a", "a"]), "repeated"),
        (([1, 2], -np.eye(2), ["a", None]), "no name"),
        (([], []), "shape"),
    ],
)
def test_a_doubtful_pool_is_refused(arguments, message):
    with pytest.raises(sere.InputError, match=message):
        sere.Pool(*arguments)


@pytest.mark.parametrize("draws, species", [(2, 2), (3, 1), (1, 3)])
def test_draws_are_the_leading_axis_whatever_their_number(draws, species):
    growth = 1.0 + np.arange(draws * species).reshape(draws, species)
    effects = -1.0 - np.arange(draws * species**2).reshape(draws, species, species)
    pool = sere.Pool(growth, effects)

    last = sere.pool(pool, draw=draws)

    assert (last.growth, last.interactions) == (growth[-1].tolist(), effects[-1].tolist())
    assert sere.pool(pool).draws == draws


def test_labelled_draws_are_matched_by_name():
    pool = sere.Pool(pd.DataFrame([GROWTH, 2 * GROWTH]), [SHUFFLED, 2 * EFFECTS])

    assert pool.interactions.tolist() == [EFFECTS.to_numpy().tolist(), (2 * EFFECTS).to_numpy().tolist()]
    assert pool.growth.tolist() == [[1, 2, 3], [2, 4, 6]]


def test_one_species_is_a_pool():
    assert sere.community(sere.Pool([3], [[-2]], names="oat")).equilibrium.to_dict() == {"oat": 1.5}


@pytest.mark.parametrize("effects", [[[-1, np.nan], [0, -1]], [[-1, None], [0, -1]], np.ma.masked_equal([[-1, 9], [0, -1]], 9)])
def test_an_unmeasured_effect_is_refused_or_filled(effects):
    pool = sere.Pool([1, 1], effects)

    with pytest.raises(sere.InputError, match="the effect of 's2' on 's1'.*`missing`"):
        sere.pool(pool)
    with pytest.warns(sere.SereWarning, match="as `missing` says") as caught:
        assert sere.pool(pool, missing="zero").interactions == [[-1, 0], [0, -1]]
    assert caught[0].filename == __file__


def test_other_equations_take_their_own_parameters():
    logistic = sere.Pool([1], [[1]], capacity=[7])
    plant = sere.Pool([3], [[0.5]], germination=[1], survival=[0])

    assert sere.community(logistic).equilibrium["s1"] == pytest.approx(7)
    with pytest.warns(sere.SereWarning, match="yearly map"):
        assert sere.community(plant, form="beverton_holt").equilibrium["s1"] == pytest.approx(4)
