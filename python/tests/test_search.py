"""Parametric search and bisection round Python code. Enumeration is the reference."""

import copy
import gc
import math
import operator
import random
import weakref
from fractions import Fraction

import networkx as nx
import numpy
import pytest
from hypothesis import given
from hypothesis import strategies as st

import paraflow
from paraflow import Search, Tally

small = st.fractions(-4, 4, max_denominator=3)


def side_of(optimum):
    return lambda x: (optimum > x) - (optimum < x)


@st.composite
def cyclic_graphs(draw):
    count = draw(st.integers(2, 5))
    node = st.integers(0, count - 1)
    ring = [(i, (i + 1) % count) for i in range(count)]
    graph = nx.DiGraph()
    for edge in ring + draw(st.lists(st.tuples(node, node), max_size=8)):
        graph.add_edge(
            *edge, cost=draw(st.integers(-9, 9)), time=draw(st.integers(1, 4))
        )
    return graph


def least_ratio(graph):
    def total(cycle, name):
        return nx.path_weight(graph, [*cycle, cycle[0]], name)

    return min(
        Fraction(total(c, "cost"), total(c, "time")) for c in nx.simple_cycles(graph)
    )


def is_beaten(graph, ratio):
    def length(tail, head, data):
        return data.get("cost", 0) - ratio * data.get("time", 0)

    return nx.negative_edge_cycle(graph.copy(), length)


@given(cyclic_graphs())
def test_networkx_finds_the_least_ratio_of_a_cycle(graph):
    search = Search(lambda x: -1 if is_beaten(graph, x) else 1)
    assert is_beaten(graph, search.unknown)  # It ran just above the optimum.
    assert search.low == least_ratio(graph)


@given(cyclic_graphs())
def test_floyd_and_warshall_add_and_compare_infinities(graph):
    optimum = least_ratio(graph)
    search = Search(side_of(optimum))

    def distances(ratio):
        for *_, data in graph.edges(data=True):
            data["weight"] = data["cost"] - ratio * data["time"]
        found = nx.floyd_warshall(graph.reverse())
        return [found[u][v] for u in graph for v in graph]

    at_unknown = [
        d.at(optimum) if type(d) is paraflow.Linear else d
        for d in distances(search.unknown)
    ]
    assert at_unknown == distances(optimum)
    assert search.found and search.low == optimum


@given(cyclic_graphs(), st.sampled_from([paraflow.bisect, paraflow.gallop]))
def test_bisections_find_it_too(graph, method):
    left = method(
        lambda x: -1 if is_beaten(graph, x) else 1, -10, 10, Fraction(1, 20**2)
    )
    assert left.simplest == least_ratio(graph)


@given(small, st.lists(st.tuples(small, small, small), min_size=1))
def test_each_comparison_is_that_at_the_optimum(optimum, triples):
    trials = []
    search = Search(lambda x: trials.append(x) or side_of(optimum)(x))
    for a, b, c in triples:
        values = [(a - x * b) / 2 + (c * x - c) for x in (search.unknown, optimum)]
        for holds in (
            operator.lt,
            operator.le,
            operator.eq,
            operator.ne,
            operator.ge,
            operator.gt,
        ):
            assert holds(values[0], c) == holds(values[1], c)
            assert holds(c, abs(values[0])) == holds(c, abs(values[1]))
        assert bool(values[0]) == bool(values[1])
    assert search.low <= optimum <= search.high
    assert search.tests == len(trials) == len(set(trials))
    assert all(type(trial) is Fraction for trial in trials)


def test_what_the_interval_decides_is_free():
    search = Search(side_of(Fraction(1, 10)), low=0, high=1)
    x = search.unknown
    assert -math.inf < x < math.inf and x != numpy.inf and 0 < x < 1
    assert x + math.inf == math.inf and -math.inf == x - math.inf == -x * math.inf
    assert numpy.int64(2) * x < numpy.float64(2.5) and search.tests == 0
    assert x == 0.1 and search.tests == 1 and copy.deepcopy([x])[0] is x


