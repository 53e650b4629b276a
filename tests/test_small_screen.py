import pytest
from test_window import in_window


@pytest.mark.lengthy
def test_dialogs_fit_a_screen_of_823_by_521():
    printed = in_window(
        "tests/gui/run.py", "tests/gui/test_dialog_sizes.py", TURBULA_SCREEN="823x521"
    )
    assert " passed" in printed
