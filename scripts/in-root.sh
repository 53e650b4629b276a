#!/usr/bin/env bash
# Run a command in a suite that scripts/make-root.sh set up, with this checkout at /turbula.
#   scripts/in-root.sh --user trixie python3 -m pytest tests/features
# With --user it runs as nobody, on a copy of the checkout, and a process that runs away meets
# a limit before the machine does. Run tests so; root is for installing packages.
set -euo pipefail
user=()
if [ "${1:-}" = --user ]; then
  user=(setpriv --reuid 65534 --regid 65534 --clear-groups --no-new-privs
    prlimit --data=4000000000 --nproc=4096 --core=0 env HOME=/tmp/home)
  shift
fi
root=${TURBULA_ROOTS:-/var/cache/turbula}/${1:?name a Debian suite: trixie or testing}
shift
checkout=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "$root/turbula"
# These are passed on: some machines set them because OpenBLAS picks wrong kernels there.
blas=()
for name in "${!OPENBLAS_@}"; do blas+=("$name=${!name}"); done
# The mounts and processes live in namespaces of their own and go when the command ends, so
# that a package's install script cannot signal this system's services. Its /dev holds only
# the harmless devices, against accidents: root can still make others.
exec unshare --mount --ipc --pid --fork --kill-child bash -eo pipefail -c '
  root=$1 checkout=$2 as_user=$3
  shift 3
  mount -t proc proc "$root/proc"
  mount -t tmpfs -o mode=755,size=512m dev "$root/dev"
  for device in null zero full random urandom; do
    touch "$root/dev/$device"
    mount --bind "/dev/$device" "$root/dev/$device"
  done
  mkdir -m 1777 "$root/dev/shm"
  ln -s /proc/self/fd "$root/dev/fd"
  ln -s fd/0 "$root/dev/stdin"
  ln -s fd/1 "$root/dev/stdout"
  ln -s fd/2 "$root/dev/stderr"
  mount -t tmpfs -o mode=1777,size=2g tmp "$root/tmp"
  mkdir -m 1777 "$root/tmp/home" "$root/tmp/.X11-unix"
  if [ -n "$as_user" ]; then
    # The checkout itself may be closed to other users.
    mount -t tmpfs -o size=1g checkout "$root/turbula"
    tar -c -C "$checkout" --owner=65534 --group=65534 --exclude=.git --exclude=.venv \
      --exclude="*_cache" --exclude=__pycache__ --exclude=./out . |
      tar -x --numeric-owner -C "$root/turbula"
  else
    mount --bind "$checkout" "$root/turbula"
  fi
  # This shell stays as the first process, which adopts and reaps orphans.
  chroot "$root" env -i -C /turbula HOME=/root LANG=C.UTF-8 PYTHONDONTWRITEBYTECODE=1 \
    PATH=/usr/sbin:/usr/bin:/sbin:/bin "$@" || exit
' bash "$root" "$checkout" "${user[0]:-}" "${blas[@]}" "${user[@]}" "$@"
