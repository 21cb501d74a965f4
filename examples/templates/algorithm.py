"""An optimiser for optarena; try it with `optarena compare THIS-FILE`.

Each member steps towards the best one and along the difference of two others.
"""

from __future__ import annotations

import optarena

run = optarena.Run()
size = int(run.parameter("pop", 50))  # set as in THIS-FILE:pop=20
step = run.parameter("step", 0.7)


def trial_for(x: list[float], best: list[float]) -> list[float]:
    plus, minus = run.random.sample(members, 2)
    return run.clamp([
        x[j] + run.random.random() * (best[j] - x[j]) + step * (plus[j] - minus[j])
        for j in range(run.dim)
    ])


members = [run.random_point() for _ in range(size)]
scores = run.evaluate(members)
while True:  # evaluate() ends the program when the budget is spent
    leader = members[scores.index(min(scores))]
    trials = [trial_for(member, leader) for member in members]
    for i, score in enumerate(run.evaluate(trials)):
        if score < scores[i]:
            members[i], scores[i] = trials[i], score
