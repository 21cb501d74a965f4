#!/usr/bin/env bash
# The shipped papers' cheaper tables and figures, end to end.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../tap.sh"
unset OPTARENA_CEC2017
export XDG_DATA_HOME=$scratch/nothing

verdict() { grep "^$1," out/verdicts.csv | cut -d, -f8 | sort -u | paste -sd' '; }

ok 'tables and figures of every kind are made' optarena reproduce --quick -o out rao/table-{6,11,16,31,33} \
    sga/table-{12,17,21} sga/figure-{20,28} psoga/table-1 geo/table-{13,14} geo/figure-14
is "Rao's car designs lie below the optimum" "$(verdict 'rao,6')" unreachable
is 'so does a bearing from another objective' "$(verdict 'rao,11,pso uncorrected')" unreachable
is 'its corrected value stands beside a rerun' "$(verdict 'rao,11,pso,rolling-bearing,best')" not-comparable
is 'so does a vessel off the grid' "$(verdict 'rao,16,gwo,pressure-vessel')" unreachable
is "and harmony search's beam" "$(verdict 'sga,17,hs')" unreachable
is "sampling gives the spring's feasible share" "$(verdict 'sga,12,,tension-spring')" match
has 'a quoted design is shown with its violation' "$(grep '^ga,' out/tables/rao-table-31.csv)" ',2257'

# Under --quick: 7 algorithms x 3 runs, whose ranks 1 to 21 have a sum of squares of at most 770.
total=$(awk -F, '/total/ { printf "%d", $(NF - 1) }' out/tables/geo-table-14.csv)
ok 'Kruskal-Wallis is on the pooled ranks' test "$total" -gt 700 -a "$total" -le 770

sqlite3 out/results.db "UPDATE series SET key = 'an older ' || key WHERE algorithm LIKE 'geo%'"
ok 'a folder from another revision is still reported' optarena report out
has 'without the figures that repeat a run' "$(cat out/index.html)" 'is not drawn, since its run cannot be repeated'

optarena reproduce geo/table-7 --quick -o out >/dev/null 2>&1
is 'without the CEC data its cells are not comparable' "$(verdict geo,7)" not-comparable
has 'and the table says so' "$(cat out/tables/geo-table-7.md)" 'seeded instance'

optarena solve drop-wave -a pso --evals 500 --history drawn >/dev/null 2>&1
has 'solve draws the landscape of a search' "$(cat drawn/figures/history.gp)" Landscape

done_testing
