#!/usr/bin/env bash
# Algorithms and problems from outside, in three languages, and how they fail.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../../tap.sh"
export XDG_CACHE_HOME=$scratch/cache

best() { optarena solve "$@" --format json | jq -r .best; }
below() { awk -v value="$1" -v limit="$2" 'BEGIN { exit !(value != "" && value + 0 < limit + 0) }'; }
runs() { optarena export "$1" | sed 1d | cut -d, -f2-; }

for ending in c py m; do
    if [[ $ending == m ]] && ! command -v octave-cli >/dev/null; then
        skip 'plug-ins in Octave' 'Octave is not installed'
        continue
    fi
    optarena new algorithm "mine.$ending" >/dev/null
    optarena new problem "cans.$ending" >/dev/null
    first=$(best booth -a "mine.$ending:pop=20" --evals 2010)
    ok "the .$ending template solves Booth's function" below "$first" 1e-10
    is '  with the same result again' "$(best booth -a "mine.$ending:pop=20" --evals 2010)" "$first"
    # 9 * 0.02 * 2 pi * 6 * 16 = 108.573
    is "the .$ending problem gives its closed form" \
        "$(optarena eval "cans.$ending" 6 10 9 0.02 --format json | jq -c '[(.f[0] * 1e3 | round), .feasible]')" '[108573,true]'
    is '  and is solved within its constraints' \
        "$(optarena solve "cans.$ending" --evals 2000 --format json | jq -c '[.feasible, .variables.sheet]')" '[true,0.02]'
done
refuses 'new leaves an existing file alone' 'File exists' optarena new algorithm mine.c
fails 'a mistyped parameter of a script' 'unknown parameter: pup' optarena solve booth -a mine.py:pup=5

cp "$source_dir/algorithms/de.c" copy.c
cc -shared -fPIC -O1 -ffp-contract=off -I"$source_dir/include" copy.c -o copy.so
for algorithm in de copy.c copy.so; do
    optarena run -a $algorithm -p ackley,welded-beam --runs 2 --evals 999 --no-report -o "of-$algorithm" 2>/dev/null
done
is 'a built-in algorithm gives the same bytes as a .c plug-in' "$(runs of-copy.c)" "$(runs of-de)"
is 'and as a .so' "$(runs of-copy.so)" "$(runs of-de)"

comparison=(compare mine.c -p 'booth,sphere:dim=5' --runs 3 --evals 500 --no-bias --no-report -o edited)
has 'compare runs the newcomer and five baselines' "$(optarena "${comparison[@]}" 2>&1)" '36 runs computed'
sed -i 's/0\.7, 0, 2/0.6, 0, 2/' mine.c
has 'after an edit only the newcomer runs again' "$(optarena "${comparison[@]}" 2>&1)" '6 runs computed in'

cat >two.py <<'PYTHON'
import optarena
optarena.serve(lambda x: [x * x, (x - 2) ** 2], {"x": optarena.real(-5, 5)}, ["near", "far"], reference=[4, 4])
PYTHON
# Schaffer's front dominates 40/3 of the square up to (4, 4).
for algorithm in nsga2 mine.c mine.py; do
    ok "$algorithm finds a front of a plug-in with two objectives" \
        below "$(best two.py -a $algorithm --evals 2000)" "$([[ $algorithm == nsga2 ]] && echo -13.2 || echo -12)"
done
ok 'and no front beats the true one' below -13.3334 "$(best two.py --evals 2000)"

# faulty STATEMENT: runs a C plug-in that does this on the second problem.
faulty() {
    cat >bad.c <<C
#include <optarena.h>
#include <signal.h>
#include <stdlib.h>
static void go(oa_run *run) {
    oa_population *p = oa_population_random(run, 2);
    if (run->dim == 4) { $1; }
    oa_evaluate(run, p);
}
OA_ALGORITHM(bad) = {.optimise = go};
C
    optarena run -a bad.c -p booth,colville --runs 1 -j 1 --no-report --time-limit 0.2 -o faults
}
refuses 'a plug-in that does not compile' 'bad.c does not compile' faulty 'not C'
fails 'a crash names plug-in, problem and seed' 'bad.c failed on colville in run 1 (seed' faulty 'raise(SIGSEGV)'
is 'the finished run is kept, and the failed one is not' "$(runs faults | cut -d, -f1)" booth
fails 'a call of exit' 'before the run was over' faulty 'exit(0)'
fails 'a hang' 'time limit' faulty 'for (;;) {}'
fails 'NaN' 'is NaN' faulty 'p->x[0] = NAN'
fails 'a point outside the box' 'outside the box' faulty 'p->x[1] = 11'

script() {
    printf '#!/bin/sh\n%s\n' "$1" >odd && chmod +x odd
    optarena solve booth -a ./odd --time-limit 0.3
}
ok 'any executable can take part' script 'echo evaluate 1 3'
fails 'rubbish' 'it printed "hello"' script 'echo hello'
fails 'half a point' 'cut short' script 'echo evaluate 1 3 5'
fails 'a program that fails' 'ended with status 3' script 'echo evaluate 1 3; exit 3'
fails 'a program that is silent' 'time limit' script 'sleep 100'
refuses 'a file that is not there' 'cannot read absent.py' optarena solve booth -a absent.py
sed -i 's/return \[metal, /return [/' cans.py
fails 'a problem that answers too little' '3 numbers were due' optarena solve cans.py

done_testing
