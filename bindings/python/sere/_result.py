"""What a job gives."""

from __future__ import annotations

import base64
import copy
import html
import os
import re
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from ._errors import InputError, SereError, warn
from ._folder import Folder, Tables, send_with_folder
from ._networks import from_tables, web_in
from ._process import send
from ._request import Inputs, Request
from ._tables import from_json

if TYPE_CHECKING:
    import networkx

# A notebook does not repeat a longer job unasked, to draw its figures.
SECONDS_TO_REPEAT = 20


@dataclass(frozen=True)
class Figure:
    """A figure of the report, which shows itself in a notebook."""

    title: str
    svg: str = field(repr=False)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes it as an SVG file."""
        Path(path).write_text(self.svg, "utf-8")

    def _repr_html_(self) -> str:
        # As an image, its styles and those of the notebook cannot reach each other.
        source, title = base64.b64encode(self.svg.encode()).decode(), html.escape(self.title)
        return f'<p><b>{title}</b></p><p><img src="data:image/svg+xml;base64,{source}" alt="{title}" style="max-width:100%"></p>'


class Result:
    """What a job found. Printed, it is the findings; in a notebook, the figures too.

    Each key of the command's JSON is an attribute, such as `end_states`. A list of records is a DataFrame, and numbers by
    name are a Series.

    The `tables` and `figures` are those of the command's folder. Unless the job was given `out`, they are made when first
    asked for, by repeating it with the same seed and inputs.
    """

    def __init__(self, request: Request, reply: dict[str, Any], folder: Folder | None, seconds: float) -> None:
        self._request = request.changed(seed=reply["seed"], out=None, force=None)
        self._reply = reply
        self._folder = folder
        self._seconds = seconds
        self._values: dict[str, Any] = {}
        self._tables: Tables | None = None

    @property
    def findings(self) -> str:
        """The findings in words, as the command prints them."""
        return str(self._reply["findings"]).rstrip()

    @property
    def document(self) -> str | None:
        """The text of the web that `to` asked for, unless it went to a folder."""
        text: str | None = self._reply["document"]
        return text

    @property
    def folder(self) -> Path:
        """The folder with report.html and all the files. One that is not `out` lasts only as long as this result."""
        return self._intact_folder().path

    @property
    def tables(self) -> Mapping[str, pd.DataFrame]:
        """The folder's tables by name, such as "steps". Several names in one cell are a list."""
        folder = self._intact_folder()
        if self._tables is None:
            self._tables = Tables(folder, self._reply["columns"])
        return self._tables

    @property
    def figures(self) -> dict[str, Figure]:
        """The report's figures by name."""
        texts = {file.stem: file.read_text("utf-8") for file in self._intact_folder().figures()}
        return {name: Figure(html.unescape(re.findall("<title>(.*?)</title>", svg)[0]), svg) for name, svg in texts.items()}

    def to_dict(self) -> dict[str, Any]:
        """The command's JSON, as plain lists and dicts."""
        return copy.deepcopy(dict(self._reply["summary"]))

    def to_networkx(self) -> networkx.DiGraph:
        """The web or graph as a NetworkX graph.

        A web's arrows run from the resource to the consumer. An assembly graph has a node for each community, with its
        `members`, and is a MultiDiGraph, since two arrivals may have one result.
        """
        job = self._request.job
        if job == "web" or (job.startswith("generate") and "connectance" in self._reply["summary"]):
            return _only_web(self._repeat(to="graphml"))
        tables = self.tables
        if "communities" in tables:
            is_assembly = "transitions" in tables
            return from_tables(tables["communities"], tables["transitions" if is_assembly else "edges"], parallel=is_assembly)
        if "links" in tables:
            return from_tables(tables["species_measures"].drop(columns="web"), tables["links"].drop(columns="web"), parallel=False)
        if job.startswith("graph"):
            raise SereError('The graph was not written. Run the job with export="csv".')
        return _only_web(self._intact_folder())

    def __getitem__(self, key: str) -> Any:
        if key not in self._values:
            self._values[key] = from_json(copy.deepcopy(self._reply["summary"][key]), self._reply["records"].get(key))
        return self._values[key]

    def __getattr__(self, key: str) -> Any:
        if key.startswith("_"):
            raise AttributeError(key)
        if key not in self._reply["summary"]:
            raise AttributeError(f"This result has no '{key}'. It has {', '.join(self._reply['summary'])}; and more in `tables`.")
        return self[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._reply["summary"])

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._reply["summary"]]

    def __repr__(self) -> str:
        return self.findings

    def _repr_html_(self) -> str:
        if self._folder is None and self._seconds > SECONDS_TO_REPEAT:
            rest = "<p>To draw its <code>figures</code>, the job must run again. With <code>out</code>, they are drawn at once.</p>"
        elif self._folder is None and not self._reply["repeatable"]:
            rest = ""
        else:
            try:
                rest = "".join(figure._repr_html_() for figure in self.figures.values())
            except SereError as cause:
                rest = f"<p>There are no figures. {html.escape(str(cause))}</p>"
        return f'<div><pre style="white-space:pre-wrap">{html.escape(self.findings)}</pre>{rest}</div>'

    def _as_input(self, role: str) -> Path:
        """The path that this result stands for, as the argument of this name."""
        if role in ("pool", "environment") and self._reply["summary"].get("draws", 1) > 1:
            raise InputError("A result keeps only one draw of its pool. Give the pool itself.")
        folder = self.folder
        inside = {"pool": ["pool"], "environment": ["pool"], "web": ["web.graphml", "web.csv", "pool"]}.get(role, [])
        return next((folder / name for name in inside if (folder / name).exists()), folder)

    def _intact_folder(self) -> Folder:
        if self._folder is None or not self._folder.is_intact():
            self._folder, self._tables = self._repeat(), None
        return self._folder

    def _repeat(self, **changes: str) -> Folder:
        if not self._reply["repeatable"]:
            raise SereError("This result has no folder, or its folder no longer holds it.")
        reply, folder = send_with_folder(self._request.changed(**changes))
        if reply["identity"] != self._reply["identity"]:
            raise SereError("The input files, or Sere's version, have changed since this job ran. Run it again.")
        for message in reply["warnings"]:
            if message not in self._reply["warnings"]:
                warn(message)
        return folder


