"""Studies with the user's own problems and generators."""

import json
import os
import pathlib
import platform
import shutil
import sys
from fractions import Fraction

import networkx
import pytest

import paraflow
from paraflow import OwnProblem, experiments

STUDY = """
import paraflow
from clubs import checks, draw
from densest import methods

problem = paraflow.OwnProblem("densest", methods=methods, check=checks.is_right)
grid = {"families": "clubs", "nodes": [4, 6], "problems": "densest"}
grid["methods"] = list(methods)
figure = {"name": "f", "x": "nodes", "y": ["oracle_calls", "looks"]}
spec = {"grid": grid, "figure": figure}
paraflow.experiments.run(spec, OUT, problems=[problem], generators={"clubs": draw.make})
"""
MODULES = {
    "clubs/__init__.py": "",
    "clubs/unused.py": "",
    "clubs/draw.py": """
import paraflow
def make(nodes, seed):
    import networkx
    print("a line that is no part of the instance")
    return paraflow.Network(networkx.gnm_random_graph(nodes, nodes + 1, seed).edges)
""",
    "clubs/checks.py": """
from . import sets
def is_right(instance, value):
    return value in (found := sets.densities(instance.network)) and value >= max(found)
""",
    "clubs/sets.py": """
import fractions, itertools
def densities(network):
    return [
        fractions.Fraction(sum({*arc} <= {*nodes} for arc in network.arcs), size)
        for size in range(1, len(network.nodes) + 1)
        for nodes in itertools.combinations(network.nodes, size)
    ]
""",
    "densest.py": """
def scan(instance):
    from late import largest
    from clubs.sets import densities
    found = densities(instance.network)
    return {"value": largest(found), "oracle_calls": 7, "looks": len(found)}
def sort(instance):
    return scan(instance) | {"oracle_calls": 9}
methods = {"Scan": scan, "sort": sort}
""",
    "late.py": "largest = max\n",
}


@pytest.fixture
def run_study(script):
    for name, text in MODULES.items():
        pathlib.Path(name).parent.mkdir(exist_ok=True)
        pathlib.Path(name).write_text(text)
    return lambda out: script(STUDY.replace("OUT", repr(out)))


def test_a_study_is_reproduced_elsewhere_without_its_modules(
    run_study, command, tmp_path, monkeypatch
):
    run_study("study")
    run_study("again")
    rows = experiments.Study("study").rows
    assert [(r["method"], r["oracle_calls"]) for r in rows[:2]] == [
        ("Scan", 7),
        ("sort", 9),
    ]
    assert [(r["looks"], r["arcs"], r["verified"]) for r in rows[::2]] == [
        (15, 5, True),
        (63, 7, True),
    ]
    assert [r["key"] for r in experiments.Study("again").rows] == [
        r["key"] for r in rows
    ]
    (versions,) = json.loads(pathlib.Path("study/manifest.json").read_text())[
        "software"
    ]
    assert versions["python"] == platform.python_version()
    assert versions["networkx"] == networkx.__version__
    copies = {file.name for file in pathlib.Path("study").rglob("*.py")}
    assert "late.py" in copies and "unused.py" not in copies
    for file in filter(pathlib.Path.is_file, pathlib.Path("study").rglob("*")):
        assert os.fsencode(tmp_path) not in file.read_bytes(), file

    shutil.move("study", "elsewhere/a study")
    shutil.rmtree("clubs")
    for name in ("densest.py", "late.py", "script.py"):
        os.remove(name)
    monkeypatch.chdir("elsewhere")
    monkeypatch.delenv("PYTHONPATH", raising=False)
    monkeypatch.setenv("PATH", os.path.dirname(sys.executable), prepend=os.pathsep)
    ran = command("experiment", "reproduce", "a study", "--run-commands")
    assert (ran.returncode, ran.stdout) == (0, "4 runs came out the same again\n"), ran
    assert (
        "start other programs" in command("experiment", "reproduce", "a study").stderr
    )
    for words in (
        ["status"],
        ["report"],
        ["compare", "../again"],
        ["merge", "--out=m"],
    ):
        ran = command("experiment", *words, "a study")
        assert ran.returncode == 0, ran
    assert len(experiments.Study("m").rows) == 4
    assert "networkx" in pathlib.Path("a study/report.html").read_text()


