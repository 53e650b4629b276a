"""The keys that parts had in earlier releases. It loads no solver, so the toolbar can use it."""

from __future__ import annotations

from typing import Any, Dict, TypeVar

Value = TypeVar("Value")

#: By a key that was released: today's key of the same part. A saved object goes on under that.
RENAMED = {
    "motor_pulley_washer": "motor_pulley_shims",
    **{f"hinge_{n}_circlip": f"hinge_{n}_set_screw" for n in (1, 2)},
}
#: For a released key that a machine lacks: another part, which does that one's job.
SUCCESSORS = {
    **RENAMED,
    **{f"guide_{part}_{n}": f"guide_rail_{n}" for part in ("rod", "support") for n in (1, 2)},
    **{f"slider_bush_{n}": f"carriage_{n}" for n in (1, 2, 3, 4)},
    **{
        f"guide_rod_{rod}_{part}_{end}": f"guide_screw_{2 * end + rod - 2}"
        for part in ("circlip", "set_screw")
        for rod in (1, 2)
        for end in (1, 2)
    },
    "base_plate": "long_rail_1",
    "rear_plate_foot": "rear_plate_foot_1",
    "torque_arm_nut": "anchor_plate",
    "pivot_stand_foot": "pivot_arm_cap_1",
    **{f"wall_gusset_{n}": f"post_{n}" for n in (1, 2)},
    **{f"rear_plate_gusset_{n}": f"rear_plate_post_{n}" for n in (1, 2)},
    **{f"pivot_stand_gusset_{n}": f"pivot_arm_{n}" for n in (1, 2)},
    **{f"pivot_stand_foot_screw_{n}": f"pivot_stand_screw_{n}" for n in (1, 2, 3, 4)},
    **{f"pivot_stand_foot_dowel_{n}": f"pivot_stand_dowel_{n}" for n in (1, 2)},
    **{f"cross_rail_{n}": f"cross_rail_{n - 1}" for n in (2, 3, 4)},
    # With a belt, the driving shaft runs in flange units.
    "driving_housing": "driving_front_bearing",
    **{f"driving_housing_screw_{n}": f"driving_front_bearing_screw_{n}" for n in (1, 2, 3, 4)},
    **{f"driving_front_bearing_screw_{n}": f"driving_front_bearing_screw_{n - 2}" for n in (3, 4)},
    **dict.fromkeys(("pulley_spacer", "driving_shaft_circlip"), "driven_pulley_set_screw"),
    # A machine that has become lighter may need holding down.
    **{f"rubber_foot_{n}": f"bench_screw_{n}" for n in (1, 2, 3, 4)},
    **{f"bench_screw_{n}": f"anchor_{n}" for n in (1, 2, 3, 4)},
    **{
        f"{part}_{n}": f"{part}_{n - 2}"
        for part in ("rubber_foot", "anchor", "bench_screw", "foot_pad")
        for n in (5, 6)
    },
}


def current(key: str) -> str:
    return RENAMED.get(key, key)


class ByKey(Dict[str, Value]):
    """It lists today's keys, and answers to the former ones too."""

    def _own(self, key: str) -> str | None:
        while not super().__contains__(key):
            if key not in SUCCESSORS:
                return None
            key = SUCCESSORS[key]
        return key

    def __missing__(self, key: str) -> Value:
        own = self._own(key)
        if own is None:
            raise KeyError(key)
        return self[own]

    def __contains__(self, key: Any) -> bool:
        return self._own(key) is not None

    def get(self, key: str, default: Any = None) -> Any:
        return self[key] if key in self else default  # noqa: SIM401
