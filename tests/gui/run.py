"""python scripts/in_window.py tests/gui/run.py tests/gui [pytest's options]"""

import sys

import pytest

options = ["-q", "--capture=sys", "--tb=short", "-p", "no:cacheprovider", "-p", "no:faulthandler"]
sys.exit(pytest.main([*options, *sys.argv[1:]]))
