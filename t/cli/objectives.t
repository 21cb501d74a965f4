#!/usr/bin/env bash
# Several objectives, and the two kinds of evaluation, from the command line.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../tap.sh"

study=(run -a 'nsga2:pop=20,mopso:pop=20' -p 'uf1,dtlz2' --runs 3 --evals 1000 -o out)
best() { optarena export out | awk -F, '$1 ~ /^nsga2/ && $2 == "uf1" && $3 == 1 { printf "%.9g", $5 }'; }

ok 'a study of fronts is reported' optarena "${study[@]}"
has 'with the three indicators' "$(head -n 1 out/tables/indicators.csv)" 'IGD,IGD+,Hypervolume'
has 'a plot of two objectives' "$(cat out/figures/fronts-uf1.gp)" 'true front'
has 'and one of three' "$(cat out/figures/fronts-dtlz2.gp)" '"f3"'

optarena export out --format fronts >fronts.csv
is 'fronts are exported' "$(head -n 1 fronts.csv)" algorithm,problem,run,f,x,study
grep '^nsga2:pop=20,uf1,1,' fronts.csv >one.csv
is 'a design evaluates to its objectives' \
    "$(cut -d, -f5 one.csv | optarena eval uf1 --format json | jq -r '.f[]' | xargs printf '%.12g ')" \
    "$(cut -d, -f4 one.csv | xargs printf '%.12g ')"
is "a run's best is the IGD of its front" "$(best)" "$(cut -d, -f4 one.csv | awk '
    { x[NR] = $1; y[NR] = $2 }
    END { for (i = 0; i < 500; i++) {
              u = i / 499; least = 1e9
              for (k = 1; k <= NR; k++) { d = (x[k] - u)^2 + (y[k] - 1 + sqrt(u))^2; if (d < least) least = d }
              sum += sqrt(least) }
          printf "%.9g", sum / 500 }')"
optarena "${study[@]}" --indicator first-objective --no-report 2>/dev/null
is 'or the indicator that is asked for' "$(best)" "$(cut -d, -f4 one.csv | awk 'NR == 1 { printf "%.9g", $1 }')"
ok 'which verify knows' optarena verify out

refuses 'an indicator needs its data' 'igd needs a known true front' \
    optarena run -a nsga2 -p heat-pipe.mo --indicator igd -o none
refuses 'a mistyped one is named' 'did you mean "hypervolume"' optarena solve uf1 --indicator hypervolum
refuses 'an algorithm must suit its problem' 'fepso is for one objective' optarena run -a fepso -p srn -o none
ok 'before anything is written' test ! -e none

optarena new problem cans.py >/dev/null
sed 's/return \[metal,/return [metal, height,/; s/\["metal"\]/["metal", "height"]/' cans.py >two.py
ok 'a plug-in problem has fronts too' optarena run -a nsga2:pop=10,mofepso:pop=10 -p two.py --runs 1 --evals 50 -o two
is 'and takes the wrappers' "$(optarena eval two.py:weights=0/2:boolean=yes 2 7 1 0.05 --format json | jq -c '[.f, .g]')" '[[14],[1,0]]'

optarena run -a fepso:pop=20,de -p welded-beam --runs 2 --constraint-evals 2000 -o costs >/dev/null 2>&1
is 'a report shows both counts' "$(grep ',de,' costs/tables/costs.csv | cut -d, -f3,4)" 2000,2000
is 'which differ for FEPSO' "$(awk -F, '/fepso/ { print ($3 < $4), $4 }' costs/tables/costs.csv)" '1 2000'

ok "the thesis's kinds of table and figure are made" optarena reproduce --quick -o thesis \
    fepso/table-5.{8,20} fepso/figure-{5.2,5.5,6.7,7.1,7.8,7.11,7.15} fepso/section-7.2
has 'its designs are recomputed' "$(grep '^"f2, recomputed' thesis/tables/fepso-table-5-20.csv)" 84.59835

done_testing
