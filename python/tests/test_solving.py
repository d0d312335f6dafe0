"""`solve` and its answers, held against the command and a release's stored answers."""

import decimal
import io
import json
import math
import pathlib
from fractions import Fraction

import numpy
import pytest

import paraflow
from paraflow import Network, _core

RELEASE = pathlib.Path(__file__).resolve().parents[2] / "tests/releases/c0cd20f"
QUESTIONS = [
    line.split()
    for line in (RELEASE / "questions.txt").read_text().splitlines()
    if "--time-limit" not in line
]


def as_call(words):
    files, options, name = [], {}, None
    for word in words:
        if word.startswith("--"):
            name, _, value = word[2:].partition("=")
            name = name.replace("-", "_")
            options[name] = value or True
        elif name is None:
            files.append(word)
        else:
            options[name] = word
    return files, options


def timeless(text):
    answer = json.loads(text)
    del answer["stats"]["solve_seconds"]
    return answer


def has_integer(value):
    if isinstance(value, (list, dict)):
        return any(
            map(has_integer, value.values() if isinstance(value, dict) else value)
        )
    return type(value) is int


@pytest.mark.filterwarnings("ignore::paraflow.InputWarning")
@pytest.mark.parametrize("question", QUESTIONS, ids=lambda words: words[0])
def test_each_problem_and_status_answers_as_the_command(question, command, monkeypatch):
    monkeypatch.chdir(RELEASE / "instances")
    name, problem, *words = question
    files, options = as_call(words)
    answer = paraflow.solve(problem, *files, **options)
    printed = command("solve", problem, *words, "--json").stdout
    assert timeless(answer.to_json()) == timeless(printed)

    path = RELEASE / "answers" / f"{name}.json"
    stored = json.loads(path.read_text())
    assert answer.status == stored["status"]
    assert answer.status in str(answer) and answer.status in repr(answer)
    if answer.exact:
        assert answer.value == (
            Fraction(stored["value"]) if "value" in stored else None
        )
        assert answer.verify() and paraflow.verify(path, *files)
        # A whole number in the JSON is a node or an arc, which must be translated.
        kinds = (_core.Items.nodes, _core.Items.arcs)
        known = {name for name, key in answer._keys.items() if key.items in kinds}
        known |= {"format", "exact", "parameters", "stats", "certificate"}
        members = json.loads(printed).items()
        assert {key for key, value in members if has_integer(value)} <= known


def test_those_questions_cover_the_catalog():
    later = {"paths", "ratio-cycle", "parametric-cut", "value-curve"}
    assert set(paraflow.problems()) - {q[1] for q in QUESTIONS} == later
    assert "one_sided" in paraflow.problems()["nearest"].options


def test_results_are_fractions(examples):
    answer = paraflow.solve("minimax", examples / "routes.min", method="parametric")
    # Where the edge from (42, 100) to (62, 50) meets f1 = f2.
    assert answer.value == Fraction(410, 7) and answer.lambda_ == Fraction(2, 5)
    assert {type(x) for x in answer.flow + answer.certificate["weights"]} == {Fraction}
    assert answer.flow[0] + answer.flow[1] + answer.flow[5] == 10
    rounded = paraflow.solve("minimax", examples / "routes.min", number="double")
    assert {type(x) for x in rounded.flow} == {float}
    with pytest.raises(paraflow.VerificationError, match="doubles|exact"):
        rounded.verify()


def test_a_result_that_is_left_out_is_empty_and_a_typo_is_an_error():
    answer = paraflow.solve("mincost", Network([(1, 2)], [[1]], supply={1: -1, 2: 1}))
    assert (answer.status, answer.value, answer.flow) == ("infeasible", None, [])
    assert answer.shortfall == 1 and answer.cut == [2]
    assert not hasattr(answer, "flwo") and "lambda_" in dir(answer)
    with pytest.raises(ValueError, match="infeasible, and has no flow"):
        answer.flow_dict()


def test_numbers_may_be_longer_than_python_will_print():
    cost, amount = Fraction(7**9000, 3**9001), 11**5000
    network = Network(
        [(1, 2)], [[-cost]], upper=[amount], supply={1: amount, 2: -amount}
    )
    answer = paraflow.solve("mincost", network)
    assert answer.value == -cost * amount and answer.flow == [amount]
    assert "about" in str(answer) and Network.read(str(network)) == network
    assert paraflow.solve("staffing", demand=[5 * amount] * 7).value == 7 * amount


