"""What each problem takes from a graph of NetworkX."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from paraflow import _core, _graphs
from paraflow._linear import LAMBDA
from paraflow._network import Network


def format_for(problem: _core.Problem, options: Mapping[str, Any]) -> str:
    """Return the kind of file that the problem reads under these options."""
    is_for_paths = problem.name == "frontier" and "source" in options
    return "gr" if is_for_paths else problem.graph.kind.name


def _sloped(graph: Any) -> Network:
    """Return a graph whose edges can carry `slope` λ + `constant`, or + `capacity`."""
    name = "constant" if _graphs.has_attribute(graph, "constant") else "capacity"
    slopes = ["slope"] if _graphs.has_attribute(graph, "slope") else []
    fields = _graphs.fields(graph, slopes, name, None, "lower", 0)
    for slope in fields.pop("costs"):
        for arc, rate, constant in zip(fields["arcs"], slope, fields["upper"]):
            if rate and constant == math.inf:
                raise ValueError(
                    f"the edge {arc!r} has a slope; expected a finite {name!r} too"
                )
        fields["upper"] = [
            a * LAMBDA + b if a else b for a, b in zip(slope, fields["upper"])
        ]
    del fields["cost_names"]
    return Network(**fields)


def network_of(problem: _core.Problem, graph: Any, options: dict[str, Any]) -> Network:
    """Return what the problem takes from a graph, under NetworkX's defaults."""
    kind = format_for(problem, options)
    if kind == "edge":
        names = ["mean", "variance"]
        return Network.from_networkx(
            graph, names, capacity=None, demand=None, lower=None
        )
    if kind == "pmax":
        return _sloped(graph)
    has_costs = kind in ("min", "gr") or problem.graph.has_arc_weights
    if has_costs:
        edges = (edge[-1] for edge in graph.edges(data=True))
        _graphs.warn_if_absent("edge", edges, "weight")
    if kind == "gr":
        network = Network(**_graphs.road_fields(graph))
        if not problem.graph.has_times or not _graphs.has_attribute(graph, "time"):
            return network
        times = Network.from_networkx(
            graph, "time", capacity=None, demand=None, lower=None
        ).costs
        return network.replace(
            costs=network.costs + times, cost_names=("weight", "time")
        )
    if kind != "min":
        costs = ["weight"] if has_costs else []
        return Network.from_networkx(graph, costs, demand=None, default_cost=1)
    if not options.keys() & {"source", "supplies"}:
        _graphs.warn_if_absent("node", graph.nodes.values(), "demand")
    return Network.from_networkx(graph)
