"""optarena's built-in problems as Python functions."""

from __future__ import annotations

import ctypes
import math
import sys
import weakref
from array import array
from typing import Any

from .installation import library


class Problem:
    """Call it with a point, or with a matrix that has a point in each row.

    It gives the objective alone: see `constraints` and `violation`. NumPy arrays give NumPy
    arrays, and other sequences give lists. Discrete variables are rounded as in a run.
    """

    def __init__(self, spec: str) -> None:
        self.spec = self.__name__ = spec
        find, describe = library().oa_client_find, library().oa_client_describe
        find.restype, describe.restype = ctypes.c_void_p, ctypes.POINTER(ctypes.c_double)
        message = ctypes.create_string_buffer(2048)
        self._handle = ctypes.c_void_p(find(spec.encode(), message, ctypes.c_size_t(len(message))))
        if not self._handle:
            raise ValueError(message.value.decode(errors="replace"))
        weakref.finalize(self, library().oa_client_release, self._handle)

        sizes = (ctypes.c_size_t * 3)()
        facts = describe(self._handle, sizes)
        self.dim: int = sizes[0]
        self.objectives: int = sizes[1]
        self.constraint_count: int = sizes[2]
        self.lower: list[float] = facts[:self.dim]
        self.upper: list[float] = facts[self.dim:2 * self.dim]
        self.bounds = list(zip(self.lower, self.upper))
        best_x, best = facts[2 * self.dim:3 * self.dim], facts[3 * self.dim]
        self.optimum: float | None = None if math.isnan(best) else best
        self.optimum_x: list[float] | None = None if math.isnan(best_x[0]) else best_x

    def __repr__(self) -> str:
        return f"optarena.problem({self.spec!r})"

    def __reduce__(self) -> tuple[Any, ...]:
        return Problem, (self.spec,)

    def __call__(self, x: Any) -> Any:
        return self._assess(x, 0 if self.objectives == 1 else slice(self.objectives))

    def constraints(self, x: Any) -> Any:
        """The inequalities, which are met when at most 0, and then the equalities."""
        return self._assess(x, slice(self.objectives, -1))

    def violation(self, x: Any) -> Any:
        """The largest miss of a constraint; 0 for a feasible point."""
        return self._assess(x, -1)

    def _assess(self, x: Any, part: int | slice) -> Any:
        rows = x.tolist() if hasattr(x, "tolist") else list(x)
        is_matrix = not rows or hasattr(rows[0], "__len__")
        points = array("d")
        for row in rows if is_matrix else [rows]:
            if len(row) != self.dim:
                raise ValueError(f"a point of {self.spec} has {self.dim} numbers, not {len(row)}; "
                                 "a matrix has a point in each row")
            points.extend(iter(row))

        count, width = len(points) // self.dim, self.objectives + self.constraint_count + 1
        values = (ctypes.c_double * (count * width))()
        library().oa_client_assess(self._handle, ctypes.c_void_p(points.buffer_info()[0]),
                                   ctypes.c_size_t(count), values)
        results = [values[i * width:(i + 1) * width][part] for i in range(count)]
        result = results if is_matrix else results[0]
        numpy = sys.modules.get("numpy")
        if numpy and isinstance(x, numpy.ndarray) and isinstance(result, list):
            return numpy.array(result)
        return result


def problem(spec: str) -> Problem:
    """A problem by the name that the command line takes, such as "cec2017/F5:dim=10"."""
    return Problem(spec)
