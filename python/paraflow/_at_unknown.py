"""`mincost` and `maxflow` on numbers that depend on the unknown of a search."""

from __future__ import annotations

import functools
from typing import Any, NoReturn

from paraflow._answer import Answer
from paraflow._linear import Linear
from paraflow._network import Node
from paraflow._posed import Posed

_OPTIONS = {
    "mincost": (b"cost", b"source", b"sink", b"surplus", b"undirected", b"flow-solver"),
    "maxflow": (b"undirected", b"flow-solver"),
}


class AnswerAtUnknown(Answer):
    """It holds at λ*. A result that depends on λ* is a `Linear`.

    If both the costs and the flows do, the objectives are not linear, and `value` is
    None. There is no JSON, and no proof.
    """

    def __init__(self, posed: Posed, results: dict[str, Any]) -> None:
        self._posed = posed
        self._cut = results.pop("cut")
        self._names = list(results)
        vars(self).update(results, problem=posed.problem.name, exact=True)

    @property
    def cut(self) -> list[Node]:
        """The nodes on the source's side of the cut, by their names."""
        return [self.network.nodes[node] for node in self._cut]

    def __getattr__(self, name: str) -> NoReturn:
        raise AttributeError(f"an answer at the unknown has no {name!r}")

    def __dir__(self) -> list[str]:
        return sorted({*vars(self), "cut", "network", "flow_dict"})

    def _refuse(self, *arguments: Any, **keywords: Any) -> NoReturn:
        raise ValueError("an answer at the unknown has no JSON, plot or proof")

    to_json = verify = save = _picture = __getstate__ = _refuse

    def __str__(self) -> str:
        return "\n".join(f"{name}: {getattr(self, name)}" for name in self._names)


def solve_at_unknown(posed: Posed) -> Answer:
    """Run the kernel, each of whose open comparisons is a side test of the search."""
    name = posed.problem.name
    if name not in _OPTIONS:
        raise ValueError(f"{name} cannot take the unknown; mincost and maxflow can")
    for option in posed.options.keys() - _OPTIONS[name]:
        raise ValueError(f"--{option.decode()} does not apply at the unknown")
    flows, unknown = posed.flows(), posed.fixed_network._unknown
    if flows is None or unknown is None:
        raise ValueError(
            "expected a source, another node as the sink, and no lower bounds"
        )
    results = flows.solve_at_unknown(
        posed.options, unknown._sign, functools.partial(Linear, search=unknown)
    )
    return AnswerAtUnknown(posed, results)
