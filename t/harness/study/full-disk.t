#!/usr/bin/env bash
# A disk that is really full: a small tmpfs, in a mount namespace that ends with the test.
private=(unshare --user --map-root-user --mount)
if [[ ${1:-} != --private ]] && "${private[@]}" true 2>/dev/null; then
    exec "${private[@]}" "$0" --private
fi
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../../tap.sh"

study=(run -a 'de,gwo' -p 'ackley,welded-beam' --runs 20 --evals 2000 -j 1)
optarena "${study[@]}" --no-report -o roomy 2>/dev/null
expected=$(optarena export roomy | cksum)

to_full() { optarena "$@" >/dev/full; }
if [[ -c /dev/full ]]; then
    fails 'an export to a full standard output is an error' 'No space left' to_full export roomy
    fails 'so is a short answer' 'No space left' to_full eval booth 1 3
else
    skip 'a full standard output' 'no /dev/full'
fi

mkdir disk
if [[ ${1:-} != --private ]] || ! mount -t tmpfs -o size=8m tmpfs disk 2>/dev/null; then
    skip 'a full disk' 'this user may not mount a tmpfs in a namespace of its own'
    done_testing
fi

# leave KILOBYTES: fills the disk but for so much.
leave() {
    cat /dev/zero >disk/ballast 2>/dev/null
    truncate -s "-${1}K" disk/ballast
}

for room in 0 8 40 120; do
    leave $room
    fails "with $room kB free, a study stops with a clear error" 'space' \
        optarena "${study[@]}" --no-report -o disk/study
    rm disk/ballast
    optarena "${study[@]}" --no-report -o disk/study 2>/dev/null
    is '  and goes on when there is room' "$(optarena export disk/study | cksum)" "$expected"
    rm -r disk/study
done

cp -r roomy disk/study
leave 0
is 'a store on a full disk can be exported' "$(optarena export disk/study | cksum)" "$expected"
fails 'but not to that disk' 'No space left' optarena export disk/study --format ioh
fails 'nor merged to it' 'space' optarena merge roomy -o disk/merged --no-report
fails 'nor is a plug-in written' 'No space left' optarena new algorithm disk/mine.c
ok '  in part' test ! -e disk/mine.c

optarena report roomy >/dev/null 2>&1
for room in 0 60 250; do
    leave $room
    fails "with $room kB free, a report stops with a clear error" 'space' optarena report disk/study
    is '  and leaves no partial file' "$(find disk -name '*.partial')" ''
done
is 'the runs are unharmed' "$(optarena export disk/study | cksum)" "$expected"
rm disk/ballast
optarena report disk/study >/dev/null 2>&1
ok 'and with room the report is whole' diff -r -x '*.pdf' -x 'results.db*' -x ioh roomy disk/study

umount disk
done_testing
