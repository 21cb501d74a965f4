"""An ordinary optimiser, as it might come with a paper. It knows nothing of optarena.

Each member moves towards the best one and along the difference of two others. The steps shrink
as the iterations pass. Try it with `optarena compare my_optimiser.py --protocol bbob --dims 2`.
"""

from __future__ import annotations

import random
from typing import Callable, Sequence


def search(
    objective: Callable[[list[float]], float],
    lb: Sequence[float],
    ub: Sequence[float],
    dim: int,
    pop_size: int,
    max_iter: int,
) -> tuple[list[float], float]:
    members = [[random.uniform(lb[j], ub[j]) for j in range(dim)] for _ in range(pop_size)]
    costs = [objective(member) for member in members]

    for t in range(max_iter):
        best = members[costs.index(min(costs))]
        step = 0.9 - 0.5 * t / max_iter
        for i, x in enumerate(members):
            a, b = random.sample(members, 2)
            pull = random.random()
            moved = [x[j] + pull * (best[j] - x[j]) + step * (a[j] - b[j]) for j in range(dim)]
            trial = [min(max(moved[j], lb[j]), ub[j]) for j in range(dim)]
            cost = objective(trial)
            if cost < costs[i]:
                members[i], costs[i] = trial, cost

    return members[costs.index(min(costs))], min(costs)