def _only_web(folder: Folder) -> networkx.DiGraph:
    files = folder.files(".graphml")
    if len(files) != 1:
        raise SereError("This result has no single web or graph. For a pool's web, use sere.web(pool).to_networkx().")
    return web_in(files[0].read_text("utf-8"))


def call(job: str, first: str | None, arguments: dict[str, Any]) -> Result:
    """Runs a job with the arguments of its function."""
    request = Request.of(job, first, arguments)
    start = time.monotonic()
    folder: Folder | None
    if arguments.get("out") is True:
        reply, folder = send_with_folder(request)
    else:
        reply = send(request)
        folder = None if reply["folder"] is None else Folder(Path(reply["folder"]))
    for message in reply["warnings"]:
        warn(message)
    return Result(request, reply, folder, time.monotonic() - start)


def choose(
    which: Inputs,
    inputs: tuple[Any, ...],
    options: dict[str, Any],
    members: Iterable[Any],
    for_pools: Callable[..., Result] | None = None,
) -> Result:
    """Calls the function of a group that its first argument names, or else the one for pools."""
    by_word: dict[str, Callable[..., Result]] = {member.__name__.split("_", 1)[1].replace("_", "-"): member for member in members}
    if isinstance(which, str) and which.replace("_", "-") in by_word:
        member = by_word[which.replace("_", "-")]
        # A pool's folder is often called "pool".
        if member is not for_pools or inputs or "pool" in options:
            return member(*inputs, **options)
    if for_pools is None or (isinstance(which, str) and not os.path.exists(os.path.expanduser(which))):
        pools = "" if for_pools is None else ", or a pool or the path of one"
        raise InputError(f"The first argument is {which!r}, but must be one of {', '.join(by_word)}{pools}.")
    return for_pools(which, *inputs, **options)
