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

has 'the conclusion counts the rulings' "$(reproduce 2>&1 | tr '\n' ' ')" \
    'Of 5 claims: 2 hold, 2 do not hold and 1 is inconclusive'
# Ten runs all beat ten others: p is 2 / C(20, 10). On two problems, z is 0.5 / sqrt(21 / 2400).
is 'one problem has the exact test' "$(ruling 1)" 'holds, random, 1.08e-05, 1'
is "several have van Elteren's" "$(ruling 2)" 'holds, random, 9.03e-08, 1'
is 'the reverse does not hold' "$(ruling 3)" 'does not hold, de, 9.03e-08, 0'
is 'one undecided rival leaves a claim open' "$(ruling 4)" 'inconclusive, twin, 1, 0.5'
is 'one loss refutes it, with a corrected p' "$(ruling 5)" 'does not hold, twin, 1.81e-07, 0'
has 'the scorecard links to the experiment' "$(cat out/index.html)" 'href="#about-mini-claim-3"'
claim 6 'de > gwo' >>papers/mini/paper.ini
refuses 'a rival that is not run is refused' 'de and gwo meet on none' reproduce

optarena leaderboard --with de:f=0.7 --runs 1 --evals 300 --no-bias --no-report -o board 2>/dev/null
is 'the leaderboard has every algorithm for one objective, and the newcomer' \
    "$(optarena export board | sed 1d | cut -d, -f1 | sort -u)" \
    "$({ optarena list algorithms --format json | jq -r '.[] | select(.objectives != "several").id'; echo de:f=0.7; } | sort)"
is 'and gives none more evaluations' "$(optarena export board | awk -F, 'NR > 1 && $8 > 300')" ''

done_testing
