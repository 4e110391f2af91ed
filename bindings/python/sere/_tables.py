"""Sere's JSON and CSV as pandas objects."""

from __future__ import annotations

import csv
import re
from pathlib import Path
from typing import Any

import pandas as pd


def from_json(value: Any, columns: list[str] | None = None) -> Any:
    """Records become a DataFrame, which has these columns if it is empty, and numbers by name become a Series."""
    if isinstance(value, list) and value and all(isinstance(one, dict) for one in value):
        table = pd.DataFrame(value)
        return table.astype({column: float for column, cells in table.items() if cells.isna().all()})
    if value == [] and columns is not None:
        return pd.DataFrame(columns=columns)
    if isinstance(value, dict):
        if all(one is None or type(one) in (int, float) for one in value.values()):
            return pd.Series(value, dtype=int if value and all(type(one) is int for one in value.values()) else float)
        return {key: from_json(one) for key, one in value.items()}
    return value


def from_csv(file: Path, kinds: dict[str, str]) -> pd.DataFrame:
    """Reads a table, whose columns of names are those that Call.cs lists."""
    with open(file, encoding="utf-8", newline="") as text:
        headings = [_unguarded(heading) for heading in next(csv.reader(text))]
    kind_of = [kinds.get(f"{file.stem}.{one}") or kinds.get(f"{file.stem}.*") or kinds.get(one, "any") for one in headings]
    table = pd.read_csv(
        file,
        header=0,
        names=range(len(headings)),
        dtype={i: object for i, kind in enumerate(kind_of) if kind != "any"},
        keep_default_na=False,
        na_values=[""],
        float_precision="round_trip",
        low_memory=False,
    )
    for i, kind in enumerate(kind_of):
        if kind == "list":
            table[i] = table[i].fillna("").map(_names)
        elif table[i].dtype == object:
            table[i] = table[i].map({cell: _unguarded(cell) if isinstance(cell, str) else cell for cell in table[i].unique()})
    return table.set_axis(headings, axis="columns")


def _unguarded(text: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from running it as a formula."""
    return text[1:] if re.match(r"'+[-=+@\t\r]", text) else text


def _names(cell: str) -> list[str]:
    names = re.findall(r'"(?:[^"]|"")*"|[^;]+', _unguarded(cell))
    return [name[1:-1].replace('""', '"') if name.startswith('"') else name for name in names]
