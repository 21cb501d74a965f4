#!/usr/bin/env bash
# Problems and results from Python and Octave.
# shellcheck source=t/harness/plugin/plugins.sh
. "$(dirname "$0")/plugins.sh"
export OPTARENA
use_python_with pandas || use_python_with sys
python() { PYTHONPATH=$(optarena paths python) "$OPTARENA_PYTHON" -B -c "import optarena; $1" 2>&1 | tail -n 1; }
octave() { octave-cli --quiet --norc --no-history --path "$(optarena paths octave)" --eval "$1" 2>/dev/null; }

study results -a de,random -p booth --runs 3 --evals 200 >/dev/null
is 'load gives the runs' "$(python 'r = optarena.load("results").runs; print(len(r), r[0]["evals"], r[0]["feasible"], len(r[0]["x"]))')" '6 200 True 2'
has 'and says what is wrong with a folder' "$(python 'optarena.load("absent")')" 'absent'
has_pandas() { "$OPTARENA_PYTHON" -c 'import pandas' 2>/dev/null; }
if has_pandas; then
    is 'pandas takes runs and curves, and each curve ends at its result' "$(python 'import pandas
r = optarena.load("results")
last = pandas.DataFrame(r.curves).groupby(["algorithm", "run"]).best.min()
print(last.tolist() == pandas.DataFrame(r.runs).best.tolist())')" True
else
    skip 'pandas' 'it is not installed'
fi
[[ -n $(optarena paths library) ]] || { skip 'problems' 'an interpreter cannot load this build' && done_testing; }

# Booth's function is (x + 2y - 7)^2 + (2x + y - 5)^2.
is 'a point and a matrix' "$(python 'f = optarena.problem("booth"); print(f([0, 0]), f([[1, 3], (2, 3)]))')" '74.0 [0.0, 5.0]'
is 'bounds and optimum' "$(python 'f = optarena.problem("booth"); print(f.bounds[0], f.optimum, f.optimum_x)')" '(-10.0, 10.0) 0.0 [1.0, 3.0]'
# Rao and Pawar's Table 17
is 'constraints' "$(python 'f = optarena.problem("welded-beam"); x = f.optimum_x
print(round(f(x), 6), len(f.constraints(x)), f.violation(x) < 1e-6, f.violation(f.lower) > 0)')" '1.724852 7 True True'
has 'a point of the wrong size' "$(python 'optarena.problem("booth")([1, 2, 3, 4])')" 'has 2 numbers, not 4'
has 'a mistyped name' "$(python 'optarena.problem("boot")')" 'did you mean "booth"'
! has_pandas || is 'arrays give arrays' "$(python 'import numpy; print(repr(optarena.problem("booth")(numpy.eye(2, dtype=int))))')" 'array([45., 41.])'

if has_octave && command -v mkoctfile >/dev/null; then
    is 'the same in Octave' "$(octave "[f, p] = optarena('problem', 'booth'); printf('%g ', f([0; 0]), f([1 3; 2 3; 0 0]), p.lower, p.optimum)")" '74 0 5 74 -10 -10 0 '
else
    skip 'Octave' 'it or its mkoctfile is not installed'
fi

done_testing
