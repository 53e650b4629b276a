"""From the given inputs to a whole machine."""

from __future__ import annotations

from .choose import Needs, choose, rule_of_thumb
from .errors import DesignError, TooSmall
from .fitting import Fitter
from .machine import Machine
from .mechanisms.mechanism import Given


class _Sizer:
    def __init__(self, given: Given) -> None:
        self.given, self.fitter = given, Fitter(given)
        self.fork = self.fitter.likely_fork()
        self.bore: float = round(self.fitter.likely_bore(self.fork))

    def build(self, needs: Needs) -> Machine:
        mechanism = self.fitter.mechanism(self.fork)
        sizes = choose(self.given, needs, mechanism)
        return Machine(
            self.given, mechanism, sizes, self.fitter.container(mechanism, sizes, self.bore)
        )

    def fit(self, needs: Needs) -> Machine:
        """The machine of these sizes whose forks and container suit each other."""
        fitter, sizes = self.fitter, choose(self.given, needs, self.fitter.mechanism(self.fork))
        if fitter.fixed_fork:
            if fitter.container_is_open:
                self.bore = fitter.largest_bore(self.fork, sizes, self.bore)
            return self.build(needs)
        least = 0.0
        while True:
            self.fork = fitter.shortest_fork(sizes, self.fork, least)
            try:
                return self.build(needs)
            except TooSmall:
                least = self.fork + 1


def size(given: Given) -> Machine:
    sizer = _Sizer(given)
    try:
        return sizer.fit(rule_of_thumb(sizer.fork))
    except TooSmall as error:
        raise DesignError("fork_length", error.reason) from None
