"""The functions and classes of a file that could be its optimiser, with their arguments."""

from __future__ import annotations

import inspect
from collections.abc import Iterator
from dataclasses import dataclass
from types import ModuleType
from typing import Any

# The second group counts only for a class that has none of the first.
_METHODS = (
    ("solve", "optimize", "optimise", "run", "minimize", "minimise"),
    ("search", "execute", "evolve", "fit", "opt", "start", "main", "train", "__call__"),
)
_VARIADIC = (inspect.Parameter.VAR_POSITIONAL, inspect.Parameter.VAR_KEYWORD)


@dataclass
class Entry:
    name: str
    kind: str
    target: Any
    method: str | None = None

    def stages(self) -> list[list[inspect.Parameter]]:
        """Those of the function or the constructor, and those of the method."""
        stages = [_parameters(self.target)]
        if self.method:
            takes_self = inspect.isfunction(inspect.getattr_static(self.target, self.method))
            stages.append(_parameters(getattr(self.target, self.method))[takes_self:])
        return stages

    def lines(self) -> Iterator[str]:
        yield f"entry {self.kind} {self.name}"
        for stage, parameters in enumerate(self.stages()):
            for parameter in parameters:
                if parameter.kind not in _VARIADIC:
                    kind = _default_kind(parameter.default)
                    count = parameter.default if kind == "count" else 0
                    yield f"argument {stage} {kind} {parameter.name} {count}"
                elif parameter.kind == inspect.Parameter.VAR_KEYWORD:
                    yield f"open {stage}"


def _parameters(target: Any) -> list[inspect.Parameter]:
    try:
        return list(inspect.signature(target).parameters.values())
    except (TypeError, ValueError):
        return []


def _default_kind(default: Any) -> str:
    if default is inspect.Parameter.empty:
        return "required"
    if default is None:
        return "none"
    return "count" if type(default) is int and default > 1 else "other"


def _entries_of(name: str, target: Any, method: str | None = None) -> list[Entry]:
    if not inspect.isclass(target):
        return [Entry(name, "function", target)] if callable(target) else []

    def has(attribute: str) -> bool:
        return any(attribute in vars(base) for base in target.__mro__)

    if any(base.__module__.startswith("mealpy") for base in target.__mro__) and has("solve"):
        return [Entry(f"{name}.solve", "mealpy", target, "solve")]
    if method is None and has("ask") and has("tell"):
        return [Entry(name, "ask-tell", target)]
    for group in [(method,)] if method else _METHODS:
        if found := [Entry(f"{name}.{m}", "class", target, m) for m in group if has(m)]:
            return found
    return [] if method else [Entry(name, "constructor", target)]


def entries(module: ModuleType, wanted: str) -> list[Entry]:
    """Those that the file defines; or the wanted one, which it may also have imported."""
    if not wanted:
        return [entry for name, target in vars(module).items()
                if (inspect.isclass(target) or inspect.isfunction(inspect.unwrap(target)
                    if inspect.isroutine(target) else target))
                and target.__module__ == module.__name__ and target.__name__ == name
                and not name.startswith("_") and not inspect.isabstract(target)
                for entry in _entries_of(name, target)]
    *owners, last = wanted.split(".")
    owner: Any = module
    for name in owners:
        owner = getattr(owner, name, None)
    if inspect.isclass(owner):
        return _entries_of(".".join(owners), owner, last)
    return _entries_of(wanted, getattr(owner, last, None))
