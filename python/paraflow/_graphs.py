"""NetworkX's graphs and flows, in its conventions. Only `graph_of` imports it."""

from __future__ import annotations

import contextlib
import gc
import math
import numbers
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from paraflow import _core
from paraflow._files import warn
from paraflow._numbers import Exact, Number, exact

if TYPE_CHECKING:
    import networkx

    from paraflow._network import Arc, Network, Node


@contextlib.contextmanager
def without_collections() -> Iterator[None]:
    """Pause the garbage collector, which walks all of a large graph time and again."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def is_graph(value: object) -> bool:
    """Return whether it is one of the four kinds of graph."""
    return hasattr(value, "is_multigraph") and hasattr(value, "edges")


def _edges(graph: networkx.Graph) -> tuple[tuple[Arc, ...], tuple[Any, ...]]:
    """Return the arcs, and the attributes of each."""
    if not is_graph(graph):
        raise ValueError(f"expected a graph of NetworkX, not {type(graph).__name__}")
    if graph.is_directed() and not graph.is_multigraph():
        return _core.flatten_rows(graph.adjacency())
    return tuple(iter(graph.edges)), tuple(edge[-1] for edge in graph.edges(data=True))


def has_attribute(graph: networkx.Graph, name: str) -> bool:
    """Return whether any edge has it."""
    return any(name in edge[-1] for edge in graph.edges(data=True))


def _require_somewhere(owner: str, attributes: Iterable[Any], name: Hashable) -> None:
    if not any(name in data for data in attributes):
        raise ValueError(f"no {owner} has the attribute {name!r}")


def _supplies(graph: networkx.Graph, demand: Hashable) -> dict[Node, Exact]:
    if demand is None:
        return {}
    if demand != "demand" and len(graph) > 0:
        _require_somewhere("node", graph.nodes.values(), demand)
    supply = {}
    for node, amount in graph.nodes(data=demand, default=0):
        try:
            supply[node] = -exact(amount)
        except ValueError as error:
            raise ValueError(f"the demand of {node!r}: {error}") from None
    return supply


def fields(
    graph: networkx.Graph,
    costs: str | Iterable[Hashable],
    capacity: Hashable,
    demand: Hashable,
    lower: Hashable,
    default_cost: Number | None,
) -> dict[str, Any]:
    """Return the arguments of the `Network` that a graph is."""
    arcs, attributes = _edges(graph)
    names: list[Hashable] = [costs] if isinstance(costs, str) else list(costs)
    roles = [(capacity, "capacity"), (lower, "lower"), *((n, "weight") for n in names)]
    for name, usual in roles:
        if arcs and name not in (usual, None):
            _require_somewhere("edge", attributes, name)
    for name in names if default_cost is None and names != ["weight"] else ():
        for arc, data in zip(arcs, attributes):
            if name not in data:
                raise ValueError(
                    f"the edge {arc!r} has no {name!r}; expected it, or a default_cost"
                )
    fallback = 0 if default_cost is None else default_cost
    keys = [(lower, 0), (capacity, math.inf), *((name, fallback) for name in names)]
    lower_bounds, capacities, *columns = _core.columns_of(attributes, keys)
    return {
        "arcs": arcs,
        "costs": columns,
        "lower": lower_bounds,
        "upper": capacities,
        "supply": _supplies(graph, demand),
        "nodes": list(graph),
        "directed": graph.is_directed(),
        "cost_names": names,
    }


def road_fields(graph: networkx.Graph) -> dict[str, Any]:
    """Return those for paths, where NetworkX hides an edge whose weight is None."""
    given = fields(graph, "weight", None, None, None, 1)
    (weights,) = given["costs"]
    given["upper"] = [0 if weight is None else math.inf for weight in weights]
    given["costs"] = [[0 if weight is None else weight for weight in weights]]
    return given


def warn_if_absent(owner: str, attributes: Iterable[Any], name: str) -> None:
    """Warn if nothing has the attribute, but another one may be meant for it."""
    others: dict[Hashable, None] = {}
    for data in attributes:
        if name in data:
            return
        for key, value in data.items():
            is_flag = isinstance(value, bool)
            is_number = isinstance(value, numbers.Number) and not is_flag
            if is_number and key not in ("capacity", "lower"):
                others[key] = None
    if others:
        warn(
            f"no {owner} has a {name!r}, but there is {', '.join(map(repr, others))}; "
            "Network.from_networkx takes other names"
        )


def _plain(number: Any) -> Any:
    """Return a whole Fraction as an int, which NetworkX's writers know."""
    return (
        int(number) if type(number) is Fraction and number.denominator == 1 else number
    )


