#!/usr/bin/env bash
# --protocol, --dims, --evals 10000D and --zero, as options and in study files.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../../tap.sh"

quietly() { optarena "$@" 2>/dev/null; }
columns() { optarena export "$1" | sed 1d | cut -d, -f"$2" | uniq | paste -sd' '; }

quietly run -a de -p sphere:dim=7,booth --dims 2,3 --evals 100D --runs 1 --no-report -o dims
is 'each problem in each dimension, a fixed one once, with a budget for each variable' \
    "$(columns dims 2,8)" 'booth,200 sphere:dim=2,200 sphere:dim=3,300'
has 'those are the runs of the plain budget' \
    "$(optarena run -a de -p sphere:dim=3 --evals 300 --runs 1 --no-report -o dims 2>&1)" '0 runs computed'
quietly run -a de -p rao25 --dims 3 --evals 9 --runs 1 --no-report -o suite
is 'a function that a suite has in two sizes counts once' "$(columns suite 2 | grep -oE 'F(7|8|18|19):' | paste -sd' ')" 'F18: F7:'

cat >study.ini <<'INI'
algorithms = de
problems = sphere, ackley
dims = 2, 4
evals = 50D
runs = 1
zero = 0
[problem ackley]
evals = 10D
[problem ackley:dim=4]
evals = 77
INI
quietly run study.ini --no-report -o file
is 'a section is about a problem in all dimensions, or in one' "$(columns file 8)" '20 77 100 200'

quietly run -a de --protocol cec2022 -p sphere --no-report -o stops
is 'a protocol gives its dimensions and runs' "$(optarena export stops | cut -d, -f2 | sed 1d | uniq -c | xargs)" \
    '30 sphere:dim=10 30 sphere:dim=20'
is 'and its budgets' "$(sqlite3 stops/results.db 'SELECT evals FROM series' | xargs)" '200000 1000000'
is 'its runs end at the first error of 1e-8' \
    "$(optarena export stops | awk -F, 'NR > 1 && $5 <= 1e-8 && $5 > 1e-10 && $8 == $10' | wc -l)" 60
has 'and can be verified' "$(quietly verify stops --sample 4)" Identical
has 'a run that goes on is another run' \
    "$(optarena run -a de -p sphere:dim=10 --evals 200000 --runs 1 --no-report -o stops 2>&1)" '1 runs computed'

solved=(run -a 'de,cma-es' -p sphere:dim=2 --runs 10 --evals 5000)
has 'errors up to 1e-8 tie' "$(quietly "${solved[@]}" -o zero | xargs -0)" 'rank equally'
has 'unless every digit is asked for' "$(quietly "${solved[@]}" --zero 0 -o zero | tr -s ' ')" '2 de 2.00 1 0 0 1.00'
has 'which the folder remembers' "$(quietly report zero | tr -s ' ')" '2 de 2.00 1 0 0 1.00'

refuses 'an unknown protocol' 'did you mean "cec2017"?' optarena run -a de --protocol cec217 -o never
refuses 'a dimension listed twice' 'lists 2 twice' optarena run -a de -p sphere --dims 2,2 -o never
refuses 'a dimension that is no number' 'whole number' optarena run -a de -p sphere --dims ten -o never
refuses 'dimensions for problems of fixed size' 'leave out --dims' optarena run -a de -p booth --dims 5 -o never
refuses 'a dimension that a suite lacks' 'not 7' optarena run -a de -p cec2017:instance=1 --dims 7 -o never
refuses 'a negative zero' 'zero must be 0 or more' optarena run -a de -p booth --zero -1 -o never
refuses 'a budget too large in all' 'evals times the 30 variables' optarena run -a de -p sphere --evals 1e15D -o never
ok 'nothing was started by any of these' test ! -e never

done_testing
