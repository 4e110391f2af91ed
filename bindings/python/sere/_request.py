"""A job with its arguments, in a form that does not change and can be sent again."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol, Union

import numpy as np
import pandas as pd

from ._networks import graphml
from ._pool import Pool

if TYPE_CHECKING:
    from ._result import Result


class Graph(Protocol):
    """A NetworkX graph, whose package need not be installed."""

    def is_directed(self) -> bool: ...


Input = Union[str, os.PathLike[str], Pool, "Result", pd.DataFrame, Graph]
Inputs = Union[Input, Iterable[Input]]
Texts = Union[str, Iterable[Union[str, int]]]
Numbers = Union[str, float, Iterable[float]]
Pairs = Union[Input, float, Iterable[str], Mapping[Any, Any], pd.Series]
Out = Union[str, os.PathLike[str], bool]


class Attachment(NamedTuple):
    """An input from memory, which is a file only while the job runs."""

    stem: str
    extension: str
    content: bytes


class Earlier(NamedTuple):
    """An earlier result as the argument of this name."""

    result: Result
    role: str


Item = Union[str, Attachment, Earlier]


class Option(NamedTuple):
    keys: list[str]
    values: list[Item]


@dataclass(frozen=True)
class Request:
    job: str
    paths: list[Item]
    options: dict[str, Option]
    directory: str
    progress: bool

    @staticmethod
    def of(job: str, first: str | None, arguments: dict[str, Any]) -> Request:
        """From the arguments of a job's function, of which `first` names the one that holds its paths."""
        options = dict(arguments)
        progress = options.pop("progress")
        paths = []
        if first is not None:
            inputs = options.pop(first)
            for one in [*(inputs if isinstance(inputs, (list, tuple)) else [inputs]), *options.pop("more", ())]:
                path = _input(one, first)
                if path is None:
                    wanted = {"pool": "a sere.Pool", "web": "a NetworkX graph, a DataFrame"}.get(first, "a result")
                    raise TypeError(f"`{first}` must be {wanted} or a path, not {type(one).__name__}. Options go by keyword.")
                paths.append(path)
        given = {name.rstrip("_"): value for name, value in options.items() if value is not None and value is not False}
        return Request(job, paths, {name: _option(value, name) for name, value in given.items()}, os.getcwd(), progress)

    def changed(self, **texts: str | None) -> Request:
        """A copy with some options set, and those that are None left out."""
        options = {name: option for name, option in self.options.items() if name not in texts}
        options.update({name: Option([], [text]) for name, text in texts.items() if text is not None})
        return Request(self.job, self.paths, options, self.directory, self.progress)

    def written(self, scratch: Path) -> dict[str, Any]:
        """Writes the attachments in a folder, and returns the rest as Request.cs reads it."""
        def text(item: Item) -> str:
            if isinstance(item, Earlier):
                return str(item.result._as_input(item.role))
            if isinstance(item, str):
                return item
            earlier = len(list(scratch.glob(f"{item.stem}*")))
            file = scratch / f"{item.stem}{f'-{earlier + 1}' if earlier else ''}.{item.extension}"
            file.write_bytes(item.content)
            return str(file)

        return {
            "job": self.job,
            "directory": self.directory,
            "paths": [text(path) for path in self.paths],
            "options": {name: {"keys": keys, "values": [text(one) for one in values]} for name, (keys, values) in self.options.items()},
            "attached": any(scratch.iterdir()),
        }


def _input(value: Any, role: str) -> Item | None:
    """None if the value is neither text nor a thing that stands for a file."""
    if isinstance(value, (str, os.PathLike)):
        text = os.fsdecode(value)
        return os.path.expanduser(text) if text.startswith("~/") else text
    if isinstance(value, Pool):
        return Attachment(role, "sere-pool", value._file())
    if isinstance(value, pd.DataFrame):
        names_rows = value.index.name is not None or not pd.api.types.is_integer_dtype(value.index)
        return Attachment(role, "csv", value.to_csv(index=names_rows).encode())
    if "networkx" in sys.modules and isinstance(value, sys.modules["networkx"].Graph):
        return Attachment(role, "graphml", graphml(value))
    return Earlier(value, role) if hasattr(value, "_as_input") else None


def _option(value: Any, name: str) -> Option:
    is_indexed = isinstance(value, pd.Series) and not isinstance(value.index, pd.RangeIndex)
    if isinstance(value, Mapping) or is_indexed:
        pairs = [(str(key), item) for key, one in value.items() for item in _items(one, name)]
        return Option([key for key, _ in pairs], [item for _, item in pairs])
    return Option([], _items(value, name))


def _items(value: Any, name: str) -> list[Item]:
    file = _input(value, name)
    if file is not None:
        return [file]
    if isinstance(value, (np.generic, np.ndarray)):
        return _items(value.tolist(), name)
    if isinstance(value, Iterable):
        return [item for one in value for item in _items(one, name)]
    return [str(value)]
