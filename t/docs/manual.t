#!/usr/bin/env bash
# The man page, the reference pages and the bash completion know all that the program does.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../tap.sh"
# shellcheck source=cli/completion/optarena
. "$source_dir/cli/completion/optarena"

# offers WORDS: what a tab after "optarena WORDS" offers, sorted, on one line.
offers() {
    COMP_LINE="optarena $1" COMP_POINT=$((${#1} + 9))
    _optarena "$OPTARENA" "${1##*[ :=]}"
    printf '%s\n' "${COMPREPLY[@]}" | sorted
}
sorted() { LC_ALL=C sort -u | paste -sd' '; }
options_in() { grep -oE -- '--[a-z][a-z0-9-]+' | sorted; }
ids() { optarena list "$1" --format json | jq -r '.[].id'; }

"$source_dir/scripts/manual" "$OPTARENA" markdown >commands.md
ok 'docs/commands.md is up to date; "make reference-pages" renews it' diff "$source_dir/docs/commands.md" commands.md
for page in algorithms problems errata; do
    ok "so is docs/$page.md" diff "$source_dir/docs/$page.md" <("$source_dir/scripts/reference" "$OPTARENA" $page)
done
"$source_dir/scripts/manual" "$OPTARENA" man >optarena.1
if command -v groff >/dev/null; then
    is 'the man page sets without a warning' "$(groff -man -ww -z -Tascii optarena.1 2>&1)" ''
else
    skip 'the man page sets without a warning' 'needs groff'
fi

commands=$(sed -n 's/^COMMAND(\(.*\))$/\1/p' "$source_dir/cli/commands.h")
is 'a tab offers the commands' "$(offers '')" "$(sorted <<<"$commands")"
common=$(optarena --help | sed -n '/^Options/,/^$/p')
for command in $commands; do
    help=$(optarena "$command" --help)
    options=$(options_in <<<"$help")
    is "$command: the man page has its options" \
        "$(sed -n "/^.SH OPTARENA ${command^^}\$/,/^.SH/p" optarena.1 | sed 's/\\-/-/g' | options_in)" "$options"
    is '  so has the reference page' "$(sed -n "/^## $command\$/,/^## /p" commands.md | options_in)" "$options"
    is '  and a tab offers them' "$(offers "$command --")" \
        "$({ sed -n '/^Options/,/^$/p' <<<"$help" && echo "$common"; } | cut -c1-28 | options_in)"
done

is 'a tab offers algorithms' "$(offers 'run -a ')" "$(ids algorithms | sorted)"
is 'problems and suites' "$(offers 'compare de --problems ')" "$({ ids problems && ids suites; } | sorted)"
is 'papers' "$(offers 'reproduce --quick -o out rao ')" "$(ids papers | sorted)"
is "a paper's tables" "$(offers 'reproduce geo/table-6')" geo/table-6
is "a suite's members" "$(offers 'solve rao25/F2')" 'rao25/F2 rao25/F20 rao25/F21 rao25/F22 rao25/F23 rao25/F24 rao25/F25'
is 'the next of a list, after a spec' "$(offers 'run -a de:pop=9,cma')" 9,cma-es
is "an option's choices" "$(offers 'import x --better=')" 'higher lower'
is "an operand's choices" "$(offers 'new ')" 'algorithm problem'
is 'tests' "$(offers 'stats fr')" friedman
mkdir my-runs && touch 'my own.c' my-notes.txt
is 'plug-ins, quoted' "$(offers 'compare my')" 'my-runs/ my\ own.c'
is 'folders' "$(offers 'report my')" my-runs/
is 'and nothing for a number' "$(offers 'run --runs ')" ''

done_testing
