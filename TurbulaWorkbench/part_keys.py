"""The keys that parts had in earlier releases. It loads no solver, so the toolbar can use it."""

from __future__ import annotations

from typing import Any, Dict, TypeVar

Value = TypeVar("Value")

#: By a key that was released: the key of the part that does its job now.
SUCCESSORS = {
    "motor_pulley_washer": "motor_pulley_shims",
    **{f"hinge_{n}_circlip": f"hinge_{n}_set_screw" for n in (1, 2)},
    **{
        f"guide_rod_{rod}_circlip_{end}": f"guide_rod_{rod}_set_screw_{end}"
        for rod in (1, 2)
        for end in (1, 2)
    },
}


def current(key: str) -> str:
    return SUCCESSORS.get(key, key)


class ByKey(Dict[str, Value]):
    """It lists today's keys, and answers to the former ones too."""

    def __missing__(self, key: str) -> Value:
        if not super().__contains__(current(key)):
            raise KeyError(key)
        return self[current(key)]

    def __contains__(self, key: Any) -> bool:
        return super().__contains__(key) or super().__contains__(current(key))

    def get(self, key: str, default: Any = None) -> Any:
        return self[key] if key in self else default  # noqa: SIM401
