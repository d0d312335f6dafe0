"""Every problem of the catalog, by name."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal

from paraflow import _core
from paraflow._answer import Answer, require_no_flaw
from paraflow._at_unknown import solve_at_unknown
from paraflow._files import Path, listen, read_file, text_file
from paraflow._instance import Instance
from paraflow._posed import problems_for
from paraflow._posing import pose


@dataclass(frozen=True)
class Problem:
    """An entry of the catalog. `options` has the help for each keyword of `solve`."""

    name: str
    summary: str
    methods: list[str]
    options: dict[str, str]


def problems(kind: type | None = None) -> dict[str, Problem]:
    """Return every problem that `solve` knows, by name.

    Given `Oracle` or `Threshold`, return those that such a function can be asked.
    """
    return {
        entry.name: Problem(
            entry.name,
            entry.summary,
            entry.methods,
            {option.name.replace("-", "_"): option.help for option in entry.options},
        )
        for entry in problems_for(kind).values()
    }


def solve(
    problem: str,
    /,
    *instances: object,
    plot: Path | None = None,
    output: Path | None = None,
    **options: Any,
) -> Answer:
    """Solve a problem, as `paraflow solve` does.

    An instance is a path, a `Network`, an `Instance`, a graph of NetworkX, a table
    of pandas, a dict in the form of a JSON instance, an `Oracle` or a `Threshold`.
    The options are those of the command, with `_` for `-`; `problems()` lists them.
    With a graph, give nodes by their names, and for a maximum flow add `source`, and
    `sink` or `sinks`. If its numbers depend on `LAMBDA`, `at` gives that a value.

    Bad input raises ValueError. "Infeasible" is an answer, and so is what is known
    when `time_limit` seconds have passed. Other threads run during the solve, and
    Ctrl-C stops it. A run that is stopped writes no `output` and no `plot`.
    """
    if any(isinstance(given, Instance) and given.question for given in instances):
        options.setdefault("as_made", False)  # Its question has taken the line's place.
    posed = pose(problem, instances, options)
    posed.require_unrounded()
    if posed.is_at_unknown:
        if plot is not None or output is not None:
            raise ValueError("an answer at the unknown cannot be saved")
        return solve_at_unknown(posed)
    asked = {"--output": output, "--plot": plot}
    targets = {name: path for name, path in asked.items() if path is not None}
    for name, path in targets.items():
        posed.protect(name, path)
    with posed.naming_arcs():
        solution = _core.solve(posed.problem, posed.given(), listen)
    answer = Answer(posed, solution)
    for path in targets.values() if targets and answer.status != "limit" else ():
        answer.save(path)
    return answer


def verify(answer: Path, /, *instances: object, **options: Any) -> Literal[True]:
    """Check a stored answer against its instance, as `paraflow verify` does.

    `answer` is a JSON file or its text. If the proof does not hold, this raises
    `VerificationError`. A graph needs the `source` and `sink` of a maximum flow,
    and `undirected` and `surplus` if it was solved with them.
    """
    is_text = isinstance(answer, str) and answer.lstrip().startswith("{")
    stored = text_file("<answer>", str(answer)) if is_text else read_file(answer)
    posed = pose(_core.problem_of(stored), instances, options)
    given = dict(posed.options)
    # These change what a network means, so the answer has no say in them.
    for option in posed.problem.options if posed.network is not None else ():
        if option.name in ("undirected", "surplus"):
            given.setdefault(option.name.encode(), b"false")
    with posed.naming_arcs():
        return require_no_flaw(_core.flaw(stored, posed.given(given), listen))
