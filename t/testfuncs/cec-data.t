#!/usr/bin/env bash
# Finding, fetching and checking the official CEC data.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../tap.sh"

official=${OPTARENA_CEC2017:-${XDG_DATA_HOME:-$HOME/.local/share}/optarena/cec2017}
unset OPTARENA_CEC2014 OPTARENA_CEC2017 OPTARENA_CEC2022
export XDG_DATA_HOME=$scratch/share
f1() { optarena eval cec2017/F1:dim=2 0 0 "$@"; }

refuses 'without the data, run says how to get it' 'make cec2017-data' optarena run -a de -p cec2017
for year in 2014 2022; do
    refuses "  also that of $year" "make cec$year-data" optarena run -a de --protocol cec$year
done
ok 'a seeded instance needs none' optarena run -a de -p cec2017:instance=1:dim=10 --runs 1 --evals 99 --no-report
ok 'nor does info' optarena info cec2017/F21
refuses 'hybrids do not exist in two dimensions' 'dim must be 10, 30, 50 or 100' optarena info cec2017/F11:dim=2
refuses 'a wrong folder is named' nowhere/shift_data_1.txt f1 --cec-data nowhere

mkdir -p made/input_data
seq 7 >made/input_data/shift_data_1.txt
refuses 'a short file is named' 'shift_data_1.txt is cut short' f1 --cec-data made/input_data
seq 100 >made/input_data/shift_data_1.txt
OPTARENA_CEC2017=made/input_data refuses 'so is one with other numbers' 'shift_data_1.txt is not the official' f1

[[ ! -d $official ]] || cp -f "$official"/{shift_data_1,M_1_D2}.txt made/input_data
chmod -R u+w made
zip -qr archive.zip made
export CEC2017_ARCHIVE=file://$scratch/archive.zip
fails 'an archive with another checksum is refused' 'Nothing was installed' "$source_dir/scripts/fetch-cec2017"
is 'and leaves nothing behind' "$(ls share/optarena)" ''
CEC2017_SHA256=$(sha256sum <archive.zip | cut -d' ' -f1) "$source_dir/scripts/fetch-cec2017" >/dev/null
ok "the right one is unpacked into the user's data folder" diff -r made/input_data share/optarena/cec2017

mkdir -p both/{C-Code,Matlab-Code}/input_data
touch both/C-Code/input_data/ours.txt both/Matlab-Code/input_data/other.txt
zip -qr both.zip both
CEC2022_ARCHIVE=both.zip CEC2022_SHA256=$(sha256sum <both.zip | cut -d' ' -f1) "$source_dir/scripts/fetch-cec" 2022 >/dev/null
is 'each year has its own folder' "$(ls share/optarena/cec2022)" ours.txt

if [[ -d $official ]]; then
    expected=$(f1 --cec-data "$official") || expected=failed
    is 'where it is found' "$(f1)" "$expected"
    is "so it is in a folder of several years" "$(f1 --cec-data share/optarena)" "$expected"
    refuses "another year's files of the same names are refused" 'is not the official' \
        optarena eval cec2022/F1:dim=2 0 0 --cec-data made
    sed -i 's/\r//' made/input_data/*
    is 'line ends do not matter' "$(f1 --cec-data made/input_data)" "$expected"
    truncate -s -9 made/input_data/M_1_D2.txt
    refuses 'a cut within the last number does' M_1_D2.txt f1 --cec-data made/input_data
else
    skip 'where it is found' 'no CEC 2017 data; see make cec2017-data'
fi

done_testing
