#!/usr/bin/env bash
# Set up a Debian suite with its own FreeCAD in a folder, for scripts/in-root.sh. Needs root.
#   scripts/make-root.sh trixie     FreeCAD 1.0
#   scripts/make-root.sh testing    FreeCAD 1.1
# Exit status 3: the package source cannot supply that suite.
set -euo pipefail
suite=${1:?name a Debian suite: trixie or testing}
root=${TURBULA_ROOTS:-/var/cache/turbula}/$suite
packages="freecad python3-numpy python3-matplotlib poppler-utils python3-pytest python3-pytest-xdist
          python3-hypothesis ffmpeg xvfb xauth libgl1-mesa-dri fonts-dejavu-core
          python3-pip python3-hatchling git locales-all lammps"
stamp="$root/.packages"
[ "$(cat "$stamp" 2>/dev/null)" = "$packages" ] && exit 0

if ! command -v debootstrap >/dev/null; then
  apt-get update -qq && apt-get install -y -qq debootstrap
fi
mirror=${TURBULA_MIRROR:-$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p)}
mirror=${mirror:-http://deb.debian.org/debian}
mkdir -p "$root"
log="$root.log"
unavailable() {
  tail -n 5 "$log" >&2
  exit 3
}
if [ ! -e "$root/.bootstrapped" ]; then
  rm -rf --one-file-system "$root"
  unshare --mount --pid --fork --kill-child --mount-proc \
    debootstrap --variant=minbase "$suite" "$root" "$mirror" >"$log" 2>&1 || unavailable
  touch "$root/.bootstrapped"
fi
# The lists that debootstrap left match the mirror as it was a moment ago, so there is no update.
"$(dirname "$0")/in-root.sh" "$suite" env DEBIAN_FRONTEND=noninteractive \
  apt-get install -y --no-install-recommends $packages >>"$log" 2>&1 || unavailable
rm -f "$root"/var/cache/apt/archives/*.deb
echo "$packages" >"$stamp"
