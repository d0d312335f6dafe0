"""Oracles and thresholds. The optima here come from a list of all the solutions."""

import itertools
import math
import pickle
import random
import runpy
import time
from fractions import Fraction

import networkx as nx
import pytest

import paraflow
from paraflow import Oracle, Threshold, solve

EDGES = list(itertools.combinations(range(5), 2))
CELLS = list(itertools.product(range(4), repeat=2))
ROADS = [(a, b) for a, b in itertools.combinations(range(6), 2) if b - a < 4]


def tree(weights):
    part, chosen = list(range(5)), [0] * len(EDGES)
    for i in sorted(range(len(EDGES)), key=weights.__getitem__):
        a, b = (part[end] for end in EDGES[i])
        if a != b:
            part, chosen[i] = [b if p == a else p for p in part], 1
    return chosen


def assignment(weights):
    supply = {end: 1 - 2 * (end >= 4) for end in range(8)}
    network = paraflow.Network([(a, b + 4) for a, b in CELLS], [weights], supply=supply)
    return solve("mincost", network).flow


def path(weights):
    best = {0: (0, [])}
    for i, (tail, head) in enumerate(ROADS):
        length, roads = best[tail]
        if head not in best or length + weights[i] < best[head][0]:
            best[head] = (length + weights[i], [*roads, i])
    return [i in best[5][1] for i in range(len(ROADS))]


def marks(items, chosen):
    return [int(item in chosen) for item in items]


SOLUTIONS = {
    tree: [
        marks(EDGES, edges)
        for edges in itertools.combinations(EDGES, 4)
        if len(graph := nx.Graph(edges)) == 5 and nx.is_tree(graph)
    ],
    assignment: [
        marks(CELLS, list(enumerate(jobs))) for jobs in itertools.permutations(range(4))
    ],
    path: [
        marks(ROADS, roads)
        for roads in nx.all_simple_edge_paths(nx.DiGraph(ROADS), 0, 5)
    ],
}
TOLLS = [[1, 9, 4, 6, 2, 8, 3, 7, 5, 9], [9, 1, 5, 3, 7, 2, 8, 4, 6, 1]]


def methods(problem, kind=Oracle):
    return paraflow.problems(kind)[problem].methods


def dot(a, b):
    return sum(x * y for x, y in zip(a, b))


def turn(o, a, b):
    return (a[0] - o[0]) * (b[1] - o[1]) - (a[1] - o[1]) * (b[0] - o[0])


def lower_hull(points):
    chain = []
    for point in points:
        while len(chain) > 1 and turn(*chain[-2:], point) <= 0:
            chain.pop()
        chain.append(point)
    return chain


def on_outline(points, steps):
    """The corners of the hull, and the places along each edge that `steps` gives."""
    ring = lower_hull(points) + lower_hull(points[::-1])
    for a, b in zip(ring, ring[1:]):
        way = (b[0] - a[0], b[1] - a[1])
        top, bottom = steps(a, way)
        share = min(max(Fraction(top, bottom), 0), 1) if bottom else 0
        yield from (a, (a[0] + share * way[0], a[1] + share * way[1]))


def truths(points, limit, target):
    def squared(p):
        return (p[0] - target[0]) ** 2 + (p[1] - target[1]) ** 2

    crossings = on_outline(points, lambda a, w: (a[1] - a[0], w[0] - w[1]))
    at_limit = on_outline(points, lambda a, w: (limit - a[1], w[1]))
    feet = on_outline(points, lambda a, w: (dot(w, target) - dot(w, a), dot(w, w)))
    ring = lower_hull(points) + lower_hull(points[::-1])
    turns = [turn(a, b, target) for a, b in zip(ring, ring[1:])]
    lowest = min(points, key=lambda p: p[::-1])
    return {
        "minimax": min(map(max, crossings)),
        "budget": min((p[0] for p in at_limit if p[1] <= limit), default=None),
        "nearest": 0 if min(turns) >= 0 < max(turns) else min(map(squared, feet)),
        "ratio": min(Fraction(a) / b for a, b in points),
        "frontier": [list(p) for p in lower_hull(points) if p <= lowest],
    }


