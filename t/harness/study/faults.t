#!/usr/bin/env bash
# Whatever happens to a study, nothing is lost and nothing wrong is shown.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../../tap.sh"

study=(run -a 'de,gwo' -p 'ackley,welded-beam' --runs 50 --evals 50000 -j 1 --no-report)
endless=(run -a de -p 'booth,sphere' --runs 2 --evals 1e12 --no-report)
optarena "${study[@]}" -o unbroken 2>/dev/null
expected=$(optarena export unbroken | cksum)

RANDOM=1
for _ in 1 2 3 4 5; do
    timeout -s KILL "0.$((RANDOM % 3))$((RANDOM % 9 + 1))" "$OPTARENA" "${study[@]}" -o killed
done 2>/dev/null
optarena "${study[@]}" -o killed 2>/dev/null
is 'kill -9 at random moments, then the same command, give the bytes of an unbroken study' \
    "$(optarena export killed | cksum)" "$expected"

env --default-signal=INT "$OPTARENA" "${endless[@]}" -o busy 2>busy.log &
busy=$!
until optarena export busy >/dev/null 2>&1 || ! kill -0 $busy; do sleep 0.05; done
fails 'a second writer is refused' 'another optarena is writing' optarena "${study[@]}" -o busy
has 'a report meanwhile names what is missing' "$(optarena report busy >/dev/null && cat busy/tables/missing.csv)" '1 to 2'
kill -INT $busy
wait $busy
is 'Ctrl-C ends even an endless run, with status 1' $? 1
has 'and says how to go on' "$(cat busy.log)" 'repeat the same command'

full() { (ulimit -f 100 && optarena "${study[@]}" -o full); }
fails 'a limit on the size of files is a clear error' 'free space' full
optarena "${study[@]}" -o full 2>/dev/null
is 'after which the study goes on' "$(optarena export full | cksum)" "$expected"

cp -r unbroken closed && cp "$OPTARENA" program && chmod -R a+rX . && chmod -R a-w closed
user=()
[[ $EUID -ne 0 ]] || user=(setpriv --reuid 65534 --regid 65534 --clear-groups)
fails 'so is a read-only folder' 'Permission denied' "${user[@]}" ./program "${study[@]}" -o closed
is 'which can still be exported' "$("${user[@]}" ./program export closed | cksum)" "$expected"

# spoilt NAME MESSAGE COMMAND...: after the command on a copy, the store is refused and left alone.
spoilt() {
    rm -rf copy && cp -r unbroken copy && "${@:3}" && cp copy/results.db before.db
    fails "$1 is refused" "$2" optarena "${study[@]}" -o copy
    ok '  and left as it is' cmp copy/results.db before.db
}
overwrite() { head -c 3000 /dev/zero | tr '\0' x | dd of=copy/results.db bs=1 seek="$1" conv=notrunc status=none; }
spoilt 'a store that is cut short' damaged truncate -s 30000 copy/results.db
spoilt 'one that is no database' damaged overwrite 0
spoilt 'one with a damaged page' damaged overwrite 40960
spoilt 'a newer one' 'Use a newer optarena' sqlite3 copy/results.db 'PRAGMA user_version = 99'
cp unbroken/results.db copy && sqlite3 copy/results.db 'UPDATE runs SET best = 1 WHERE run = 7'
fails 'a changed value is noticed' 'not as it was stored' optarena export copy

for dump in "$source_dir"/t/data/store/format-*.sql; do
    mkdir old && sqlite3 old/results.db <"$dump"
    is "$(basename "$dump" .sql) opens whole" "$(optarena export old | cut -d, -f1-13)" "$(cat "${dump%.sql}.csv")"
    rm -r old
done
mkdir old && sqlite3 old/results.db <"$source_dir/t/data/store/format-1.sql"
has 'a migrated store is resumed' \
    "$(optarena run -a de -p booth,welded-beam --runs 3 --evals 60 --no-report -o old 2>&1)" '4 were already stored'

name="=a\"b'\`touch x\`\$(touch y)<script>_%s"
printf '[study]\nproblems = booth, sphere\nruns = 3\nevals = 99\n[algorithm %s]\nuse = de\n[algorithm pso]\n' "$name" >odd.ini
ok 'a hostile name goes through a whole study' optarena run odd.ini -o odd
is 'as text in the store' "$(sqlite3 odd/results.db 'SELECT algorithm FROM cells LIMIT 1')" "$name"
has 'defused in the export' "$(optarena export odd)" "\"'=a\"\"b"
is 'and nothing was run or injected' "$(find . -name x -o -name y; grep -l '<script>' odd/index.html)" ''

labels=('=1+1' "'=1" "'plain" -x '@a;b' '# 1' '"quoted"' 'a|b')
{
    printf '[study]\nproblems = booth, welded-beam\nruns = 2\nevals = 99\n'
    printf '[algorithm %s]\nuse = de\n' "${labels[@]}"
} >labels.ini
optarena run labels.ini --no-report -o labels 2>/dev/null
optarena export labels >labels.csv
optarena import labels.csv -o back >/dev/null 2>&1
is 'such names come back from an export as they were' \
    "$(sqlite3 back/results.db 'SELECT DISTINCT algorithm FROM cells ORDER BY 1')" "$(printf '%s\n' "${labels[@]}" | LC_ALL=C sort)"
is 'with their results' "$(optarena export back | cut -d, -f1-3,5,7)" "$(cut -d, -f1-3,5,7 labels.csv)"

refuses 'too many variables' 'from 1 to 10000' optarena run -a de -p sphere:dim=1e6
refuses 'too many members' 'to 100000' optarena run -a de:pop=1e9 -p sphere
refuses 'too many of both' 'pop times' optarena run -a de:pop=100000 -p sphere:dim=10000
refuses 'also in colonies' 'colonies times pop' optarena run -a sga:colonies=20000 -p sphere:dim=10000
refuses 'or by default' 'set pop' optarena run -a pso-ga -p sphere:dim=10000
refuses 'too many evaluations' 'to 1000000000000000' optarena run -a de -p booth --evals 1e16
truncate -s 257M large.csv
refuses 'too large a file' 'limit of 256 MB' optarena stats friedman large.csv
refuses 'too many runs' '10000000 runs at most' optarena run -a de -p rao25 --runs 1000000

done_testing
