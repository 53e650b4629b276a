"""`python -m TurbulaWorkbench` is the `turbula` command."""

import sys

from .cli import main

sys.exit(main())