@pytest.mark.parametrize("bits", [30, 61, 62, 63, 64, 65, 127, 128])
def test_numbers_at_the_edge_of_a_word_come_back_whole(bits):
    for cost in (2**bits - 1, 2**bits, -(2**bits), -(2**bits) - 1):
        network = Network([(1, 2)], [[cost]], supply={1: 1, 2: -1})
        assert paraflow.solve("mincost", network).value == cost


@pytest.mark.parametrize(
    "given, meant",
    [
        (0.1, Fraction(1, 10)),
        (1e23, 10**23),
        (numpy.float32(0.1), Fraction(1, 10)),
        (numpy.float64(2.5e-7), Fraction(1, 4000000)),
        (numpy.int64(2**62), 2**62),
        (decimal.Decimal("1.10"), Fraction(11, 10)),
        ("-1/3", Fraction(-1, 3)),
    ],
)
def test_a_number_is_what_it_prints_as(given, meant):
    assert paraflow.exact(given) == meant and type(paraflow.exact(given)) is type(meant)
    network = Network([(1, 2)], [[given], [given]], supply={1: 1, 2: -1})
    assert paraflow.solve("minimax", network, beta=(given, given)).value == 2 * meant


def test_options_may_come_from_numpy(examples):
    options = {"limit": numpy.array(60), "count": numpy.True_}
    answer = paraflow.solve("budget", examples / "routes.min", **options)
    assert answer.value == 58 and answer.stats["operations"] > 0


@pytest.mark.parametrize(
    "problem, text, words",
    [
        ("mincost", "p min 2 1\na 1 3 0 1 1\n", []),
        ("mincost", "p max 2 0\n", []),
        ("mincost", None, []),
        ("minimax", "p min 2 1\na 1 2 0 1 1 1\n", ["--alpha", "0,1"]),
        ("minimax", "p min 2 1\na 1 2 0 1 1 1\n", ["--method", "guess"]),
        ("budget", "p min 2 1\na 1 2 0 1 1 1\n", []),
        ("mincost", "p min 2 1\na 1 2 0 1 1\n", ["--time-limit", "0"]),
    ],
)
def test_bad_input_has_the_message_of_the_command(problem, text, words, command):
    if text:
        pathlib.Path("in").write_text(text)
    with pytest.raises(ValueError) as raised:
        paraflow.solve(problem, "in", **as_call(words)[1])
    printed = command("solve", problem, "in", *words).stderr
    assert str(raised.value) == printed.strip().removeprefix("paraflow: ")


ARC = Network([("a", "b")], [[1], [1]])


