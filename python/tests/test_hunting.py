"""Hunts, conjectures, the list of all networks, and pictures."""

import concurrent.futures
import pathlib
import subprocess
import xml.etree.ElementTree

import pytest

import paraflow
from paraflow import _command, lemmas

START = paraflow.Network(
    [("a", "b"), ("b", "a")] * 3,
    [[1, -2, 3, -1, 2, 0], [-1, 1, -2, 3, 0, 1]],
    upper=[1] * 6,
    cost_names=["time", "money"],
)


def vertices(network):
    return len(paraflow.solve("frontier", network).vertices)


def test_a_function_is_hunted_and_the_network_keeps_its_names():
    found = paraflow.hunt(vertices, START, tries=1500)
    assert found.score == vertices(found.network) > len(START.arcs) + 1
    assert (found.network.nodes, found.network.cost_names) == (
        START.nodes,
        START.cost_names,
    )
    assert (len(found.network.arcs), found.tries, found.was_stopped) == (6, 1500, False)
    assert vertices(paraflow.Instance(found.text)) == found.score


def test_a_pool_gives_the_same_hunt():
    with concurrent.futures.ThreadPoolExecutor(3) as pool:
        pooled = paraflow.hunt(vertices, START, 100, seed=4, map=pool.map)
    assert pooled == paraflow.hunt(vertices, START, 100, seed=4)
    assert pooled != paraflow.hunt(vertices, START, 100, seed=5)


def test_a_formula_gives_what_the_command_gives():
    found = paraflow.hunt("flow_solves", problem="budget", nodes=2, arcs=6, tries=300)
    words = "hunt budget --maximize flow_solves --nodes 2 --arcs 6 --tries 300".split()
    ran = subprocess.run([_command.PROGRAM, *words], capture_output=True, text=True)
    assert found.text == ran.stdout.partition("\n")[2]
    answer = paraflow.solve("budget", found.network, **found.question)
    assert answer.stats["flow_solves"] == found.score


def test_a_function_gets_the_parameters_of_its_problem():
    def solves(network, **question):
        return paraflow.solve("minimax", network, **question).stats["flow_solves"]

    found = paraflow.hunt(solves, problem="minimax", nodes=2, arcs=5, tries=200)
    assert found.question.keys() == {"alpha", "beta"}
    found.write("found.min")
    answer = paraflow.solve("minimax", "found.min", as_made=True)
    assert answer.stats["flow_solves"] == found.score


def test_ctrl_c_keeps_the_best_so_far():
    scores = []

    def total(network):
        scores.append(sum(network.costs[0]))
        if len(scores) == 50:
            raise KeyboardInterrupt
        return scores[-1]

    found = paraflow.hunt(total, START)
    assert found.was_stopped and found.score == max(scores[:49]) > scores[0]


def test_a_hunt_refuses_what_it_cannot_score():
    counter = iter(range(1000))
    with pytest.raises(paraflow.VerificationError, match="two scores"):
        paraflow.hunt(lambda _: next(counter), START, 10)
    with pytest.raises(ValueError, match="no network had a score"):
        paraflow.hunt(lambda _: None, START, 10)
    with pytest.raises(ValueError, match="needs a `problem`"):
        paraflow.hunt("pivots", START)
    with pytest.raises(ValueError, match="bots"):
        paraflow.hunt(vertices, START, bots=8)


def test_all_networks_have_their_number_beforehand():
    # One node has a loop; two nodes have a loop or an arc. Each has 2 * 3 * 3 labels.
    assert len(paraflow.all_networks(1, 1, capacities=(1, 2))) == 18
    networks = paraflow.all_networks(2, 1, capacities=(1, 2, 2))
    assert len(networks) == len({str(network) for network in networks}) == 36
    assert all(len(network.nodes) == len(network.costs) == 2 for network in networks)
    with pytest.raises(ValueError, match=r"that makes [\d.e]+ networks"):
        paraflow.all_networks(6, 9)


def test_the_number_of_vertices_is_not_bounded_by_the_arcs():
    def holds(network):
        return vertices(network) <= len(network.arcs) + 1

    found = lemmas.refute(holds, cases=20_000)
    assert not holds(found) and len(found.arcs) <= 5


def test_a_true_bound_holds_and_comes_with_its_nearest_network():
    def two_arcs(network):
        return sum(network.upper), 2 * 3

    found = lemmas.examine(two_arcs, costs=3, arcs=2, largest=6, seconds=0.5)
    assert (found.verdict, found.counterexample) == ("holds", None)
    assert sum(found.nearest_instance.network.upper) == 6 * found.nearest
    assert lemmas.examine(two_arcs, arcs=2, largest=6, cases=500).nearest == 1
    assert sum(lemmas.refute(two_arcs, costs=1, cases=500).upper) == 7


def test_no_case_is_larger_than_was_asked():
    assert not lemmas.refute(
        lambda n: len(n.arcs) + len(n.nodes) <= 2, 2, 50, nodes=1, arcs=1
    )


def test_a_conjecture_must_answer_and_its_error_names_the_network():
    with pytest.raises(ValueError, match="expected a truth"):
        lemmas.refute(lambda _: None)
    with pytest.raises(ZeroDivisionError) as raised:
        lemmas.refute(lambda network: 1 / (len(network.arcs) - 2) < 9)
    assert "p min 2 2" in raised.value.__notes__[0]


def texts(svg):
    return {text.strip() for text in xml.etree.ElementTree.fromstring(svg).itertext()}


def test_a_notebook_shows_networks_and_flows_with_their_own_names():
    pipes = paraflow.Network(
        [("<in>", (0, 1)), ((0, 1), "out")],
        upper=[2, 7],
        source="<in>",
        sinks={"out": 1},
    )
    assert texts(pipes._repr_svg_()) >= {"<in>", "(0, 1)", "7"}
    answer = paraflow.solve("maxflow", pipes, plot="flow.svg")
    assert texts(answer._repr_svg_()) >= {"<in>", "2 of 2", "2 of 7"}
    assert pathlib.Path("flow.svg").read_text() == paraflow.draw(answer)._repr_svg_()


def test_draw_takes_files_and_refuses_what_is_too_large(examples):
    paraflow.draw(examples / "routes.csv", "a.svg", supplies=examples / "supplies.csv")
    assert "sends" in pathlib.Path("a.svg").read_text()
    large = paraflow.generate("netgen", nodes=128).network
    assert large._repr_svg_() is None
    with pytest.raises(ValueError, match="128 nodes"):
        paraflow.draw(large)
    with pytest.raises(ValueError, match="no network"):
        paraflow.draw(examples / "diet.vlp")
