#!/usr/bin/env bash
# Run a command in a suite that scripts/make-root.sh set up, with this checkout at /turbula.
#   scripts/in-root.sh trixie python3 -m pytest tests/features
set -euo pipefail
root=${TURBULA_ROOTS:-/var/cache/turbula}/${1:?name a Debian suite: trixie or testing}
shift
checkout=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "$root/turbula"
# The mounts and processes live in namespaces of their own and go when the command ends, so
# that a package's install script cannot signal this system's services.
exec unshare --mount --pid --fork --kill-child bash -ec '
  root=$1 checkout=$2
  shift 2
  mount -t proc proc "$root/proc"
  mount --rbind /dev "$root/dev"
  mount --bind "$checkout" "$root/turbula"
  # This shell stays as the first process, which adopts and reaps orphans.
  chroot "$root" env -i -C /turbula HOME=/root LANG=C.UTF-8 PYTHONDONTWRITEBYTECODE=1 \
    PATH=/usr/sbin:/usr/bin:/sbin:/bin "$@" || exit
' bash "$root" "$checkout" "$@"