@pytest.mark.parametrize("best", SOLUTIONS)
@pytest.mark.parametrize("seed", range(9))
def test_all_five_problems_agree_with_enumeration_by_every_method(best, seed):
    draw = random.Random(seed).randint
    most, parts = [(2, 1), (9, 1), (9, 5)][seed % 3]
    size = len(SOLUTIONS[best][0])
    costs = [
        [Fraction(draw(least, most), draw(1, parts)) for _ in range(size)]
        for least in (-1, 1)
    ]
    points = sorted({tuple(dot(c, s) for c in costs) for s in SOLUTIONS[best]})
    limit = points[draw(0, len(points) - 1)][1] - Fraction(draw(0, 9), 4)
    target = [x * Fraction(draw(0, 8), 4) for x in points[len(points) // 2]]
    asked = {"budget": {"limit": limit}, "nearest": {"point": target}}
    for problem, truth in truths(points, limit, target).items():
        for method in methods(problem):
            oracle = Oracle(best, costs)
            answer = solve(problem, oracle, method=method, **asked.get(problem, {}))
            found = answer.vertices if problem == "frontier" else answer.value
            assert found == truth and answer.verify(), (problem, method)
            assert all(solution in SOLUTIONS[best] for solution in answer.solutions)
            if problem == "frontier":
                assert [[dot(c, s) for c in costs] for s in answer.solutions] == truth
                continue
            assert sum(answer.shares) == 1 and min(answer.shares) > 0
            mix = [dot(answer.shares, column) for column in zip(*answer.solutions)]
            assert mix == answer.amounts
            assert [dot(column, mix) for column in costs] == answer.objectives


@pytest.mark.parametrize("family", ["netgen", "grid", "transport", "f1", "trap"])
def test_on_a_flow_oracle_newton_makes_the_side_tests_of_the_network(family, capsys):
    network = paraflow.generate(family, bits=8).network
    built_in = solve("minimax", network, trace=True)
    steps = capsys.readouterr().err

    def cheapest(weights):
        return solve("mincost", network.replace(costs=[weights])).flow

    own = solve("minimax", Oracle(cheapest, network.costs), trace=True)
    assert own.value == built_in.value and capsys.readouterr().err == steps != ""
    assert own.stats["oracle_calls"] == built_in.stats["oracle_calls"]
    for method in ("parametric", "hybrid", "bisection-early"):
        oracle = Oracle(cheapest, network.costs)
        assert solve("minimax", oracle, method=method).value == built_in.value


def test_the_methods_without_the_unknown_take_code_that_needs_floats():
    def lightest(weights):
        graph = nx.Graph((*e, {"weight": w}) for e, w in zip(EDGES, weights))
        return [edge in nx.minimum_spanning_tree(graph).edges for edge in EDGES]

    truth = solve("frontier", Oracle(tree, TOLLS)).vertices
    assert solve("frontier", Oracle(lightest, TOLLS)).vertices == truth
    with pytest.raises(TypeError, match="cannot be converted to float"):
        solve("minimax", Oracle(lightest, TOLLS), method="parametric")


@pytest.mark.parametrize("problem", ["minimax", "ratio"])
def test_calls_and_operations_are_counted(problem):
    for method in methods(problem):
        calls = []
        oracle = Oracle(lambda weights: calls.append(1) or tree(weights), TOLLS)
        stats = solve(problem, oracle, method=method, count=True).stats
        assert stats["calls"] == len(calls) and stats["oracle_calls"] > 1
        assert stats["comparisons"] >= 8 * len(calls)


@pytest.mark.parametrize("method", ["newton", "parametric", "bisection"])
def test_a_time_limit_leaves_what_is_known(method):
    slow = Oracle(lambda weights: time.sleep(0.03) or tree(weights), TOLLS)
    for problem in ("minimax", "ratio"):
        answer = solve(problem, slow, method=method, time_limit=0.05)
        assert answer.status == "limit" and answer.stats["calls"] <= 2
    assert solve("frontier", slow, time_limit=0.05).status == "limit"


@pytest.mark.parametrize("raised", [ZeroDivisionError, KeyboardInterrupt])
@pytest.mark.parametrize("method", ["newton", "parametric"])
def test_what_an_oracle_raises_comes_out(raised, method):
    total = solve("minimax", Oracle(tree, TOLLS), method=method).stats["calls"]
    for last in range(total):
        calls = itertools.count()

        def failing(weights):
            if next(calls) == last:
                raise raised("mine")
            try:
                return tree(weights)
            except BaseException:  # This must hide neither the error nor the end.
                return [0] * 10

        with pytest.raises(raised, match="mine"):
            solve("minimax", Oracle(failing, TOLLS), method=method)


@pytest.mark.parametrize(
    "best, cause",
    [
        (lambda w: tree([-x for x in w]), "contradicts itself.*cheaper one"),
        (lambda w: tree(w)[1:], "returned 9 amounts"),
        (lambda w: {i for i, x in enumerate(tree(w)) if x}, "not set"),
        (lambda w: [math.nan] * 10, "amounts"),
        (lambda w: tree(w) if w[0] == 1 else None, "none under others"),
    ],
)
def test_a_faulty_oracle_is_told_its_fault(best, cause):
    for problem in ("minimax", "frontier"):
        with pytest.raises(ValueError, match=cause):
            solve(problem, Oracle(best, TOLLS))


def test_an_oracle_that_shares_its_state_between_calls_is_told_so():
    shared = []

    def forgetful(weights):
        shared[:] = weights
        min(shared[:2])  # Its side test overwrites them.
        return tree(shared)

    with pytest.raises(ValueError, match="must keep its state to itself"):
        solve("budget", Oracle(forgetful, TOLLS), limit=11, method="parametric")


def test_verify_asks_the_oracle_again():
    known = SOLUTIONS[tree][:40]
    oracle = Oracle(lambda weights: min(known, key=lambda s: dot(s, weights)), TOLLS)
    answers = [solve(name, oracle) for name in ("minimax", "frontier", "ratio")]
    assert all(paraflow.verify(answer.to_json(), oracle) for answer in answers)
    known.append([Fraction(1, 9)] + [0] * 9)
    for answer in answers:
        with pytest.raises(paraflow.VerificationError, match="cheaper solution"):
            answer.verify()


def test_an_oracle_may_have_no_solution_an_irrational_optimum_or_three_costs():
    for problem in ("minimax", "frontier", "ratio"):
        answer = solve(problem, Oracle(lambda weights: None, TOLLS))
        assert answer.status == "infeasible" and answer.verify()
    cubic = solve("nearest", Oracle(tree, TOLLS), point=(0, 0), p=3, alpha=(2, 3))
    assert cubic.value is None and cubic.enclosure and cubic.verify()
    three = solve("frontier", Oracle(tree, [*TOLLS, range(10)]))
    assert {len(vertex) for vertex in three.vertices} == {3} and three.verify()


def test_bad_questions_are_refused():
    oracle = Oracle(tree, TOLLS)
    for call, cause in [
        (lambda: solve("mincost", oracle), "expected one of minimax"),
        (lambda: solve("ratio", "a.min"), "needs a paraflow.Oracle"),
        (lambda: solve("minimax", oracle, surplus=True), "surplus"),
        (lambda: solve("minimax", oracle, number="double"), "exact numbers"),
        (lambda: solve("minimax", oracle, method="parametric-dns"), "expected one of"),
        (lambda: solve("minimax", Oracle(tree, TOLLS[:1])), "two lists of costs"),
        (lambda: solve("ratio", Oracle(tree, [TOLLS[0], [0] * 10])), "positive second"),
        (lambda: Oracle(tree, [dict(enumerate(TOLLS[0]))]), "not dict"),
        (lambda: Oracle(tree, [[1], [1, 2]]), "one length"),
    ]:
        with pytest.raises(ValueError, match=cause):
            call()


def test_each_problem_has_a_plot():
    oracle = Oracle(tree, TOLLS)
    asked = {"budget": {"limit": 14}, "nearest": {"point": (9, 9)}}
    for problem in paraflow.problems(Oracle):
        assert "f₂" in solve(problem, oracle, **asked.get(problem, {}))._repr_svg_()


def densest(graph):
    arcs = [("s", u) for u, _ in graph.edges] + [
        *graph.edges,
        *((v, "t") for v in graph),
    ]

    def denser(x):
        upper = [1] * 2 * len(graph.edges) + [x] * len(graph)
        network = paraflow.Network(arcs, upper=upper)
        return set(solve("maxflow", network, source="s", sink="t").cut) - {"s"} or None

    return Threshold(denser, lambda s: Fraction(len(graph.subgraph(s).edges), len(s)))


@pytest.mark.parametrize("seed", range(6))
def test_a_threshold_gets_every_method(seed):
    graph = nx.gnm_random_graph(8, 6 + 2 * seed, seed)
    threshold = densest(graph)
    sets = [s for k in range(1, 9) for s in itertools.combinations(graph, k)]
    truth = max(map(threshold.root, sets))
    for method in methods("threshold", Threshold):
        answer = solve("threshold", threshold, method=method, count=seed == 0)
        assert answer.value == truth == threshold.root(answer.witness)
        assert answer.verify()


def test_a_threshold_may_go_down_or_have_no_value():
    def above(x):
        return next((n for n in (9, 4, Fraction(-7, 3)) if n < x), None)

    for method in methods("threshold", Threshold):
        found = solve("threshold", Threshold(above, Fraction, high=50), method=method)
        assert found.value == found.witness == Fraction(-7, 3) and found.verify()
        first = solve("threshold", Threshold(above, Fraction, high=-5), method=method)
        assert (first.value, first.witness) == (-5, None) and first.verify()
        none = solve("threshold", Threshold(str, lambda _: math.inf), method=method)
        assert none.status == "infeasible" and none.verify()
    with pytest.raises(ValueError, match="rounded; expected a Fraction"):
        solve("threshold", Threshold(lambda x: 1 if x < 0.3 else None, lambda w: w / 3))


def test_answers_can_be_pickled(examples):
    network = paraflow.Network.read(examples / "routes.min")
    for answer in [
        solve("minimax", examples / "routes.min"),
        solve("mincost", network),
        solve("frontier", network),
        solve("paths", examples / "routes.csv", source="Osaka", sink="Nagoya"),
        solve("ratio", Oracle(tree, TOLLS)),
    ]:
        copy = pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(answer))))
        assert str(copy) == str(answer) and copy.stats == answer.stats
        assert copy.verify() and copy._repr_svg_() == answer._repr_svg_()
    threshold = densest(nx.petersen_graph())
    copy = pickle.loads(pickle.dumps(solve("threshold", threshold)))
    assert (copy.value, len(copy.witness)) == (Fraction(3, 2), 10)
    with pytest.raises(ValueError, match="pickled without its function"):
        copy.verify()
    assert paraflow.verify(copy.to_json(), threshold)


