"""A number that counts the arithmetic done with it, by the rules of `--count`."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from fractions import Fraction
from typing import Any

from paraflow import _core
from paraflow._numbers import Exact, Number, brief, exact, operand, sign

_Operation = Callable[[Any, Any], Any]


class Tally(_core.Tally):
    """Counts `operations`, the `comparisons` among them, and `max_bits`.

    `tally(x)` is x as a number that counts here, and so does every result of it.
    `max_bits` is the length of the longest numerator or denominator.
    """

    def __call__(self, value: Number | Counted) -> Counted:
        """Return `value` as a number that counts in this tally."""
        return Counted(exact(value), self)

    def __repr__(self) -> str:
        return (
            f"<Tally: {self.operations} operations, {self.comparisons} comparisons, "
            f"{self.max_bits} bits>"
        )


def _quotient(a: Exact | float, b: Exact | float) -> Exact | float:
    return (Fraction(a) if isinstance(a, int) else a) / b


def _power(base: Exact, exponent: Exact) -> Exact:
    if exponent != int(exponent):
        raise ValueError("expected a whole exponent, since a root is not exact")
    return Fraction(base) ** int(exponent)


def _arithmetic(apply: _Operation) -> Callable[[Counted, object], Any]:
    def method(self: Counted, other: object) -> Any:
        value = other.value if isinstance(other, Counted) else operand(other)
        if value is None:
            return NotImplemented
        if isinstance(value, float):
            return apply(sign(self.value), value)
        return self._result(apply(self.value, value))

    return method


def _reflected(apply: _Operation) -> Callable[[Counted, object], Any]:
    return _arithmetic(lambda a, b: apply(b, a))


def _comparison(holds: _Operation) -> Callable[[Any, object], Any]:
    def method(self: Counted, other: object) -> Any:
        value = other.value if isinstance(other, Counted) else operand(other)
        if value is None:
            return NotImplemented
        if not isinstance(value, float):
            self._tally.operations += 1
            self._tally.comparisons += 1
        return holds(self.value, value)

    return method


class Counted:
    """An exact number, made by a `Tally`. Its `value` is an int or a Fraction.

    Each sum, difference, product, quotient, power, floor and comparison is one
    operation, however long the numbers are. One with an infinity is free.
    """

    __slots__ = ("value", "_tally")

    def __init__(self, value: Exact, tally: Tally) -> None:
        self.value = value
        self._tally = tally
        bits = max(value.numerator.bit_length(), value.denominator.bit_length())
        if bits > tally.max_bits:
            tally.max_bits = bits

    def _result(self, value: Exact) -> Counted:
        self._tally.operations += 1
        return Counted(value, self._tally)

    @property
    def numerator(self) -> int:
        """That of `value`."""
        return self.value.numerator

    @property
    def denominator(self) -> int:
        """That of `value`."""
        return self.value.denominator

    __add__ = __radd__ = _arithmetic(operator.add)
    __mul__ = __rmul__ = _arithmetic(operator.mul)
    __sub__, __rsub__ = _arithmetic(operator.sub), _reflected(operator.sub)
    __truediv__, __rtruediv__ = _arithmetic(_quotient), _reflected(_quotient)
    __floordiv__ = _arithmetic(operator.floordiv)
    __rfloordiv__ = _reflected(operator.floordiv)
    __mod__, __rmod__ = _arithmetic(operator.mod), _reflected(operator.mod)
    __pow__ = _arithmetic(_power)
    __lt__, __le__ = _comparison(operator.lt), _comparison(operator.le)
    __gt__, __ge__ = _comparison(operator.gt), _comparison(operator.ge)
    __eq__ = _comparison(operator.eq)

    def __neg__(self) -> Counted:
        return self._result(-self.value)

    def __pos__(self) -> Counted:
        return self

    def __abs__(self) -> Counted:
        return -self if self < 0 else self

    def __floor__(self) -> Counted:
        return self._result(math.floor(self.value))

    def __ceil__(self) -> Counted:
        return self._result(math.ceil(self.value))

    def __bool__(self) -> bool:
        return self != 0

    def __int__(self) -> int:
        return int(self.value)

    def __float__(self) -> float:
        return float(self.value)

    def __hash__(self) -> int:
        return hash(self.value)

    def __deepcopy__(self, memo: object) -> Counted:
        return self

    def __repr__(self) -> str:
        return f"Counted({brief(self.value)})"
