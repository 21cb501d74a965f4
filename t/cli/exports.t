#!/usr/bin/env bash
# ERT tables and runtime distributions, and the exports cec, coco, curves and ioh.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../tap.sh"

quietly() { optarena "$@" 2>/dev/null; }
said() { optarena "$@" 2>&1 | paste -sd' '; }

conclusion=$(said run -a de,cma-es --protocol bbob -p bbob/f1,bbob/f8 --dims 2,3 --evals 300D -o bbob)
has 'the conclusion names the options that overrode the protocol' "$conclusion" \
    'a budget of 600 evaluations instead of 20000 evaluations at D = 2 (--evals)'
is 'ranks are given by dimension and together' "$(head -n 1 bbob/tables/ranks-by-dimension.csv)" 'Algorithm,D = 2,D = 3,Together'
is 'distributions are drawn by dimension and by group' "$(cd bbob/figures && echo ecdf*.gp)" \
    'ecdf-groups-d2.gp ecdf-groups-d3.gp ecdf.gp'

# gap FOLDER ROW INSTANCE: between a run's stored error and that of its point on the instance.
gap() {
    local problem error x
    IFS=, read -r _ problem _ _ error _ _ _ _ _ x _ < <(optarena export "$1" | grep "^$2,")
    # shellcheck disable=SC2086 # x is a list
    jq -n "$(optarena eval "$problem:instance=$3" --format json -- $x | jq '.f[0]? // .f') -
        $(optarena info "$problem:instance=$3" --format json | jq .best_known) - $error"
}
is 'run 7 solved instance 102, and is kept as an error' "$(gap bbob de,bbob/f8:dim=3,7 102)" 0
quietly new algorithm mine.c >/dev/null
XDG_CACHE_HOME=$scratch/cache quietly run -a mine.c --protocol bbob -p bbob/f21:dim=3 --evals 200 -j 1 --no-report -o plug-in
is "a plug-in's runs take the instances too" \
    "$(gap plug-in mine.c,bbob/f21:dim=3,2 2) $(gap plug-in mine.c,bbob/f21:dim=3,15 110)" '0 0'

optarena export bbob --format coco >/dev/null
is "COCO's index lists the 15 instances" "$(sed -n 3p bbob/coco/de/bbobexp_f1.info | grep -oE ' [0-9]+:' | tr -d ':\n')" \
    ' 1 2 3 4 5 101 102 103 104 105 106 107 108 109 110'
# ert FILE TARGET, from a COCO trace
ert() {
    awk -v target="$2" '/^%/ { total += spent; hit = 0; next }
        !hit { spent = $1; hit = $3 <= target; hits += hit }
        END { printf "%.6f", (total + spent) / hits }' "$1"
}
tabled() { awk -F, -v column="$3" -v p="$1" -v a="$2" '$1 == p && $2 == a { printf "%.6f", $column }' bbob/tables/ert.csv; }
is 'the ERT table has the ERT of the export' "$(tabled bbob/f1:dim=3 cma-es 9)" "$(ert bbob/coco/cma-es/data_f1/*DIM3.dat 1e-7)"
is 'also where some runs fail' "$(tabled bbob/f8:dim=2 de 5)" "$(ert bbob/coco/de/data_f8/*DIM2.dat 0.1)"

quietly run -a random -p sphere:dim=2:lower=-5:upper=5 --runs 400 --evals 40 -o blind
is 'random search needs 100 / pi evaluations to hit a disc of radius 1' \
    "$(awk -F, 'NR == 2 { print ($4 > 31.83 * 0.8 && $4 < 31.83 * 1.2) }' blind/tables/ert.csv)" 1

optarena export bbob --format curves >curves.csv
is 'curves have their columns' "$(head -n 1 curves.csv)" algorithm,problem,run,evals,best,error,violation,study
is 'and end where their runs do' "$(sed 1d curves.csv | tac | awk -F, -v OFS=, '!seen[$1,$2,$3]++ { print $1, $2, $3, $5, $4 }' | tac)" \
    "$(optarena export bbob | sed 1d | cut -d, -f1-3,5,8)"

optarena export bbob --format ioh >/dev/null
is "IOHanalyzer's ids do not depend on the dimension" \
    "$(jq -r '"\(.function_id) \(.function_name) \(.scenarios[0].dimension)"' bbob/ioh/de/*.json | xargs)" \
    '1 bbob/f1 2 1 bbob/f1 3 2 bbob/f8 2 2 bbob/f8 3'
