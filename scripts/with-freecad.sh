#!/usr/bin/env bash
# Run a command with one of conda-forge's FreeCADs, and its Python, first on the PATH.
#   scripts/with-freecad.sh 26.3 python -m pytest tests/features
# It installs that FreeCAD and the test tools if need be, and with no command does only that.
# Exit status 69: it is not installed, and there is no micromamba to install it.
set -euo pipefail
case ${1:-} in
  1.0) package=1.0.0 ;;
  1.1) package=1.1.3 ;;
  26.3) package=2026.09.16 ;;
  *) echo "Name a FreeCAD first: 1.0, 1.1 or 26.3." >&2 && exit 2 ;;
esac
folder=$(realpath -m "${TURBULA_FREECADS:-${XDG_CACHE_HOME:-$HOME/.cache}/turbula}")
prefix=$folder/freecad-$1
shift
# The Addon Manager needs defusedxml.
packages=("freecad=$package" matplotlib-base defusedxml pytest pytest-xdist hypothesis pip hatchling)
lammps=$(grep '^lammps' "$(dirname "$0")/../requirements-dev.txt")
wanted="${packages[*]} $lammps"

if [ "$(cat "$prefix/.packages" 2>/dev/null)" != "$wanted" ]; then
  if ! command -v micromamba >/dev/null; then
    echo "Installing FreeCAD $package needs micromamba on the PATH." >&2
    exit 69
  fi
  echo "Installing FreeCAD $package in $prefix" >&2
  verb=create
  [ -d "$prefix/conda-meta" ] && verb=install
  micromamba "$verb" -q -y -p "$prefix" --override-channels -c conda-forge "${packages[@]}" >&2
  "$prefix/bin/python" -m pip install -q --root-user-action ignore "$lammps" >&2
  echo "$wanted" >"$prefix/.packages"
fi
[ $# = 0 ] || PATH=$prefix/bin:$PATH PYTHONNOUSERSITE=1 exec "$@"
