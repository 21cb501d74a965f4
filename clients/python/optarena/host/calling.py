"""Builds the arguments that a "call" message lists, and calls the entry."""

from __future__ import annotations

import importlib
import inspect
from collections.abc import Callable
from typing import Any

from .entries import Entry

_WORDS = {"true": True, "false": False, "none": None}


def _literal(text: str) -> Any:
    """A number, a truth value, None, numbers between slashes, or else the text."""
    if text.lower() in _WORDS:
        return _WORDS[text.lower()]
    for kind in (int, float):
        try:
            numbers = [kind(part) for part in text.split("/")]
            return numbers if len(numbers) > 1 else numbers[0]
        except ValueError:
            pass
    return text


def _array(numbers: Any) -> Any:
    return importlib.import_module("numpy").array(numbers)


class Call:
    def __init__(self, message: str) -> None:
        lines = [line.split(" ", 1) for line in message.split("\n")[1:]]
        facts = dict((word, rest) for word, rest in lines)
        self.entry, self.form, self.seed = facts["entry"], facts["form"], int(facts["seed"])
        self.by_pipe = facts["gate"] == "pipe"
        box = [float(word) for word in facts["box"].split()]
        self.lower, self.upper = box[0::2], box[1::2]
        self.arguments = [rest.split(" ", 3) for word, rest in lines if word == "argument"]

    def _vector(self, numbers: list[float]) -> Any:
        if self.form == "column":
            return _array(numbers).reshape(-1, 1)
        return list(numbers) if self.form == "list" else _array(numbers)

    def _bounds(self) -> Any:
        if self.form == "scalar":
            return self.lower[0], self.upper[0]
        if self.form == "two-rows":
            return _array([self.lower, self.upper])
        pairs = list(zip(self.lower, self.upper))
        return pairs if self.form == "list" else _array(pairs)

    def _value(self, objective: Callable[..., Any], role: str, text: str = "") -> Any:
        if role in ("lower", "upper"):
            numbers = self.lower if role == "lower" else self.upper
            return numbers[0] if self.form == "scalar" else self._vector(numbers)
        if role == "bounds":
            return self._bounds()
        if role == "start":
            return self._vector([float(word) for word in text.split()])
        if role == "problem":
            mealpy = importlib.import_module("mealpy")
            box = ({"bounds": mealpy.FloatVar(lb=self.lower, ub=self.upper), "obj_func": objective}
                   if hasattr(mealpy, "FloatVar")
                   else {"lb": self.lower, "ub": self.upper, "fit_func": objective})
            return {**box, "minmax": "min", "log_to": None}
        return objective if role == "objective" else _literal(text)

    def _invoke(self, target: Any, stage: int, objective: Callable[..., Any]) -> Any:
        named = {name: self._value(objective, *value) for at, name, *value in self.arguments
                 if int(at) == stage and value[0] != "default"}
        try:
            parameters = list(inspect.signature(target).parameters.values())
        except (TypeError, ValueError):
            parameters = []
        first = [named.pop(p.name, p.default) for p in parameters if p.kind == p.POSITIONAL_ONLY]
        return target(*first, **named)

    def make(self, entry: Entry, objective: Callable[..., Any]) -> None:
        made = self._invoke(entry.target, 0, objective)
        if entry.method:
            made = self._invoke(getattr(made, entry.method), 1, objective)
        elif entry.kind == "ask-tell":
            _ask_and_tell(made, objective)
        if inspect.isgenerator(made):
            for _ in made:
                pass


def _has_stopped(optimiser: Any) -> bool:
    stop = getattr(optimiser, "stop", None) or getattr(optimiser, "should_stop", False)
    return bool(stop() if callable(stop) else stop)


def _ask_and_tell(optimiser: Any, objective: Callable[..., Any]) -> None:
    """`ask` gives a generation or one point. `tell` takes those and their values, or the values
    alone, or after single points a generation of pairs."""
    wanted = [p.name for p in inspect.signature(optimiser.tell).parameters.values()
              if p.default is p.empty and p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)]
    takes_pairs = len(wanted) == 1 and wanted[0] in ("solutions", "pairs")
    while not _has_stopped(optimiser):
        asked = optimiser.ask()
        is_single = not hasattr(asked[0], "__len__")
        points = [asked] if is_single else asked
        if is_single and takes_pairs:
            points += [optimiser.ask() for _ in range(getattr(optimiser, "population_size", 1) - 1)]
        values: Any = [objective(point) for point in points]
        if takes_pairs:
            optimiser.tell(list(zip(points, values)))
            continue
        values = values[0] if is_single else _array(values) if hasattr(asked, "ndim") else values
        optimiser.tell(*([values] if len(wanted) == 1 else [asked, values]))
