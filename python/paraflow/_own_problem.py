"""A problem of the user's in a study, and one run of it."""

from __future__ import annotations

import hashlib
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from paraflow import _core
from paraflow._answer import Answer, VerificationError
from paraflow._instance import Instance
from paraflow._numbers import exact
from paraflow._oracle import Oracle, Threshold
from paraflow._posed import find_problem, forms_of
from paraflow._posing import json_form
from paraflow._solving import solve

#: What the harness reads as something else than a counter.
_RESERVED = ("verified", "note", "digest", "seconds")


def members_of(result: object) -> dict[str, Any]:
    """Return the status, the value and the counters that a function's result states."""
    if isinstance(result, Answer):
        return {"status": result.status, "value": result.value}
    if isinstance(result, Mapping):
        return {"status": "optimal", **result}
    if result is None:
        raise ValueError("the function returned None; expected a number or a dict")
    return {"status": "optimal", "value": result}


@dataclass(frozen=True)
class OwnProblem:
    """A problem that `experiments.run` takes under `problems`, for a grid to name.

    Each of `methods` gets an `Instance`, and returns the value, an `Answer`, or a dict
    with a `value` or a `status` and any counters. `check(instance, value)` says if a
    value is right; it gets None where there is none. A grid may give the `options`,
    which are then in the instance's `question`.

    `oracle(instance)` makes an `Oracle`, which is asked for its `goal`; or else
    `threshold(instance)` makes a `Threshold`. Either brings all its methods, its
    options and its own check.
    """

    name: str
    methods: Mapping[str, Callable[[Instance], object]] = field(default_factory=dict)
    check: Callable[[Instance, Any], object] | None = None
    _: KW_ONLY
    oracle: Callable[[Instance], Oracle] | None = None
    goal: str = "minimax"
    threshold: Callable[[Instance], Threshold] | None = None
    options: Sequence[str] = ()

    def __post_init__(self) -> None:
        if not isinstance(self.methods, Mapping) or isinstance(self.options, str):
            raise ValueError("expected a dict of methods, and a list of options")
        makers = [make for make in (self.oracle, self.threshold) if make is not None]
        if len(makers) > 1 or not (makers or self.methods):
            raise ValueError("expected methods, or one of an oracle and a threshold")
        if self.methods and self.check is None:
            raise ValueError(
                "expected a check, which says if a method's value is right"
            )
        for function in (*self.methods.values(), *makers, self.check or bool):
            if not callable(function):
                raise ValueError(
                    f"expected a function of the instance, not {function!r}"
                )
        self._entry()

    def _entry(self) -> _core.Problem | None:
        if self.threshold is not None:
            return find_problem("threshold", Threshold)
        return None if self.oracle is None else find_problem(self.goal, Oracle)

    def _section(self) -> dict[str, list[str]]:
        """Return its methods and options, as a spec states them."""
        entry = self._entry()
        forms = {} if entry is None else forms_of(entry)
        names = [*([] if entry is None else entry.methods), *self.methods]
        # The entry's options end with those that choose how it is solved.
        asked = list(forms)[: list(forms).index("method")] if forms else []
        section = {
            "methods": list(dict.fromkeys(names)),
            "options": [*(n for n in asked if "," not in forms[n]), *self.options],
            "list_options": [name for name in asked if "," in forms[name]],
        }
        return {key: items for key, items in section.items() if items}

    def _run(self, instance: Instance, method: str, counts: bool) -> dict[str, Any]:
        """Return the members of the line that the harness reads."""
        entry, make = self._entry(), self.oracle or self.threshold
        start = time.perf_counter()
        if method in self.methods or entry is None or make is None:
            result = self.methods[method](instance)
        else:
            own = {name.replace("-", "_") for name in self.options}
            asked = {k: v for k, v in instance.question.items() if k not in own}
            function = make(instance)
            result = solve(entry.name, function, method=method, count=counts, **asked)
        seconds = time.perf_counter() - start
        members = {
            f"own_{name}" if name in _RESERVED else name: member
            for name, member in members_of(result).items()
        }
        value = members.get("value")
        if isinstance(result, Answer):
            members |= {k: v for k, v in result.stats.items() if k != "solve_seconds"}
            if result.problem == "frontier":
                value = result.vertices
                text = repr(json_form(value)).encode()
                members["digest"] = hashlib.sha256(text).hexdigest()
        elif value is not None and not isinstance(value, float):
            value = exact(value)
        flaw = (
            self._flaw(instance, result, value) if members["status"] != "limit" else ""
        )
        return members | {"verified": flaw is None, "note": flaw, "seconds": seconds}

    def _flaw(self, instance: Instance, result: object, value: object) -> str | None:
        try:
            if isinstance(result, Answer) and result.exact:
                result.verify()
            if self.check is None or (verdict := self.check(instance, value)):
                return None
        except (VerificationError, AssertionError) as error:
            return str(error) or "an assertion of the check fails"
        return f"the check returned {verdict!r}"