def test_the_machine_of_the_manual_has_the_frontier_of_all_its_policies(
    examples, script
):
    machine = runpy.run_path(examples / "machine.py")
    oracle = machine["ORACLE"]
    policies = map(list, itertools.product((0, 1), (2, 3), (4, 5)))
    solutions = list(map(machine["amounts_of"], policies))
    assert {sum(solution) for solution in solutions} == {10}  # 1 / (1 - discount)
    points = sorted({tuple(dot(c, s) for c in oracle.costs) for s in solutions})
    truth = truths(points, 10, (0, 0))
    assert solve("frontier", oracle).vertices == truth["frontier"]
    for method in methods("budget"):
        assert solve("budget", oracle, limit=10, method=method).value == truth["budget"]
    printed = script((examples / "machine.py").read_text())
    assert f"money is {truth['budget']}\n" in printed and printed.count("chance") == 2


def test_three_costs_on_an_oracle_are_those_on_the_network_of_its_choices():
    costs = [[9, 1, 4, 6], [1, 9, 4, 2], [5, 5, 1, 8]]

    def cheapest(weights):
        return [int(i == weights.index(min(weights))) for i in range(4)]

    network = paraflow.Network([(1, 2)] * 4, costs, supply={1: 1, 2: -1})
    for problem, options in [
        ("minimax", {"alpha": (1, 2, 3)}),
        ("budget", {"limit": (4, 4)}),
    ]:
        answer = solve(problem, Oracle(cheapest, costs), **options)
        assert answer.verify() and sum(answer.shares) == 1
        assert answer.objectives == solve(problem, network, **options).objectives
