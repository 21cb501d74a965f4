#!/usr/bin/env bash
# The shipped papers' cheaper tables and figures, end to end.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../tap.sh"
unset OPTARENA_CEC2017
export XDG_DATA_HOME=$scratch/nothing

verdict() { grep "^$1," out/verdicts.csv | cut -d, -f8 | sort -u | paste -sd' '; }

ok 'tables and figures of every kind are made' optarena reproduce --quick -o out rao/table-{6,11,16,31,33} \
    sga/table-{12,17,21} sga/figure-{10,17,20,21,28} rao/experiment-consistency psoga/table-1 geo/table-{13,14} geo/figure-14
is "Rao's car designs lie below the optimum" "$(verdict 'rao,6,[^,]*,[^,]*,best')" unreachable
is 'a bearing from another objective is not comparable' "$(verdict 'rao,11,pso uncorrected')" not-comparable
is 'its corrected value stands beside a rerun' "$(verdict 'rao,11,pso,rolling-bearing,best')" not-comparable
is 'a vessel off the grid is unreachable' "$(verdict 'rao,16,gwo,pressure-vessel')" unreachable
is "harmony search's beam, a padded 1.7248, is not" "$(grep -c '^sga,17,hs,.*,unreachable,' out/verdicts.csv)" 0
is "sampling gives the spring's feasible share" "$(verdict 'sga,12,,tension-spring')" match
has 'a quoted design is shown with its violation' "$(grep '^ga,' out/tables/rao-table-31.csv)" ',2257'
# One run of 50 at 6370.78 and the others at 6059.714 have a mean of 6065.9.
has 'an impossible mean is found' "$(grep 'pressure-vessel,samp-rao-2' out/tables/rao-experiment-consistency.csv)" 'at least,6065.9'
ok 'the front page is small' test "$(wc -c <out/index.html)" -lt 100000

# 7 algorithms x 30 runs, whose ranks 1 to 210 have a sum of squares of at most 771732.5.
total=$(awk -F, '/total/ { printf "%d", $(NF - 1) }' out/tables/geo-table-14.csv)
ok 'Kruskal-Wallis is on the pooled ranks' test "$total" -gt 700000 -a "$total" -le 771732

sqlite3 out/results.db "UPDATE series SET key = 'an older ' || key WHERE algorithm LIKE 'geo%'"
ok 'a folder from another revision is still reported' optarena report out
has 'without the figures that repeat a run' "$(cat out/geo.html)" 'is not drawn, since its run cannot be repeated'

optarena reproduce geo/table-7 --quick -o out >/dev/null 2>&1
is 'without the CEC data its cells are not comparable' "$(verdict geo,7)" not-comparable
has 'and the table says so' "$(cat out/tables/geo-table-7.md)" 'seeded instance'

optarena solve drop-wave -a pso --evals 500 --history drawn >/dev/null 2>&1
has 'solve draws the landscape of a search' "$(cat drawn/figures/history.gp)" Landscape

done_testing
