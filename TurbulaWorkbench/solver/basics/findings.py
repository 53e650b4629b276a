"""The outcome of one check."""

from __future__ import annotations

import math
from typing import Any, Dict, Iterable, Mapping, NamedTuple, Sequence

import numpy as np

from .text import joined, say

OK, WARNING, ERROR = "ok", "warning", "error"
STATUSES = (OK, WARNING, ERROR)
STATUS_WORDS = {OK: say("OK"), WARNING: say("Warning"), ERROR: say("Error")}
WEAR_ANGLE, JAM_ANGLE = 40.0, 60.0


class Finding(Dict[str, Any]):
    """A plain dictionary whose keys also read as attributes.

    `parts` holds the keys of the parts that the finding is about.
    """

    def __init__(
        self,
        check: str,
        where: str,
        status: str,
        message: str,
        value: float,
        limit: float,
        shaft_angle: float = 0.0,
        parts: Sequence[str] = (),
    ) -> None:
        super().__init__(
            check=check,
            where=where,
            value=float(value),
            limit=float(limit),
            shaft_angle_deg=round(math.degrees(shaft_angle), 6) % 360.0,
            status=status,
            message=message,
            parts=list(parts),
        )

    @classmethod
    def from_dict(cls, values: Mapping[str, Any]) -> Finding:
        """From what JSON has made of one."""
        plain = {key: value for key, value in values.items() if key != "shaft_angle_deg"}
        return cls(**plain, shaft_angle=math.radians(values["shaft_angle_deg"]))

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(name) from None


def worst(findings: Iterable[Finding]) -> str:
    """The gravest status among the findings."""
    return max((f.status for f in findings), key=STATUSES.index, default=OK)


def by_gravity(findings: Iterable[Finding]) -> list[Finding]:
    """The gravest first."""
    return sorted(findings, key=lambda finding: -STATUSES.index(finding.status))


def grade(value: float, warn_above: float, fail_above: float) -> str:
    """A value exactly at a limit passes, also when rounding has left it a hair above."""
    value -= 1e-9 * abs(value)
    return ERROR if value > fail_above else WARNING if value > warn_above else OK


class Peak(NamedTuple):
    value: float
    shaft_angle: float = 0.0
    #: A part's label, and the keys of the parts to mark.
    where: str = ""
    parts: tuple[str, ...] = ()


def advised(text: str, status: str, cure: str) -> str:
    """With what to do, if the status is not OK."""
    advice = say(
        "Lower the speed or the charge, or choose a larger {name} if there is one.", name=cure
    )
    return text if status == OK else joined([text, advice])


def limit_finding(
    check: str,
    peak: Peak,
    value: float,
    limit: float,
    used: float,
    fails: float,
    text: str,
    cure: str,
) -> Finding:
    """`used` is the share of what is allowed; above 1 is a warning and above `fails` an error."""
    status = grade(used, 1.0, fails)
    text = advised(text, status, cure)
    return Finding(check, peak.where, status, text, value, limit, peak.shaft_angle, peak.parts)


def pressure_status(angle_deg: float) -> str:
    return grade(angle_deg, WEAR_ANGLE, JAM_ANGLE)


def first_peak(values: np.ndarray) -> int:
    """The index of the greatest value; of peaks that repeat round the turn, the first."""
    top = values.max()
    return int(np.argmax(values >= top - 1e-7 * abs(top)))


def pressure_finding(
    where: str, angle_deg: float, at: float, parts: Sequence[str], note: str
) -> Finding:
    status = pressure_status(angle_deg)
    limit = JAM_ANGLE if status == ERROR else WEAR_ANGLE
    verdict = {
        OK: say("within {limit:g}°", limit=limit),
        WARNING: say("above {limit:g}° the joint wears", limit=limit),
        ERROR: say("above {limit:g}° the joint may jam", limit=limit),
    }[status]
    message = say(
        "The pressure angle at the {where} reaches {angle:.1f}°: {verdict}.",
        where=where,
        angle=angle_deg,
        verdict=verdict,
    )
    if note and status != OK:
        message = joined([message, note])
    return Finding("pressure-angle", where, status, message, angle_deg, limit, at, parts)
