"""The claims of the papers and your own, tested as `paraflow lemmas` does."""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal, TypeAlias

from paraflow import _command, _core
from paraflow._files import read_file
from paraflow._instance import Instance, option_texts
from paraflow._network import Network
from paraflow._numbers import Number, bound, exact

__all__ = ["Claim", "Finding", "check", "claims", "examine", "refute"]

#: It returns whether it holds, or (left, right) for the bound left ≤ right.
Conjecture: TypeAlias = Callable[[Network], bool | tuple[Number, Number]]


@dataclass(frozen=True)
class Claim:
    """A statement from a paper, with the verdict that we have `recorded` for it."""

    id: str
    source: str
    statement: str
    recorded: Literal["holds", "refuted"]


@dataclass(frozen=True)
class Finding:
    """What became of a claim on so many `cases`. That it holds is only evidence.

    A refuted claim has a small `counterexample`, and a sentence on its `failure`.
    For a bound, `nearest` is the largest quotient of its two sides.
    """

    claim: Claim
    verdict: Literal["holds", "refuted", "untested"]
    cases: int
    counterexample: Instance | None
    failure: str | None
    nearest: Fraction | None = None
    nearest_instance: Instance | None = None


def _entries(prefixes: tuple[str, ...], text: str = "", **options: object) -> Any:
    ran = _command.run(["lemmas"], list(prefixes), {"json": True, **options}, text=text)
    return json.loads(ran.stdout)["claims"]


def _claim(entry: dict[str, Any]) -> Claim:
    return Claim(entry["id"], entry["source"], entry["statement"], entry["recorded"])


def claims(*prefixes: str) -> list[Claim]:
    """Return the claims whose ids start with any of the prefixes, or else all."""
    return [_claim(entry) for entry in _entries(prefixes, list=True)]


def _finding(claim: Claim, entry: dict[str, Any], failure: str | None) -> Finding:
    def instance(key: str) -> Instance | None:
        return Instance(entry[key]) if entry.get(key) else None

    nearest = None if entry.get("nearest") is None else Fraction(entry["nearest"])
    return Finding(
        claim,
        entry["verdict"],
        entry["cases"],
        instance("counterexample"),
        failure,
        nearest,
        instance("nearest_instance"),
    )


def check(
    *prefixes: str,
    cases: int | None = None,
    seed: int = 1,
    instance: object = None,
    **options: object,
) -> list[Finding]:
    """Try those claims on the smallest instances, and on `cases` random ones.

    With an `instance`, which is a path, a `Network` or an `Instance`, try only that.
    The other options are the command's, such as `nodes` or `exhaustive`.
    """
    options |= {"cases": cases, "seed": seed}
    text = ""
    if instance is not None:
        is_text = isinstance(instance, (Network, Instance))
        text = str(instance) if is_text else read_file(instance).text
        options["instance"] = "-"
    return [
        _finding(_claim(entry), entry, entry.get("failure", {}).get("sentence"))
        for entry in _entries(prefixes, text, **options)
    ]


def examine(
    holds: Conjecture,
    costs: int = 2,
    cases: int | None = None,
    seed: int = 1,
    *,
    nodes: int | None = None,
    arcs: int | None = None,
    largest: int | None = None,
    seconds: float | None = None,
) -> Finding:
    """Try a conjecture on circulations with so many costs, and shrink what refutes it.

    They grow to `nodes` (6) and `arcs` (12), with numbers up to `largest` (16). Without
    `cases`, it searches for `seconds` (10). A bound is also hunted, for the network
    that comes nearest to it.
    """
    if cases is not None and seconds is not None:
        raise ValueError("expected either cases or seconds")

    def judged(fields: dict[str, Any]) -> object:
        network = Network._of_reading(fields)
        try:
            said: Any = holds(network)
            if isinstance(said, tuple) and len(said) == 2:
                return bound(said[0]), exact(said[1])
            if str(said) not in ("True", "False"):  # NumPy has its own.
                raise ValueError(f"expected a truth or a pair of numbers, not {said!r}")
            return str(said) == "True"
        except Exception as error:
            error.add_note(f"The conjecture was tried on {network!r}")
            raise

    sizes = {"costs": costs, "nodes": nodes, "arcs": arcs, "largest": largest}
    given = option_texts({**sizes, "cases": cases, "seed": seed, "seconds": seconds})
    entry = _core.examine(judged, given)
    name = getattr(holds, "__name__", "conjecture")
    claim = Claim(name, "your own", holds.__doc__ or "", "holds")
    return _finding(claim, entry, entry["failure"])


def refute(
    holds: Conjecture,
    costs: int = 2,
    cases: int | None = None,
    seed: int = 1,
    **options: Any,
) -> Network | None:
    """Return a small network on which the conjecture fails, or None. See `examine`."""
    found = examine(holds, costs, cases, seed, **options).counterexample
    return None if found is None else found.network
