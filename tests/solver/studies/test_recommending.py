import pytest
from support import PAIRS

import TurbulaWorkbench as turbula
from TurbulaWorkbench.solver.studies.recommending import OVERESTIMATE, _estimate, recommended

FAST_JAR = {"volume": 2, "vessel": "jar", "charge_mass": 3, "speed": 100}


def pair(given):
    return given["mechanism"], given["drive"]


@pytest.mark.sampled(4)
@pytest.mark.parametrize(
    "duty",
    [
        pytest.param({"volume": 0.5, "speed": 30}, marks=pytest.mark.lengthy),
        pytest.param({}, marks=pytest.mark.thorough),
        pytest.param({"volume": 30, "charge_mass": 10}, marks=pytest.mark.thorough),
        pytest.param(FAST_JAR, marks=pytest.mark.thorough),
    ],
)
def test_it_finds_what_compare_finds(duty):
    design = turbula.recommend(**duty)
    passing = [trial for trial in turbula.compare(**duty) if trial.status == "ok"]
    assert design.status == "ok"
    assert design.results["mass_kg"] == pytest.approx(min(t.results["mass_kg"] for t in passing))
    assert sorted(pair(each.given) for each in (design, *design.runners_up)) == sorted(PAIRS)
    assert "estimated" in {each.status for each in design.runners_up}
    # What rules a pair out holds for every one that passes, and not only for the winner.
    for trial in passing:
        assert _estimate(trial.given).mass_kg <= OVERESTIMATE * trial.results["mass_kg"], (
            trial.given
        )


def test_it_keeps_what_is_set_and_says_why_the_others_lost():
    seen, given = [], {"mechanism": "base", "volume": 1, "fork_material": "steel"}
    design = turbula.recommend(**given, progress=lambda *step: seen.append(step))
    assert isinstance(design, turbula.Design)
    assert given.items() <= design.given.items()
    assert list(design.choices) == ["drive"]
    assert turbula.solve(**design.given).results == design.results
    assert seen == sorted(seen)
    assert seen[-1][0] == seen[-1][1]
    assert {each.given["mechanism"] for each in design.runners_up} == {"base"}
    second = turbula.solve(**design.runners_up[0].given)
    assert (second.status, second.results["mass_kg"]) == ("ok", design.runners_up[0].mass_kg)
    more = second.results["mass_kg"] - design.results["mass_kg"]
    assert more > 0
    assert f"{more:.1f} kg heavier" in design.runners_up[0].reason
    (cardan,) = (each for each in design.runners_up if each.given["drive"] == "cardan")
    assert (cardan.status, "pressure angle" in cardan.reason) == ("warning", True)


def test_an_input_of_one_drive_keeps_that_drive_unless_it_is_waiting():
    given = {"mechanism": "base", "volume": 1.0, "speed": 30.0}
    design = turbula.recommend(**given, crank_length=20)
    assert (design.inputs["drive"], design.runners_up) == ("slotted-link", [])
    design = recommended(given, waiting={"crank_length": 20.0})
    taken = [e.given["drive"] for e in (design, *design.runners_up) if "crank_length" in e.given]
    assert (taken, len(design.runners_up) > 1) == (["slotted-link"], True)


@pytest.mark.lengthy
def test_no_pair_wins_by_holding_less_or_turning_more_slowly():
    design = turbula.recommend(drive="cardan", container_diameter=80)
    names = "speed", "container_diameter", "container_length"
    jobs = {tuple(each.given[name] for name in names) for each in (design, *design.runners_up)}
    assert jobs == {tuple(design.inputs[name] for name in names)}


@pytest.mark.lengthy
def test_where_none_passes_it_gives_the_nearest_with_its_findings():
    design = turbula.recommend(mechanism="crank", volume=0.5)
    assert design.status == "error"
    assert {each.status for each in design.runners_up} == {"error"}


@pytest.mark.parametrize(
    ("given", "name"),
    [
        ({"volume": -1}, "volume"),
        ({"mechanism": "base", "drive": "chain-tensioner"}, "drive"),
        ({"mechanism": "twin-hinged", "vessel": "jar"}, "vessel"),
    ],
)
def test_impossible_inputs_are_refused_by_name(given, name):
    with pytest.raises(turbula.DesignError) as refusal:
        turbula.recommend(**given)
    assert refusal.value.name == name


def test_it_can_be_cancelled():
    def cancel(done, _total):
        if done:
            raise turbula.Cancelled

    with pytest.raises(turbula.Cancelled):
        turbula.recommend(speed=30, progress=cancel)
