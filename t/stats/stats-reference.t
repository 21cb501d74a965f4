#!/usr/bin/env bash
# Every value of t/data/stats/expected.csv and expected-more.csv, through the command line.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../tap.sh"
data=$source_dir/t/data/stats
{ cat "$data/expected.csv" && tail -n +2 "$data/expected-more.csv"; } >expected.csv

# A line for each distinct call: "file,test,options", a tab and the JSON.
tail -n +2 expected.csv | cut -d, -f1-3 | sort -u | while IFS=, read -r file test options; do
    IFS=';' read -ra words <<<"$options"
    printf '%s,%s,%s\t' "$file" "$test" "$options"
    optarena stats "$test" ${file:+"$data/$file"} "${words[@]}" --format json </dev/null 2>/dev/null || echo
done >answers

# Prints "held TEST" or "missed TEST ..." for each expected value.
awk -F, '
    function abs(x) { return x < 0 ? -x : x }
    NR == FNR {
        split($0, halves, "\t")
        gsub(/[{}"]/, "", halves[2])
        for (i = split(halves[2], members, ", "); i > 0; i--) {
            split(members[i], member, ": ")
            answer[halves[1] "," member[1]] = member[2]
        }
        next
    }
    FNR > 1 {
        got = answer[$1 "," $2 "," $3 "," $4]
        tolerance = $5 == 0 ? 1e-12 : abs($5) * ($2 == "shapiro-wilk" ? 1e-4 : 1e-7)
        if (($2 == "tukey-kramer" && $4 ~ /^p:/) || $4 ~ /^p_nemenyi:/)
            tolerance = 1e-7
        held = $5 ~ /^[a-z]/ ? got "" == $5 "" : got ~ /^-?[0-9]/ && abs(got - $5) <= tolerance
        print held ? "held " $2 : "missed " $2 " " $0 " got " got
    }' answers expected.csv >outcomes

while read -r test; do
    is "$test gives its reference values" "$(grep "^missed $test " outcomes)" ""
done < <(cut -d' ' -f2 outcomes | sort -u)
is "all 721 and 368 values hold" "$(grep -c ^held outcomes)" 1089
done_testing
