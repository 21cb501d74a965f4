#!/usr/bin/env bash
# Every algorithm on a problem of each family gives the stored bytes, however it is run.
# After a change that is meant to alter a stream, raise the algorithm's revision; then renew the
# file with `t/algorithms/fingerprints.t --renew`, which refuses if the revision has stayed.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../tap.sh"

stored=$source_dir/t/data/fingerprints.txt
optarena list algorithms --format json | jq -r '.[] | "\(.id) \(.revision)"' >revisions
problems='ackley:dim=13:shift=1,easom,cec2017/F29:dim=10:instance=1,rolling-bearing,step-cone-pulley'

# ids OBJECTIVES: the algorithms, but for those that take only so many.
ids() { optarena list algorithms --format json | jq -r "map(select(.objectives != \"$1\").id) | join(\",\")"; }

# fingerprints [EMULATOR...]: a line for each algorithm, with its revision and its runs' checksum.
fingerprints() {
    rm -rf out
    local common=(--runs 1 --evals 1500 -j "${threads:-2}" --no-report -o out)
    "$@" "$OPTARENA" run -a "$(ids several)" -p $problems "${common[@]}" 2>/dev/null &&
        optarena export out >out.csv &&
        "$@" "$OPTARENA" run -a "$(ids one)" -p uf3,dtlz6 "${common[@]}" 2>/dev/null &&
        optarena export out >>out.csv || return
    while read -r id revision; do
        echo "$id $revision $(grep "^$id," out.csv | cut -d, -f1-11 | cksum | cut -d' ' -f1)"
    done <revisions
}
agrees() { fingerprints "$@" | diff "$stored" -; }

if [[ ${1:-} == --renew ]]; then
    fingerprints >new || exit
    awk 'FILENAME != "new" { old[$1 " " $2] = $3; next }
         ($1 " " $2) in old && old[$1 " " $2] != $3 { print "Raise the revision of " $1; bad = 1 }
         END { exit bad }' "$stored" new && cp new "$stored"
    exit
fi

threads=1 ok 'one thread gives the stored fingerprints' agrees
threads=3 ok 'so do three' agrees
ok 'so does masked FMA' agrees env GLIBC_TUNABLES=glibc.cpu.hwcaps=-AVX2,-FMA
for isa in sse2 avx2 avx512; do
    if OPTARENA_ISA=$isa optarena list suites >/dev/null 2>&1; then
        ok "so does $isa" agrees env OPTARENA_ISA=$isa
    else
        skip "so does $isa" 'not on this processor'
    fi
done
if [[ $(uname -m) == x86_64 && ${CFLAGS:-} != *sanitize* ]] && command -v qemu-x86_64 >/dev/null; then
    ok 'so does an emulated Nehalem' agrees qemu-x86_64 -cpu Nehalem
else
    skip 'so does an emulated Nehalem' 'needs qemu-x86_64, and a build without sanitizers'
fi

done_testing
