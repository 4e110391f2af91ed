"""Webs and graphs to and from NetworkX, which is imported only when it is needed."""

from __future__ import annotations

import numbers
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any
from xml.etree import ElementTree

import numpy as np
import pandas as pd

if TYPE_CHECKING:
    import networkx


def graphml(graph: networkx.Graph) -> bytes:
    """A graph as GraphML, without attributes that are neither numbers nor text, such as positions."""
    root = ElementTree.Element("graphml")
    body = ElementTree.Element("graph", edgedefault="directed" if graph.is_directed() else "undirected")
    keys: dict[tuple[str, str], str] = {}

    def add(tag: str, place: dict[str, str], attributes: Mapping[Any, Any]) -> None:
        element = ElementTree.SubElement(body, tag, place)
        for name, value in attributes.items():
            if isinstance(value, (str, numbers.Real, np.bool_)) and not pd.isna(value):
                key = keys.setdefault((tag, str(name)), f"k{len(keys)}")
                ElementTree.SubElement(element, "data", key=key).text = str(value.item() if isinstance(value, np.generic) else value)

    ids = {node: f"n{i}" for i, node in enumerate(graph)}
    for node, attributes in graph.nodes(data=True):
        add("node", {"id": ids[node]}, {**attributes, "name": str(node)})
    for source, target, attributes in graph.edges(data=True):
        add("edge", {"source": ids[source], "target": ids[target]}, attributes)
    for (tag, name), key in keys.items():
        ElementTree.SubElement(root, "key", {"id": key, "for": tag, "attr.name": name, "attr.type": "string"})
    root.append(body)
    text: bytes = ElementTree.tostring(root, "utf-8", xml_declaration=True)
    return text


def web_in(text: str) -> networkx.DiGraph:
    """A web that Sere wrote as GraphML, with its species as the nodes."""
    import networkx

    web = networkx.parse_graphml(text)
    return networkx.relabel_nodes(web, {node: attributes.pop("name") for node, attributes in web.nodes(data=True)})


def from_tables(nodes: pd.DataFrame, edges: pd.DataFrame, *, parallel: bool) -> networkx.DiGraph:
    """The first column of `nodes` identifies them, and the first two of `edges` are their ends."""
    import networkx

    graph = networkx.MultiDiGraph() if parallel else networkx.DiGraph()
    for node, *cells in nodes.itertuples(index=False):
        graph.add_node(node, **_known(nodes.columns[1:], cells))
    for source, target, *cells in edges.itertuples(index=False):
        graph.add_edge(source, target, **_known(edges.columns[2:], cells))
    return graph


def _known(names: pd.Index, cells: list[Any]) -> dict[str, Any]:
    return {name: cell for name, cell in zip(names, cells) if pd.isna(cell) is not True}
