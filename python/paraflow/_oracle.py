"""A function of the user's as an instance, and how the library's searches call it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Set
from fractions import Fraction
from typing import Any

from paraflow import _core
from paraflow._counting import Counted, Tally
from paraflow._linear import Linear, Unknown
from paraflow._numbers import Bound, Exact, Number, bound, exact


def _known(number: Any) -> Any:
    if not isinstance(number, Linear):
        return number
    if exact(number.slope) != 0:
        raise ValueError(f"expected a number that does not depend on λ, not {number}")
    return number.constant


def _numbers(what: str, given: Any) -> list[Exact]:
    """A dict or a set of places would pass for a list of numbers, so it is refused."""
    items = given.tolist() if hasattr(given, "tolist") else given
    if isinstance(items, (Mapping, Set, str)) or not isinstance(items, Iterable):
        raise ValueError(
            f"expected a list of numbers as {what}, not {type(given).__name__}"
        )
    listed = list(items)  # What a generator of the user's raises is not ours to change.
    try:
        return [item if type(item) is int else exact(_known(item)) for item in listed]
    except ValueError as error:
        raise ValueError(f"{what}: {error}") from None


def _require_function(name: str, function: object) -> None:
    if not callable(function):
        raise ValueError(f"expected a function as {name}, not {function!r}")


class Oracle:
    """A set of solutions, given by a function that minimises a linear cost over it.

    A solution is a list of amounts, such as 1 for each edge of a tree and 0 for the
    others. `best(weights)` returns one with the least sum of weight times amount, or
    None if there is no solution at all. `costs` has a list for each objective.

    `solve` then takes it for `minimax`, `budget`, `nearest`, `frontier` and `ratio`.
    The weights are Fractions, and for `nearest` and `ratio` they may be negative.
    Under `parametric` and `hybrid` they may be `Linear`. A comparison of those can
    call `best` again, so it must keep its state in variables of its own.
    """

    def __init__(
        self,
        best: Callable[[list[Any]], Iterable[Number] | None],
        costs: Iterable[Iterable[Number]],
    ) -> None:
        _require_function("the oracle", best)
        self.best = best
        self.costs = [_numbers("each cost of an oracle", column) for column in costs]
        if len({len(column) for column in self.costs}) != 1:
            raise ValueError("expected one or more lists of costs, all of one length")

    def __repr__(self) -> str:
        return f"<Oracle: {len(self.costs)} costs on {len(self.costs[0])} amounts>"


class Threshold:
    """The least number from `low` up that a function cannot refute.

    `refute(x)` returns a witness that x is too low, such as a cut or a cycle, or None
    if it is not. `root(witness)` is the least number that this witness does not
    refute, and may be infinite. With `high` in place of `low`, it is the greatest
    number from there down, and a witness shows that x is too high.

    `solve("threshold", ...)` takes it. x is what a weight is to an `Oracle`.
    """

    def __init__(
        self,
        refute: Callable[[Any], Any],
        root: Callable[[Any], Number],
        *,
        low: Number | None = None,
        high: Number | None = None,
    ) -> None:
        _require_function("refute", refute)
        _require_function("root", root)
        if low is not None and high is not None:
            raise ValueError("expected either low or high, which is where it starts")
        self.refute = refute
        self.root = root
        self.seeks_greatest = high is not None
        self.start = exact(next(end for end in (low, high, 0) if end is not None))


class _Lent(Unknown):
    """The unknown of one of the library's searches, during one call of a function."""

    def __init__(self, order: _core.LentOrder, tally: Tally | None) -> None:
        self._order = order
        self._tally = tally

    def _sign(self, constant: Exact, slope: Exact) -> int:
        if self._tally is not None:
            self._tally.comparisons += 1
            self._tally.operations += 1
        return self._order.sign(constant, slope)


class Caller:
    """Answers the library's queries. `held` is valid for as long as this object is."""

    def __init__(self, function: Oracle | Threshold) -> None:
        self._function = function
        self.witness: Any = None  #: The one with the furthest root so far.
        self._furthest: Bound | None = None
        if isinstance(function, Oracle):
            self.held = _core.hold_oracle(self, function.costs)
        else:
            start, is_greatest = function.start, function.seeks_greatest
            self.held = _core.hold_threshold(self, start, is_greatest)

    def __call__(
        self,
        constants: list[Fraction],
        slopes: list[Fraction],
        order: _core.LentOrder | None,
        tally: Tally | None,
    ) -> object:
        def counted(numbers: list[Fraction]) -> list[Any]:
            if tally is None:
                return numbers
            return [Counted(number, tally) for number in numbers]

        numbers = counted(constants)
        if order is not None:
            unknown = _Lent(order, tally)
            numbers = [Linear(*pair, unknown) for pair in zip(numbers, counted(slopes))]
        if isinstance(self._function, Threshold):
            return self._root_against(self._function, numbers[0])
        amounts = self._function.best(numbers)
        return None if amounts is None else _numbers("the oracle's amounts", amounts)

    def _root_against(self, threshold: Threshold, trial: object) -> Bound | None:
        witness = threshold.refute(trial)
        if witness is None:
            return None
        given = _known(threshold.root(witness))
        root = bound(given)
        # `a / b` is a float. As the decimal that it prints as, it is not that ratio.
        if isinstance(given, float) and root != given:
            raise ValueError(f"the root {given!r} is rounded; expected a Fraction")
        reach = -root if threshold.seeks_greatest else root
        if self._furthest is None or self._furthest < reach:
            self.witness, self._furthest = witness, reach
        return root
