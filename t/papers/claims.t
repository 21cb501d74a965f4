#!/usr/bin/env bash
# Rulings on claims whose truth is known, and the leaderboard.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../tap.sh"

mkdir -p papers/mini/studies
cat >papers/mini/studies/all.ini <<'END'
algorithms = de, twin, random
problems = sphere:dim=5, ackley:dim=5
runs = 10
evals = 5000
[algorithm twin]
use = de
END
claim() { printf '[claim-%s]\nkind = claim\ntitle = A claim\nstudies = all\nduel = %s\n%s\n' "$1" "$2" "${3:-}"; }
{
    printf '[paper]\ntitle = A test\nauthors = The tests\nyear = 2020\n'
    claim 1 'de > random' 'problems = sphere*'
    claim 2 'de > random'
    claim 3 'random > de'
    claim 4 'de > random, twin'
    claim 5 'de > random' 'duel-2 = random > twin'
} >papers/mini/paper.ini
reproduce() { OPTARENA_PAPERS=$scratch/papers optarena reproduce -o out; }
ruling() { awk -F, -v c="claim-$1" '$2 == c { printf "%s, %s, %.3g, %g", $4, $6, $7, $8 }' out/claims.csv; }

is 'the terminal counts the rulings' "$(reproduce 2>&1 | awk '$1 == "mini" { print $7, $8, $9 }')" '2 1 2'
# Ten runs all beat ten others: p is 2 / C(20, 10). On two problems, z is 0.5 / sqrt(21 / 2400).
is 'one problem has the exact test' "$(ruling 1)" 'holds, random, 1.08e-05, 1'
is "several have van Elteren's" "$(ruling 2)" 'holds, random, 9.03e-08, 1'
is 'the reverse does not hold' "$(ruling 3)" 'does not hold, de, 9.03e-08, 0'
is 'one undecided rival leaves a claim open' "$(ruling 4)" 'inconclusive, twin, 1, 0.5'
is 'one loss refutes it, with a corrected p' "$(ruling 5)" 'does not hold, twin, 1.81e-07, 0'
has 'the scorecard links to the experiment' "$(cat out/mini.html)" 'href="#about-mini-claim-3"'

# Both solve the sphere, the longer run to more digits.
printf '%s\n' 'algorithms = long, short' 'problems = sphere:dim=2' 'runs = 10' 'evals = 6000' \
    '[algorithm long]' 'use = de' 'evals = 12000' '[algorithm short]' 'use = de' >papers/mini/studies/solved.ini
mkdir papers/mini/published
printf '%s\n' problem,algorithm,best sphere:dim=5,rival,1e9 ackley:dim=5,rival,0.0 >papers/mini/published/table-1.csv
quoted=$'lowest = best\nruns = 10\nquoted = table-1\nrerun = random'
{
    claim 6 'long > short' | sed 's/= all/= solved/'
    claim 7 'short > long' 'measure = evals' | sed 's/= all/= solved/'
    claim 8 'de > random' $'origin = ours\nexempt = de on ackley*: It is conceded.'
    claim 9 'de > random' 'lowest = mean'
    claim 10 'random > rival' "$quoted"
    claim 11 'random > rival' "$quoted"$'\non-at-least = 1'
    claim 12 'long > short' $'lowest = mean\nties = lose' | sed 's/= all/= solved/'
    printf '[table-1]\nkind = results\ntitle = Quoted\nstudies = all\n'
} >>papers/mini/paper.ini
reproduce >/dev/null 2>&1
is 'runs at the optimum tie' "$(ruling 6)" 'inconclusive, short, 1, 0.5'
is 'a claim may be about evaluations' "$(ruling 7)" 'holds, long, 1.08e-05, 1'
is 'an exempt problem is left out' "$(ruling 8)" "$(ruling 1)"
is 'our own question is marked' "$(grep -c ',ours$' out/claims.csv) $(grep -c ',paper$' out/claims.csv)" '1 11'
has 'DE has the lowest mean on both' "$(ruling 9)" 'holds, random, 0.000999,'
has 'a lead on one of two quoted bests is not a lead on all' "$(ruling 10)" 'does not hold'
has 'but it is one on at least one' "$(ruling 11)" 'holds'
has 'a tie need not count as a lead' "$(ruling 12)" 'does not hold'
claim 13 'de > gwo' >>papers/mini/paper.ini
refuses 'a rival that is not run is refused' 'de and gwo meet on none' reproduce

optarena leaderboard --with de:f=0.7 --runs 1 --evals 300 --no-bias --no-report -o board 2>/dev/null
is 'the leaderboard has every algorithm for one objective, and the newcomer' \
    "$(optarena export board | sed 1d | cut -d, -f1 | sort -u)" \
    "$({ optarena list algorithms --format json | jq -r '.[] | select(.objectives != "several").id'; echo de:f=0.7; } | sort)"
is 'and gives none more evaluations' "$(optarena export board | awk -F, 'NR > 1 && $8 > 300')" ''

done_testing
