"""Input as people type it."""

import json
import locale
import math
import re
import tracemalloc

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from strategies import any_inputs
from support import finding, solved

import TurbulaWorkbench as turbula
from TurbulaWorkbench.solver import inputs

TYPED = [
    *(
        ("fork_length", text, 120)
        for text in (120, "120", "120mm", "12 cm", " 0.12 M ", "1.2e2", "120,0")
    ),
    ("fork_length", "4.5in", 114.3),
    ("fork_length", '4 1/2"', 114.3),
    ("fork_length", "120,5", 120.5),
    ("fork_length", "120 мм", 120),
    ("fork_length", np.float32(120), 120),
    ("speed", "60 RPM", 60),
    ("speed", "6.3 rad/s", 6.3 * 30 / math.pi),
    ("speed", "6,3 rad/s", 6.3 * 30 / math.pi),
    ("cardan_angle", "45°", 45),
    ("cardan_angle", "0,00", 0),
    ("volume", "2L", 2),
    ("volume", "500 ml", 0.5),
    ("volume", "0,250", 0.25),
    ("charge_mass", "2 lbs", 0.90718474),
    ("mechanism", "Driven Slider", "driven-slider"),
    ("drive", "SLOTTED_LINK", "slotted-link"),
    ("bearing", "6001-2RS", "6001"),
    ("chain", 40, "40"),
    ("chain", "8b", "08B"),
]


@pytest.mark.parametrize(("name", "typed", "meant"), TYPED)
@pytest.mark.parametrize("language", ["C", "de_DE.UTF-8"])
def test_what_is_typed_is_understood(name, typed, meant, language):
    before = locale.setlocale(locale.LC_ALL)
    locale.setlocale(locale.LC_ALL, language)
    try:
        assert inputs.checked({name: typed}) == {name: pytest.approx(meant)}
    finally:
        locale.setlocale(locale.LC_ALL, before)


@pytest.mark.parametrize(
    ("given", "says"),
    [
        ({"fork_length": "1,200"}, "fork_length.*ambiguous.*1200 or 1.2"),
        ({"fork_length": "2 L"}, "fork_length.*not a length.*130 mm"),
        ({"fork_length": "12 cn"}, "fork_length.*nearest is “(cm|in)”"),
        ({"fork_length": 0}, "fork_length.*from 20 mm to 3000 mm.*130 mm would do"),
        ({"volume": -2}, "volume.*2 l would do"),
        ({"speed": math.nan}, "speed.*not a finite number.*60 rpm"),
        ({"speed": "inf"}, "speed.*not a finite number"),
        ({"speed": True}, "speed.*not a finite number"),
        ({"volume": [2]}, "volume.*not a finite number"),
        ({"volume": 10**400}, "volume.*not a finite number"),
        ({"mechanism": "pistn"}, "mechanism.*nearest is “piston”"),
        ({"fork_lenght": 100}, "nearest is fork_length"),
        ({"sprocket_teeth": 10**9}, "sprocket_teeth.*from 9 to 150"),
        ({"sprocket_teeth": 17.5}, "whole number.*18 would do"),
        ({"shaft_diameter": 190}, "160 mm would do"),
        ({"shaft_diameter": 13}, "standard size.*12 mm would do"),
        ({"volume": 2, "container_diameter": 100, "container_length": 100}, "volume.*0.785 l"),
    ],
)
def test_a_refusal_gives_the_cause_and_a_right_form(given, says):
    with pytest.raises(turbula.DesignError, match=says):
        turbula.solve(**given)


@pytest.mark.parametrize("steps", [0, -1, 2.5, 10**7, "many"])
def test_steps_have_limits(steps):
    with pytest.raises(turbula.DesignError, match="steps"):
        solved().motion(steps)


def test_an_input_that_does_not_apply_is_pointed_out():
    assert "crank_length" in finding(solved(crank_length=20), "unused-input").message


@pytest.mark.thinned
@pytest.mark.parametrize("table", ["motion", "loads", "container_motion"])
def test_ten_times_the_steps_takes_no_more_than_ten_times_the_memory_and_work(table, monkeypatch):
    design = turbula.solve(mechanism="piston")
    mechanism, peaks, work = design.machine.mechanism, [], []
    loop = mechanism.loop
    getattr(design, table)(10)
    monkeypatch.setattr(mechanism, "loop", lambda at: work.append(work.pop() + len(at)) or loop(at))
    for steps in (1500, 15000):
        work.append(0)
        tracemalloc.start()
        assert len(getattr(design, table)(steps)["time_s"]) == steps
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert (peaks[1] <= 10 * peaks[0], work[1] <= 10 * work[0]) == (True, True)


@settings(max_examples=300)
@given(
    st.sampled_from(list(inputs.INPUTS)),
    st.text("0123456789.,-+e /\"'°mclinradps", max_size=9) | st.text(max_size=5),
)
def test_any_text_is_a_value_within_limits_or_is_refused(name, text):
    entry = inputs.INPUTS[name]
    try:
        value = entry.read(text)
    except turbula.DesignError as error:
        named = error.name
    else:
        named = name
        assert value in entry.choices or entry.low <= value <= entry.high
    assert named == name


@pytest.mark.lengthy
@settings(max_examples=10)
@given(any_inputs())
@example({"shaft_diameter": 8, "motor_power": 22001})
@example({"mechanism": "crank", "drive": "direct", "rail_height": 30, "pin_distance": 7736})
def test_any_input_gives_finite_numbers_or_a_refusal(values):
    try:
        design = turbula.solve(**values)
    except turbula.DesignError as error:
        refusal = error.name, str(error)
    else:
        json.dumps(design.as_dict(), allow_nan=False)
        for table in (design.motion(7), design.loads(7), design.container_motion(7)):
            assert np.isfinite(list(table.values())).all()
        return
    assert refusal[0] in inputs.INPUTS
    assert re.search("would do|Leave|takes", refusal[1])


@settings(max_examples=3)
@given(any_inputs())
def test_a_few_random_inputs_do(values):
    test_any_input_gives_finite_numbers_or_a_refusal.hypothesis.inner_test(values)
