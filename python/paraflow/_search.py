"""Parametric search, and the bisections to compare it with.

All look for a number λ* through a *side test*. That is a function which, given a
trial x, returns -1, 0 or 1 if λ* is below, at or above x.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, TypeAlias

from paraflow import _core
from paraflow._counting import Tally
from paraflow._linear import Linear, Unknown
from paraflow._numbers import Exact, Number, bound, brief, exact, operand

#: It gets a Fraction, or a `Counted` if the search has a tally.
SideTest: TypeAlias = Callable[[Any], int]


class _CheckedTest:
    """Counts the calls of a side test, and refuses a result that names no side."""

    def __init__(self, side_test: SideTest, tally: Tally | None) -> None:
        if not callable(side_test):
            raise ValueError(f"expected a function as the side test, not {side_test!r}")
        self.calls = 0
        self._side_test = side_test
        self._tally = tally

    def __call__(self, trial: Fraction) -> int:
        self.calls += 1
        side = self._side_test(trial if self._tally is None else self._tally(trial))
        # True would pass for 1, and usually means the opposite.
        if isinstance(side, bool) or operand(side) not in (-1, 0, 1):
            raise ValueError(
                f"the side test returned {side!r}; expected -1, 0 or 1 "
                "if the optimum is below, at or above the trial"
            )
        return int(side)


class Search(Unknown):
    """Megiddo's parametric search for a λ* strictly between `low` and `high`.

    Run any algorithm on numbers made from `unknown`. It takes the path that it would
    take at λ*, and each comparison that is still open costs one side test. If the
    algorithm behaves differently at λ* than beside it, `low` or `high` ends as λ*.

    A side test need never return 0. One that returns 1 at λ* leaves λ* in `low`.
    With a `tally`, all arithmetic on `unknown` is counted there, and the side test
    gets its trial as a `Counted`.
    """

    def __init__(
        self,
        side_test: SideTest,
        low: Number = -math.inf,
        high: Number = math.inf,
        *,
        tally: Tally | None = None,
    ) -> None:
        if not bound(low) < bound(high):
            raise ValueError("expected low to be less than high")
        self._test = _CheckedTest(side_test, tally)
        self._order = _core.Order(bound(low), bound(high), tally)
        self._tally = tally

    @property
    def unknown(self) -> Linear:
        """λ* itself, as a number to compute with."""
        if self._tally is None:
            return Linear(0, 1, self)
        return Linear(self._tally(0), self._tally(1), self)

    @property
    def low(self) -> Fraction | float:
        """The greatest number that λ* is known to reach, or minus infinity."""
        return self._order.low

    @property
    def high(self) -> Fraction | float:
        """The least number that λ* is known not to pass, or infinity."""
        return self._order.high

    @property
    def found(self) -> bool:
        """Whether a side test has returned 0. Every comparison is then free."""
        return self.low == self.high

    @property
    def tests(self) -> int:
        """How many side tests have been made."""
        return self._test.calls

    def settle(self, differences: Iterable[Linear | Number]) -> None:
        """Make a batch of comparisons free, with about log2 of their number of tests.

        To announce the comparison of a with b, give a - b.
        """
        functions = []
        for difference in differences:
            if isinstance(difference, Linear):
                self._require_own(difference)
                functions.append((exact(difference.constant), exact(difference.slope)))
            elif isinstance(difference, bool) or operand(difference) is None:
                raise ValueError(f"expected a difference a - b, not {difference!r}")
        self._order.settle(functions, self._test)

    def _sign(self, constant: Exact, slope: Exact) -> int:
        return self._order.sign(constant, slope, self._test)

    def __repr__(self) -> str:
        ends = f"[{brief(self.low)}, {brief(self.high)}]"
        return f"<Search: λ* in {ends} after {self.tests} side tests>"


@dataclass(frozen=True)
class Interval:
    """What a bisection leaves: λ* is from `low` to `high`, after so many `tests`."""

    low: Fraction
    high: Fraction
    tests: int

    @property
    def simplest(self) -> Fraction:
        """The fraction in the interval that has the least denominator.

        It is λ* if that has a denominator of at most D, and the width was 1 / D².
        """
        if self.high < 0:
            return -_core.simplest_between(-self.high, -self.low)
        return _core.simplest_between(max(self.low, Fraction(0)), self.high)


@dataclass(frozen=True)
class EarlyStop:
    """Ends a bisection as soon as what it has learnt is enough to name λ*.

    `known()` returns that knowledge, such as the best solution seen. `confirm()`
    returns λ* if that is enough, and otherwise None. It counts as a side test, and
    is called once for each state of knowledge, after a trial that added nothing.
    """

    known: Callable[[], object]
    confirm: Callable[[], Number | None]


def bisect(
    side_test: SideTest,
    low: Number,
    high: Number,
    width: Number,
    *,
    start: Number | None = None,
    early_stop: EarlyStop | None = None,
    tally: Tally | None = None,
) -> Interval:
    """Halve from `low` to `high` until less than `width` is left, or λ* is hit.

    With a `start`, it gallops first, as `gallop` does. `tally` is as for `Search`.
    """
    ends, least = (exact(low), exact(high)), exact(width)
    first = None if start is None else exact(start)
    if ends[0] > ends[1] or least <= 0:
        raise ValueError("expected low to be at most high, and a positive width")
    if first is not None and first <= 0:
        raise ValueError("expected a positive start")
    test = _CheckedTest(side_test, tally)
    confirmed: list[Fraction] = []

    def confirm() -> bool:
        test.calls += 1
        if early_stop is not None and (value := early_stop.confirm()) is not None:
            confirmed.append(Fraction(exact(value)))
        return bool(confirmed)

    known = None if early_stop is None else early_stop.known
    left = _core.bisect(test, *ends, least, first, known, confirm, tally)
    if confirmed:
        return Interval(confirmed[0], confirmed[0], test.calls)
    return Interval(*left, test.calls)


def gallop(
    side_test: SideTest,
    low: Number,
    high: Number,
    width: Number,
    *,
    start: Number = 1,
    early_stop: EarlyStop | None = None,
    tally: Tally | None = None,
) -> Interval:
    """Double or halve from `start` until the side changes, and then `bisect`.

    With an `early_stop`, this is the bisection that parametric search has to beat.
    """
    return bisect(
        side_test, low, high, width, start=start, early_stop=early_stop, tally=tally
    )
