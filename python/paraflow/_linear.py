"""Linear functions of an unknown λ*, which compare as their values there do."""

from __future__ import annotations

import operator
from collections.abc import Callable
from fractions import Fraction
from typing import Any, NoReturn, TypeAlias

from paraflow._counting import Counted
from paraflow._numbers import Exact, Number, brief, exact, operand, sign

Coefficient: TypeAlias = Exact | Counted

_RULE = (
    "A number that depends on the unknown may only be added, subtracted, compared, "
    "and multiplied or divided by an ordinary number. That keeps it linear in the "
    "unknown, so that one side test can settle a comparison."
)


def _scalar(value: object) -> Coefficient | float | None:
    return value if isinstance(value, Counted) else operand(value)


def _refusal(what: str) -> Callable[..., NoReturn]:
    def method(*operands: object) -> NoReturn:
        raise TypeError(f"{what}. {_RULE}")

    return method


def _comparison(holds: Callable[[Any, Any], bool]) -> Callable[[Any, object], Any]:
    def method(self: Linear, other: object) -> Any:
        difference = self.__sub__(other)
        if difference is NotImplemented:
            return NotImplemented
        return holds(difference.sign() if type(difference) is Linear else difference, 0)

    return method


class Unknown:
    """What λ stands for in a `Linear`. Only that of a search can be compared."""

    def _sign(self, constant: Exact, slope: Exact) -> int:
        if slope == 0:
            return sign(constant)
        raise TypeError("LAMBDA has no value, so it cannot be compared")

    def _require_own(self, number: Linear) -> None:
        if number._search is not self:
            raise ValueError("these numbers depend on the unknowns of two searches")

    def __reduce__(self) -> str:
        if self is FREE:
            return "FREE"
        raise TypeError("the unknown of a search cannot be pickled")


class Linear:
    """`constant + slope * λ*`, where λ* is the unknown of a search.

    It comes from arithmetic on `Search.unknown`, or on what a search hands to your
    function. Each comparison, `==` included, is that of the values at λ*, and may
    cost a side test. One that is made from `LAMBDA` cannot be compared.
    """

    __slots__ = ("constant", "slope", "_search")

    def __init__(
        self, constant: Coefficient, slope: Coefficient, search: Unknown
    ) -> None:
        self.constant = constant
        self.slope = slope
        self._search = search

    def at(self, value: Number) -> Fraction:
        """Return what this is if the unknown is `value`."""
        return Fraction(exact(self.constant) + exact(self.slope) * exact(value))

    def sign(self) -> int:
        """Return -1, 0 or 1: the sign at λ*."""
        return self._search._sign(exact(self.constant), exact(self.slope))

    def _combine(self, other: object, apply: Callable[[Any, Any], Any]) -> Any:
        if isinstance(other, Linear):
            self._search._require_own(other)
            constant = apply(self.constant, other.constant)
            return Linear(constant, apply(self.slope, other.slope), self._search)
        value = _scalar(other)
        if value is None:
            return NotImplemented
        if isinstance(value, float):
            return apply(0, value)
        return Linear(apply(self.constant, value), self.slope, self._search)

    def __add__(self, other: object) -> Any:
        return self._combine(other, operator.add)

    def __sub__(self, other: object) -> Any:
        return self._combine(other, operator.sub)

    def __rsub__(self, other: object) -> Any:
        return (-self).__add__(other)

    def __mul__(self, other: object) -> Any:
        if isinstance(other, Linear):
            if exact(other.slope) == 0:
                return self * other.constant
            if exact(self.slope) == 0:
                return other * self.constant
            raise TypeError(f"the product of two such numbers is not linear. {_RULE}")
        factor = _scalar(other)
        if factor is None:
            return NotImplemented
        if isinstance(factor, float):
            return self.sign() * factor
        return Linear(self.constant * factor, self.slope * factor, self._search)

    def __truediv__(self, other: object) -> Any:
        if isinstance(other, Linear):
            return other.__rtruediv__(self)
        divisor = _scalar(other)
        return NotImplemented if divisor is None else self * (Fraction(1) / divisor)

    def __neg__(self) -> Linear:
        return Linear(-self.constant, -self.slope, self._search)

    def __pos__(self) -> Linear:
        return self

    def __abs__(self) -> Linear:
        return -self if self.sign() < 0 else self

    def __bool__(self) -> bool:
        return self.sign() != 0

    __radd__, __rmul__ = __add__, __mul__
    __lt__, __le__ = _comparison(operator.lt), _comparison(operator.le)
    __gt__, __ge__ = _comparison(operator.gt), _comparison(operator.ge)
    __eq__ = _comparison(operator.eq)

    __rtruediv__ = _refusal("a quotient by such a number is not linear")
    __pow__ = __rpow__ = _refusal("a power is not linear")
    __floor__ = __ceil__ = __trunc__ = __round__ = _refusal("rounding is not linear")
    __floordiv__ = __rfloordiv__ = __mod__ = __rmod__ = __floor__
    __float__ = _refusal("the value is unknown, so it cannot be converted to float")
    __int__ = _refusal("the value is unknown, so it cannot be converted to int")
    __hash__ = _refusal("the value is unknown, so it cannot be a key or in a set")

    def __deepcopy__(self, memo: object) -> Linear:
        return self

    def __repr__(self) -> str:
        constant, slope = exact(self.constant), exact(self.slope)
        term = f"- {brief(-slope)}" if slope < 0 else f"+ {brief(slope)}"
        return f"({brief(constant)} {term} λ)"


FREE = Unknown()
#: A λ for the numbers of a `Network`, which `solve` is then given as `at`.
LAMBDA = Linear(0, 1, FREE)
