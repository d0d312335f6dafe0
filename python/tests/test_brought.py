"""Files as PuLP and NetworkX write them, held to those tools' own answers."""

import pickle
import random

import networkx
import pulp
import pytest

import paraflow


@pytest.mark.parametrize("seed", range(8))
def test_a_program_from_pulp_has_its_optimum(seed, tmp_path):
    draw = random.Random(seed)
    model = pulp.LpProblem("plan", draw.choice([pulp.LpMinimize, pulp.LpMaximize]))
    amounts = [
        pulp.LpVariable(f"make{(k, 'a-b')}", draw.choice([0, -2.5]), draw.randint(1, 9))
        for k in range(30)
    ]
    free = pulp.LpVariable("end")
    model += pulp.lpSum(draw.randint(-99, 99) / 8 * x for x in amounts) + free
    model += free == amounts[0] - 4
    for _ in range(5):
        model += pulp.lpSum(draw.randint(-9, 9) * x for x in amounts) <= 1e-5
    model.writeLP(tmp_path / "plan.lp")
    assert model.solve(pulp.COIN_CMD(msg=False)) == pulp.LpStatusOptimal
    answer = paraflow.solve("frontier", tmp_path / "plan.lp")
    assert float(answer.value) == pytest.approx(model.objective.value(), rel=1e-6)


@pytest.fixture
def graph():
    draw = random.Random(1)
    made = networkx.gnm_random_graph(12, 50, seed=1, directed=True)
    for _, _, edge in made.edges(data=True):
        edge.update(weight=draw.randint(1, 99) / 8, capacity=draw.randint(1, 9))
    return made


@pytest.mark.parametrize("data", [True, ["weight"]])
@pytest.mark.parametrize("delimiter", [" ", ","])
def test_an_edge_list_has_the_distance_of_its_graph(graph, data, delimiter, tmp_path):
    networkx.write_edgelist(graph, tmp_path / "g", data=data, delimiter=delimiter)
    answer = paraflow.solve("paths", tmp_path / "g", source=0, sink=7)
    assert answer.points == [[networkx.dijkstra_path_length(graph, 0, 7)]]


def test_several_sources_and_sinks_are_as_one_of_each(graph, tmp_path):
    networkx.write_edgelist(graph, tmp_path / "g")
    wider = graph.copy()
    wider.add_edges_from([("s", 0), ("s", 1), (7, "t"), (8, "t")])
    truth = networkx.maximum_flow_value(wider, "s", "t")
    from_file = paraflow.solve("maxflow", tmp_path / "g", source=[0, 1], sink=[7, 8])
    from_graph = paraflow.solve("maxflow", graph, source=[0, 1], sink=[7, 8])
    assert from_file.value == from_graph.value == truth
    assert {0, 1} <= set(from_graph.cut) and from_graph.verify()
    assert paraflow.solve("maxflow", graph, source=[0, 1], sink=7).verify()


def test_the_other_files_of_networkx_are_named(graph, tmp_path):
    networkx.write_gml(graph, tmp_path / "GML")
    networkx.write_graphml(graph, tmp_path / "GraphML")
    networkx.write_pajek(networkx.DiGraph([("a", "b")]), tmp_path / "Pajek")
    (tmp_path / "pickle").write_bytes(pickle.dumps(graph))
    for path in tmp_path.iterdir():
        with pytest.raises(ValueError, match=f"this is a {path.name}"):
            paraflow.solve("paths", path, source=0, sink=7)
