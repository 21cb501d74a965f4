"""The objective that the file is handed: the gate in this process, or at the end of the pipe."""

from __future__ import annotations

import ctypes
import math
import os
import sys
from array import array
from collections.abc import Callable
from typing import Any, NoReturn

from . import line

# From the numbers of some rows to their values; empty when the run is over.
Gate = Callable[[bytes, int, int], list[float]]


class Library:
    def __init__(self) -> None:
        library = ctypes.PyDLL(os.environ["OPTARENA_LIBRARY"])
        self.say, self.value = library.oa_client_say, library.oa_client_value
        self._values = library.oa_client_values
        self.say.restype = ctypes.c_char_p
        self.value.restype, self._values.restype = ctypes.c_double, ctypes.c_long
        self.value.argtypes = [ctypes.c_char_p, ctypes.c_size_t]
        self._values.argtypes = [ctypes.c_char_p, ctypes.c_size_t, ctypes.c_size_t, ctypes.c_void_p]

    def values(self, numbers: bytes, rows: int, columns: int) -> list[float]:
        values = (ctypes.c_double * max(rows, columns))()
        return values[:abs(self._values(numbers, rows, columns, values))]


def _values_by_pipe(numbers: bytes, rows: int, columns: int) -> list[float]:
    line.send(f"evaluate {rows} {columns} {' '.join(map(repr, array('d', numbers)))}")
    return [float(word) for word in line.receive().split()[1:]]


def _value_by_pipe(numbers: bytes, length: int) -> float:
    return (_values_by_pipe(numbers, 1, length) or [math.nan])[0]


def _real(x: Any) -> float:
    """The gate repairs what is no real number."""
    return math.nan if getattr(x, "imag", 0) else float(getattr(x, "real", x))


def make_objective(library: Library | None, stop: Callable[[], NoReturn]) -> Callable[..., Any]:
    """It gives NumPy's numbers for NumPy's arrays, as a formula on them would."""
    value: Any = library.value if library else _value_by_pipe
    values: Gate = library.values if library else _values_by_pipe
    numpy: Any = sys.modules.get("numpy")
    ndarray = numpy.ndarray if numpy else None
    number: Any = numpy.float64 if numpy else float
    double = numpy.dtype(float) if numpy else None

    def objective(x: Any, *ignored: Any, **also_ignored: Any) -> Any:
        if type(x) is ndarray and x.ndim == 1 and x.dtype is double:
            result = value(x.tobytes(), len(x))
            return number(result) if result == result else stop()
        return in_any_form(x)

    def in_any_form(x: Any) -> Any:
        rows = x.tolist() if hasattr(x, "tolist") else x
        rows = list(rows) if hasattr(rows, "__iter__") else [rows]
        is_matrix = bool(rows) and hasattr(rows[0], "__len__")
        flat = [n for row in rows for n in row] if is_matrix else rows
        try:
            numbers = array("d", flat)
        except TypeError:
            numbers = array("d", map(_real, flat))
        count = len(rows) if is_matrix else 1
        is_ragged = is_matrix and len({len(row) for row in rows}) > 1
        results = values(numbers.tobytes(), count, 0 if is_ragged else len(flat) // count) or stop()
        if not hasattr(x, "ndim") or "numpy" not in sys.modules:
            return results if is_matrix else results[0]
        as_array = sys.modules["numpy"].array(results)
        return as_array if is_matrix else as_array[0]

    def poison() -> None:
        """Evaluations in another process would not be counted."""
        nonlocal value, values

        def refuse(*arguments: Any) -> Any:
            raise RuntimeError("optarena's objective cannot be used in another process; "
                               "set the optimiser to one worker")

        value = values = refuse

    os.register_at_fork(after_in_child=poison)
    return objective
