#!/usr/bin/env bash
# The processor time and memory of whole protocols, with their reports. With BENCH_RUNS=N only N
# runs of each series are made, and their time is scaled up.
# shellcheck source=bench/timing.sh
. "$(dirname "$0")/timing.sh"

# row ALGORITHM PROTOCOL RUNS
row() {
    local runs=${BENCH_RUNS:-$3}
    rm -rf "$scratch/results"
    env time -f '%U %S %M' -o "$scratch/time" ./optarena run -a "$1" --protocol "$2" --runs "$runs" \
        -o "$scratch/results" >"$scratch/log" 2>&1 || { cat "$scratch/log" >&2 && return 1; }
    sqlite3 "$scratch/results/results.db" 'SELECT sum(seconds) FROM runs' >>"$scratch/time"
    xargs <"$scratch/time" | awk -v title="$1 $2" -v runs="$runs" -v all="$3" '{
        printf "%-18s %3d of %2d %9.0f %9.1f %7.0f\n", title, runs, all, $4 * all / runs, $1 + $2 - $4, $3 / 1024 }'
}

printf '%-18s %9s %9s %9s %7s\n' '' 'runs made' 'runs, s' 'rest, s' MB
row de cec2017 51
row de bbob 15
