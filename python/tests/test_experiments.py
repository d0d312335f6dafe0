"""Generators and studies."""

import pathlib
from fractions import Fraction

import pytest

import paraflow
from paraflow import experiments


def grid(*methods, **more):
    return {
        "families": "netgen",
        "nodes": 8,
        "seeds": range(1, 3),
        "problems": "minimax",
        "methods": methods,
        **more,
    }


def test_an_instance_is_that_of_the_command_and_brings_its_question(command):
    made = paraflow.generate("netgen", nodes=12, bits=70, capacity_bits=5)
    words = "generate netgen --nodes 12 --bits 70 --capacity-bits 5".split()
    assert str(made) == command(*words).stdout and len(made.network.nodes) == 12
    week = paraflow.generate("demands", seed=3)
    assert paraflow.solve("staffing", week).value >= max(week.question["demand"])
    roads = paraflow.generate("roads", seed=3)
    assert paraflow.solve("refuel-route", roads).verify()
    assert paraflow.solve("refuel-route", roads, range=0).status == "infeasible"


def test_the_rows_of_a_study_have_types():
    label = '=1 "x"\x7f é'
    study = experiments.run({"grid": grid("newton", "parametric", label=label)}, "out")
    assert [row["method"] for row in study.rows] == ["newton", "parametric"] * 2
    for row in study.rows:
        instance = paraflow.generate("netgen", nodes=8, seed=row["seed"])
        assert row["value"] == paraflow.solve("minimax", instance).value
        assert type(row["value"]) is Fraction and type(row["seconds"]) is float
        assert row["verified"] is True and row["note"] is None
        assert row["label"].startswith('=1 "x"')
    assert study.to_pandas().flow_solves.sum() == sum(
        r["flow_solves"] for r in study.rows
    )
    assert "<html" in study.report().read_text()


def test_a_value_that_the_file_rounds_is_a_float():
    (row,) = experiments.run({"grid": grid("newton", seeds=1, bits=200)}, "out").rows
    truth = paraflow.solve("minimax", paraflow.generate("netgen", nodes=8, bits=200))
    assert type(row["value"]) is float and row["value"] == pytest.approx(truth.value)


def test_a_bad_spec_names_its_fault():
    pathlib.Path("bad.toml").write_text("[[grid]]\nfamlies = 'netgen'\n")
    with pytest.raises(ValueError, match="bad.toml:2: .*families"):
        experiments.run("bad.toml", "out")


def test_a_function_competes_and_is_checked():
    def best_vertex(instance):
        vertices = paraflow.solve("frontier", instance.network).vertices
        return {"value": min(map(max, vertices)), "seen": len(vertices)}

    solvers = {
        "ours": lambda x: paraflow.solve(x.problem, x),
        "vertex": best_vertex,
        "broken": lambda x: 1 / 0,
    }
    spec = {"grid": grid(*solvers, seeds=1, target="central")}
    with pytest.warns(RuntimeWarning, match="ZeroDivisionError"):
        ours, vertex, broken = experiments.run(
            spec, "out", solvers=solvers, jobs=2
        ).rows
    assert ours["verified"] and not ours["wrong"] and ours["function_seconds"] > 0
    assert vertex["wrong"] and vertex["seen"] > 1
    assert broken["status"] == "crashed"


def test_a_spec_keeps_its_folder_and_a_changed_function_runs_again(examples):
    pathlib.Path("data").mkdir()
    pathlib.Path("specs").mkdir()
    paraflow.Network.read(examples / "routes.min").write("data/r.min")
    spec = pathlib.Path("specs/s.toml")
    spec.write_text(
        'format = 2\n[[grid]]\nfiles = "../data/*.min"\n'
        'problems = "minimax"\nmethods = "mine"'
    )
    for value in (58, Fraction(410, 7)):
        study = experiments.run(spec, "out", solvers={"mine": lambda _: value})
        assert [(r["value"], r["verified"]) for r in study.rows] == [
            (value, value != 58)
        ]
    study.reproduce(run_commands=True)
    with pytest.raises(ValueError, match="start other programs"):
        study.reproduce()


def test_a_failed_check_raises():
    study = experiments.run({"grid": grid("newton", seeds=1)}, "out")
    table = study.folder / "runs.csv"
    table.write_text(table.read_text().replace(str(study.rows[0]["value"]), "1"))
    with pytest.raises(paraflow.VerificationError, match="value"):
        study.reproduce()
