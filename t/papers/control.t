#!/usr/bin/env bash
# The control, further runs and experiments on causes; and that a wrong algorithm scores low.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../tap.sh"
export OPTARENA_PAPERS=$scratch/papers

# Rao's Table 1, cut down to the column of Rao-1 and to five runs.
mkdir -p papers/rao/{studies,published}
sed -e '/^\[table-2\]/,$d' -e '/^\[study designs\]/,/^\[table-1\]/{/^\[table-1\]/!d}' \
    -e 's/^quick-runs = .*/quick-runs = 5/' "$source_dir/papers/rao/paper.ini" >papers/rao/paper.ini
sed 's/^algorithms = .*/algorithms = rao-1/' "$source_dir/papers/rao/studies/functions.ini" \
    >papers/rao/studies/functions.ini
cp "$source_dir/papers/rao/published/table-1.csv" papers/rao/published
telling_agreements() {
    optarena reproduce rao --quick -o rao >/dev/null 2>&1
    grep -cE ',(equal|equivalent),1$' rao/verdicts.csv
}
real=$(telling_agreements)
printf '\n[algorithm rao-1]\nuse = gwo\n' >>papers/rao/studies/functions.ini
third=$(telling_agreements)
ok "GWO in the place of Rao-1 agrees with $third telling figures, not half of Rao-1's $real" \
    test "$real" -ge 10 -a $((2 * third)) -lt "$real"
sed -i 's/^use = gwo/use = pso/; /^parameters/d' papers/rao/studies/functions.ini
is 'and the control itself with none' "$(telling_agreements)" 0

# DE solves both spheres, and random search neither. Of one uniform point in [-100, 100], the square
# has the mean 3333 and the deviation 2981.
mkdir -p papers/mini/{studies,published}
cd papers/mini || exit 1
cat >paper.ini <<'END'
[paper]
title = A test
authors = The tests
year = 2020
own = de
control = random
[table-1]
kind = results
title = Spheres
studies = main
runs = 10
[table-2]
kind = results
title = One point
studies = point
runs = 10
[experiment-longer]
kind = results
title = The short one, with more evaluations
studies = longer
published = table-1
runs = 10
END
printf '%s\n' 'algorithms = de, short' 'problems = sphere:dim=2, sphere:dim=3' 'runs = 10' 'iterations = 200' \
    '[algorithm short]' 'use = de' 'evals = 100' >studies/main.ini
printf '%s\n' 'problems = sphere:dim=2, sphere:dim=3' 'runs = 10' '[algorithm short]' 'use = de' 'evals = 10000' >studies/longer.ini
printf '%s\n' 'algorithms = random' 'problems = sphere:dim=1' 'runs = 10' 'evals = 1' >studies/point.ini
printf '%s\n' problem,algorithm,mean,sd sphere:dim=2,de,0,0 sphere:dim=3,de,0.0E+03,0 sphere:dim=2,short,0,0 \
    sphere:dim=3,short,0.001,0.0001 >published/table-1.csv
printf '%s\n' problem,algorithm,mean,sd sphere:dim=1,random,3333,4000 >published/table-2.csv
printf '%s\n' table,algorithm,problem,statistic,verdict,reason,experiment \
    '1,short,*,mean,worse,It ran longer.,experiment-longer' >errata.csv
cd "$scratch" || exit 1

line() { grep "^mini,$1,mean," out/verdicts.csv | cut -d, -f9-; }
runs() { sqlite3 out/results.db "SELECT max(runs) FROM cells JOIN series ON series = id WHERE series.problem = '$1'"; }
has 'the terminal has the scores' "$(optarena reproduce mini -o out 2>&1 | tr -s ' ')" 'mini 4 0 0 4 of 4 0 of 4'
is 'a figure that the control misses is telling' "$(line 1,de,sphere:dim=2)" ,equal,1
is 'for iterations, the control gets the evaluations that they cost' \
    "$(sqlite3 out/results.db "SELECT DISTINCT evals FROM runs WHERE series IN
        (SELECT series FROM cells WHERE algorithm = 'de')" | wc -l)" 1
is 'an undecided mean gets four times the runs, and a decided one none' "$(runs sphere:dim=1) $(runs sphere:dim=2)" '40 10'
is 'an experiment that closes a gap explains it' "$(line 1,short,sphere:dim=2)" 'It ran longer.,different,0'
has 'one that does not is said not to' "$(line 1,short,sphere:dim=3)" 'does not show it'
has 'and only the first counts' "$(cat out/mini.html)" 'an experiment explains 1,'
is "an experiment's figures stay out of verdicts.csv" "$(grep -c ',experiment-' out/verdicts.csv)" 0
has 'the front page links to the paper' "$(cat out/index.html)" 'href="mini.html"'
has 'a second command computes nothing' "$(optarena reproduce mini -o out 2>&1)" 'optarena: 0 runs computed'

for part in 1 2; do optarena reproduce mini --shard $part/2 -o part$part 2>/dev/null; done
has 'joined shards say that the controls are missing' "$(optarena merge part1 part2 -o joined 2>&1 | tr '\n' ' ')" 'may be missing'
optarena reproduce mini -o joined >/dev/null 2>&1
ok 'and are completed to the same verdicts' cmp out/verdicts.csv joined/verdicts.csv

sed -i 's/studies = point/studies = renamed/' papers/mini/paper.ini
has 'a folder that lacks a newer study still opens' "$(optarena report out 2>&1 | tr '\n' ' ')" 'no verdict on mini/table-2'
echo '1,*,*,*,,A cause.,experiment-none' >>papers/mini/errata.csv
refuses 'an erratum names an experiment that exists' 'errata.csv:3: the paper has no [experiment-none]' optarena info mini

done_testing
