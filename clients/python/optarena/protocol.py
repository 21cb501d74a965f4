"""The Python side of optarena's line protocol. It needs only the standard library.

In a plug-in, print() writes to standard error, since the protocol has standard output.
"""

from __future__ import annotations

import os
import random
import sys
from collections.abc import Callable, Mapping, Sequence

try:
    from .seeding import seed_everything
except ImportError:  # this file is also installed alone, as examples/clients/optarena.py
    def seed_everything(seed: int) -> None:
        random.seed(seed)

_protocol = sys.stdout
if "OPTARENA_PLUGIN" in os.environ:
    sys.stdout = sys.stderr


def _send(*words: object) -> None:
    print(*words, file=_protocol, flush=True)


def _receive() -> list[str]:
    sys.stdout = sys.stderr
    words = sys.stdin.readline().split()
    if not words or words[0] == "stop":
        sys.exit(0)
    return words


class Run:
    """One run of an algorithm. The program ends by itself when the budget is spent."""

    def __init__(self) -> None:
        facts: dict[str, list[str]] = {}
        self._unread: dict[str, float] = {}
        while (words := _receive())[0] != "start":
            if words[0] == "parameter":
                self._unread[words[1]] = float(words[2])
            facts[words[0]] = words[1:]
        self._parameters = dict(self._unread)
        self.seed = int(facts["seed"][0])
        self.seed32 = self.seed % 2**32
        self.evals = int(facts["evals"][0])
        self.objectives = int(facts["objectives"][0])
        self.lower = [float(word) for word in facts["lower"]]
        self.upper = [float(word) for word in facts["upper"]]
        self.dim = len(self.lower)
        self.random = random.Random(self.seed)
        seed_everything(self.seed)

    def parameter(self, name: str, default: float) -> float:
        """The value given as in mine.py:name=value. Read them all before evaluating."""
        self._unread.pop(name, None)
        return self._parameters.get(name, default)

    def random_point(self) -> list[float]:
        return self.clamp([self.random.uniform(*ends) for ends in zip(self.lower, self.upper)])

    def clamp(self, point: Sequence[float]) -> list[float]:
        return [min(max(x, low), high) for x, low, high in zip(point, self.lower, self.upper)]

    def evaluate(self, points: Sequence[Sequence[float]]) -> list[tuple[float, ...]]:
        """For each point (violation, objective, ...). The lower tuple is the better point."""
        if self._unread:
            sys.exit(f"unknown parameter: {', '.join(self._unread)}")
        if any(len(point) != self.dim for point in points):
            raise ValueError(f"each point needs {self.dim} numbers")
        _send("evaluate", " ".join(repr(float(x)) for point in points for x in point))
        numbers = map(float, _receive()[1:])
        return list(zip(*[numbers] * (1 + self.objectives)))


def real(lower: float, upper: float) -> str:
    return f"real {lower} {upper}"


def integer(lower: int, upper: int) -> str:
    return f"integer {lower} {upper}"


def one_of(*values: float) -> str:
    return "set " + " ".join(map(str, sorted(values)))


def serve(
    evaluate: Callable[..., Sequence[float]],
    variables: Mapping[str, str],
    objectives: Sequence[str] = ("f",),
    inequalities: Sequence[str] = (),
    equalities: Sequence[str] = (),
    equality_tolerance: float = 1e-4,
    reference: Sequence[float] = (),
) -> None:
    """Offers a problem.

    `evaluate` takes the variables in order, and any parameters by name. It returns the
    objectives, then the inequalities (met when at most 0), then the equalities.
    """
    parameters: dict[str, float] = {}
    while True:
        command, *words = _receive()
        if command == "parameter":
            parameters[words[0]] = float(words[1])
        elif command == "evaluate":
            _send("values", *map(float, evaluate(*map(float, words), **parameters)))
        elif command == "describe":
            for name, domain in variables.items():
                _send("variable", name.replace(" ", "-"), domain)
            named = {"objective": objectives, "inequality": inequalities, "equality": equalities}
            for kind, names in named.items():
                for name in names:
                    _send(kind, name)
            _send("equality-tolerance", equality_tolerance)
            if reference:
                _send("reference", *reference)
            _send("end")
