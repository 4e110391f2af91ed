"""Sere's errors and warnings."""

from __future__ import annotations

import inspect
import warnings


class SereError(Exception):
    """A job failed. The message is Sere's own."""


class InputError(SereError, ValueError):
    """An input or an option cannot be used, or the results cannot be written."""


class LimitError(SereError):
    """A job reached one of Sere's limits, such as `max_communities`."""


class SereWarning(UserWarning):
    """Something that a reader of the results should know."""


def warn(message: str) -> None:
    """Warns at the line of the user's that called this package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, SereWarning, stacklevel=level)
