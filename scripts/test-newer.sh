#!/usr/bin/env bash
# The tests on FreeCAD 1.0 and 1.1, each in a Debian suite of its own. Needs root.
# A suite that cannot be set up is named as not run, and does not fail the others.
# It runs the quick tests that need FreeCAD, and on 1.1 the lengthy ones; with --all, every test.
# Other options go to pytest.
set -uo pipefail
cd "$(dirname "$0")/.."
all=
if [ "${1:-}" = --all ]; then
  all=yes
  shift
fi
status=0
summary=()
for entry in trixie:1.0 testing:1.1; do
  suite=${entry%:*} name="FreeCAD ${entry#*:} (Debian ${entry%:*})"
  echo "== $name"
  if [ "$(id -u)" != 0 ] || ! unshare --mount --pid --fork true 2>/dev/null; then
    summary+=("!!!!! NOT RUN: $name needs root and namespaces !!!!!")
    continue
  fi
  scripts/make-root.sh "$suite"
  case $? in
    0) ;;
    3) summary+=("!!!!! NOT RUN: the package source cannot supply $name !!!!!") && continue ;;
    *) summary+=("FAILED to set up $name") && status=1 && continue ;;
  esac
  select=()
  if [ -z "$all" ]; then
    marks="not thorough and not exhaustive"
    [ "$suite" = trixie ] && marks+=" and not lengthy"
    select=(-m "$marks" --ignore tests/solver --ignore tests/test_docs.py)
  fi
  # These last three need the other solvers, which are not installed there.
  if scripts/in-root.sh --user "$suite" env OPENBLAS_NUM_THREADS=1 python3 -m pytest -q -n auto \
    --dist worksteal "${select[@]}" \
    --ignore tests/shapes/test_finite_elements.py \
    --ignore tests/solver/loads/test_loads.py \
    --ignore tests/solver/mechanisms/test_reference.py "$@" </dev/null; then
    summary+=("passed on $name")
  else
    summary+=("FAILED on $name") && status=1
  fi
done
printf '%s\n' "${summary[@]}"
exit $status
