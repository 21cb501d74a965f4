#!/usr/bin/env bash
# The report of a study, from the command line.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../tap.sh"

words() { tr '\n' ' '; }
# Most checks need no figures, and are quicker without gnuplot.
plain() { PATH='' "$OPTARENA" "$@" 2>&1 | words; }
study=(-a 'de,random' -p 'sphere:dim=3,rastrigin:dim=3' --runs 8 --evals 3000 --seed 7)

said=$(optarena run "${study[@]}" -o out 2>/dev/null | words)
has "run prints the conclusion" "$said" "de ranks first of 2 algorithms over 2 problems"
has "DE beats random search on both problems" "$(tr -s ' ' <<<"$said")" "2 random 2.00 2 0 0"
page=$(sed 's/base64,[^"]*//' out/index.html)
for part in "DE ranks first" "seed 7" "8 runs" "3000 evaluations" "cr=0.9" "--seed 7 -o out"; do
    has "the page states: $part" "$page" "$part"
done
if command -v gnuplot >/dev/null; then
    ok "figures come as SVG and PDF" ls \
        out/figures/{rank-chart,critical-difference,{box,convergence}-sphere-dim-3}.{svg,pdf,gp,dat}
else
    skip "figures" "gnuplot is not installed"
fi

exported=$(optarena export out | awk -F, 'NR == 1 { for (i = 1; i <= NF; i++) column[$i] = i }
    $1 == "random" && $2 ~ /sphere/ { sum += $column["best"] } END { printf "%.12g", sum / 8 }')
is "the table's mean is that of the exported runs" "$exported" \
    "$(awk -F, '$1 ~ /sphere/ && $2 == "random" { printf "%.12g", $5 }' out/tables/summary.csv)"

mkdir copy && cp out/results.db copy/
has "without gnuplot there is a warning" "$(plain report copy)" "warning: gnuplot is not installed"
ok "report rebuilds the same tables from the store alone" diff -r out/tables copy/tables

sqlite3 copy/results.db 'DELETE FROM runs WHERE run IN (2, 3, 8)'
has "an unfinished study says so" "$(plain report copy)" "20 of its 32 runs done"
has "and names the runs" "$(cat copy/tables/missing.csv)" '"2 to 3, 8"'

sqlite3 copy/results.db "UPDATE series SET constraints = 1;
    UPDATE runs SET checksum = NULL, feasible = 0, violation = 1 WHERE series IN (SELECT series FROM cells WHERE algorithm = 'de');
    UPDATE cells SET algorithm = '=<b>%s\$(x)' WHERE algorithm = 'random'"
has "infeasible runs lose, whatever their objective" "$(plain report copy)" "=<b>%s\$(x) ranks first"
has "and leave the statistics empty" "$(cat copy/tables/summary.csv)" ",de,,,,,,5,0,0"
ok "a name is text everywhere on the page" test "$(grep -c '<b>' copy/index.html)" = 0

has "one run of one algorithm on one problem" \
    "$(plain run -a de -p sphere --runs 1 --evals 1 -o out)" "nothing to compare"
ok "the earlier study's ranking is gone" test ! -e out/tables/friedman.csv -a ! -e out/figures/rank-chart.svg
refuses "a folder without a store is refused" "nowhere" optarena report nowhere

done_testing
