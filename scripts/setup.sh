#!/usr/bin/env bash
# Install what is missing: `scripts/setup.sh` for running, `scripts/setup.sh --dev` for testing too.
set -euo pipefail
cd "$(dirname "$0")/.."
packages=(freecad python3-numpy python3-matplotlib)
[ "${1:-}" = --dev ] && packages+=(python3-venv poppler-utils xvfb xauth libgl1-mesa-dri fonts-dejavu-core
  ffmpeg locales-all git python3-git calculix-ccx gmsh prusa-slicer)

if command -v apt-get >/dev/null; then
  missing=()
  for package in "${packages[@]}"; do
    [ "$(dpkg-query -Wf '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
      missing+=("$package")
  done
  if [ ${#missing[@]} -gt 0 ]; then
    echo "Installing ${missing[*]}" >&2
    root=(env DEBIAN_FRONTEND=noninteractive)
    [ "$(id -u)" = 0 ] || root=(sudo "${root[@]}")
    # One unreachable source must not stop packages that come from another.
    "${root[@]}" apt-get update -qq >&2 || true
    if ! "${root[@]}" apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null; then
      echo "apt could not install ${missing[*]}. Ubuntu 24.04 has no freecad package: add" \
        "ppa:freecad-maintainers/freecad-stable, or set TURBULA_FREECAD to an AppImage." >&2
      [ -n "${TURBULA_FREECAD:-}" ] && [ "${1:-}" != --dev ] || exit 2
      "${root[@]}" apt-get install -y -qq python3-numpy >/dev/null
    fi
  fi
elif [ "${1:-}" = --dev ] || ! python3 -c 'import numpy' 2>/dev/null; then
  echo "This is not Debian or Ubuntu. Install these or their equivalents: ${packages[*]}." \
    "docs/contributing.md then gives the commands to run." >&2
  exit 2
fi

if [ "${1:-}" = --dev ] && ! cmp -s requirements-dev.txt .venv/requirements-dev.txt; then
  # FreeCAD's modules are built for the system's Python, whatever else is on the PATH.
  /usr/bin/python3 -m venv --clear --system-site-packages .venv
  .venv/bin/python -m pip install -q -r requirements-dev.txt
  .venv/bin/python -m pip install -q --no-deps freecad-stubs==1.0.21
  cp requirements-dev.txt .venv/
fi
