"""python scripts/in_window.py tests/gui/run.py tests/gui [pytest's options]"""

import faulthandler
import sys

import pytest

faulthandler.dump_traceback_later(420, exit=True, file=sys.stdout)
options = ["-q", "--capture=sys", "--tb=short", "-p", "no:cacheprovider", "-p", "no:faulthandler"]
sys.exit(pytest.main([*options, *sys.argv[1:]]))
