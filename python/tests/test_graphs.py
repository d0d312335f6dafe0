"""Graphs of NetworkX and tables of pandas. NetworkX is the reference on integers."""

import itertools
import math
from fractions import Fraction

import networkx as nx
import pandas
import pytest
from hypothesis import given
from hypothesis import strategies as st

import paraflow
from paraflow import Network

KINDS = [nx.DiGraph, nx.MultiDiGraph, nx.Graph, nx.MultiGraph]
# Among them are numbers that are not their places, and text that looks like a file.
NAMES = [2, 0, "1", ("x", 1), "a 1 2\nc"]


@st.composite
def graphs(draw, kind, least_weight=0):
    graph = kind()
    graph.add_nodes_from(draw(st.permutations(NAMES)))
    node = st.sampled_from(NAMES)
    data = st.fixed_dictionaries(
        {},
        optional={
            "weight": st.integers(least_weight, 6),
            "capacity": st.integers(0, 4),
        },
    )
    graph.add_edges_from(
        draw(st.lists(st.tuples(node, node, data), min_size=2, max_size=14))
    )
    for sender, taker in draw(st.lists(st.tuples(node, node), max_size=3)):
        for end, change in ((sender, -1), (taker, 1)):
            graph.nodes[end]["demand"] = graph.nodes[end].get("demand", 0) + change
    return graph


def cost_if_feasible(graph, flows):
    """`graph` is directed, and `flows` is in NetworkX's form."""
    balance = {node: -demand for node, demand in graph.nodes(data="demand", default=0)}
    keys = {"keys": True} if graph.is_multigraph() else {}
    cost = 0
    for tail, head, *key, data in graph.edges(data=True, **keys):
        amount = flows[tail][head][key[0]] if key else flows[tail][head]
        assert 0 <= amount <= data.get("capacity", math.inf)
        balance[tail] -= amount
        balance[head] += amount
        cost += amount * data.get("weight", 0)
    assert not any(balance.values())
    return cost


def has_endless_cycle(graph):
    free = nx.DiGraph()
    for tail, head, data in sorted(
        graph.edges(data=True), key=lambda e: -e[2].get("weight", 0)
    ):
        if "capacity" not in data:
            free.add_edge(tail, head, weight=data.get("weight", 0))
    return len(free) > 0 and nx.negative_edge_cycle(free, heuristic=False)


@pytest.mark.parametrize("kind", KINDS)
@given(data=st.data())
def test_least_costs_agree_with_networkx(kind, data):
    graph = data.draw(graphs(kind, -3 if kind().is_directed() else 0))
    answer = paraflow.solve("mincost", graph)
    assert answer.verify()
    directed = graph.to_directed()
    # NetworkX's simplex has a stand-in for infinity, which can mislead it. No bounded
    # optimum here needs more than 99 on an arc.
    is_endless = has_endless_cycle(directed)
    for *_, attributes in directed.edges(data=True):
        attributes.setdefault("capacity", 99)
    try:
        cost = nx.min_cost_flow_cost(directed)
    except nx.NetworkXUnfeasible:
        assert answer.status == "infeasible"
        return
    assert answer.status == ("unbounded" if is_endless else "optimal")
    if not is_endless:
        assert answer.value == cost == cost_if_feasible(directed, answer.flow_dict())


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.Graph])
@given(data=st.data())
def test_maximum_flows_and_cuts_agree_with_networkx(kind, data):
    graph = data.draw(graphs(kind))
    answer = paraflow.solve("maxflow", graph, source=2, sink=("x", 1))
    try:
        value = nx.maximum_flow_value(graph, 2, ("x", 1))
    except nx.NetworkXUnbounded:
        assert answer.status == "unbounded"
        return
    assert answer.value == value and 2 in answer.cut
    leaving = nx.edge_boundary(graph, answer.cut, data="capacity")
    assert sum(capacity for _, _, capacity in leaving) == value
    assert sum(answer.network.upper[arc] for arc in answer.cut_arcs) == value
    for problem in ("minimax-flow", "share"):
        other = paraflow.solve(problem, graph, source=2, sink=("x", 1))
        flows = other.flow_dict()
        assert (
            sum(flows[2].values()) - sum(f.get(2, 0) for f in flows.values()) == value
        )
    assert other.shares == {("x", 1): value}


@pytest.mark.parametrize("kind", KINDS)
@given(data=st.data())
def test_shortest_paths_agree_with_networkx(kind, data):
    graph = data.draw(graphs(kind))
    ends = {"source": "1", "sink": 0}
    paths = paraflow.solve("paths", graph, **ends)
    route = paraflow.solve("refuel-route", graph, **ends, stations=[2], range=99)
    if not nx.has_path(graph, "1", 0):
        assert paths.status == route.status == "infeasible" and paths.paths == []
        return
    length = nx.shortest_path_length(graph, "1", 0, weight="weight")
    assert paths.points == [[length]] and route.value == length
    assert paraflow.solve("frontier", graph, **ends).vertices == [[length]]
    for way in (paths.paths[0], route.route):
        assert nx.is_path(graph, way) and (way[0], way[-1]) == ("1", 0)


@pytest.mark.parametrize("kind", KINDS)
@given(data=st.data())
def test_a_graph_comes_back_as_it_was(kind, data):
    graph = data.draw(graphs(kind))
    for *_, attributes in graph.edges(data=True):
        attributes.setdefault("weight", 0)
    for _, attributes in graph.nodes(data=True):
        if attributes.get("demand") == 0:
            del attributes["demand"]
    network = Network.from_networkx(graph)
    back = network.to_networkx()
    assert type(back) is kind and list(back) == list(graph)
    assert nx.utils.graphs_equal(back, graph)
    assert Network.read(str(network)).costs == network.costs


