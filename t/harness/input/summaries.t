#!/usr/bin/env bash
# A paper's means and deviations: tested, stored, merged and compared with computed runs.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../../tap.sh"

# These figures and their t, df and p are a line of t/data/stats/expected-more.csv.
printf 'Function,Ours,Theirs\nsphere,498 ± 21.8,521 ± 27.3\nbooth,1.48 ± 0.294,4.11 ± 0.569\n' >paper.csv
figures=$(optarena stats welch mean_a=498 sd_a=21.8 n_a=30 mean_b=521 sd_b=27.3 n_b=30 --format json)
is "welch takes a table's summaries" "$(optarena stats welch paper.csv problem=sphere runs=30 --format json 2>/dev/null)" "$figures"
refuses "with their number of runs" runs=N optarena stats welch paper.csv problem=sphere
refuses "on one problem" problem=sphere optarena stats welch paper.csv runs=30
refuses "a rank test needs runs" "only their summary" optarena stats rank-sum paper.csv problem=sphere
refuses "figures must be complete" "six options" optarena stats welch mean_a=1 sd_a=1

said() { optarena "$@" 2>&1 | paste -sd' '; }
# figure FOLDER ROW COLUMN: from the table of Welch's tests.
figure() { sqlite3 :memory: ".import --csv $1/tables/welch.csv t" "SELECT printf('%.6g', \"$3\") FROM t WHERE rowid = $2"; }
six() { jq ".$1" <<<"$2" | xargs printf %.6g; }

has "without their runs, means are only ranked" "$(said import paper.csv -o paper)" 'could not be made'
has "a report of summaries names its test" "$(said import paper.csv --runs 30 -o paper)" "By Welch's t test on each problem"
is "and gives the same p" "$(figure paper 1 p)" "$(six p "$figures")"
is "a mean is not exported as a run" "$(optarena export paper | wc -l)" 1
refuses "other figures under the same name" 'already holds other results' optarena import <(sed s/521/522/ paper.csv) -o paper
refuses "and runs too" 'already holds other results' optarena import <(printf 'problem,Theirs\nbooth,1\nbooth,2\n') -o paper
refuses "medians are not stored as means" median optarena import <(printf 'alg,func,median\nA,sphere,1\n') -o none

answer=$(said compare random --against Theirs,de -p booth --runs 10 --evals 100 --no-bias -o paper)
has "computed runs meet a summary" "$answer" "Welch's t test for imported means"
read -r mean sd < <(optarena export paper | awk -F, '$1 == "random" { n++; s += $5; q += $5 * $5 }
    END { printf "%.17g %.17g\n", s / n, sqrt((q - s * s / n) / (n - 1)) }')
expected=$(optarena stats welch "mean_a=$mean" "sd_a=$sd" n_a=10 mean_b=4.11 sd_b=0.569 n_b=30 --format json)
is "by their own mean and deviation" "$(figure paper 1 t) $(figure paper 1 df)" "$(six t "$expected") $(six df "$expected")"
ok "verify passes over the summary" optarena verify paper
optarena merge paper -o merged >/dev/null 2>&1
is "merge keeps it" "$(sqlite3 merged/results.db 'SELECT mean, sd, runs FROM summaries')" '4.11|0.569|30'
sqlite3 merged/results.db 'UPDATE summaries SET mean = 4'
fails "a changed summary is noticed" damaged optarena report merged

printf 'Function,A,B\nbooth,5.00e2 ± 0.01,500.2 ± 0.01\n' >rounded.csv
answer=$(said import rounded.csv --runs 30 -o rounded)
has "a difference within the rounding is a tie" "$answer" 'cannot be told apart'
has "and the report says why" "$answer" 'no more than their rounding'

# All pairs.
optarena import "$source_dir/t/data/stats/friedman-plain.csv" -o pairs >/dev/null 2>&1
is "a report's pairs have the reference values" "$(sqlite3 :memory: '.import --csv pairs/tables/all-pairs.csv t' \
    "SELECT printf('%.6g %.7g', \"Mean ranks: Shaffer's p\", \"Signed-rank test: Holm's p\") FROM t WHERE First = 'A' AND Second = 'B'")" \
    '0.0531182 0.009765625'
done_testing
