#!/usr/bin/env bash
# optarena reproduce, on small papers made here.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../tap.sh"

has "list papers names Rao's" "$(optarena list papers)" "Rao Algorithms"
has "info names its tables" "$(optarena info rao)" "rao/table-2"
refuses "an unknown paper" 'did you mean "rao"' optarena reproduce roa
refuses "an unknown table" 'did you mean "rao/table-1"' optarena reproduce rao/tabel-1

export OPTARENA_PAPERS=$scratch/papers
mkdir -p papers/mini/{studies,published}
cd papers/mini || exit 1
cat >paper.ini <<'END'
[paper]
title = A test
authors = The tests
year = 2020
quick-runs = 3
[table-10]
kind = results
title = Random search under the name of Rao-1
studies = wrong
runs = 30
inferred = The population.
not-comparable = de on *: Other data.
[table-2]
kind = results
title = Counts
studies = plain
runs = 30
tier = all
[table-3]
kind = omitted
title = Timings
reason = They depend on the machine.
[figure-1]
kind = convergence
title = Curves
studies = wrong
END
cat >studies/wrong.ini <<'END'
algorithms = rao-1, rao-3, de
problems = rao25/F1
runs = 10
evals = 2000
[algorithm rao-1]
use = random
END
# These runs stop improving long before 200,000 evaluations.
cat >studies/plain.ini <<'END'
algorithms = rao-1, rao-2, rao-3
problems = rao25/F5, rao25/F14, rao25/F17
evals = 200000
[problem rao25/F14]
evals = 20000
[problem rao25/F17]
evals = 20000
END
grep -E '^problem|/F(5|14|17),rao' "$source_dir/papers/rao/published/table-1.csv" >published/table-2.csv
printf '%s\n' problem,algorithm,mean,sd rao25/F1,{rao-1,de,rival}",0,0" rao25/F1,cheat,-0.5, >published/table-10.csv
printf '%s\n' table,algorithm,problem,statistic,verdict,reason '10,*,*,mean,worse,A cause.' >errata.csv
cd "$scratch" || exit 1

verdict() { awk -F, -v a="$2" -v s="$3" '$3 == a && $5 == s { print $8 "," $9 }' "$1/verdicts.csv"; }

has "the terminal has the count of agreements" "$(optarena reproduce -o full 2>&1)" "0 of 2"
is "verdicts.csv has its columns" "$(head -n 1 full/verdicts.csv)" \
    paper,table,algorithm,problem,statistic,published,reproduced,verdict,reason,agreement,telling
is "a wrong algorithm is worse, with the erratum" "$(verdict full rao-1 mean)" "worse,A cause."
is "which explains no other statistic" "$(verdict full rao-1 sd)" "worse,"
is "a rival is quoted, and takes no reason" "$(verdict full rival mean)" "quoted,"
is "a negative sphere is unreachable" "$(verdict full cheat mean)" "unreachable,"
is "other data is not comparable" "$(verdict full de mean)" "not-comparable,Other data."
has "the table states what was inferred" "$(cat full/tables/mini-table-10.md)" "The population."
has "an omitted table has its reason" "$(cat full/mini.html)" "They depend on the machine."
ok "a long table waits for --all" test ! -e full/tables/mini-table-2.md

cp full/mini.html first.html
optarena report full >/dev/null 2>&1
ok "report makes the same page" cmp first.html full/mini.html

optarena reproduce mini/table-10 --quick -o quick >/dev/null 2>&1
has "--quick takes fewer runs and says so" "$(cat quick/tables/mini-table-10.md)" "3 runs of 2000 evaluations. With"

optarena reproduce mini/table-2 -o counts >/dev/null 2>&1
is "plain Rao meets nine published MFEs within 10%" \
    "$(awk -F, '$5 == "mfe" && $7 > 0.9 * $6 && $7 < 1.1 * $6' counts/verdicts.csv | wc -l)" 9

sed -i 's/^evals = 2000$/evals = 1e13/' papers/mini/studies/wrong.ini
timeout -s INT 1 "$OPTARENA" reproduce mini/table-10 -j 1 -o cut >/dev/null 2>&1
has "an unfinished table is named" "$(optarena report cut 2>&1 | tr '\n' ' ')" "no verdict on mini/table-10"
is "and has no verdicts" "$(wc -l <cut/verdicts.csv)" 1

echo 'rao25/F99,de,1,1' >>papers/mini/published/table-10.csv
refuses "a stray problem has its place" "table-10.csv:6: unknown problem" optarena reproduce -o none
echo 'titel = x' >>papers/mini/paper.ini
refuses "and so has a mistyped key" 'paper.ini:27: unknown key "titel"; did you mean "title"' \
    optarena reproduce -o none
ok "before anything is written" test ! -e none

done_testing