def test_decimals_that_defeat_floats_balance():
    graph = nx.DiGraph()
    graph.add_nodes_from([("a", {"demand": -0.1}), ("b", {"demand": -0.2})])
    graph.add_node("c", demand=0.3)
    graph.add_edges_from([("a", "c"), ("b", "c")], time=0.7, toll=2)
    network = Network.from_networkx(graph, costs=["time", "toll"])
    assert paraflow.solve("mincost", network).value == Fraction(21, 100)
    assert paraflow.solve("mincost", network, cost="toll").value == Fraction(3, 5)
    with pytest.raises(ValueError, match="no edge has the attribute 'tol'"):
        Network.from_networkx(graph, costs=["time", "tol"])


def test_parallel_arcs_and_edges_keep_their_flows():
    network = Network(
        [("b", "a"), ("a", "b")],
        [[1, 2]],
        upper=[1, 5],
        supply={"a": 3, "b": -3},
        nodes="ab",
        directed=False,
    )
    answer = paraflow.solve("mincost", network)
    assert answer.flow == [-1, 2]
    assert answer.flow_dict() == {"a": {"b": {0: 1, 1: 2}}, "b": {"a": {0: 0, 1: 0}}}
    assert list(answer.to_networkx().edges(data="flow")) == [
        ("a", "b", 1),
        ("a", "b", 2),
    ]
    with pytest.raises(ValueError, match="needs a directed network"):
        paraflow.solve("nearest", network, point=(0, 0))


def test_parallel_arcs_get_keys_in_the_flow():
    network = Network(["ab", "ab"], [[1, 2]], upper=[1, 5], supply={"a": 3, "b": -3})
    flows = paraflow.solve("mincost", network).flow_dict()
    assert flows == {"a": {"b": {0: 1, 1: 2}}, "b": {}}


def test_a_view_of_a_graph_is_read_as_its_copy_is():
    graph = nx.DiGraph()
    graph.add_weighted_edges_from([("a", "b", 1), ("b", "c", 2), ("a", "c", 4)])
    for view, arcs, costs in (
        (graph.reverse(copy=False), ["ba", "cb", "ca"], (1, 2, 4)),
        (nx.restricted_view(graph, ["b"], []), ["ac"], (4,)),
    ):
        network = Network.from_networkx(view)
        assert (network.arcs, network.costs) == (tuple(map(tuple, arcs)), (costs,))


def test_a_tree_is_given_by_the_places_of_its_edges():
    graph = nx.complete_graph("abcd")
    for mean, edge in zip(itertools.count(1), graph.edges):
        graph.edges[edge].update(mean=mean * mean % 7, variance=1)
    answer = paraflow.solve("stochastic-tree", graph, limit=20)
    tree = graph.edge_subgraph(answer.network.arcs[edge] for edge in answer.tree)
    # With equal variances, the least mean is best.
    least = nx.minimum_spanning_tree(graph, weight="mean").size("mean")
    assert nx.is_tree(tree) and tree.size("mean") == least


def test_a_table_is_read_as_its_csv_file_is(examples):
    arcs, supplies = examples / "routes.csv", examples / "supplies.csv"
    table, sent = pandas.read_csv(arcs), pandas.read_csv(supplies)
    assert Network.from_pandas(table, supplies=sent) == Network.read(arcs, supplies)
    taken = sent.rename(columns={"supply": "Demand"}).assign(Demand=[-10, 10])
    for given_supplies in (
        taken,
        {"Osaka": 10, "Nagoya": -10},
        sent.set_index("node").supply,
    ):
        assert paraflow.solve(
            "minimax", table, supplies=given_supplies
        ).value == Fraction(410, 7)
    flows = paraflow.solve("mincost", arcs, supplies=supplies).flow_dict()
    assert sum(flows["Osaka"].values()) == 10


def test_each_column_of_a_table_keeps_its_type():
    table = pandas.DataFrame(
        {
            "From": [2**60 + 1, 7],
            "to": [7, 2**60],
            "Capacity": [None, 2.5],
            "time": pandas.Series([0.1, 3], dtype="float32"),
        }
    )
    network = Network.from_pandas(table, "time")
    assert network.nodes == (2**60 + 1, 7, 2**60)
    assert network.upper == (math.inf, Fraction(5, 2))
    assert network.costs == ((Fraction(1, 10), 3),)
    with pytest.raises(ValueError, match="'Capacity' is empty in the row 0"):
        Network.from_pandas(table, "Capacity")
    with pytest.raises(ValueError, match="no column 'toll'"):
        Network.from_pandas(table, "toll")


def test_a_max_file_keeps_the_weights_of_its_arcs_and_of_its_sinks():
    text = "p max 3 2\nn 1 s\nn 2 t 3\nn 3 t\na 1 2 5 7\na 1 3 4 2\n"
    network = Network.read(text)
    assert (network.costs, network.sinks) == (((7, 2),), {2: 3, 3: 1})
    assert str(network) == text


@pytest.mark.filterwarnings("ignore::paraflow.InputWarning")
def test_a_table_is_read_alike_by_pandas_and_as_a_file(tmp_path):
    (tmp_path / "arcs.csv").write_text("From,To,Weight,Cost,Upper bound\na,b,9,2,5\n")
    (tmp_path / "sent.csv").write_text("Name,Demand\na,-3\nb,3\n")
    tables = pandas.read_csv("arcs.csv"), pandas.read_csv("sent.csv")
    for network in (
        Network.read("arcs.csv", "sent.csv"),
        Network.from_pandas(tables[0], supplies=tables[1]),
    ):
        assert (network.costs, network.upper) == (((2,),), (5,))
        assert network.supply == {"a": 3, "b": -3}
