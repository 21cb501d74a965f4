"""A problem for optarena; try it with `optarena solve THIS-FILE`.

The cheapest set of cans that holds ten litres.
"""

from __future__ import annotations

import math

import optarena


def evaluate(radius: float, height: float, cans: float, sheet: float) -> list[float]:
    """The objectives, then the constraints, each of which is met when it is at most 0."""
    metal = cans * sheet * 2 * math.pi * radius * (radius + height)
    return [metal, 10000 - cans * math.pi * radius * radius * height, radius - 300 * sheet]


optarena.serve(
    evaluate,
    variables={
        "radius": optarena.real(2, 20),
        "height": optarena.real(2, 40),
        "cans": optarena.integer(1, 10),
        "sheet": optarena.one_of(0.02, 0.03, 0.05),
    },
    objectives=["metal"],
    inequalities=["volume", "stiffness"],
)
