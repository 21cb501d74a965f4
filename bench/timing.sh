# What the benchmarks share. Times are processor nanoseconds an evaluation: ours those of a whole
# `optarena run` on one thread, with its gate and its store. The sides of a ratio take turns, and
# each counts with the best of $BENCH_REPEATS, since other work on the machine only ever adds time.
# shellcheck shell=bash
set -euo pipefail
shopt -s inherit_errexit
export LC_ALL=C
repeats=${BENCH_REPEATS:-3}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# ours ALGORITHM PROBLEMS EVALS RUNS: the time, and the median of the best values.
ours() {
    local TIMEFORMAT='%U %S'
    rm -rf "$scratch/results"
    { time ./optarena run -a "$1" -p "$2" --evals "$3" --runs "$4" -j 1 --no-report \
        -o "$scratch/results" >/dev/null 2>"$scratch/log"; } 2>"$scratch/time" ||
        { cat "$scratch/log" >&2 && return 1; }
    ./optarena export "$scratch/results" | sed 1d | cut -d, -f5 | sort -g |
        awk -v evals="$3" -v seconds="$(awk '{ print $1 + $2 }' "$scratch/time")" '{ v[NR] = $1 }
            END { printf "%.1f %.3g\n", 1e9 * seconds / (evals * NR), (v[int((NR + 1) / 2)] + v[int(NR / 2) + 1]) / 2 }'
}

# best_of COMMAND...: each is one string that prints a time and a value. Prints them on one line.
best_of() {
    local round command
    for ((round = 0; round < repeats; round++)); do
        for command; do eval "$command"; done
    done | awk -v n=$# '
        { k = (NR - 1) % n; if (NR <= n || $1 < best[k]) best[k] = $1; value[k] = $2 }
        END { for (k = 0; k < n; k++) printf "%s %s ", best[k], value[k]; print "" }'
}

# beside_pagmo ALGORITHM PARAMETERS PROBLEM POP EVALS OUR_RUNS THEIR_RUNS, in 30 dimensions: a row
# for pagmo_table. Where the processor has AVX-512, ours is also timed with AVX2.
beside_pagmo() {
    local our="ours $1$2 $3:dim=30 $5 $6" narrow=() times
    if grep -qs avx512dq /proc/cpuinfo; then narrow=("OPTARENA_ISA=avx2 $our"); fi
    times=$(best_of "$our" "bench/pagmo $1 ${3%%:*} 30 $4 $5 $7" "${narrow[@]}")
    echo "$1 ${3%%:*} $times"
}

# pagmo_table [MEAN]: with an argument it ends with the geometric means.
pagmo_table() {
    awk -v mean="${1:-}" '
        BEGIN { format = "%-13s %-12s %9s %9s %7s %7s %12s %12s\n"
                printf format, "", "", "ns/eval", "ns/eval", "", "with", "median best", "median best"
                printf format, "algorithm", "problem", "optarena", "pagmo", "ratio", "AVX2", "optarena", "pagmo" }
        function ratio(x) { return $7 ? sprintf("%.1f", x) : "" }
        { narrow = $5 / ($7 ? $7 : $3); logs += log($5 / $3); narrow_logs += log(narrow)
          printf format, $1, $2, $3, $5, sprintf("%.1f", $5 / $3), ratio(narrow), $4, $6 }
        END { if (mean && NR) printf format, "geometric", "mean", "", "", sprintf("%.1f", exp(logs / NR)), ratio(exp(narrow_logs / NR)), "", "" }'
}
