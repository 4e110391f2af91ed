"""A pool of species in memory."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, Optional

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._errors import InputError

Labels = Optional[list[str]]


class Pool:
    """A pool of species, for dx/dt = x(r + Ax) unless a job's `form` says otherwise.

    The numbers may be lists, NumPy arrays or pandas objects, and each part may have a leading axis of posterior or
    bootstrap draws. Labelled rows and columns are matched by name, in whatever order they come.

    Args:
        growth: The growth rate r of each species, or the fecundity of each annual plant.
        interactions: The matrix A, whose entry (i, j) is the effect of species j on species i. NaN is an effect that
            was not measured: see a job's `missing`.
        names: The species. By default they are the labels, or else s1, s2 and so on.
        capacity: Carrying capacities K, which make the equation dx/dt = r x(1 - Ax/K).
        germination: For annual plants, the share of seeds that germinate.
        survival: For annual plants, the share of the other seeds that survive.
        body_mass: Body masses, which only measures use.
        arrival_weight: How often each species arrives.
    """

    def __init__(
        self,
        growth: Any,
        interactions: Any,
        names: Iterable[Any] | None = None,
        *,
        capacity: Any = None,
        germination: Any = None,
        survival: Any = None,
        body_mass: Any = None,
        arrival_weight: Any = None,
    ) -> None:
        others = dict(capacity=capacity, germination=germination, survival=survival, body_mass=body_mass, arrival_weight=arrival_weight)
        matrix = _part("interactions", interactions, 2)
        count = matrix.numbers.shape[-1]
        parts = [_vector("growth", growth, count), matrix]
        parts += [_vector(name, value, count) for name, value in others.items() if value is not None]
        given = None if names is None else _texts([names] if isinstance(names, str) else names, "names")
        order = _order(parts, given)
        self._names = tuple(order if given is None else given)
        self._parts = {part.name: _in_order(part, order) for part in parts}

    @property
    def names(self) -> tuple[str, ...]:
        """The species, in the order of the numbers."""
        return self._names

    @property
    def growth(self) -> NDArray[np.float64]:
        return self._parts["growth"].copy()

    @property
    def interactions(self) -> NDArray[np.float64]:
        return self._parts["interactions"].copy()

    def __repr__(self) -> str:
        draws = max(self._draws(name) for name in self._parts)
        listed = ", ".join(self._names[:10]) + (", ..." if len(self._names) > 10 else "")
        return f"<sere.Pool of {len(self._names)} species{f' in {draws} draws' if draws else ''}: {listed}>"

    def _draws(self, name: str) -> int:
        numbers = self._parts[name]
        return len(numbers) if numbers.ndim > (2 if name == "interactions" else 1) else 0

    def _file(self) -> bytes:
        """The pool as PassedPool.cs reads it."""
        header = {"names": self._names, "parts": [{"name": name, "draws": self._draws(name)} for name in self._parts]}
        return b"".join([json.dumps(header).encode(), b"\n", *(numbers.astype("<f8").tobytes() for numbers in self._parts.values())])


class _Part(NamedTuple):
    name: str
    numbers: NDArray[np.float64]
    labels: list[Labels]  # for each axis of species


def _vector(name: str, value: Any, count: int) -> _Part:
    """A number for each of so many species, which may also be a dict or a single column."""
    if isinstance(value, Mapping):
        value = pd.Series(value) if all(np.ndim(one) == 0 for one in value.values()) else pd.DataFrame(value)
    part = _part(name, value, 1)
    rows = _labels(value.index, name) if isinstance(value, pd.DataFrame) and value.shape == (count, 1) else None
    is_column = part.numbers.shape == (count, 1) and (count > 1 or rows is not None)
    return _Part(name, part.numbers[:, 0], [rows]) if is_column else part


def _part(name: str, value: Any, rank: int) -> _Part:
    if isinstance(value, (list, tuple)) and any(isinstance(one, (pd.Series, pd.DataFrame)) for one in value):
        return _stacked(name, value, rank)

    numbers = _numbers(name, value)
    if numbers.size == 1 and numbers.ndim < rank:
        numbers = numbers.reshape((1,) * rank)
    if numbers.ndim not in (rank, rank + 1) or numbers.size == 0:
        wanted = "a number for each species" if rank == 1 else "a square matrix"
        raise InputError(f"`{name}` has the shape {numbers.shape}, but must be {wanted}, after any axis of draws.")
    if isinstance(value, (pd.Series, pd.DataFrame)) and value.ndim >= rank:
        return _Part(name, numbers, [_labels(axis, name) for axis in value.axes[-rank:]])
    return _Part(name, numbers, [None] * rank)


def _stacked(name: str, items: Any, rank: int) -> _Part:
    """A list of labelled draws or rows, each of which may have an order of its own."""
    parts = [_part(name, one, 1 if np.ndim(one) == 1 else rank) for one in items]
    if len(parts[0].labels) < rank:
        return _part(name, pd.DataFrame(items), rank)
    order = _order(parts, None)
    is_labelled = any(labels is not None for part in parts for labels in part.labels)
    numbers = [_in_order(part, order) for part in parts]
    return _part(name, numbers, rank)._replace(labels=[order if is_labelled else None] * rank)


def _numbers(name: str, value: Any) -> NDArray[np.float64]:
    try:
        array = np.asarray(value)
        if array.dtype.kind in "cmMSU":
            raise TypeError(f"their type is {array.dtype}")
        is_missing = pd.isna(array) | (value.mask if isinstance(value, np.ma.MaskedArray) else False)
        return np.where(is_missing, np.nan, array).astype(np.float64)
    except (TypeError, ValueError) as cause:
        raise InputError(f"`{name}` must be real numbers, in rows of one length: {cause}.") from None


def _labels(axis: pd.Index, name: str) -> Labels:
    only_counts = pd.api.types.is_integer_dtype(axis) and axis.equals(pd.RangeIndex(len(axis)))
    return None if only_counts else _texts(axis, name)


def _texts(values: Iterable[Any], name: str) -> list[str]:
    texts: dict[str, None] = {}
    for value in values:
        if pd.isna(value) is True:
            raise InputError(f"A species in `{name}` has no name. If it is called NA, read its table with keep_default_na=False.")
        if str(value) in texts:
            raise InputError(f"The name '{value}' is repeated in `{name}`. Give each species its own name.")
        texts[str(value)] = None
    return list(texts)


def _order(parts: list[_Part], names: Labels) -> list[str]:
    """The species as the parts label them, in the order of the pool."""
    labelled = [labels for part in parts for labels in part.labels if labels is not None]
    agree = all(labels == labelled[0] for labels in labelled)
    if names is not None:
        renames = labelled and agree and len(names) == len(labelled[0]) and set(names).isdisjoint(labelled[0])
        return labelled[0] if renames else names
    if not labelled:
        return [f"s{i + 1}" for i in range(parts[-1].numbers.shape[-1])]
    bare = [part.name for part in parts if not any(part.labels)]
    if bare and not agree and all(set(labels) == set(labelled[0]) for labels in labelled):
        raise InputError(f"The species are labelled in different orders, and `{bare[0]}` names none. Label it, or give `names`.")
    return labelled[0]


def _in_order(part: _Part, order: list[str]) -> NDArray[np.float64]:
    numbers, rank = part.numbers, len(part.labels)
    if numbers.shape[-rank:] != (len(order),) * rank:
        raise InputError(f"`{part.name}` has the shape {numbers.shape}, but there are {len(order)} species.")
    for axis, own in enumerate(part.labels, start=-rank):
        # Rows with no labels are in the order of the columns, and the reverse.
        labels = own or part.labels[0] or part.labels[-1] or order
        positions = {label: i for i, label in enumerate(labels)}
        for name in order:
            if name not in positions:
                stray = next(label for label in labels if label not in order)
                raise InputError(f"`{part.name}` has '{stray}', but not '{name}'. Label the same species everywhere.")
        numbers = numbers.take([positions[name] for name in order], axis)
    return numbers
