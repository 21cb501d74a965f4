"""A results folder as rows that pandas.DataFrame takes."""

from __future__ import annotations

import csv
import functools
import io
import os
from typing import Any

from .installation import output_of

_LABELS = {"algorithm", "problem", "study"}
_COUNTS = {"run", "seed", "evals", "constraint_evals", "iterations", "best_at"}


def _value(column: str, text: str) -> Any:
    if column in _LABELS:
        # The export guards against spreadsheets with an apostrophe.
        return text[1:] if text[:1] == "'" and text[1:2] in tuple("=+-@\t\r") else text
    if column == "x":
        return [float(word) for word in text.split()]
    if not text:
        return None
    if column == "feasible":
        return text == "1"
    return int(text) if column in _COUNTS and text.isdigit() else float(text)


class Results:
    """`runs` has a row for each run, and `curves` one for each point of each convergence curve.
    The columns are those of `optarena export`."""

    def __init__(self, folder: str | os.PathLike[str]) -> None:
        self.folder = os.path.abspath(folder)
        self.runs = self._rows("csv")

    @functools.cached_property
    def curves(self) -> list[dict[str, Any]]:
        return self._rows("curves")

    def _rows(self, kind: str) -> list[dict[str, Any]]:
        text = output_of("export", self.folder, "--format", kind)
        csv.field_size_limit(max(csv.field_size_limit(), 1 << 20))
        return [{column: _value(column, cell) for column, cell in row.items()}
                for row in csv.DictReader(io.StringIO(text, newline=""))]


def load(folder: str | os.PathLike[str]) -> Results:
    return Results(folder)
