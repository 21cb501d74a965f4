#!/usr/bin/env bash
# compare, bias, import and the export for IOHanalyzer.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../tap.sh"

said() { optarena "$@" 2>&1 | tr '\n' ' '; }
biased() { optarena bias "$1" --format json 2>/dev/null | jq .biased; }

for algorithm in gwo rao-3 codeq; do is "$algorithm is biased towards the centre" "$(biased $algorithm)" true; done
for algorithm in de rao-1; do is "$algorithm is not" "$(biased $algorithm)" false; done

answer=$(said compare gwo --against random,classic -p 'sphere:dim=5,booth,ackley:dim=5' --runs 10 --evals 3000 -o out)
has "compare speaks of the newcomer's rank" "$answer" 'of 5 algorithms over 3 problems, with a mean rank'
has 'of whom it beats' "$(tr -s ' ' <<<"$answer")" '5 random 5.00 3 0 0 1.00'
has 'of time' "$answer" 'time per evaluation'
has 'and of centre bias' "$answer" 'gwo is biased towards the centre'
has 'report says the same from the store' "$(said report out)" 'gwo is biased towards the centre'
ok 'the runtime distribution is drawn' grep -q 'Share of targets' out/figures/ecdf.gp

optarena export out --format ioh >/dev/null
index=out/ioh/de/IOHprofiler_f2_booth.json
trace=out/ioh/de/$(jq -r '.scenarios[0].path' $index)
is 'the IOH index has what its reader needs' "$(jq -c '[.version, .maximization, .attributes, .scenarios[0].dimension]' $index)" \
    '["0.3.3",false,["evaluations","raw_y"],2]'
is 'each run has a header, a first and a last evaluation' \
    "$(grep -c '^evaluations raw_y$' "$trace") $(grep -c '^1 ' "$trace") $(grep -c '^3000 ' "$trace")" '10 10 10'
is 'and ends at its best value' "$(tail -n 1 "$trace")" "3000 $(optarena export out | grep '^de,booth,10,' | cut -d, -f5)"

{
    echo 'algorithm;problem;run;value'
    for run in 1 2 3 4 5 6 7 8; do echo "Theirs;booth;$run;$run,5"; done
} >theirs.csv
optarena import theirs.csv -o mixed >/dev/null
is 'import keeps the values' "$(optarena export mixed | sed 1d | cut -d, -f5 | paste -sd' ')" '1.5 2.5 3.5 4.5 5.5 6.5 7.5 8.5'
ok 'importing twice harms nothing' optarena import theirs.csv -o mixed --no-report
sed -i 's/8,5/9,5/' theirs.csv
refuses 'other values under the same name are refused' 'already holds other results' optarena import theirs.csv -o mixed
answer=$(said compare de --against Theirs -p booth --runs 8 --evals 2000 --no-bias -o mixed)
has 'imported runs are compared with computed ones' "$(tr -s ' ' <<<"$answer")" 'Theirs 2.00 1 0 0 1.00'
has 'with a warning' "$answer" 'Theirs were imported'
refuses 'but only where they exist' 'no results of Theirs on sphere' optarena run -a de,Theirs -p sphere -o mixed

seq 14 -1 1 | awk '{ print $1, 2 * $1 }' >ABC_5_30.txt
optarena import ABC_5_30.txt --suite cec2017 --errors --evals 300000 -o matrix >/dev/null
is 'a CEC matrix of errors becomes values of its function' "$(optarena export matrix | sed 1d | cut -d, -f1,2,5 | paste -sd' ')" \
    'ABC,cec2017/F5:dim=30,501 ABC,cec2017/F5:dim=30,502'
optarena export out | grep -v ',bias$' >own.csv
optarena import own.csv -o again --no-report
is 'an export can be imported' "$(optarena export again | cut -d, -f1-3,5)" "$(cut -d, -f1-3,5 own.csv)"

done_testing
