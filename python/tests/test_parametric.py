"""Ratio cycles, parametric cuts and value curves, from Python's own objects."""

import math
import pickle
from fractions import Fraction

import networkx as nx
import pandas
import pytest

import paraflow
from paraflow import LAMBDA, Network, solve

CIRCUIT = [("a", "b", 5, 1), ("b", "a", 2, 2), ("b", "c", 1, 3), ("c", "a", 3, 1)]
SLIDE = [("s", "x", 3, 0), ("s", "y", 5, 0), ("x", "t", 0, 2), ("y", "t", 0, 1)]


def graph_of(rows, *names):
    return nx.DiGraph((u, v, dict(zip(names, rest))) for u, v, *rest in rows)


@pytest.mark.parametrize(
    "instance",
    [
        graph_of(CIRCUIT, "weight", "time"),
        pandas.DataFrame(CIRCUIT, columns=["from", "to", "cost", "time"]),
        Network([r[:2] for r in CIRCUIT], zip(*(r[2:] for r in CIRCUIT))),
    ],
)
def test_a_ratio_cycle_has_the_users_nodes(instance):
    answer = solve("ratio-cycle", instance)
    assert (answer.value, answer.cycle_nodes) == (Fraction(9, 5), ["a", "b", "c"])
    assert [answer.network.arcs[arc][0] for arc in answer.cycle] == ["a", "b", "c"]
    assert answer.verify() and paraflow.verify(answer.to_json(), instance)
    assert solve("ratio-cycle", instance, mean=True, sense="max").value == Fraction(
        7, 2
    )


def test_the_least_mean_is_that_of_networkxs_simple_cycles():
    for seed in range(30):
        graph = nx.gnp_random_graph(7, 0.3, seed, directed=True)
        for u, v in graph.edges:
            graph[u][v]["weight"] = (u * 7 + v * seed) % 11 - 5
        means = [
            Fraction(nx.path_weight(graph, cycle + cycle[:1], "weight"), len(cycle))
            for cycle in nx.simple_cycles(graph)
        ]
        assert solve("ratio-cycle", graph, mean=True).value == min(means, default=None)


def test_a_hidden_edge_is_in_no_cycle_and_a_missing_time_is_refused():
    graph = graph_of(CIRCUIT, "weight")
    with pytest.raises(ValueError, match="has no time"):
        solve("ratio-cycle", graph)
    graph["c"]["a"]["weight"] = None
    assert solve("ratio-cycle", graph, mean=True).value == Fraction(7, 2)
    graph["a"]["b"]["time"] = 1
    with pytest.raises(ValueError, match="has no 'time'"):
        solve("ratio-cycle", graph)


@pytest.mark.parametrize(
    "instance",
    [
        graph_of(SLIDE, "slope", "constant"),
        graph_of(SLIDE, "slope", "capacity"),
        graph_of([(u, v, a * LAMBDA + b) for u, v, a, b in SLIDE], "capacity"),
        pandas.DataFrame(SLIDE, columns=["from", "to", "slope", "constant"]),
    ],
)
def test_a_parametric_cut_gives_each_node_its_lambda(instance):
    answer = solve("parametric-cut", instance, source="s", sink="t")
    ends = {"s": -math.inf, "t": math.inf}
    assert answer.joins_at == {"x": Fraction(2, 3), "y": Fraction(1, 5), **ends}
    assert answer.range == [0, math.inf] and answer.verify()
    assert pickle.loads(pickle.dumps(answer)).breakpoints == answer.breakpoints
    assert solve("maxflow", answer.network, at=Fraction(1, 2)).value == Fraction(5, 2)
    cuts = solve("parametric-cut", answer.network, method="dichotomic").cuts
    assert list(map(set, cuts)) == [{"s"}, {"s", "y"}, {"s", "x", "y"}]


def test_a_constant_may_be_negative_and_a_slope_needs_one():
    rows = [("s", "t", 2, -1), ("s", "t", -1, 4)]
    table = pandas.DataFrame(rows, columns=["from", "to", "slope", "constant"])
    answer = solve("parametric-cut", table, source="s", sink="t")
    assert answer.vertices == [[Fraction(1, 2), Fraction(7, 2)], [4, 7]]
    assert Network.read(str(answer.network)).upper[0].constant == -1
    with pytest.raises(ValueError, match="has a slope"):
        solve(
            "parametric-cut", graph_of([("s", "t", 1)], "slope"), source="s", sink="t"
        )


def test_a_value_curve_moves_towards_a_network_or_with_lambda(tmp_path):
    def shipping(amount, nodes="xy"):
        supply = {"x": amount, "y": -amount}
        return Network(["xy", "xy"], [[1, 5]], upper=[2, 1], supply=supply, nodes=nodes)

    shipping(1).write(tmp_path / "a.min")
    shipping(5).write(tmp_path / "b.min")
    arcs = pandas.DataFrame(
        {"from": "x", "to": "y", "capacity": [2, 1], "cost": [1, 5]}
    )
    few, many = shipping(1).supply, shipping(5).supply
    for answer in [
        solve("value-curve", shipping(1 + 4 * LAMBDA)),
        solve("value-curve", shipping(1), towards=shipping(5, "yx")),
        solve("value-curve", shipping(1), towards=tmp_path / "b.min"),
        solve("value-curve", tmp_path / "a.min", towards=shipping(5)),
        solve("value-curve", tmp_path / "a.min", towards=tmp_path / "b.min"),
        solve("value-curve", arcs, supplies=few, towards_supplies=many),
    ]:
        assert answer.vertices == [[0, 1], [Fraction(1, 4), 2], [Fraction(1, 2), 7]]
        assert answer.verify()
        assert solve("mincost", answer.network, at=Fraction(3, 8)).value == Fraction(
            9, 2
        )
    with pytest.raises(ValueError, match="only supplies and bounds may move"):
        solve("value-curve", shipping(1).replace(costs=[[LAMBDA, 1]]))
