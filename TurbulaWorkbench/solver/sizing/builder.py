"""Builds the machine that meets some requirements, with the linkage and container that suit it."""

from __future__ import annotations

from ..arrangement.machine_model import Machine
from ..basics.errors import DesignError, TooSmall
from ..mechanisms.mechanism import Given
from ..parts.sizes import Requirements, Sizes
from .proportions import Fitter
from .standard_parts import choose


class Builder:
    """Each search for a fork length or a bore starts where the last one ended."""

    def __init__(self, given: Given) -> None:
        self.given, self.fitter = given, Fitter(given)
        self.fork = self.fitter.likely_fork()
        self.bore: float = round(self.fitter.likely_bore(self.fork))
        #: Shorter forks have left the frame's parts no room.
        self.least_fork = 0.0
        self._built: Machine | None = None
        self._chosen: dict[object, Sizes] = {}
        #: Those for which the given inputs leave no room.
        self._unfit: list[Sizes | None] = []

    def sizes(self, required: Requirements) -> Sizes:
        key = self.fork, frozenset(required.items())
        if key not in self._chosen:
            self._chosen[key] = choose(self.given, required, self.fitter.mechanism(self.fork))
        return self._chosen[key]

    def build(self, required: Requirements) -> Machine:
        """With the present forks, whether they clear or not."""
        mechanism, sizes = self.fitter.mechanism(self.fork), self.sizes(required)
        bore = self.bore if self.fitter.container_is_open else 0.0
        container = self.fitter.container(mechanism, sizes, bore)
        wanted, last = (mechanism, sizes, container), self._built
        if not last or (last.mechanism, last.sizes, last.container) != wanted:
            self._built = last = Machine(self.given, *wanted)
        return last

    def fit(self, required: Requirements) -> Machine:
        """The machine of these sizes whose forks and container suit each other."""
        fitter, sizes = self.fitter, self.sizes(required)
        if fitter.fixed_fork:
            if fitter.container_is_open:
                self.bore = fitter.largest_bore(self.fork, sizes, self.bore)
            return self.build(required)
        while True:
            self.fork = fitter.shortest_fork(sizes, self.fork, self.least_fork)
            try:
                return self.build(required)
            except TooSmall as error:
                if error.name:
                    raise
                self.least_fork = self.fork + 1

    def refit(self, required: Requirements, machine: Machine) -> Machine | None:
        """None if the given inputs leave no room for these sizes."""
        start, sizes = (self.fork, self.bore, self.least_fork), None
        try:
            sizes = self.sizes(required)
            if sizes not in self._unfit:
                return machine if sizes == machine.sizes else self.fit(required)
        except (TooSmall, DesignError):
            self.fork, self.bore, self.least_fork = start
            self._unfit.append(sizes)
        return None

    def return_to(self, machine: Machine) -> None:
        """To search from there for smaller parts, which may have room on shorter forks."""
        self.fork, self.bore = machine.mechanism.fork, machine.container.diameter
        self.least_fork = 0.0
