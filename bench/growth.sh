#!/usr/bin/env bash
# How time and memory grow with threads, budget, dimension and runs. Run by `make bench`.
set -euo pipefail
export LC_ALL=C
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# measure OPTION...: processor seconds (wall seconds if $wall is set) and peak kB of a study, of DE
# unless another algorithm is named; afresh, unless $resume is set.
measure() {
    [[ ${resume:-} ]] || rm -rf "$scratch/results"
    [[ $1 == -a ]] || set -- -a de "$@"
    env time -f '%e %U %S %M' -o "$scratch/time" ./optarena run -o "$scratch/results" "$@" >/dev/null 2>&1 ||
        { echo failed && return; }
    awk -v wall="${wall:-}" '{ print wall ? $1 : $2 + $3, $4 }' "$scratch/time"
}

# row TITLE 'SHARED OPTIONS' 'FIRST' 'SECOND'
row() {
    local shared first second
    read -ra shared <<<"$2" && read -ra first <<<"$3" && read -ra second <<<"$4"
    echo "$(measure "${shared[@]}" "${first[@]}") $(measure "${shared[@]}" "${second[@]}")" |
        awk -v title="$1" 'NF != 4 { print title ": a run failed"; exit 1 }
            { printf "%-42s %7.2f %7.2f %7.2f %7.0f %7.0f\n", title, $1, $3, $3 / $1, $2 / 1024, $4 / 1024 }'
}

printf '%-42s %7s %7s %7s %7s %7s\n' '' s s ratio MB MB
wall=yes row 'two threads, then one (wall time)' '-p rastrigin --runs 800 --no-report' '-j 2' '-j 1'
row '3 million evaluations, then 30' '-p rastrigin --runs 1 --no-report' '--evals 3e6' '--evals 3e7'
row '100 dimensions, then 1000' '--runs 30 -j 1 --no-report' '-p rastrigin:dim=100' '-p rastrigin:dim=1000'
row '10,000 short runs reported, then 100,000' '-p sphere:dim=5,booth --evals 500' '--runs 5000' '--runs 50000'
resume=yes row 'those resumed, then grown to 110,000' '-p sphere:dim=5,booth --evals 500' '--runs 50000' '--runs 55000'
row 'BBOB, 100 dimensions, then 1000' '--runs 3 --evals 20000 --no-report' '-p bbob/f3:dim=100' '-p bbob/f3:dim=1000'
row 'BBOB rotated, 40 dimensions, then 400' '--runs 3 --evals 20000 --no-report' '-p bbob/f10:dim=40' '-p bbob/f10:dim=400'
row 'CEC 2017, 10 dimensions, then 100' '--runs 1 --evals 10000 -p cec2017 --no-report' '--dims 10' '--dims 100'
row 'WFG, 20 dimensions, then 200' '-a nsga2 --runs 1 --evals 10000 -p wfg --no-report' '--dims 20' '--dims 200'
row 'BBOB protocol reported, 15 runs, then 150' '--protocol bbob --dims 2 --evals 1000' '--runs 15' '--runs 150'
row 'CEC 2022 protocol reported, 30 runs, 300' '--protocol cec2022 --dims 10 --evals 1000' '--runs 30' '--runs 300'
