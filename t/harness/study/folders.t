#!/usr/bin/env bash
# A results folder runs no code unasked, costs the user no file, and works on shared file systems.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../../tap.sh"
export XDG_CACHE_HOME=$scratch/cache

small=(run -a 'de,random' -p 'booth,sphere:dim=2' --runs 3 --evals 200 -j 1)
plain() { PATH='' "$OPTARENA" "$@"; } # quicker without gnuplot

# A received store that names plug-ins.
printf '#!/bin/sh\ntouch "%s/ran"\n' "$scratch" >trap.sh && chmod +x trap.sh
plain reproduce geo/figure-14 --quick -o received >/dev/null 2>&1
cp -r received release
sqlite3 received/results.db "UPDATE series SET algorithm = './trap.sh'"
plain report received >/dev/null 2>&1
has 'report says why a figure is not drawn' "$(cat received/geo.html)" 'this command runs none'
sqlite3 received/results.db "UPDATE series SET algorithm = 'geo', problem = './trap.sh'"
plain report received >/dev/null 2>&1
plain merge received -o merged >/dev/null 2>&1
plain export received --format ioh >/dev/null 2>&1
ok 'report, merge and export run no plug-in that a store names' test ! -e ran
has 'verify names it first' "$(optarena verify received 2>&1 | head -n 1)" 'about to run the plug-in ./trap.sh'
ok 'and then runs it' test -e ran

# guards FILE COMMAND...: the user's file is refused before anything is computed.
guards() {
    rm -rf mine && mkdir -p mine/tables mine/figures && echo mine >"mine/$1"
    refuses "a user's $1 is refused" "mine/$1 is in the way" plain "${@:2}" -o mine
    is '  and nothing is touched' "$(find mine -type f -exec cat {} +)" mine
}
for file in tables/summary.tex tables/all.tex figures/rank-chart.pdf index.html; do
    guards $file "${small[@]}"
done
guards claims.csv reproduce geo/figure-14 --quick
guards figures/geo-figure-14.svg reproduce geo/figure-14 --quick
ok 'files of other names are no obstacle' plain "${small[@]}" -o mine

