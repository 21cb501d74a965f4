#!/usr/bin/env bash
# Setting up on other machines: packages without root, SLEEF's versions, and a Slurm array.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../tap.sh"

# A machine that has nothing but the commands in bin/, whose sudo only takes notes.
mkdir bin scripts && cp "$source_dir/scripts/install-packages" scripts
for tool in bash cat awk dirname env; do ln -s "$(command -v $tool)" bin; done
offer() { for name; do printf '#!/bin/sh\n' >"bin/$name" && chmod 755 "bin/$name"; done; }
offer cc make autoreconf automake glibtoolize pkg-config apt-get sudo
echo "echo \"\$*\" >>'$scratch/sudo.log'" >>bin/sudo
echo 'cat >/dev/null' >>bin/cc
: >sudo.log && chmod -R a+rX . && chmod 666 sudo.log
user=()
[[ $EUID -ne 0 ]] || user=(setpriv --reuid 65534 --regid 65534 --clear-groups)
packages() { "${user[@]}" env -u OPTARENA_INSTALL PATH="$scratch/bin" "$@" scripts/install-packages build </dev/null; }

has 'without gnuplot the build goes on, and says how to add it' "$(packages 2>&1 && echo fine)" $'install gnuplot-nox\nfine'
rm bin/pkg-config
fails 'a required package is named with its command' 'sudo apt-get install pkg-config libgsl-dev' packages
is 'and sudo is not used unasked' "$(cat sudo.log)" ''
has 'with permission, it says what it is about to install' "$(packages OPTARENA_INSTALL=yes 2>&1)" 'About to install with apt: pkg-config'
has 'and does' "$(cat sudo.log)" 'apt-get install'
mv bin/apt-get bin/dnf
fails "dnf's names" 'sudo dnf install pkgconf-pkg-config gsl-devel sleef-devel' packages
mv bin/dnf bin/brew
fails "Homebrew's names" 'brew install pkgconf gsl sleef' packages

# sleef VERSION LIBRARIES: configures against a SLEEF of that description.
sleef() {
    printf 'Name: sleef\nDescription: none\nVersion: %s\nLibs: %s\n' "$1" "$2" >sleef.pc
    mkdir -p configured && (cd configured && PKG_CONFIG_PATH=$scratch:${PKG_CONFIG_PATH:-} "$source_dir/configure" --quiet)
}
if [[ -e $source_dir/config.status ]]; then
    skip 'configure refuses an unfit SLEEF' 'the source folder is configured itself'
else
    fails 'configure refuses SLEEF 4' 'is version 4.0.0' sleef 4.0.0 "$(pkg-config --libs sleef)"
    fails 'and one without the functions' 'lacks Sleef_cinz_pow' sleef 3.9.0 -lm
fi

printf '[study]\nalgorithms = de\nproblems = booth\nruns = 32\nevals = 50\n' >study.ini
ln -s "$OPTARENA" bin/optarena
for task in 1 7; do
    SLURM_ARRAY_TASK_ID=$task SLURM_ARRAY_TASK_COUNT=1 SLURM_ARRAY_TASK_MAX=$task PATH=$scratch/bin \
        bash "$source_dir/examples/slurm-array.sh" study.ini 2>/dev/null
    is "--array=$task alone computes its own sixteenth" \
        "$(optarena export shards/$task | tail -n +2 | cut -d, -f3 | paste -sd' ')" "$task $((task + 16))"
done

done_testing
