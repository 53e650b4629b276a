"""`python -m TurbulaWorkbench` is the `turbula` command."""

import os
import sys

from .dependencies import missing_numpy

# `-m` has put the working folder first, where a user's `struct.py` would replace Python's own.
if sys.path and os.path.realpath(sys.path[0]) == os.path.realpath(os.curdir):
    del sys.path[0]
    # `pip install --target` puts numpy beside the package.
    if os.path.isfile(os.path.join("numpy", "__init__.py")):
        sys.path.append(os.getcwd())

if missing_numpy():
    print(f"turbula: {missing_numpy()}", file=sys.stderr)
    sys.exit(2)

from .cli import main

sys.exit(main())