again() { quietly run -a "$1" -p "$2" --runs 1 --evals 99 --no-report -o twice && optarena export twice --format ioh >/dev/null; }
again de sphere && echo mine >twice/ioh/de/notes.txt && again pso rastrigin
is "a second export removes the first, and keeps the user's files" "$(cd twice/ioh && find ./* -type f | sort | xargs)" \
    './de/notes.txt ./pso/IOHprofiler_f1_rastrigin.json ./pso/data_f1_rastrigin/IOHprofiler_f1_DIM30.dat'
rm twice/ioh/.export-files && again pso ackley
is 'also one that left no list' "$(cd twice/ioh/pso && echo *)" 'IOHprofiler_f1_ackley.json data_f1_ackley'
touch twice/outside && ln -s .. twice/ioh/link && printf '%s\n' ../outside link/outside >>twice/ioh/.export-files
again pso ackley
ok 'a list removes nothing outside the folder' test -e twice/outside

quietly run -a de --protocol cec2017 -p cec2017/F5:instance=1 --dims 10 --runs 3 --evals 1000 -o 2017
has 'a study off the protocol is exported with a warning' "$(said export 2017 --format cec)" '3 runs instead of 51'
is "CEC 2017's files have 14 checkpoints by the runs" "$(awk '{ print NF }' 2017/cec/de_5_10.txt | uniq -c | xargs)" '14 3'
quietly run -a de -p cec2017/F5:instance=1:dim=10 --runs 3 --evals 300 --no-report -o short
is 'a checkpoint is the result of the run cut there' "$(sed -n 7p 2017/cec/de_5_10.txt)" \
    "$(optarena export short | awk -F, 'NR > 1 { printf "%.16e\n", $5 - 500 }' | xargs)"
is 'tables show errors' "$(awk -F, 'NR == 2 { printf "%.16e", $3 }' 2017/tables/summary.csv)" \
    "$(tail -n 1 2017/cec/de_5_10.txt | xargs -n 1 | sort -g | head -n 1)"
quietly import 2017/cec/*.txt --suite cec2017 --errors --evals 100D --no-report -o back
is 'the export imports to the same numbers' "$(optarena export back | cut -d, -f3,5,8)" "$(optarena export 2017 | cut -d, -f3,5,8)"

quietly run -a cma-es --protocol cec2022 -p cec2022/F1:instance=1 --dims 10 --runs 3 --no-report -o 2022
quietly export 2022 --format cec >/dev/null
is "CEC 2022's end with 1e-8 and the evaluation that reached it" "$(sed -n '16,$p' 2022/cec/cma-es_1_10.txt | xargs printf '%g ')" \
    "1e-08 1e-08 1e-08 $(optarena export 2022 | sed 1d | cut -d, -f8 | xargs) "
has 'they import as solved' "$(said import 2022/cec/*.txt --suite cec2022 --errors --evals 200000 -o back22)" 'in 3 of 3 runs'
is 'at those evaluations' "$(optarena export back22 | cut -d, -f10)" "$(optarena export 2022 | cut -d, -f10)"

printf 'algorithm,problem,run,best\nA,cec2017/F30,1,3000.000000005\nA,cec2017/F30,2,3000.000001\n' >near.csv
has 'on a CEC suite, solved means an absolute error of 1e-8' "$(said import near.csv -o near)" 'in 1 of 2 runs'

mkdir mine && echo mine >mine/de_5_10.txt
refuses "a user's file is not overwritten" 'is in the way' optarena export 2017 --format cec -o mine
refuses 'cec needs a CEC suite' 'no computed runs on a CEC suite' optarena export bbob --format cec
refuses 'coco needs BBOB' 'no computed runs on BBOB' optarena export 2017 --format coco
sqlite3 2017/results.db "UPDATE runs SET milestones = x'', checksum = NULL"
refuses 'an older run gives no submission' 'stored before format 3' optarena export 2017 --format cec
ok 'and the earlier export stays' test -e 2017/cec/de_5_10.txt
quietly report 2017 >/dev/null
ok 'its report says why it has no ERT' grep -q 'no exact first hits' 2017/index.html

has 'the conclusion says when problems separate nobody' \
    "$(said run -a de,cma-es,random -p booth,matyas,rastrigin --runs 3 --evals 6000 -o easy)" \
    '2 of the 3 problems separate nobody: all algorithms but random search tie on booth and matyas'

done_testing
