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

# seconds COMMAND...: user and system time, with that of every process that it has waited for.
seconds() {
    /usr/bin/time -f '%U %S' -o took "$@" >/dev/null 2>messages || { cat messages >&2 && return 1; }
    awk '{ print $1 + $2 }' took
}

# row FILE COMMAND...: `info` first builds the MEX file, which is done once on a machine.
row() {
    local file=$1 alone whole
    shift
    "$optarena" info "$file" >/dev/null
    alone=$(seconds "$@")
    whole=$(seconds "$optarena" run -a "$file" -p sphere:dim=30 --runs 30 --evals 15000 -o "of-$file")
    awk -v f="$file" -v a="$alone" -v w="$whole" 'BEGIN { printf "| %s | %.1f | %.1f | %.2f |\n", f, a, w, w / a }'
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
