#!/usr/bin/env bash
# Build a 2-litre slider machine with the slotted-link drive into out/, and print its findings.
# It takes the options of `turbula build`, such as --open or --volume 5.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
"$checkout/scripts/setup.sh"
python=python3
command -v apt-get >/dev/null && python=/usr/bin/python3
PYTHONPATH=$checkout exec "$python" -m TurbulaWorkbench build \
  --mechanism driven-slider --drive slotted-link -o out "$@"
