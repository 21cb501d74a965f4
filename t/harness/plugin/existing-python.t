#!/usr/bin/env bash
# The forms and habits of Python optimisers.
# shellcheck source=t/harness/plugin/plugins.sh
. "$(dirname "$0")/plugins.sh"
use_python_with scipy || { skip 'Python files' 'SciPy is not installed' && done_testing; }
quick=(-p sphere:dim=3 --runs 2 --evals 300)

# search FILE HEADER STATEMENT: a random search that does this once in each iteration.
search() {
    cat >"$1" <<PYTHON
import numpy as np
$2
def search(func, lb, ub, dim, pop_size, max_iter, word="none"):
    for t in range(max_iter):
        points = np.random.uniform(lb, ub, (pop_size, dim))
        $3
PYTHON
}
each='[func(x) for x in points]'

cat >swarm.py <<'PYTHON'
import numpy as np
class Particle:
    def __init__(self, func, bounds): pass
class Swarm:
    def __init__(self, n_particles=10, w=0.7, F=0.5): self.n = n_particles
    def optimize(self, cost, bounds, iters=100):
        low, high = np.array(bounds).T
        for _ in range(iters):
            assert cost(np.random.uniform(low, high, (self.n, len(low)))).shape == (self.n,)
def sphere(x): return sum(x * x)
Swarm().optimize(sphere, [(0, 1)] * 3, input("a demonstration that must not run"))
PYTHON
has 'a class, with arguments in its constructor and its method' "$(said optarena info swarm.py)" \
    'Swarm(n_particles=pop).optimize(cost=objective, bounds, iters=iterations)'
search rows.py '' 'assert func(points).shape == (pop_size,)'
search columns.py '' 'func(points.T)'
search single.py '' "$each"
for form in rows columns single; do study $form -a $form.py:pop=30 -p sphere:dim=30:shift=1 --runs 1 --evals 300 >/dev/null; done
is 'a square matrix of rows is read as rows' "$(runs rows)" "$(runs single)"
is 'and one of columns as columns' "$(runs columns)" "$(runs single)"

mkdir mealpy
cat >mealpy/__init__.py <<'PYTHON'
"""The part of mealpy 3's interface that a subclass relies on."""
class FloatVar:
    def __init__(self, lb, ub): self.lb, self.ub = lb, ub
class Optimizer:
    def solve(self, problem=None, mode="single", n_workers=None, seed=None):
        assert problem["minmax"] == "min" and n_workers is None and 0 <= seed < 2**32
        for _ in range(self.epoch):
            self.evolve(problem["obj_func"], problem["bounds"])
PYTHON
cat >mine.py <<'PYTHON'
import numpy as np
from mealpy import Optimizer
class Mine(Optimizer):
    def __init__(self, epoch=10000, pop_size=50, **kwargs): self.epoch, self.pop_size = epoch, pop_size
    def evolve(self, f, box): [f(np.random.uniform(box.lb, box.ub)) for _ in range(2 * self.pop_size)]
PYTHON
study meal -a mine.py "${quick[@]}" >/dev/null
is 'a subclass in the manner of mealpy' "$(column meal 8,12)" '300,3 300,3'
echo 'from scipy.optimize import dual_annealing' >imported.py
ok 'entry= names what a file imports' below "$(best booth -a imported.py:entry=dual_annealing --evals 500)" 1e-6

{ cat single.py && sed 's/search/other/' single.py; } >two.py
refuses 'two optimisers in one file' 'two.py:entry=other' optarena info two.py
ok '  and the hint settles it' optarena info two.py:entry=other
sed 's/func/q/; s/max_iter/r/' single.py >obscure.py
sed -i 's/search(q, lb, ub, dim, pop_size, r/search(r, q, lb, ub, dim, pop_size/' obscure.py
refuses 'names that say nothing' 'obscure.py:call=iterations/objective/lower/upper/dim/pop' optarena info obscure.py
ok '  and the hint settles it' optarena info obscure.py:call=iterations/objective/lower/upper/dim/pop
sed 's/range(max_iter)/range(3)/' single.py >idle.py
refuses 'a length that has no effect' 'doubling it leaves the number of evaluations at 90' optarena info idle.py
refuses 'a mistyped parameter' 'did you mean "word"' optarena info single.py:wrod=a
search text.py '' "assert word == \"it's \$HOME\"; $each"
ok 'text reaches an argument as it is' optarena info "text.py:word=it's \$HOME"

search varying.py '' "[func(x) for x in points[:np.random.randint(pop_size)]]; print('last' * (t == max_iter - 1), t / max_iter)"
study varying -a varying.py -p sphere:dim=3 --runs 1 --evals 9000 >/dev/null
ok 'a schedule whose iterations differ ends near the budget' below 0.85 "$(tail -n 1 varying/logs/varying.py.log | awk '{ print $NF }')"
ok '  and spends it' below 7650 "$(column varying 8)"

search stray.py '' 'func(points[0] * np.nan); func(points[0] + 1e9); func(points[0] + 1j); func(points[0])'
has 'points that are not finite, real or inside are repaired' "$(said optarena run -a stray.py "${quick[@]}" -o stray)" '450 of the 600 points'

search state.py 'calls = []' "calls.append(t); assert len(calls) == t + 1; $each"
is 'no state is left for the next run' "$(study state -a state.py "${quick[@]}" -j 1)" 2
search seeds.py 'import random; early = np.random.default_rng()' \
    'func(early.random(dim)); func(np.random.default_rng().random(dim)); func([random.Random().random()] * dim)'
study seeds -a seeds.py "${quick[@]}" >/dev/null
has 'generators without a seed repeat' "$(said optarena verify seeds)" Identical
search module.py 'early = np.random.default_rng()' 'func(early.random(dim))'
study module -a module.py "${quick[@]}" >/dev/null
is '  and differ between runs' "$(column module 5 | tr ' ' '\n' | sort -u | wc -l)" 2
search clock.py 'import time' 'func([time.time_ns() % 1000003 / 1e6] * dim)'
has 'results that do not repeat are reported' "$(said optarena run -a clock.py "${quick[@]}" -o clock)" 'clock.py do not repeat'
search fixed.py '' 'func(np.random.default_rng(t).random(dim))'
has 'and so are runs that are all alike' "$(said optarena run -a fixed.py "${quick[@]}" -o fixed)" 'are identical, so they are one sample'

search broken.py '' "$each; 1 / (dim - 2)"
fails 'an error shows the line and the message' 'broken.py:6: ZeroDivisionError' optarena solve booth -a broken.py
search short.py '' 'func(points[0, 1:])'
fails 'a point of the wrong size' 'short.py:6: it gave the objective 11 numbers, but a point has 12' optarena info short.py
search stubborn.py '' 'exec("while 1:\n try: func(points[0])\n except BaseException: pass")'
is 'a file that catches everything is stopped at the budget' "$(study stubborn -a stubborn.py "${quick[@]}")" 2
search hung.py '' 'while True: pass'
fails 'a hang' 'time limit' optarena solve booth -a hung.py --time-limit 0.3
search absent.py 'import not_there' "$each"
refuses 'a module that is missing' 'OPTARENA_PYTHON' optarena info absent.py
echo 'print(1)' >script.py
refuses 'a script with nothing to call' 'no function that takes an objective' optarena solve booth -a script.py

done_testing
