#!/usr/bin/env bash
# The tests on conda-forge's FreeCAD 1.0, 1.1 and 26.3, or on those that are named first.
# One that is not installed is named as not run if there is no micromamba, and fails nothing.
# It runs what fits into 12 minutes on two cores, most of it on 26.3; with --all, every test.
# Other options go to pytest.
set -uo pipefail
cd "$(dirname "$0")/.."
versions=()
while [[ ${1:-} == [0-9]* ]]; do versions+=("$1") && shift; done
[ ${#versions[@]} -gt 0 ] || versions=(1.0 1.1 26.3)
all=
[ "${1:-}" = --all ] && all=yes && shift
status=0
summary=()
for version in "${versions[@]}"; do
  name="FreeCAD $version"
  echo "== $name"
  scripts/with-freecad.sh "$version" </dev/null
  case $? in
    0) ;;
    69) summary+=("!!!!! NOT RUN: $name needs micromamba on the PATH !!!!!") && continue ;;
    *) summary+=("FAILED to set up $name") && status=1 && continue ;;
  esac
  select=()
  if [ -z "$all" ]; then
    select=(tests/{test_window.py,features,shapes,export} -m "not thorough and not exhaustive")
    if [ "$version" = 26.3 ]; then
      lengthy="test_panel.py or test_workshop.py or tutorial.md"
      select+=(tests/{cli,test_docs.py} -k "not lengthy and not test_docs.py or $lengthy")
    else
      select+=(tests/cli/test_installation.py -k "not lengthy and not test_saved.py")
    fi
  fi
  # These last need the other solvers, which are not installed there.
  if OPENBLAS_NUM_THREADS=1 scripts/with-freecad.sh "$version" python -m pytest -q -n auto \
    --dist worksteal "${select[@]}" \
    --ignore-glob "tests/shapes/test_*_elements.py" \
    --ignore tests/solver/loads/test_loads.py \
    --ignore tests/solver/mechanisms/test_reference.py "$@" </dev/null; then
    summary+=("passed on $name")
  else
    summary+=("FAILED on $name") && status=1
  fi
done
printf '%s\n' "${summary[@]}"
exit $status
