"""The strategies, and the claims."""

import pytest
from hypothesis import find, given, settings
from hypothesis import strategies as st

import paraflow
from paraflow import Instance, Network, lemmas, strategies  # noqa: F401

ALWAYS_SOLVED = [
    ("minimax", strategies.networks(costs=2, lower_bounds=True), {}),
    (
        "frontier",
        strategies.networks(3, amounts=strategies.numbers(fractions=True)),
        {},
    ),
    ("maxflow", strategies.pipes(), {}),
    ("minimax-flow", strategies.pipes(weighted=True), {}),
    ("share", strategies.pipes(sinks=3), {}),
    ("stochastic-tree", strategies.uncertain_graphs(), {"limit": 99}),
    ("congestion", strategies.commodities(costs=2), {}),
    ("locate", strategies.facilities(), {}),
    ("frontier", strategies.programs(3), {}),
]


@pytest.mark.parametrize("problem, instances, options", ALWAYS_SOLVED)
@given(data=st.data())
def test_instances_print_as_files_that_have_an_optimum(
    problem, instances, options, data
):
    instance = data.draw(instances)
    answer = paraflow.solve(problem, str(instance), **options)
    assert answer.status == "optimal" and answer.verify()
    assert str(eval(repr(instance))).strip() == str(instance).strip()


@given(strategies.roads(costs=2), strategies.demands())
def test_roads_and_demands_suit_their_problems(roads, demand):
    assert paraflow.solve("paths", str(roads), source=1, sink=2).verify()
    assert paraflow.solve("staffing", demand=demand).value >= max(demand)


@pytest.mark.parametrize("status", ["infeasible", "unbounded"])
def test_the_other_statuses_can_be_asked_for(status, command):
    network = find(
        strategies.networks(feasible=False, bounded=False),
        lambda network: paraflow.solve("mincost", network).status == status,
        settings=settings(max_examples=2000),
    )
    assert len(network.arcs) <= 2
    assert status in command("solve", "mincost", "-", text=str(network)).stdout


def test_a_false_conjecture_is_reported_with_a_small_file():
    @settings(max_examples=2000)
    @given(strategies.networks(costs=2))
    def minimax_flows_are_whole(network):
        assert all(x.denominator == 1 for x in paraflow.solve("minimax", network).flow)

    with pytest.raises(AssertionError) as raised:
        minimax_flows_are_whole()
    report = "\n".join(raised.value.__notes__)
    network = Network.read(report.split('"""')[1])
    assert len(network.nodes) == 2 and len(network.arcs) <= 2
    assert all(abs(cost) <= 2 for column in network.costs for cost in column)


def test_claims_are_listed_and_run(source):
    listed = lemmas.claims()
    page = (source / "results/claims.md").read_text()
    assert len(listed) > 50 and all(claim.id in page for claim in listed)
    printed, corrected = lemmas.check("katoh/lemma-4-iii", cases=30)
    assert (printed.verdict, corrected.verdict) == ("refuted", "holds")
    assert printed.claim in listed and corrected.counterexample is None
    again, _ = lemmas.check("katoh/lemma-4-iii", instance=printed.counterexample)
    assert again.verdict == "refuted" and "one vertex" in again.failure
    with pytest.raises(ValueError, match="^no claim starts with '--help'"):
        lemmas.claims("--help")
