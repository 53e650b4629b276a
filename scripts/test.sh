#!/usr/bin/env bash
# Lint, types and tests, the GUI's included, after installing what is missing.
# With --long, a sample of the long tests too; with --all, every one.
# Other options go to pytest.
set -euo pipefail
cd "$(dirname "$0")/.."
scripts/setup.sh --dev
select=(-m "not thorough and not lengthy")
case "${1:-}" in
  --long) select=(-m "not exhaustive") && shift ;;
  --all) select=() && shift ;;
esac
.venv/bin/ruff check .
.venv/bin/ruff format --check -q .
.venv/bin/mypy
# One thread each: the tests already run on every core.
OPENBLAS_NUM_THREADS=1 .venv/bin/python -m pytest -q -n auto --dist worksteal "${select[@]}" "$@"