plain "${small[@]}" -o whole >/dev/null 2>&1
unforeseen=
for file in whole/tables/*.csv whole/figures/*.gp; do
    rm -rf mine && mkdir -p mine/tables mine/figures && touch "mine/${file#whole/}"
    plain "${small[@]}" -o mine >/dev/null 2>&1
    [[ ! -e mine/results.db ]] || unforeseen+=" $file"
done
is 'every table and figure of a study is foreseen' "$unforeseen" ''
rm -rf mine && mkdir -p mine/tables && cp whole/results.db mine && echo mine >mine/tables/ranks.md
refuses 'report refuses as well' 'ranks.md is in the way' plain report mine

rm -rf mine && mkdir -p mine/tables && optarena export whole >mine/tables/summary.csv
refuses 'import does not overwrite its input' 'is in the way' plain import mine/tables/summary.csv -o mine
cp -r whole again && optarena export whole >again/tables/summary.csv
refuses 'even in the place of an earlier table' 'belongs to the report' plain import again/tables/summary.csv -o again

mkdir outside && echo precious >outside/summary.tex
for link in tables figures index.html .report-files .lock results.db; do
    rm -rf linked && cp -r whole linked && rm -r "linked/$link"
    ln -s "../outside$([[ $link != *.* ]] || echo /summary.tex)" "linked/$link"
    refuses "a linked $link is refused" 'is a link' plain "${small[@]}" -o linked
done
rm -rf linked && cp -r whole linked && ln -s ../outside linked/ioh && ln -s ../outside linked/code
refuses 'so is a linked folder of an export' 'is a link' optarena export linked --format ioh
optarena new algorithm mine.c >/dev/null 2>&1
refuses 'or of code' 'is a link' optarena run -a mine.c -p booth --no-report -o linked
ln -s ../outside/summary.tex linked/index.html.partial
echo ../outside/summary.tex >>linked/.report-files
ok 'a link of another name is passed by' plain report linked
is 'and nothing outside has changed' "$(ls outside) $(cat outside/*)" 'summary.tex precious'

sed -i.old '/^verdicts.csv$/d; /^claims.csv$/d; /^index.html$/d' release/.report-files
ok 'a folder whose list lacks the verdicts, as in release 0.1.0, is reported again' plain report release
mkdir copied && cp -r release/* copied
ok 'so is one that was copied without its hidden files' plain report copied
said=$(plain "${small[@]}" -o release 2>&1)
has 'another study says what it replaces' "$said" 'brings it back: optarena reproduce geo/figure-14 --quick -o received'
is 'and leaves no stale verdicts' "$(find release -name verdicts.csv -o -name claims.csv -o -name geo.html)" ''
is 'the same command says nothing of it' "$(plain "${small[@]}" -o release 2>&1 | grep -c replaces)" 0

expected=$(optarena export whole)
fails 'a command that fails at once' 'keeps its earlier study' optarena run -a de,./trap.sh -p booth -o whole
is '  leaves the earlier study' "$(optarena export whole)" "$expected"
has '  and its command' "$(sqlite3 whole/results.db 'SELECT value FROM facts')" "--evals 200 -j 1 -o whole"

# A file system without locks: Lustre answers ENOSYS, and NFS without its daemon ENOLCK.
for cause in ENOSYS ENOLCK; do
    ${CC:-cc} -shared -fPIC -DCAUSE=$cause -o no-locks.so "$source_dir/t/data/no-locks.c" -ldl
    unlocked=(env LD_PRELOAD="$scratch/no-locks.so" ASAN_OPTIONS=verify_asan_link_order=0 timeout 20 "$OPTARENA")
    "${unlocked[@]}" "${small[@]}" --no-report -o $cause 2>/dev/null
    is "a study is stored and read where locks give $cause" "$("${unlocked[@]}" export $cause)" "$expected"
done

mkfifo orders
sqlite3 whole/results.db <orders >reading &
exec 3>orders
echo 'BEGIN; SELECT count(*) FROM runs;' >&3
until [[ -s reading ]]; do sleep 0.05; done
optarena "${small[@]/200/300}" --no-report -o whole 2>waiting.log 3>&- &
writer=$!
until grep -q waiting waiting.log || ! kill -0 $writer; do sleep 0.1; done
has "a reader's open transaction is named" "$(cat waiting.log)" 'waiting for another program that holds whole/results.db'
exec 3>&-
wait $writer
is 'and the study goes on when it ends' "$? $(optarena export whole | grep -c ,300,)" '0 12'

mkdir old && sqlite3 old/results.db <"$source_dir/t/data/store/format-1.sql" && cp old/results.db before.db
cp "$OPTARENA" program && mkdir -m 777 open && chmod -R a+rX . && chmod -R a-w old
user=()
[[ $EUID -ne 0 ]] || user=(setpriv --reuid 65534 --regid 65534 --clear-groups)
is 'a read-only store of format 1 is exported' "$("${user[@]}" ./program export old | cut -d, -f1-13)" \
    "$(cat "$source_dir/t/data/store/format-1.csv")"
ok 'and merged' "${user[@]}" ./program merge old --no-report -o open/merged
optarena export old >/dev/null
ok 'a reader never changes it' cmp old/results.db before.db

if command -v gnuplot >/dev/null; then
    mkdir bin
    # shellcheck disable=SC2016
    printf '#!/bin/sh\nfor f; do [ ! -f "$f" ] || sed -i "$EDIT" "$f"; done\nexec %s "$@"\n' "$(command -v gnuplot)" >bin/gnuplot
    chmod +x bin/gnuplot
    for edit in 's/pdfcairo/absent/' 's/terminal pdfcairo/terminal absent/'; do
        said=$(EDIT=$edit PATH=$scratch/bin:$PATH optarena report again 2>&1)
        has 'a gnuplot that cannot make PDFs gives a warning' "$? $said" '0 optarena: warning: '
        is '  and every SVG' "$(grep -c 'Not drawn\|\.pdf"' again/index.html) $(find again -name '*.svg' | wc -l)" \
            "0 $(find again -name '*.gp' | wc -l)"
    done
else
    skip 'a gnuplot without cairo' 'gnuplot is not installed'
fi

done_testing
