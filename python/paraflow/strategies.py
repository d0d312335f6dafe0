"""Instances for Hypothesis, with which a conjecture is an ordinary test.

They are small and rich in ties and zeros, where conjectures tend to fail. They
shrink towards few nodes, few arcs and zeros. `str` of each is a file that the
command reads, and Hypothesis shows that file in its report.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from fractions import Fraction
from typing import Any, TypeVar

from hypothesis import strategies as st

from paraflow._instance import Instance
from paraflow._network import Network
from paraflow._numbers import Exact
from paraflow._posing import json_text

__all__ = [
    "commodities",
    "demands",
    "facilities",
    "networks",
    "numbers",
    "pipes",
    "programs",
    "roads",
    "uncertain_graphs",
]

_T = TypeVar("_T")
_Draw = Callable[[st.SearchStrategy[Any]], Any]


def _made_by(make: Callable[[_Draw], _T]) -> st.SearchStrategy[_T]:
    return st.composite(make)()


def _require(condition: bool, expected: str) -> None:
    if not condition:
        raise ValueError(f"expected {expected}")


def numbers(
    least: int = 0, most: int = 9, *, fractions: bool = False
) -> st.SearchStrategy[Exact]:
    """Draw from `least` to `most`, and half the time from the three nearest zero."""
    _require(least <= most, "least to be at most most")
    start = max(least, min(-1, most - 2))
    choices: list[st.SearchStrategy[Exact]] = [
        st.integers(start, min(start + 2, most)),
        st.integers(least, most),
    ]
    if fractions:
        sixths = st.integers(6 * least, 6 * most)
        choices.append(sixths.map(lambda n: Fraction(n, 6) if n % 6 else n // 6))
    return st.one_of(choices)


def _arcs(
    draw: _Draw, nodes: int, most: int, *values: st.SearchStrategy[Any]
) -> list[list[Any]]:
    """Draw the ends of arcs and their values together, so that one can shrink away."""
    node = st.integers(1, nodes)
    # The head is so many steps on, so that an arc shrinks away from being a loop.
    step = st.integers(1, nodes)
    ends = st.builds(lambda tail, k: (tail, (tail + k - 1) % nodes + 1), node, step)
    rows = draw(st.lists(st.tuples(ends, *values), min_size=1, max_size=most))
    return [list(column) for column in zip(*rows)]


def _supplies(arcs: list[tuple[int, int]], flow: list[Exact]) -> dict[int, Exact]:
    supply: dict[int, Exact] = {}
    for (tail, head), amount in zip(arcs, flow):
        supply[tail] = supply.get(tail, 0) + amount
        supply[head] = supply.get(head, 0) - amount
    return dict(sorted(supply.items()))


def networks(
    costs: int = 1,
    *,
    max_nodes: int = 5,
    max_arcs: int = 8,
    cost_values: st.SearchStrategy[Exact] | None = None,
    amounts: st.SearchStrategy[Exact] | None = None,
    feasible: bool = True,
    bounded: bool = True,
    lower_bounds: bool = False,
) -> st.SearchStrategy[Network]:
    """Draw networks with so many `costs`, with loops and parallel arcs.

    The costs are from -5 to 9, unless `cost_values` draws them. Supplies and bounds
    are built round a flow of `amounts`, from 0 to 3, so each network has an optimum.
    Without `feasible`, supplies may be changed afterwards, and without `bounded`,
    an arc may have no capacity.
    """
    _require(min(costs, max_arcs) >= 1 and max_nodes >= 2, "a cost, an arc, two nodes")
    cost = numbers(-5, 9) if cost_values is None else cost_values
    amount = numbers(0, 3) if amounts is None else amounts
    room: st.SearchStrategy[Any] = amount
    if not bounded:
        room |= st.just(math.inf)
    drop = amount if lower_bounds else st.none()

    def make(draw: _Draw) -> Network:
        count = draw(st.integers(2, max_nodes))
        arcs, flow, above, below, *columns = _arcs(
            draw, count, max_arcs, amount, room, drop, *[cost] * costs
        )
        moved = (
            []
            if feasible
            else draw(st.lists(st.tuples(*[st.integers(1, count)] * 2), max_size=3))
        )
        return Network(
            arcs,
            columns,
            lower=[0 if less is None else x - less for x, less in zip(flow, below)],
            upper=[
                more if more == math.inf else x + more for x, more in zip(flow, above)
            ],
            supply=_supplies(arcs + moved, flow + [1] * len(moved)),
            nodes=range(1, count + 1),
        )

    return _made_by(make)


def pipes(
    *, sinks: int = 1, weighted: bool = False, max_nodes: int = 5, max_arcs: int = 8
) -> st.SearchStrategy[Network]:
    """Draw networks for maximum flows, from node 1 to the nodes after it.

    Several `sinks` have weights, for `share`. So have `weighted` arcs, for
    `minimax-flow`.
    """
    _require(1 <= sinks < max_nodes and max_arcs >= 1, "a sink, a source and an arc")

    def make(draw: _Draw) -> Network:
        count = draw(st.integers(sinks + 1, max_nodes))
        arcs, upper, *costs = _arcs(
            draw, count, max_arcs, *[numbers()] * (1 + weighted)
        )
        weight = numbers(1, 1 if sinks == 1 else 4)
        weights = {2 + i: draw(weight) for i in range(sinks)}
        nodes = range(1, count + 1)
        return Network(arcs, costs, upper=upper, nodes=nodes, source=1, sinks=weights)

    return _made_by(make)


def roads(
    costs: int = 1, *, max_nodes: int = 6, max_arcs: int = 12
) -> st.SearchStrategy[Network]:
    """Draw graphs with so many lengths on each arc. Nodes 1 and 2 are always there."""
    _require(min(costs, max_arcs) >= 1 and max_nodes >= 2, "a cost, an arc, two nodes")

    def make(draw: _Draw) -> Network:
        count = draw(st.integers(2, max_nodes))
        arcs, *columns = _arcs(draw, count, max_arcs, *[numbers()] * costs)
        return Network(arcs, columns, nodes=range(1, count + 1), format="gr")

    return _made_by(make)


def uncertain_graphs(
    *, max_nodes: int = 5, max_edges: int = 8
) -> st.SearchStrategy[Network]:
    """Draw connected graphs with a mean and a positive variance on each edge."""
    _require(2 <= max_nodes <= max_edges, "two nodes, and as many edges as nodes")

    def make(draw: _Draw) -> Network:
        count = draw(st.integers(2, max_nodes))
        values = numbers(), numbers(1, 9)
        edges, *columns = _arcs(draw, count, max_edges - count + 1, *values)
        for node in range(2, count + 1):
            edges.append((draw(st.integers(1, node - 1)), node))
            for column, value in zip(columns, values):
                column.append(draw(value))
        names, nodes = ("mean", "variance"), range(1, count + 1)
        return Network(
            edges, columns, nodes=nodes, directed=False, cost_names=names, format="edge"
        )

    return _made_by(make)


def commodities(
    costs: int = 0, *, max_commodities: int = 3, max_nodes: int = 4, max_arcs: int = 6
) -> st.SearchStrategy[Instance]:
    """Draw commodities that each have a flow, though together they may not fit."""
    _require(min(max_commodities, max_arcs, max_nodes - 1) >= 1, "larger limits")

    def make(draw: _Draw) -> Instance:
        count = draw(st.integers(2, max_nodes))
        arcs, capacities = _arcs(draw, count, max_arcs, numbers(1, 6))
        column = st.tuples(*[numbers(0, 3)] * len(arcs))
        commodity = st.fixed_dictionaries(
            {"supply": column.map(lambda flow: _supplies(arcs, list(flow)))}
            | ({"costs": st.tuples(*[column] * costs)} if costs else {})
        )
        links = [
            dict(tail=t, head=h, capacity=c) for (t, h), c in zip(arcs, capacities)
        ]
        goods = draw(st.lists(commodity, min_size=1, max_size=max_commodities))
        return Instance(
            json_text({"nodes": count, "arcs": links, "commodities": goods})
        )

    return _made_by(make)


def facilities(
    *, max_existing: int = 4, max_new: int = 3
) -> st.SearchStrategy[Instance]:
    """Draw instances of `locate`, with rates and fixed costs."""
    _require(min(max_existing, max_new) >= 1, "at least one facility of each kind")

    def make(draw: _Draw) -> Instance:
        new = draw(st.integers(1, max_new))
        point = st.tuples(numbers(-5, 5), numbers(-5, 5))
        row = st.tuples(
            point, st.tuples(*[numbers(1, 4)] * new), st.tuples(*[numbers(0, 3)] * new)
        )
        points, rate, fixed = zip(
            *draw(st.lists(row, min_size=1, max_size=max_existing))
        )
        instance = {
            "existing": points,
            "new": new,
            "to_existing": {"rate": rate, "fixed": fixed},
            "between_new": {"rate": draw(numbers(0, 3))},
        }
        return Instance(json_text(instance))

    return _made_by(make)


def programs(
    objectives: int = 2, *, max_rows: int = 3, max_columns: int = 4
) -> st.SearchStrategy[Instance]:
    """Draw linear programs: min Cx with Ax <= b and 0 <= x <= u, where b >= 0."""
    _require(min(objectives, max_rows, max_columns) >= 1, "larger limits")

    def entries(letter: str, rows: list[tuple[int, ...]]) -> list[str]:
        return [
            f"{letter} {i} {j} {value}"
            for i, row in enumerate(rows, 1)
            for j, value in enumerate(row, 1)
            if value
        ]

    def make(draw: _Draw) -> Instance:
        width = draw(st.integers(1, max_columns))
        row = st.tuples(*[numbers(-4, 4)] * width)
        rows = draw(st.lists(row, min_size=1, max_size=max_rows))
        a, c = entries("a", rows), entries("o", [draw(row) for _ in range(objectives)])
        lines = [
            f"p vlp min {len(rows)} {width} {len(a)} {objectives} {len(c)}",
            *a,
            *c,
        ]
        lines += [f"i {i + 1} u {draw(numbers())}" for i in range(len(rows))]
        lines += [f"j {j + 1} d 0 {draw(numbers(1, 4))}" for j in range(width)]
        return Instance("\n".join([*lines, "e\n"]))

    return _made_by(make)


def demands(*, min_days: int = 7, max_days: int = 7) -> st.SearchStrategy[list[Exact]]:
    """Draw lists for the option `demand` of `staffing`, which reads no file."""
    return st.lists(numbers(), min_size=min_days, max_size=max_days)
