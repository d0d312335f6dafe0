"""`mincost` and `maxflow` on numbers that depend on λ."""

import pickle
import random
from fractions import Fraction

import networkx as nx
import pytest

import paraflow
from paraflow import LAMBDA, Network, solve


def unknown_at(value):
    return paraflow.Search(lambda x: (value > x) - (value < x)).unknown


def value_of(number, at):
    return number.at(at) if isinstance(number, paraflow.Linear) else number


def drawn(seed, x, places):
    draw = random.Random(seed).randint
    graph = nx.gnm_random_graph(7, 20, seed, directed=True)
    for data in graph.edges.values():
        for name in ("capacity", "weight"):
            constant, slope = draw(0, 6), draw(0, 2)
            data[name] = constant + slope * x if name in places else constant
    return graph


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("places", [["capacity"], ["weight"], ["capacity", "weight"]])
def test_the_flows_are_those_of_networkx_at_the_value(seed, places):
    at = seed % 4
    plain = drawn(seed, at, places)
    flow = nx.max_flow_min_cost(plain, 0, 6)
    most, cost = nx.maximum_flow_value(plain, 0, 6), nx.cost_of_flow(plain, flow)
    for x, given in [(unknown_at(at), None), (LAMBDA, at), (LAMBDA, unknown_at(at))]:
        graph = drawn(seed, x, places)
        cheapest = solve("mincost", graph, source=0, sink=6, at=given)
        flows = cheapest.flow_dict()
        paid = (value_of(flows[u][v], at) * w for u, v, w in plain.edges(data="weight"))
        assert sum(paid) == cost and value_of(cheapest.flow_value, at) == most
        assert value_of(cheapest.value, at) in (cost, None if places[1:] else cost)
        for solver in ("push-relabel", "dinic") if "capacity" in places else ():
            largest = solve(
                "maxflow", graph, source=0, sink=6, at=given, flow_solver=solver
            )
            cut = [plain.edges[largest.network.arcs[arc]] for arc in largest.cut_arcs]
            assert (
                value_of(largest.value, at) == most == sum(e["capacity"] for e in cut)
            )
            assert 0 in largest.cut and 6 not in largest.cut


def test_a_search_finds_the_least_capacity_that_is_enough():
    arcs = [("a", "b"), ("a", "c"), ("c", "b")]
    pipes = Network(
        arcs, [[1] * 3], upper=[LAMBDA, 2 * LAMBDA, 5], supply={"a": 7, "b": -7}
    )

    def is_enough(x):
        return solve("mincost", pipes, at=x).status == "optimal"

    search = paraflow.Search(lambda x: -1 if is_enough(x) else 1, low=0)
    assert not is_enough(search.unknown) and search.high == Fraction(7, 3)


def test_an_answer_at_a_value_is_a_whole_answer(command):
    pipes = Network(
        [(1, 2), (2, 3)], upper=[3 * LAMBDA, 5 - LAMBDA], source=1, sinks={3: 1}
    )
    answer = solve("maxflow", pickle.loads(pickle.dumps(pipes)), at="1/2")
    assert (answer.value, answer.cut) == (Fraction(3, 2), [1]) and answer.verify()
    answer.network.write("a.max")
    answer.save("a.json")
    assert command("verify", "a.json", "a.max").returncode == 0
    assert pickle.loads(pickle.dumps(answer)).verify()
    assert solve("minimax-flow", pipes, at=4).value == 1
    for call, cause in [
        (lambda: solve("maxflow", pipes), "depends on λ"),
        (lambda: solve("maxflow", pipes, at=6), "negative"),
        (lambda: solve("maxflow", pipes, at=unknown_at(6)), "negative"),
        (lambda: solve("maxflow", pipes.at(1), at=1), "no number of this network"),
        (lambda: solve("share", pipes, at=unknown_at(1)), "cannot take the unknown"),
        (lambda: solve("maxflow", pipes, at=unknown_at(1)).verify(), "no JSON"),
        (lambda: solve("maxflow", pipes.replace(upper=[LAMBDA, unknown_at(1)])), "two"),
    ]:
        with pytest.raises(ValueError, match=cause):
            call()


def test_a_changed_network_shares_only_what_is_unchanged():
    pipes = Network([("a", "b")], upper=[4], source="a", sinks={"b": 1})
    assert solve("maxflow", pipes).value == 4
    assert solve("maxflow", pipes.replace(upper=["1/3"])).value == Fraction(1, 3)
    assert solve("maxflow", pipes.replace(arcs=[("b", "a")])).value == 0
    assert solve("maxflow", pipes.replace(sinks={"c": 1})).cut == ["a", "b"]
    assert solve("maxflow", pipes.replace(nodes="ba")).value == 4
    with pytest.raises(ValueError, match="below its lower bound"):
        pipes.replace(lower=[5])
    with pytest.raises(ValueError, match="finite"):
        pipes.replace(costs=[pipes.replace(upper=None).upper])
