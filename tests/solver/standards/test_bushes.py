"""A wrapped bush's bore is what its housing and its wall leave."""

import pytest
from support import finding, solved

from TurbulaWorkbench.solver.parts.hardware.bushes import least_play, pressed_in
from TurbulaWorkbench.solver.parts.wording import running_play

#: From SKF's table for an H7 housing: the mounted bore's limits, and the least play on f7.
SKF = {6: (5.990, 6.055, 0.0), 10: (9.990, 10.058, 0.003), 20: (19.990, 20.071, 0.010)}


@pytest.mark.parametrize("pin", SKF)
def test_a_pressed_bush_has_its_maker_s_limits(pin):
    lower, upper = pressed_in(pin)
    assert (pin + lower, pin + upper, least_play(pin)) == pytest.approx(SKF[pin])


def test_the_default_machine_is_sure_of_the_play_that_it_needs():
    design = solved()
    found, assembly = finding(design, "tolerance"), design.assembly
    for joint in ("hinge1", "pin1", "pin2", "hinge2"):
        bushes = assembly.bushes[joint]
        assert assembly.feature(bushes.bore).size == 6
        # The thickest pin of f7 is 0.010 under its size.
        sure = SKF[6][0] - (bushes.diameter - 0.010)
        assert running_play(assembly, bushes.running)[0] == pytest.approx(sure)
        assert found.value <= found.limit == pytest.approx(sure)
