"""Ecological community assembly: which communities can form, in what order, and with what odds.

>>> import sere
>>> rock = sere.Pool([1, 1], [[-1, -1.5], [-1.5, -1]], names=["moss", "lichen"])
>>> sere.odds(rock).end_states[["species", "probability"]]
    species  probability
0    [moss]          0.5
1  [lichen]          0.5

There is a function for each job of the `sere` command, with its options as keywords. Each returns a `Result`.
"""

from . import _jobs
from ._errors import InputError, LimitError, SereError, SereWarning
from ._jobs import *  # noqa: F401, F403
from ._pool import Pool
from ._result import Figure, Result

__version__ = _jobs.VERSION
__all__ = ["Figure", "InputError", "LimitError", "Pool", "Result", "SereError", "SereWarning"]
__all__ += _jobs.__all__
