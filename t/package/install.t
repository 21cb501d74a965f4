#!/usr/bin/env bash
# An installed copy: the program, its plug-ins, and the library through pkg-config.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../tap.sh"
export XDG_CACHE_HOME=$scratch/cache

build=${OPTARENA_BUILD:-$source_dir/build}
ok 'make install' env MAKEFLAGS= make -s -C "$build" install DESTDIR="$scratch/root"
program=$(find root -path '*/bin/optarena')
library=$(find "$scratch/root" -name liboptarena.so)
OPTARENA=$scratch/$program

has 'the installed program finds its papers' "$(optarena list papers)" rao
optarena new algorithm mine.c >/dev/null
optarena new algorithm mine.py >/dev/null
ok 'and its templates, headers and clients' optarena run -a mine.c,mine.py -p booth --runs 1 --evals 99 --no-report

installed=$(find root -type f -printf '%P\n' | sed -E 's,.*/share/(doc/)?optarena/,,')
sources=$(cd "$source_dir" && find papers examples docs -type f ! -name '.*' ! -name '*~' ! -name '*.pyc')
is 'every paper, example and page is installed' "$(grep -vxFf <(echo "$installed") <<<"$sources")" ''
has 'with the man page' "$installed" man/man1/optarena.1
has 'and the completion' "$installed" bash-completion/completions/optarena

if [[ -e $source_dir/.git ]] && tracked=$(git -C "$source_dir" ls-files 2>/dev/null); then
    ok 'make distdir' env MAKEFLAGS= make -s -C "$build" distdir distdir="$scratch/dist"
    is 'the tarball lacks no file of the repository' \
        "$(grep -vxFf <(find dist -type f -printf '%P\n') <<<"$tracked")" .gitignore
else
    skip 'the tarball lacks no file of the repository' 'not in a git repository'
fi

symbols=$(nm -D --defined-only "$library" | awk '$2 != "A" { print $3 }')
has 'the library exports its interface' "$symbols" oa_minimise
is 'and only oa_ symbols' "$(grep -vE '^(oa_|_init$|_fini$|_e(nd|data)$|__bss_start$)' <<<"$symbols")" ''
is 'it neither prints nor exits' "$(nm -D --undefined-only "$library" | grep -Ew 'exit|_exit|abort|printf|puts|fprintf|stderr|stdout')" ''

# The can of least surface is as high as it is wide: r = (500 / pi)^(1/3).
read -ra flags < <(PKG_CONFIG_PATH=$(dirname "$library")/pkgconfig pkg-config --define-prefix --cflags --libs optarena)
read -ra compiler <<<"${CC:-cc} ${CFLAGS:-}"
ok 'the example builds' "${compiler[@]}" "$(find root -name minimise.c)" "${flags[@]}" -o minimise
is 'and finds the best can' "$(./minimise)" 'radius 5.419 cm, height 10.839 cm, surface 553.581 cm^2'

done_testing
