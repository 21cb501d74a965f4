#!/usr/bin/env bash
# optarena stats as people use it: the layouts that it reads, and what it refuses.
# shellcheck source=t/tap.sh
. "$(dirname "$0")/../tap.sh"

json() { optarena stats "$@" --format json 2>/dev/null; }

printf 'problem,Å,B,C\nf1,0.5,1.25,3\nf2,-2.5,1e+10,inf\nf3,4,2.125,7\n' >clean.csv
clean=$(json kruskal-wallis clean.csv)
has "the clean table has the rank sums 9, 15 and 21" "$clean" '"mean_rank:Å": 3, "mean_rank:B": 5, "mean_rank:C": 7'

# same NAME COMMAND...: the command respells the clean table.
same() { is "$1" "$("${@:2}" <clean.csv | json kruskal-wallis)" "$clean"; }
same "semicolons and decimal commas" tr ',.' ';,'
same "tabs" tr , '\t'
same "blanks and decimal commas" tr ',.' ' ,'
same "aligned columns" sed 's/^/  /; s/,/    /g'
same "tabs, and labels with blanks" sed 's/,/\t/g; s/^f/function /'
same "blanks, and no heading above the labels" sed 's/^problem//; s/,/ /g'
same "quoted decimal commas" sed -E 's/([-0-9]+)\.([0-9]+)/"\1,\2"/g'
same "a byte-order mark and CRLF" sed '1s/^/\xef\xbb\xbf/; s/$/\r/'
same "lone CR" tr '\n' '\r'
for encoding in UTF-16 UTF-16LE UTF-16BE LATIN1; do
    same "$encoding" iconv -f UTF-8 -t "$encoding"
done
same "a title" sed '1i Table 2: errors of "our" method, 30 runs'
same "a title with a number, above blanks" sed 's/,/ /g; 1i Table 2'
same "empty rows" sed 's/$/\n,,,\n/'
same "e+010, Inf and a Unicode minus" sed 's/e+10/E+010/; s/inf/Inf/; s/-2/−2/'
same "labels in the last column" sed -E 's/^([^,]*),(.*)/\2,\1/'
same "a column of notes" sed '1s/$/,Notes/; 2s/$/,rerun/; 3,4s/$/,/'
same "an index column" sed '1s/^/,/; 2,4s/^f\(.\)/\1,&/'
awk -F, 'NR == 1 { split($0, names); print "Algorithm,Problem,Run,Value"; next }
    { for (i = 2; i <= NF; i++) print names[i] "," $1 ",1," $i }' clean.csv >long.csv
same "a long table" cat long.csv
has "names that differ only in case get a warning" \
    "$(sed '3s/^B/b/' long.csv | optarena stats kruskal-wallis 2>&1)" '"b" on line 3'

cat >export.csv <<'END'
algorithm,problem,run,seed,best,violation,feasible,x
de,p,1,7,1,0,1,0.5 0.25 1 2 3 4 5 6 7 8
de,p,2,8,2,0,1,0.5 0.25 1 2 3 4 5 6 7 8
pso,p,1,7,3,0,1,0.5 0.25 1 2 3 4 5 6 7 8
pso,p,2,8,0,9,0,0.5 0.25 1 2 3 4 5 6 7 8
de,q,1,7,5,0,1,0.5 0.25 1 2 3 4 5 6 7 8
pso,q,1,7,4,0,1,0.5 0.25 1 2 3 4 5 6 7 8
END
is "an infeasible run ranks last" "$(json a12 export.csv problem=p)" '{"a12": 0}'
has "a paired test counts each problem once" "$(json friedman export.csv)" '"n": 2, "k": 2, "chi2": 0,'
refuses "runs on several problems are not pooled" "problem=p" optarena stats rank-sum export.csv

printf '%s\n' Algorithm,Problem,IndicatorName,ExecutionId,IndicatorValue \
    A,z,HV,0,0.9 B,z,HV,0,0.8 A,z,IGD,0,0.2 B,z,IGD,0,0.1 >indicators.csv
