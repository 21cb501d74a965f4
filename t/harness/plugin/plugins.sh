# shellcheck shell=bash
# What the tests of plug-ins share.
# shellcheck source=t/tap.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../tap.sh"
export XDG_CACHE_HOME=$scratch/cache

best() { optarena solve "$@" --format json | jq -r .best; }
below() { awk -v value="$1" -v limit="$2" 'BEGIN { exit !(value != "" && value + 0 < limit + 0) }'; }
runs() { optarena export "$1" | sed 1d | cut -d, -f2-; }

# column DIR N: a column of the export, on one line.
column() { optarena export "$1" | sed 1d | cut -d, -f"$2" | paste -sd' '; }

# study DIR OPTION...: runs without a report, and prints how many runs were computed.
study() { optarena run --no-report -o "$@" 2>&1 | sed -E '/ runs done, about /d; /this replaces the study/d; s/^optarena: ([0-9]+) runs computed.*/\1/'; }

# said COMMAND...: both outputs, on one line.
said() { "$@" 2>&1 | paste -sd' '; }

has_octave() { command -v octave-cli >/dev/null; }

# Makes the first Python with these modules the one that optarena uses.
use_python_with() {
    local python
    while read -r python; do
        if "$python" -c "import $1" 2>/dev/null; then
            OPTARENA_PYTHON=$("$python" -c 'import sys; print(sys.executable)')
            export OPTARENA_PYTHON
            return
        fi
    done < <(type -ap "${OPTARENA_PYTHON:-python3}" python3)
    return 1
}
