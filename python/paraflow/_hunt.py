"""The search for an instance on which a score is large."""

from __future__ import annotations

import contextlib
import functools
import math
import sys
import time
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias

from paraflow import _core, _dimacs
from paraflow._answer import require_no_flaw
from paraflow._files import Path, read_file, text_file, write_file
from paraflow._instance import Instance, keywords_of_texts, option_texts
from paraflow._network import Network
from paraflow._numbers import Exact, Number, exact
from paraflow._posed import find_problem, forms_of

Score: TypeAlias = Callable[..., Number | None]
_Case: TypeAlias = tuple[Network, dict[str, Any]]


@dataclass(frozen=True)
class Hunted:
    """The best `network`, with the parameters of its `question` that were hunted too.

    `text` is its file. It has a line `c made for:` if the hunt had a problem.
    """

    network: Network
    question: Mapping[str, Any]
    score: Exact
    tries: int
    was_stopped: bool
    text: str

    def write(self, path: Path) -> None:
        """Write the text to a file."""
        write_file(path, self.text)


def _scored(score: Score, case: _Case) -> Exact | None:
    value = score(case[0], **case[1])
    return None if value is None or value == -math.inf else exact(value)


def _file_of(start: object) -> _core.TextFile | None:
    if isinstance(start, Network):
        return _dimacs.file_of(start)
    if isinstance(start, Instance):
        return text_file("<start>", start.text)
    return None if start is None else read_file(start)


def _case(start: object, fields: dict[str, Any], question: dict[str, str]) -> _Case:
    if isinstance(start, Network):
        fields |= {"names": start.nodes, "cost_names": start.cost_names}
        fields["is_undirected"] = not start.directed
    return Network._of_reading(fields), keywords_of_texts(question)


def _climb(native: _core.Hunt, step: Callable[[], None], progress: bool) -> None:
    shown, width = time.monotonic(), 0
    try:
        while not native.is_over:
            step()
            if progress and time.monotonic() > shown + 1:
                shown, width = time.monotonic(), max(width, len(native.progress))
                print(f"\r{native.progress:{width}}", end="", file=sys.stderr)
    finally:
        print(f"\r{'':{width}}\r" if width else "", end="", file=sys.stderr)


def hunt(
    score: Score | str,
    start: object = None,
    tries: int = 20_000,
    seed: int = 1,
    *,
    problem: str | None = None,
    progress: bool = True,
    map: Callable[[Any, Any], Iterable[Any]] = map,
    **options: object,
) -> Hunted:
    """Search the networks of the size of `start` for a large score.

    The score is a formula in the counters of `problem`, with the options of `paraflow
    hunt`. Or it is a function of a `Network`, which returns None where it has no score.
    With a `problem`, the function also gets that one's parameters as keywords, and the
    start may be left out. A pool's `map` puts a function on several cores.

    Ctrl-C ends it with the best so far.
    """
    if problem is None and (isinstance(score, str) or start is None):
        raise ValueError("a formula, or a random start, needs a `problem`")
    entry = None if problem is None else find_problem(problem)
    if entry and isinstance(start, Network) and "undirected" in forms_of(entry):
        options = {"undirected": None if start.directed else True, **options}
    formula = score if isinstance(score, str) else None
    given = option_texts({**options, "maximize": formula, "tries": tries, "seed": seed})
    native = _core.Hunt(entry.name if entry else None, _file_of(start), given)

    def step() -> None:
        if isinstance(score, str):
            return native.step()
        cases = [_case(start, *parts) for parts in native.batch()]
        native.report(list(map(functools.partial(_scored, score), cases)))

    with contextlib.suppress(KeyboardInterrupt):
        _climb(native, step, progress)
    if native.score is None:
        if not native.is_over:
            raise KeyboardInterrupt
        raise ValueError("no network had a score")

    fields, parameters = native.best()
    network, question = _case(start, fields, parameters)
    if isinstance(score, str):
        text, flaw = native.verified_file()
    else:
        flags = "".join(f" --{name} {value}" for name, value in parameters.items())
        text = (f"c made for: {entry.name}{flags}\n" if entry else "") + str(network)
        is_same = _scored(score, (network, question)) == native.score
        flaw = None if is_same else "the function gave that network two scores"
    require_no_flaw(flaw)
    return Hunted(
        network, question, native.score, native.tried, not native.is_over, text
    )
