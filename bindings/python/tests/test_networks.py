import networkx as nx
import pandas as pd
import pytest

import sere


def test_a_web_goes_there_and_back():
    web = nx.DiGraph()
    web.add_nodes_from(["007", "NA", "é & <b>", "alone"], bodymass=0.1 + 0.2, pos=(0, 1))
    web.add_weighted_edges_from([("007", "NA", 1 / 3), ("NA", "é & <b>", 2e-20)])

    with pytest.warns(sere.SereWarning, match="alone"):
        measured = sere.web(web)
    back = measured.to_networkx()

    assert measured.file == "web.graphml"
    assert measured.by_species.set_index("species")["shortest_level"]["é & <b>"] == 3
    assert list(back.edges(data=True)) == list(web.edges(data=True))
    assert dict(back.nodes(data="bodymass")) == dict(web.nodes(data="bodymass"))


def test_a_table_or_a_pool_is_a_web():
    table = pd.DataFrame({"resource": ["alga"], "consumer": ["snail"]})
    pool = sere.Pool([1, -0.1], [[-1, -1], [1, -1]], names=["alga", "snail"])

    for result in (sere.web(table), sere.web(pool), sere.community(pool)):
        assert list(result.to_networkx().edges) == [("alga", "snail")]


def test_a_random_web_is_the_one_that_was_drawn():
    drawn = sere.generate_niche(species=40)

    assert (len(drawn.to_networkx()), drawn.to_networkx().size()) == (40, drawn.links)


def test_graphs_have_a_node_for_each_community(rock):
    pathways = sere.graph(rock).to_networkx()
    members = dict(pathways.nodes(data="members"))

    assert [(members[a], arrival, members[b]) for a, b, arrival in pathways.edges(data="arrival")] == [
        ([], "moss", ["moss"]),
        ([], "lichen", ["lichen"]),
    ]
    invasions = sere.invasions(rock)
    assert invasions.to_networkx().size() == invasions.edges > 0
    with pytest.raises(sere.SereError, match="no single web"):
        sere.odds(rock).to_networkx()