@pytest.mark.parametrize(
    "call, message",
    [
        (lambda: paraflow.solve("minmax", ARC), "one of mincost"),
        (lambda: paraflow.solve("minimax", ARC, alfa=1), "no option 'alfa'"),
        (lambda: paraflow.solve("minimax", ARC, alpha=(1, math.nan)), "--alpha"),
        (lambda: paraflow.solve("minimax", ARC, alpha=object()), "--alpha"),
        (lambda: paraflow.solve("minimax"), "expected one instance"),
        (lambda: paraflow.solve("paths", source=1, sink=2), "expected one instance"),
        (lambda: paraflow.solve("minimax", 5), "not int"),
        (lambda: paraflow.solve("minimax", "a\0b"), "zero byte"),
        (lambda: paraflow.solve("minimax", "\udcff"), "cannot be opened"),
        (lambda: paraflow.solve("minimax", io.BytesIO(b"\x1f\x8b\x08\xff")), "<file>"),
        (lambda: paraflow.solve("locate", ARC), "takes no network"),
        (lambda: paraflow.solve("locate", {"new": 1}), "existing"),
        (lambda: paraflow.solve("paths", ARC, source="a", sink=2), "no node 2"),
        (lambda: paraflow.solve("maxflow", ARC, source="a"), "a sink"),
        (lambda: paraflow.generate("netgen", nodes=-1), "--nodes"),
        (lambda: paraflow.verify("{", ARC), "<answer>:1"),
        (lambda: Network([("a", "b")], [[None]]), r"cost of \('a', 'b'\)"),
        (lambda: Network([("a", "b")], [[math.inf]]), "finite"),
        (lambda: Network([("a", "b")], [[1, 2]]), "expected 1 numbers"),
        (lambda: Network([("a", "b")], upper=[-1]), "below its lower bound"),
        (lambda: Network([("a", [])]), "unhashable"),
        (
            lambda: paraflow.solve(
                "paths", ARC.replace(costs=[[-1]]), source="a", sink="b"
            ),
            r"^the arc \('a', 'b'\): the length is negative",
        ),
    ],
)
def test_bad_objects_raise_value_error(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_warnings_and_traces_reach_python(examples, capsys):
    with pytest.warns(paraflow.InputWarning, match="as LEMON reads it") as caught:
        paraflow.solve("mincost", "p min 2 1\na 1 2 0 -1 1\n")
    assert caught[0].filename == __file__
    paraflow.solve("minimax", examples / "routes.min", method="parametric", trace=True)
    assert "2/5" in capsys.readouterr().err


def test_a_forged_answer_is_rejected(examples):
    text = paraflow.solve("minimax", examples / "routes.min").to_json()
    with pytest.raises(paraflow.VerificationError, match="rejected: .*value"):
        paraflow.verify(
            text.replace('"value": "410/7"', '"value": "58"'), examples / "routes.min"
        )


def test_a_frontier_is_proved_on_demand_and_held_to_that_proof(examples):
    answer = paraflow.solve("frontier", examples / "routes.min")
    assert answer.certificate is None and answer.verify()
    answer._members["vertices"].pop()
    with pytest.raises(paraflow.VerificationError, match="other vertices"):
        answer.verify()


def test_files_and_pictures_are_those_of_the_command(examples, command):
    routes = examples / "routes.min"
    answer = paraflow.solve("minimax", routes, output="a.csv", plot="a.svg")
    command("solve", "minimax", routes, "--output", "b.csv", "--plot", "b.svg")
    for ending in ("csv", "svg"):
        texts = [pathlib.Path(f"{name}.{ending}").read_text() for name in "ab"]
        assert texts[0] == texts[1]
    assert answer._repr_svg_() == texts[1]
    assert paraflow.solve("staffing", demand=[1] * 7)._repr_svg_() is None
    with pytest.raises(ValueError, match="this is an input"):
        paraflow.solve("mincost", pathlib.Path("a.csv"), output="./a.csv")
    with pytest.raises(FileNotFoundError):
        answer.save("missing/a.json")


def test_a_dict_is_a_json_instance(source):
    instance = json.loads(
        (source / "tests/cases/facilities_on_a_line.json").read_text()
    )
    instance["to_existing"]["rate"][0][0] = Fraction(6, 5)
    assert paraflow.solve("locate", instance).value == 5  # Section 4.5 of the thesis


@pytest.mark.parametrize(
    "name, problem, options",
    [
        ("routes.min", "minimax", {}),
        ("pipes.max", "maxflow", {}),
        ("pipes.max", "check-vertex", {"via": 2}),
        ("weighted.max", "minimax-flow", {}),
        ("towns.max", "share", {}),
        ("ways.gr", "paths", {"source": 1, "sink": 4}),
        ("ways.gr", "frontier", {"source": 1, "sink": 4}),
        ("roads.gr", "refuel-range", {"depot": 1, "stations": [5]}),
        ("cables.edge", "stochastic-tree", {"limit": 15}),
        ("circuit.d", "ratio-cycle", {}),
    ],
)
def test_a_network_stands_for_its_file(name, problem, options, examples):
    network = Network.read(examples / name)
    assert eval(repr(network)) == network
    answers = [
        paraflow.solve(problem, x, **options) for x in (network, examples / name)
    ]
    assert timeless(answers[0].to_json()) == timeless(answers[1].to_json())


def test_whole_flows_have_their_points_and_a_proof_on_demand():
    ways = [(1, 9), (6, 6), (9, 1)]
    network = Network.read(RELEASE.parents[2] / "docs/examples/crew.min")
    front = paraflow.solve("frontier", network, integer=True)
    assert list(map(tuple, front.points)) == ways
    assert front.kinds == ["vertex", "neither", "vertex"]
    assert front.flows[1] == [0, 1, 0]
    assert not front.certificate and front.verify()
    best = paraflow.solve("minimax", network, integer=True)
    assert (best.value, best.flow) == (6, [0, 1, 0])
    assert best.verify()
