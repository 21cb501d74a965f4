#!/usr/bin/env bash
# The processor time of a whole `optarena run` of an existing file, beside the same file alone with
# the sphere written in its own language: 30 runs of 15,000 evaluations on 30 variables.
set -euo pipefail
optarena=$(realpath "${OPTARENA:-./optarena}")
code=$(realpath "$(dirname "$0")/../t/data/existing-code")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cp "$code"/* "$work"
cd "$work"

# timed NAME COMMAND...: writes user and system time to NAME, with that of all its processes.
timed() {
    /usr/bin/time -f '%U %S' -o "$1" "${@:2}" >/dev/null 2>"$1.log" || { cat "$1.log" >&2 && return 1; }
}

# row FILE COMMAND...: `info` first builds the MEX file, which is done once on a machine. The two
# run at the same time, on one thread each, since a shared machine's speed drifts by the minute.
row() {
    "$optarena" info "$1" >/dev/null
    timed alone "${@:2}" &
    timed whole "$optarena" run -a "$1" -p sphere:dim=30 --runs 30 --evals 15000 -j 1 -o "of-$1"
    wait $!
    paste alone whole | awk -v file="$1" '{ printf "| %s | %.1f | %.1f | %.2f |\n", file, $1 + $2, $3 + $4, ($3 + $4) / ($1 + $2) }'
}

echo '| Existing file | Alone, CPU s | optarena run, CPU s | Ratio |'
echo '|---|--:|--:|--:|'
export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1
if command -v octave-cli >/dev/null; then
    row HeronSearch.m octave-cli --quiet --norc --no-history \
        --eval 'for run = 1:30, HeronSearch(30, 500, -100, 100, 30, @(x) sum(x .^ 2)); end'
fi
for python in $(type -ap "${OPTARENA_PYTHON:-python3}"); do
    "$python" -c 'import numpy' 2>/dev/null || continue
    OPTARENA_PYTHON=$python row lark.py "$python" -B -c '
import lark, numpy
def sphere(x): return numpy.sum(x ** 2)
for run in range(30): lark.LARK(sphere, -100, 100, 30, 30, 499)'
    break
done
