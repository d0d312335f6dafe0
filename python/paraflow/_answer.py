"""The answer to any problem."""

from __future__ import annotations

import json
import os
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

from paraflow import _core, _graphs, _results
from paraflow._files import Path, encoded, text_file, write_file
from paraflow._network import Network, Node
from paraflow._picture import READING, Picture, printed, svg_if_any
from paraflow._posed import Posed, forms_of, if_picklable

if TYPE_CHECKING:
    import networkx

_ENVELOPE = ("format", "problem", "parameters", "exact", "nodes", "arcs")
_LONG = ("flow", "flows", "certificate", "cut_arcs")
_NOT_RESULTS = (*_ENVELOPE, "certificate", "stats")


class VerificationError(ValueError):
    """A proof, or a check of a study, does not hold. The message says why."""


def require_no_flaw(flaw: str | None) -> Literal[True]:
    """Return True for the verdict of a checker, or raise what it found."""
    if flaw is not None:
        raise VerificationError(f"rejected: {flaw}")
    return True


class Answer:
    """What `solve` returns. Each member of the command's JSON is an attribute.

    Exact numbers are Fractions. Nodes have their own names, and an arc is its place
    in `flow`, counted from 0. A result that this answer lacks is None or empty.
    `lambda` is `lambda_`. The `certificate` keeps the JSON's numbers, from 1.
    """

    problem: str
    status: Literal["optimal", "feasible", "infeasible", "unbounded", "limit"]
    value: Fraction | float | None
    exact: bool
    stats: dict[str, int | float]

    def __init__(self, posed: Posed, solution: _core.Solution) -> None:
        self._posed = posed
        self._solution = solution
        if posed.problem.name == "threshold":
            self.witness = posed.caller.witness if self.status != "limit" else None

    @cached_property
    def _solution(self) -> _core.Solution:
        """After pickling, it is made again from the JSON."""
        return _core.restore(text_file("<answer>", self._json), self._posed.given({}))

    @cached_property
    def _json(self) -> str:
        return self._solution.json()

    def __getstate__(self) -> dict[str, Any]:
        state = {"_posed": self._posed, "_json": self.to_json(), "_keys": self._keys}
        if "witness" in vars(self):
            state["witness"] = if_picklable(self.witness)
        return {"format": 1, **state}

    def __setstate__(self, state: dict[str, Any]) -> None:
        if (version := state.pop("format")) != 1:
            raise ValueError(f"this answer has the unknown version {version}")
        vars(self).update(state)

    @cached_property
    def _brief(self) -> dict[str, Any]:
        """The members, perhaps without the flow and most of the certificate."""
        if "flow" not in self._keys or vars(self).keys() & {"_json", "_members"}:
            return self._members
        members: dict[str, Any] = json.loads(self._solution.brief_json())
        return members

    @cached_property
    def _members(self) -> dict[str, Any]:
        members: dict[str, Any] = json.loads(self.to_json())
        return members

    @cached_property
    def _keys(self) -> dict[str, _core.ResultKey]:
        return {key.name: key for key in self._solution.result_keys}

    @property
    def _has_native_cut(self) -> bool:
        is_proved = self._brief["exact"] and self._brief["status"] == "optimal"
        return self.problem == "maxflow" and is_proved and "_solution" in vars(self)

    @property
    def _node_names(self) -> list[Node] | tuple[Node, ...] | None:
        network = self._posed.network
        return self._brief.get("nodes") if network is None else network.nodes

    def __getattr__(self, name: str) -> Any:
        key = name.removesuffix("_")
        if name.startswith("_") or not (key in self._brief or key in self._keys):
            raise AttributeError(f"this answer has no result {name!r}")
        if key == "cut_arcs" and self._has_native_cut:
            return vars(self).setdefault(key, self._solution.cut_arcs())
        members = self._members if key in _LONG else self._brief
        value = members.get(key)
        if key in self._keys:
            value = _results.result(
                self._keys[key], value, members["exact"], self._node_names
            )
        setattr(self, name, value)
        return value

    def __dir__(self) -> list[str]:
        keys = {*self._members, *self._keys}
        results = {"lambda_" if key == "lambda" else key for key in keys}
        return sorted({*super().__dir__(), *results})

    @cached_property
    def network(self) -> Network:
        """The network as it was solved. As a file, it goes with `to_json`."""
        if self._posed.function is not None:
            raise AttributeError("network")
        posed = self._posed
        has_second = posed.read_files or b"towards" in posed.options
        if posed.network is not None and not has_second:
            return posed.fixed_network
        files, given = list(posed.files), posed.options
        reading = {name: given[name] for name in READING if name in given}
        network = Network._of_files(files, reading, posed.problem.name)
        if posed.network is not None:
            names = dict(zip(network.nodes, posed.network.nodes))
            supply = {names[node]: amount for node, amount in network.supply.items()}
            bounds = {"lower": network.lower, "upper": network.upper}
            return posed.network.replace(supply=supply, **bounds)
        is_undirected = self._members["parameters"].get("undirected")
        return network.replace(directed=False) if is_undirected else network

    @property
    def cut(self) -> list[Node]:
        """The nodes on the source's side of the certificate's cut, by their names."""
        if self._has_native_cut:
            nodes, names = self._solution.cut_nodes(), self._node_names
            return [names[n] for n in nodes] if names else [n + 1 for n in nodes]
        numbers = self._brief.get("certificate", {}).get("cut", [])
        return list(_results.named(numbers, self._node_names))

    def _whole_flow(self) -> list[Any]:
        flow = getattr(self, "flow", [])
        if self._posed.function is not None or len(flow) != len(self.network.arcs):
            raise ValueError(f"this answer is {self.status}, and has no flow")
        return list(flow)

    def flow_dict(self) -> dict[Node, dict[Node, Any]]:
        """Return the flow as NetworkX does: by tail, head and, in a multigraph, key."""
        return _graphs.flow_dict(self.network, self._whole_flow())

    def to_networkx(self) -> networkx.Graph:
        """Return the network as a graph whose edges have the attribute `flow`.

        On an undirected edge it is negative if it runs against the order in which
        the graph lists the ends.
        """
        return _graphs.graph_of(self.network, self._whole_flow())

    def to_json(self) -> str:
        """Return what the command prints with `--json`."""
        return self._json

    def verify(self) -> Literal[True]:
        """Check the proof, or raise `VerificationError` with the reason.

        If the proof was left out, as a frontier's is by default, it is made now. An
        `Oracle` or a `Threshold` is asked again, and what it says is trusted.
        """
        posed = self._posed
        forms = forms_of(posed.problem).keys() & {"certificate", "compact"}
        is_whole = self.exact and self.status != "limit"
        if not (forms and is_whole) or self._members.get("certificate"):
            return require_no_flaw(self._solution.flaw())
        options = posed.options | {form.encode(): b"true" for form in forms}
        options.pop(b"time-limit", None)
        proved = Answer(posed, _core.solve(posed.problem, posed.given(options), None))
        for key, member in self._members.items():
            if key not in _NOT_RESULTS and proved._members.get(key) != member:
                return require_no_flaw(f"the proof is for other {key}")
        return require_no_flaw(proved._solution.flaw())

    def _picture(self) -> Picture:
        posed = self._posed
        if posed.function is not None or not posed.problem.reads_files:
            raise ValueError("this problem has no network to draw")
        if posed.network is None:
            return Picture(posed.files, posed.options, self.to_json)
        return Picture(
            posed.fixed_network, posed.options, self.to_json, posed.read_files
        )

    def _printing(self, name: bytes) -> _core.Printing:
        """Return its plot, or else its network."""
        if self._solution.has_plot and not name.lower().endswith((b".dot", b".tex")):
            return self._solution.plot(name)
        return self._picture()._native.printing(name)

    def save(self, path: Path) -> None:
        """Write the answer as .json, its table as .csv, or its plot.

        A plot is .svg, .pdf or .png. A problem without a plot of its own shows its
        network, as `draw` does. So does any problem as .dot or .tex.
        """
        self._posed.protect(path, path)
        ending = os.path.splitext(path)[1].lower()
        if ending == ".json":
            write_file(path, self.to_json())
        elif ending == ".csv":
            nodes = () if self._posed.network is None else self._posed.network.nodes
            names = [str(node).encode(errors="replace") for node in nodes]
            write_file(path, self._solution.table(names))
        elif ending in (".svg", ".pdf", ".png", ".dot", ".tex"):
            write_file(path, printed(self._printing(encoded(path))))
        else:
            raise ValueError(
                "expected the ending .json, .csv, .svg, .pdf, .png, .dot or .tex"
            )

    def _repr_svg_(self) -> str | None:
        return svg_if_any(self._printing)

    def __str__(self) -> str:
        keys = [key for key in self._members if key not in _NOT_RESULTS]
        width = max(map(len, keys)) + 2
        return "\n".join(
            f"{key + ':':{width}}{_results.summary(getattr(self, key))}" for key in keys
        )

    def __repr__(self) -> str:
        value = "" if self.value is None else f", {_results.summary(self.value)}"
        return f"<Answer to {self.problem}: {self.status}{value}>"