def turned_arcs(arcs: Iterable[Arc]) -> list[Arc]:
    """Return the reverse of each arc that is not a loop."""
    return [(arc[1], arc[0], *arc[2:]) for arc in arcs if arc[0] != arc[1]]


def _keyed_arcs(network: Network) -> Sequence[Arc]:
    """Return the arcs, all with keys if any has one or if two are parallel."""
    arcs, lengths = network.arcs, set(map(len, network.arcs))
    if len(lengths) <= 1:
        turned = () if network.directed else turned_arcs(arcs)
        distinct = set(arcs)
        if len(distinct) == len(arcs) and distinct.isdisjoint(turned):
            return arcs
    seen: Counter[object] = Counter()
    keyed = []
    for arc in arcs:
        pair = arc[:2] if network.directed else frozenset(arc[:2])
        keyed.append((*arc[:2], seen[pair]))
        seen[pair] += 1
    return keyed


def graph_of(network: Network, flow: Sequence[Any] | None = None) -> networkx.Graph:
    """Return the network as a graph, with `flow` as one more attribute of its edges."""
    import networkx

    arcs = _keyed_arcs(network)
    if arcs and len(arcs[0]) == 3:
        graph = networkx.MultiDiGraph() if network.directed else networkx.MultiGraph()
    else:
        graph = networkx.DiGraph() if network.directed else networkx.Graph()
    graph.add_nodes_from(network.nodes)
    for node, supply in network.supply.items():
        graph.nodes[node]["demand"] = _plain(-supply)
    place = network._numbering()
    for i, arc in enumerate(arcs):
        data: dict[Hashable, object] = {
            name: column[i] for name, column in zip(network.cost_names, network.costs)
        }
        if network.upper[i] != math.inf:
            data["capacity"] = network.upper[i]
        if network.lower[i] != 0:
            data["lower"] = network.lower[i]
        if flow is not None:
            # NetworkX lists an undirected edge from the earlier of its nodes.
            is_turned = not network.directed and place[arc[0]] > place[arc[1]]
            data["flow"] = -flow[i] if is_turned else flow[i]
        graph.add_edges_from([(*arc, {key: _plain(v) for key, v in data.items()})])
    return graph


@without_collections()
def flow_dict(network: Network, flow: Sequence[Any]) -> dict[Node, dict[Node, Any]]:
    """Return a flow as NetworkX's solvers do."""
    result: dict[Node, dict[Node, Any]] = {node: {} for node in network.nodes}
    if network.directed and set(map(len, network.arcs)) == {2}:
        _core.fill_rows(result, network.arcs, tuple(flow))
        if sum(map(len, result.values())) == len(flow):  # No two arcs are parallel.
            return result
        result = {node: {} for node in network.nodes}
    arcs = _keyed_arcs(network)
    if not network.directed:
        back = [-amount for arc, amount in zip(arcs, flow) if arc[0] != arc[1]]
        flow = [amount if amount > 0 else 0 * amount for amount in (*flow, *back)]
        arcs = [*arcs, *turned_arcs(arcs)]
    if arcs and len(arcs[0]) == 3:
        for (tail, head, key), amount in zip(arcs, flow):
            result[tail].setdefault(head, {})[key] = amount
    else:
        _core.fill_rows(result, tuple(arcs), tuple(flow))
    return result
