#!/usr/bin/env bash
# Six optimisers that were written without optarena in mind run as they are.
# shellcheck source=t/harness/plugin/plugins.sh
. "$(dirname "$0")/plugins.sh"
cp -r "$source_dir/t/data/existing-code" code
chmod -R u+w code

files=()
if has_octave; then files+=(HeronSearch.m OtterOpt.m EmberFE.m); else skip 'MATLAB files' 'Octave is not installed'; fi
if use_python_with scipy; then files+=(lark.py simplex_restart.py ask_tell_es.py); else skip 'Python files' 'SciPy is not installed'; fi
((${#files[@]} > 0)) || done_testing
list=$(printf 'code/%s\n' "${files[@]}" | paste -sd,)

# The worst of six direct calls with 6,000 evaluations, times 100; random search reaches 2,900.
declare -A direct=([HeronSearch.m]=1e-4 [OtterOpt.m]=8e-2 [EmberFE.m]=5e-4 [lark.py]=1e-9
    [simplex_restart.py]=8e-7 [ask_tell_es.py]=3e-15)
declare -A iterations=([HeronSearch.m]=200 [OtterOpt.m]=100 [lark.py]=199)

report=$(said optarena run -a "$list" -p sphere:dim=10:shift=1 --runs 2 --evals 6000 -o sphere)
for file in "${files[@]}"; do
    IFS=, read -r _ _ _ _ _ _ _ evals _ _ _ length _ < <(optarena export sphere | grep -F "code/$file")
    result=$(optarena export sphere | grep -F "code/$file" | cut -d, -f5 | sort -g | tail -n 1)
    ok "$file does as well as when it is called directly" below "$result" "${direct[$file]}"
    [[ $file == simplex* ]] || is '  and spends its budget' "$evals" 6000
    [[ -z ${iterations[$file]:-} ]] || is '  in the iterations that end with it' "$length" "${iterations[$file]}"
done
has 'a run is repeated before the report says that they repeat' "$(cat sphere/index.html)" 'was made twice, and came out the same'

small=(-a "$list" -p 'sphere:dim=4,welded-beam' --runs 2 --evals 400)
study one "${small[@]}" -j 1 >/dev/null
OPTARENA_LIBRARY='' study pipe "${small[@]}" -j 2 >/dev/null
is 'two threads and the pipe give the bytes of one thread and the library' "$(optarena export pipe)" "$(optarena export one)"
for i in 1 2; do study "shard$i" "${small[@]}" -j 1 --shard $i/2 >/dev/null; done
optarena merge shard1 shard2 -o merged >/dev/null 2>&1
is 'and so do shards' "$(optarena export merged)" "$(optarena export one)"
if [[ -x $OPTARENA-mpi ]] && command -v mpirun >/dev/null; then
    ASAN_OPTIONS=detect_leaks=0 OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OMPI_MCA_rmaps_base_oversubscribe=1 \
        mpirun -n 2 "$OPTARENA-mpi" run "${small[@]}" --no-report -o mpi >/dev/null 2>&1
    is 'and MPI' "$(optarena export mpi)" "$(optarena export one)"
else
    skip 'and MPI' 'optarena-mpi is not built'
fi
mkdir elsewhere && mv merged elsewhere && mv code gone
has 'the folder is verified from elsewhere, without the files' "$(cd elsewhere && said optarena verify merged --sample 6)" Identical
mv gone code

if has_octave; then
    has 'points outside the box are counted' "$report" 'points of code/OtterOpt.m ('
    has 'what a file prints goes to a log' "$(cat sphere/logs/HeronSearch.m.log)" 'Iteration 10: best'
    is '  and not to the terminal' "$(grep -c 'Heron Search is' <<<"$report")" 0
    info=$(said optarena info code/OtterOpt.m)
    has 'info shows the call' "$info" 'OtterOpt(SearchAgents=pop, Max_iterations=iterations, lowerbound=lower,'
    has '  and what an iteration costs' "$info" '60 evaluations for each iteration, and 30 more'
    fails 'an error shows the line of the file' 'OtterOpt.m:6: reshape' optarena solve booth -a code/OtterOpt.m:pop=5
    ok 'a file for scalar bounds solves a problem with constraints and an uneven box' \
        below "$(best welded-beam -a code/EmberFE.m --evals 6000)" 1.8 # the optimum is 1.7249
fi
if [[ -v OPTARENA_PYTHON ]]; then
    has 'an unspent budget is reported' "$report" 'code/simplex_restart.py left much of its budget unspent'
    study restarted -a code/simplex_restart.py:restart=yes -p sphere:dim=3 --runs 1 --evals 3000 >/dev/null
    ok '  and restarts spend it, but for what its two starts cannot share' below 2998 "$(column restarted 8)"
    ok 'the constraints reach it' below "$(best welded-beam -a code/lark.py --evals 6000)" 1.8
    study counted -a code/lark.py:pop=10 -p booth --runs 1 --iterations 7 >/dev/null
    is 'a budget of iterations is handed over' "$(column counted 8,12)" 80,7

    study direct -a code/lark.py -p sphere:dim=2 --runs 1 --evals 600 >/dev/null
    seed=$(($(column direct 4) % 2 ** 32))
    is 'a run is the direct call with its seed, to the last bit' "$(cd code && "$OPTARENA_PYTHON" -B -c "
import lark, numpy, random
random.seed($seed), numpy.random.seed($seed)
print('%.17g' % lark.LARK(lambda x: x[0] * x[0] + x[1] * x[1], -100, 100, 2, 30, 19).best)" | tail -n 1)" "$(column direct 5)"
fi

done_testing
