"""optarena for Python 3.9 or later. It needs only the standard library.

In a notebook, `problem` gives a benchmark problem as a function, and `load` a folder's results.
In a plug-in, `Run` is an algorithm's side of the protocol, and `serve` a problem's.
"""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from .protocol import Run, integer, one_of, real, serve

if TYPE_CHECKING:
    from .problems import Problem, problem
    from .results import Results, load

__all__ = ["Problem", "Results", "Run", "integer", "load", "one_of", "problem", "real", "serve"]

# A plug-in is started for each run, and should not wait for these.
_LATER = {"Problem": "problems", "problem": "problems", "Results": "results", "load": "results"}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name not in _LATER:
            raise AttributeError(f"module 'optarena' has no attribute {name!r}")
        return getattr(importlib.import_module(f".{_LATER[name]}", __name__), name)
