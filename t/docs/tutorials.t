#!/usr/bin/env bash
# The shell commands of the README and the tutorials work as they are written, and the links hold.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../tap.sh"

commands() { awk '/^```/ { on = $0 == "```sh"; next } on' "$1"; }

# ./quickstart builds and starts these tests, so CI runs it instead.
follow() (
    mkdir -p "$2/build" && cd "$2" && ln -s "$OPTARENA" build/optarena || exit
    commands "$1" | grep -v '^\./quickstart' >commands.sh
    [[ $(uname -m) == x86_64 ]] || sed -i 's/OPTARENA_ISA=sse2 //' commands.sh
    PATH=$PWD/build:$PATH XDG_CACHE_HOME=$scratch/cache bash -euo pipefail commands.sh >output
)

for page in "$source_dir"/README.md "$source_dir"/docs/tutorials/*.md; do
    ok "the commands of ${page##*/} run" follow "$page" "$(basename "$page" .md)"
    while read -r line; do
        ok "  and CI runs its $line" grep -qE "^$line( --|\$)" "$source_dir/.ci/run"
    done < <(commands "$page" | sed -n '/^\.\/quickstart/ { s/ *#.*//; p }')
done
has 'the beam costs what the tutorial says' "$(cat checking/output)" 1.72485
has 'the misprint is found' "$(grep '^sga,16,sga,tension-spring,sd,' reproducing/output)" ',worse,"A misprint'
has 'and the scores are those that it shows' "$(cat reproducing/output)" \
    "$(grep '^sga  ' "$source_dir/docs/tutorials/reproducing.md")"

broken_links() {
    find "$source_dir/README.md" "$source_dir/docs" -name '*.md' | while read -r page; do
        grep -oE '\]\([^)#:]+[)#]' "$page" | sed 's/^..//; s/.$//' | while read -r target; do
            [[ -e ${page%/*}/$target ]] || echo "$page: $target"
        done
    done
}
is 'every link of the manual leads to a file' "$(broken_links)" ''

done_testing