@pytest.mark.parametrize(
    "misuse",
    [
        lambda x: x * x,
        lambda x: 1 / x,
        lambda x: x / x,
        lambda x: x**2,
        lambda x: x // 1,
    ]
    + [float, int, round, hash, math.sqrt, math.floor],
)
def test_what_is_not_linear_explains_the_rule(misuse):
    with pytest.raises(TypeError, match="may only be added, subtracted, compared"):
        misuse(Search(side_of(1)).unknown)


def test_a_search_survives_its_side_test():
    results = [True, None, 2, KeyError("mine"), "again", 1]

    def side_test(x):
        result = results.pop(0)
        if isinstance(result, Exception):
            raise result
        return search.unknown < 9 if result == "again" else result

    search = Search(side_test)
    for error in (ValueError, ValueError, ValueError, KeyError, RuntimeError):
        with pytest.raises(error, match="side test|mine"):
            search.unknown < 5
    assert search.unknown > 5 and search.low == 5
    with pytest.raises(ValueError, match="two searches"):
        search.unknown + Search(side_test).unknown


def test_a_search_that_its_side_test_refers_to_is_collected():
    held = []
    search = Search(held.count)
    held.append(search.unknown)
    watch = weakref.ref(search)
    del search, held
    gc.collect()
    assert watch() is None


def test_a_batch_takes_a_logarithm_of_its_comparisons():
    roots = list(range(1000))
    one_by_one, batched = (Search(side_of(Fraction(1995, 2))) for _ in range(2))
    batched.settle(batched.unknown - r for r in random.Random(1).sample(roots, 1000))
    assert batched.tests <= 10
    for search in (one_by_one, batched):
        assert sum(root < search.unknown for root in roots) == 998
    assert batched.tests <= 10 and one_by_one.tests == 999


def test_galloping_pays_for_the_optimum_and_not_for_the_bound():
    arguments = side_of(Fraction(16, 3)), 0, 2**100, Fraction(1, 8)
    assert paraflow.bisect(*arguments).tests == 104
    # 1, 2, 4 and 8, and then six halvings of 4.
    assert paraflow.gallop(*arguments).tests == 4 + 6
    assert paraflow.gallop(lambda x: -1, 0, 9, Fraction(1, 8)).simplest == 0


def test_an_early_stop_is_tried_once_for_each_state_of_knowledge():
    optimum, seen, tried = Fraction(1, 3), [], []

    def side_test(x):
        seen.append(x)
        return side_of(optimum)(x)

    def confirm():
        tried.append(len(seen))
        return optimum if len(seen) >= 5 else None

    stop = paraflow.EarlyStop(known=lambda: len(seen) >= 5, confirm=confirm)
    left = paraflow.bisect(side_test, 0, 1, 2.0**-60, early_stop=stop)
    assert tried == [1, 6] and (left.low, left.high, left.tests) == (
        optimum,
        optimum,
        8,
    )


def test_a_tally_counts_each_operation_once():
    tally = Tally()
    x = tally(6)
    y = (1 - x * x) / 4 + 0.5
    assert y.value == Fraction(-33, 4) and (tally.operations, tally.comparisons) == (
        4,
        0,
    )
    assert min(y, x, math.inf) is y and (tally.operations, tally.comparisons) == (5, 1)
    assert tally.max_bits == 6 and paraflow.exact(x**-2) == Fraction(1, 36)


def test_the_searches_count_their_own_work_and_that_of_the_test():
    tally = Tally()
    search = Search(lambda x: 1 if x < 3 else -1, tally=tally)
    length = 5 - 2 * search.unknown
    assert tally.operations == 2 + 2 + 1  # Scaling, negating, and adding a constant.
    assert length < 0 and search.tests == 1
    assert tally.comparisons > 1  # That of the test, and those of the order.
    tally = Tally()
    left = paraflow.bisect(lambda x: 1, 0, 8, 1, tally=tally)
    # A difference, then a comparison, a halving and a sum for each test, and one more.
    assert left.tests == 4 and tally.operations == 1 + 3 * 4 + 1