is "indicator= selects rows" "$(json a12 indicators.csv indicator=IGD)" '{"a12": 1}'
is "higher can be better" "$(json a12 indicators.csv indicator=HV better=higher)" '{"a12": 0}'
refuses "indicators are not mixed" "indicators.csv:4:" optarena stats a12 indicators.csv
refuses "hypervolume needs a direction" "better=higher" optarena stats a12 indicators.csv indicator=HV

printf '9.0e+001 8.0e+001 7.0e+001\n1 2 5\n' >L_SHADE_5_30.txt
printf '9 9 9\n3 4 6\n' >DE_F05_D30.txt
has "CEC matrices give their last row" "$(json rank-sum L_SHADE_5_30.txt DE_F05_D30.txt \
    a=L_SHADE problem=F5:dim=30)" '"n_a": 3, "n_b": 3, "rank_sum": 8,'

# bad NAME PART TABLE
bad() {
    printf '%b' "$3" >bad.csv
    refuses "$1" "$2" optarena stats friedman bad.csv
}
bad "a word among the numbers" 'bad.csv:3: "1.5x" in column 2' 'run,A,B\n1,1,2\n2,1.5x,3\n'
bad "a first row of words" 'bad.csv:2: "NA"' 'run,A,B\nr1,NA,NA\nr2,1,3\n'
bad "NaN" 'bad.csv:2: "NaN"' 'run,A,B\n1,NaN,2\n'
bad "a number beyond the doubles" 'bad.csv:2: "1e999"' 'run,A,B\n1,1e999,2\n'
bad "thousands or decimals" "decimal=comma" 'run;A;B\n1;1,234;2\n'
has "decimal= settles it" "$(json friedman bad.csv decimal=comma)" '"mean_rank:A": 1,'
bad "a point among decimal commas" '"1.234"' 'run;A;B\n1;1.234;2,5\n'
bad "decimal commas between commas" "bad.csv:2: 5 cells" 'run,A,B\n1,1,5,2,5\n'
bad "a lost cell" "bad.csv:2: 2 cells" 'run,A,B\n1,1\n2,3,4\n'
bad "a missing partner" 'bad.csv:3: run "2" has no value for B' 'run,A,B\n1,1,2\n2,3,\n'
bad "a repeated run" "also at bad.csv:2" 'run,A,B\n1,1,2\n1,3,4\n'
bad "a repeated heading" "two columns" 'run,A,A\n1,1,2\n'
has "a row of means is left out" "$(printf 'problem,A,B\nf1,1,2\nMean,1,2\n' | json friedman)" '"n": 1,'
bad "a column that may be labels" "labels=yes" 'Lauf,A,B\n1,1,2\n2,3,4\n3,5,6\n'
bad "an open quote" "bad.csv:2: a double quote" 'run,A,B\n"1,1,2\n2,3,4\n'
bad "no header" "no header" '1,2\n3,4\n'
bad "an empty file" "is empty" ''
bad "a spreadsheet's own format" "binary" 'PK\x03\x04\x14\x00'
printf '1 2 3\n2 1 1\n' >DE_1_10.txt
refuses "a matrix that worsens" "DE_1_10.txt:2:" optarena stats shapiro-wilk DE_1_10.txt
refuses "a folder" "is a folder" optarena stats friedman .

refuses "an unknown test" 'did you mean "friedman"' optarena stats freidman clean.csv
refuses "an unknown option" 'did you mean "control"' optarena stats holm clean.csv contrl=B
refuses "an unknown column" 'did you mean "B"' optarena stats holm clean.csv control=b
refuses "an unknown choice" 'did you mean "exact"' optarena stats rank-sum long.csv a=B b=C method=exakt
refuses "three columns need a choice" "a=NAME b=NAME" optarena stats welch clean.csv
refuses "alpha is a probability" "alpha must be" optarena stats nemenyi clean.csv alpha=5
has "people read NaN as undefined" "$(optarena stats welch clean.csv a=B b=C)" "undefined"
while read -r test; do
    has "--help lists $test" "$(optarena stats --help)" "  $test"
done < <(tail -qn +2 "$source_dir/t/data/stats/"expected*.csv | cut -d, -f2 | sort -u)
done_testing
