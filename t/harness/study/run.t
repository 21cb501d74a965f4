#!/usr/bin/env bash
# run and export: equal bytes, resuming, study files and refusals.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../../tap.sh"

study=(-a 'de,pso,gwo,samp-rao-2' -p 'rao25,griewank:dim=9' --evals 1500 --no-report)

# exported DIR OPTION...: the checksum of the study's export.
exported() {
    optarena run "${study[@]}" --runs 3 -o "$@" 2>/dev/null && optarena export "$1" | cksum
}
column() { optarena export "$1" | awk -F, -v n="$2" 'NR > 1 { print $n }' | uniq | paste -sd' '; }

expected=$(exported one -j 1)
is 'a row for each run' "$(optarena export one | wc -l)" $((4 * 26 * 3 + 1))
has 'the documented columns' "$(optarena export one | sed -n 1p)" \
    algorithm,problem,run,seed,best,violation,feasible,evals,constraint_evals,best_at,x
is 'rows are sorted by algorithm' "$(column one 1)" 'de gwo pso samp-rao-2'
is 'two threads give the same bytes' "$(exported two -j 2)" "$expected"
is 'so does masked FMA' \
    "$(GLIBC_TUNABLES=glibc.cpu.hwcaps=-AVX2,-FMA exported masked)" "$expected"
for isa in sse2 avx2 avx512; do
    if OPTARENA_ISA=$isa optarena list suites >/dev/null 2>&1; then
        is "so does $isa" "$(OPTARENA_ISA=$isa exported "$isa")" "$expected"
    else
        skip "so does $isa" 'not on this processor'
    fi
done
ok 'another seed gives others' test "$(exported seeded --seed 2)" != "$expected"

optarena run "${study[@]}" --runs 1 -o resumed 2>/dev/null
has 'only missing runs are computed' "$(optarena run "${study[@]}" --runs 3 -o resumed 2>&1)" \
    '208 runs computed'
is 'a resumed study gives the same bytes' "$(optarena export resumed | cksum)" "$expected"
optarena run -a gwo -p rao25/F4 --runs 3 --evals 1500 --no-report -o alone 2>/dev/null
is 'a run does not depend on the rest of its study' "$(optarena export alone | sed 1d)" \
    "$(optarena export one | grep '^gwo,rao25/F4,')"

small=(-p booth --runs 2 --no-report -o keys)
optarena run -a de --evals 100 "${small[@]}" 2>/dev/null
has 'another parameter is another run' "$(optarena run -a de:f=0.6 --evals 100 "${small[@]}" 2>&1)" '2 runs computed'
has 'so is another budget' "$(optarena run -a de --evals 200 "${small[@]}" 2>&1)" '2 runs computed'
has 'a default spelled out is not' "$(optarena run -a de:f=0.5 --evals 100 "${small[@]}" 2>&1)" '0 runs computed'
is 'export --all shows what earlier commands left' "$(optarena export keys --all | wc -l)" 7

cat >study.ini <<'INI'
[study]
algorithms = small DE, rao-1
problems = booth, ten
runs = 2
evals = 300

[algorithm small DE]
use = de:pop=5

[problem ten]
use = sphere:dim=10
parameters = pop=10
evals = 400

[cell rao-1 on booth]
iterations = 2
INI
optarena run study.ini --no-report -o file 2>/dev/null
is 'sections change their own cells' "$(column file 8)" '60 400 300 400'
optarena run -a de:pop=10 -p sphere:dim=10 --runs 2 --evals 400 --no-report -o flags 2>/dev/null
is 'a file and options give the same runs' "$(optarena export file | grep '^small DE,ten,' | cut -d, -f3-)" \
    "$(optarena export flags | sed 1d | cut -d, -f3-)"
optarena run study.ini --evals 77 --no-report -o file 2>/dev/null
is 'options override the file' "$(column file 8)" 77

broken() { sed "$1" study.ini >broken.ini && optarena run broken.ini -o never; }
refuses 'an unknown algorithm, with its line' 'broken.ini:2: unknown algorithm "gow"; did you mean "gwo"?' broken s/,\ rao-1/,\ rao-1,\ gow/
refuses 'an unknown key' 'broken.ini:4: unknown key "run"; did you mean "runs"?' broken s/^runs/run/
refuses 'an unknown section' 'did you mean "study"?' broken 's/study]/stduy]/'
refuses 'a section about nothing' 'broken.ini:10: unknown problem "tne"' broken 's/problem ten/problem tne/'
refuses 'a bad count' 'broken.ini:5: evals must be a whole number' broken 's/= 300/= 3,000/'
refuses 'a missing file' absent.ini optarena run absent.ini -o never
refuses 'an unknown problem' 'did you mean "rastrigin"?' optarena run -a de -p rastrign -o never
refuses 'an unknown member' '"rao25/F26". See "optarena list problems"' optarena run -a de -p rao25/F26 -o never
refuses 'an unknown parameter' 'did you mean "pop"?' optarena run -a de:population=9 -p booth -o never
refuses 'a parameter out of range' 'cr must be a number from 0 to 1' optarena run -a de:cr=2 -p booth -o never
refuses 'a name listed twice' 'listed twice' optarena run -a de,de -p booth -o never
refuses 'no problem' 'no problem is named' optarena run -a de -o never
refuses 'an endless budget' 'would never end' optarena run -a de -p booth --constraint-evals 9 -o never
refuses 'an unknown option' 'did you mean "--evals"?' optarena run --evlas 9 -o never
OPTARENA_ISA=avx refuses 'an unknown instruction set' 'unknown OPTARENA_ISA' optarena run -a de -p booth -o never
ok 'nothing was started by any of these' test ! -e never
refuses 'a folder without results' 'results.db' optarena export never

done_testing
