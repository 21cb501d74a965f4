#!/usr/bin/env bash
# `make check` prints a line for each test file, and hides neither a failure nor a skip.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../tap.sh"

drive() {
    "$source_dir/scripts/test-driver" "$source_dir/autotools/tap-driver.sh" --test-name x \
        --log-file x.log --trs-file x.trs -- sh -c "$1"
}

is 'a file that passes has one line' "$(drive 'printf "ok 1\nok 2\n1..2\n"')" 'PASS: x (2 passed)'
has 'a skip has its reason' "$(drive 'printf "ok 1\nok 2 # SKIP no data\n1..2\n"')" 'skipped: no data'
failure=$(drive 'printf "ok 1\nnot ok 2 - sum\n# got 3\n1..2\n"; exit 1')
has 'a failure is counted once' "$failure" ' x (1 passed, 1 failed)'
has 'and named' "$failure" 'not ok 2 - sum'
has 'with what it says' "$failure" '# got 3'
has 'a crash shows its message' "$(drive 'echo ok 1; echo overflow >&2; exit 3')" overflow
has 'and is an error in the results' "$(cat x.trs)" ':global-test-result: ERROR'

done_testing