def test_a_changed_module_makes_its_runs_again_and_a_wrong_value_fails(run_study):
    run_study("study")
    pathlib.Path("late.py").write_text("largest = min\n")
    with pytest.raises(AssertionError, match="not proved: the check returned False"):
        run_study("study")
    assert {row["value"] for row in experiments.Study("study").rows} == {0}


def test_a_script_that_has_moved_makes_no_run_again(script):
    text = """import paraflow
grid = {"families": "two", "nodes": 2, "problems": "mincost"}
def make(n, seed):
    return paraflow.Network([(1, n)], [[seed]], supply={1: 3, n: -3})
two = {"two": make}
print(paraflow.experiments.run({"grid": grid}, "out", generators=two).rows)"""
    first = script(text)
    assert "'value': Fraction(3, 1)" in first and script("\n\n" + text) == first
    (function,) = pathlib.Path("out/inputs").rglob("*.pickle")
    assert b"script.py" not in function.read_bytes()


def offers(count, seed, scale=1):
    costs = [[scale * i * i for i in range(count)], range(count + seed, seed, -1)]
    return paraflow.Network([(1, 2)] * count, costs)


def one_arc(instance):
    def cheapest(weights):
        best = min(range(len(weights)), key=weights.__getitem__)
        return [i == best for i in range(len(weights))]

    return paraflow.Oracle(cheapest, instance.network.costs)


def test_an_oracle_brings_its_methods_options_and_counts():
    problems = [
        OwnProblem("pick", oracle=one_arc, goal="budget"),
        OwnProblem("hull", oracle=one_arc, goal="frontier"),
    ]
    on_offers = {"families": "offers", "nodes": 6, "family_options": {"scale": 2}}
    methods = ["default", "parametric", "bisection-log", "guess"]
    grids = [
        on_offers | {"problems": "pick", "methods": methods, "options": {"limit": 4.5}},
        {"families": "offers", "nodes": 6, "problems": "hull", "count": False},
    ]
    *ours, guess, hull = experiments.run(
        {"grid": grids},
        "out",
        problems=problems,
        generators={"offers": offers},
        solvers={"guess": lambda instance: 18},
        jobs=2,
    ).rows
    # The limit is half way between the offers (8, 5) and (18, 4).
    assert [(row["value"], row["verified"]) for row in ours] == [(13, True)] * 3
    for row in ours:
        assert row["operations"] > row["calls"] >= 3 and row["oracle_calls"] >= 3
        assert row["seconds"] < row["total_seconds"]
    assert (guess["wrong"], guess["exact_value"]) == (1, 13)
    assert (hull["vertices"], hull["verified"], hull["operations"]) == (6, True, None)


def test_a_threshold_is_a_problem_too():
    def largest_cost(instance):
        costs = instance.network.costs[0]
        return paraflow.Threshold(
            lambda x: next((c for c in costs if x < c), None), Fraction
        )

    grid = {"families": "grid", "problems": "top", "methods": ["newton", "hybrid"]}
    problem = OwnProblem("top", threshold=largest_cost)
    rows = experiments.run({"grid": grid}, "out", problems=[problem]).rows
    truth = max(paraflow.generate("grid").network.costs[0])
    assert [(row["value"], row["verified"]) for row in rows] == [(truth, True)] * 2


def test_faults_are_named_before_any_run():
    grid = {"families": "offers", "nodes": 3, "bits": [4, 8], "problems": "minimax"}
    with pytest.raises(ValueError, match="no {bits}, but this grid varies that"):
        experiments.run({"grid": grid}, "out", generators={"offers": offers})
    for given, cause in [
        ({"methods": {"a": len}}, "expected a check"),
        ({"oracle": one_arc, "goal": "mincost"}, "expected one of minimax"),
        ({"oracle": paraflow.Oracle(len, [[1]])}, "a function of the instance"),
    ]:
        with pytest.raises(ValueError, match=cause):
            OwnProblem("mine", **given)
