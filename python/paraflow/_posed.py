"""A question in the library's terms, and the problems that it may name."""

from __future__ import annotations

import contextlib
import dataclasses
import functools
import os
import pickle
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any, TypeVar

from paraflow import _core, _dimacs
from paraflow._columns import Column
from paraflow._files import Path, encoded
from paraflow._linear import FREE
from paraflow._network import Network
from paraflow._numbers import Exact, exact
from paraflow._oracle import Caller, Oracle, Threshold

_T = TypeVar("_T")


@functools.cache
def problems_for(kind: type | None) -> Mapping[str, _core.Problem]:
    """Return those of an `Oracle`, of a `Threshold`, or else of the catalog."""
    if kind is None:
        return {problem.name: problem for problem in _core.problems()}
    return {
        problem.name: problem
        for problem in _core.oracle_problems()
        if (problem.name == "threshold") == issubclass(kind, Threshold)
    }


def find_problem(name: str, kind: type | None = None) -> _core.Problem:
    """Return the entry. The name may have `_` in place of `-`."""
    known, key = problems_for(kind), str(name).lower().replace("_", "-")
    if key in known:
        return known[key]
    for needed in (Oracle, Threshold) if kind is None else ():
        if key in problems_for(needed):
            raise ValueError(
                f"{key} needs a paraflow.{needed.__name__} as its instance"
            )
    raise ValueError(f"expected one of {', '.join(known)}, but got {name!r}")


@functools.cache
def forms_of(problem: _core.Problem) -> Mapping[str, str]:
    """Return the form of each option, such as NODE, by its name."""
    return {option.name: option.form for option in problem.options}


def if_picklable(value: _T) -> _T | None:
    """Return None for what pickle cannot take, such as a lambda."""
    try:
        pickle.dumps(value)
    except (pickle.PicklingError, AttributeError, TypeError):
        return None
    return value


@dataclasses.dataclass(frozen=True)
class Posed:
    """The instance is `read_files`, or `network` at λ = `at`, or `function`.

    A network may have one of `read_files` too, which it moves towards.
    """

    problem: _core.Problem
    options: dict[bytes, bytes]
    read_files: Sequence[_core.TextFile] = ()
    #: Each set of supplies that came from Python's numbers, and so perhaps from floats.
    supplies: Sequence[Collection[Exact]] = ()
    side_files: Sequence[Path] = ()
    network: Network | None = None
    at: Exact | None = None
    function: Oracle | Threshold | None = None
    #: It was pickled, and its function could not be.
    has_lost_function: bool = False

    @property
    def is_at_unknown(self) -> bool:
        """Whether its numbers depend on the unknown of a search."""
        unknown = None if self.network is None else self.network._unknown
        return self.at is None and unknown not in (None, FREE)

    @functools.cached_property
    def fixed_network(self) -> Network:
        """With `at` in the place of λ."""
        assert self.network is not None
        return self.network if self.at is None else self.network.at(self.at)

    @functools.cached_property
    def files(self) -> list[_core.TextFile]:
        """What the command would get."""
        if self.network is None:
            return list(self.read_files)
        graph = self.problem.graph
        takes_lambda = graph.moves or graph.kind == _core.FileKind.pmax
        if self.fixed_network._unknown is not None and not takes_lambda:
            raise ValueError(_dimacs.NEEDS_VALUE)
        return [_dimacs.file_of(self.fixed_network), *self.read_files]

    @functools.cached_property
    def caller(self) -> Caller:
        """It must live as long as any solution that the library has for `function`."""
        assert self.function is not None
        return Caller(self.function)

    def flows(self) -> _core.Flows | None:
        """Return the network, if the problem takes it without a file.

        One with a fault goes by way of its file, whose reader has the message.
        """
        network = self.network
        if network is None or self.problem.name not in ("mincost", "maxflow"):
            return None
        graph, upper = network.arcs.native, network.upper.native
        if self.problem.name == "mincost":
            amounts = (network.supply.get(node, 0) for node in network.nodes)
            supply = Column.read("supply", network.nodes, amounts, exact).native
            costs = [column.native for column in network.costs]
            return _core.Flows(graph, upper, network.lower.native, supply, costs)
        (sink, weight), *more = network.sinks.items()
        if b"source" in self.options:
            return None
        if more or weight != 1 or sink == network.source or not network.lower.is_zero:
            return None
        numbering = network._numbering()
        ends = numbering[network.source] - 1, numbering[sink] - 1
        return _core.Flows(graph, upper, ends)

    def given(self, options: dict[bytes, bytes] | None = None) -> _core.Given:
        """Return the instance, with these options in place of its own."""
        options = self.options if options is None else options
        if self.has_lost_function:
            raise ValueError(
                "this answer was pickled without its function, which pickle cannot "
                "take; check it with paraflow.verify(answer.to_json(), oracle)"
            )
        if self.function is not None:
            return _core.Given([], options, self.caller.held)
        has_value = self.at is not None or getattr(self.network, "_unknown", 0) is None
        if has_value and (flows := self.flows()) is not None:
            return _core.Given([], options, flows.hold_at(self.at or 0))
        return _core.Given(self.files, options, None)

    def __getstate__(self) -> dict[str, Any]:
        state = {f.name: getattr(self, f.name) for f in dataclasses.fields(self)}
        on_function = self.function is not None or self.has_lost_function
        kind = Threshold if self.problem.name == "threshold" else Oracle
        state["problem"] = self.problem.name, kind if on_function else None
        state["function"] = if_picklable(self.function)
        state["has_lost_function"] = on_function and state["function"] is None
        return state

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, problem=find_problem(*state["problem"]))

    def require_unrounded(self) -> None:
        """Raise ValueError if rounding alone would make the problem infeasible."""
        is_partial = self.options.get(b"partial") == b"true"
        if is_partial or self.options.get(b"number") == b"double":
            return
        for amounts in self.supplies:
            if self.options.get(b"surplus") != b"true" or sum(amounts) < 0:
                _core.require_unrounded(amounts)

    def protect(self, label: object, path: Path) -> None:
        """Raise ValueError if writing to the path would replace an input."""
        if not os.path.exists(path):
            return
        is_named = any(
            os.path.exists(own) and os.path.samefile(own, path)
            for own in self.side_files
        )
        if is_named or any(_core.holds_text_of(encoded(path), f) for f in self.files):
            raise ValueError(f"{label}: this is an input; expected another name")

    @contextlib.contextmanager
    def naming_arcs(self) -> Iterator[None]:
        """Make errors name an arc, where they name a line that the user never saw."""
        try:
            yield
        except ValueError as error:
            fault = vars(error)
            if self.network is None or fault.get("file") != _dimacs.NAME:
                raise
            arc = fault["arc"]
            where = "" if arc is None else f"the arc {self.network.arcs[arc]!r}: "
            raise ValueError(where + fault["cause"]) from None
