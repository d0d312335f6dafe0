"""What a study and an answer give to a paper. `./run test-latex` installs pdflatex."""

import pathlib
import shutil
import subprocess

import pytest

import paraflow

pytestmark = pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")


def typeset(*pieces):
    """Return the text of a document that holds them."""
    pathlib.Path("paper.tex").write_text(
        r"\documentclass{article}\usepackage{graphicx,tikz}"
        + "\\begin{document}\n%s\n\\end{document}\n" % "\n\n".join(pieces)
    )
    words = "pdflatex -interaction=nonstopmode -halt-on-error paper.tex".split()
    ran = subprocess.run(words, capture_output=True, text=True, errors="replace")
    assert ran.returncode == 0, ran.stdout[-2000:]
    return subprocess.check_output(["pdftotext", "paper.pdf", "-"], text=True)


def report(*labels, sizes=(4, 8, 16)):
    def longest(instance):
        return {"value": max(instance.network.costs[0]), "looks": len(instance.text)}

    problem = paraflow.OwnProblem(
        "top", {"λ-scan": longest}, lambda _, value: value > 0
    )
    ramp = {
        "ramp": lambda nodes: paraflow.Network([(1, 2)], [[nodes]], nodes=range(nodes))
    }
    grid = {"families": "ramp", "nodes": sizes, "problems": "top"}
    guide = {"y": "looks", "formula": "nodes", "label": {"math": r"O(n^{1/2} \log n)"}}
    figure = {"name": "f", "x": "nodes", "y": "looks", "series": ["label", "method"]}
    spec = {"grid": [grid | {"label": label} for label in labels]}
    spec["figure"] = figure | {"guides": [guide]}
    paraflow.experiments.run(spec, "s", problems=[problem], generators=ramp).report()


def test_the_tables_and_the_figures_of_an_own_study_compile(examples):
    report(
        "λ ≥ 2, Θ(n²) at $5 & 10%", {"math": r"\Theta(n^2 \sqrt{m_{12}}) \le \lambda"}
    )
    paraflow.solve("frontier", examples / "routes.min", plot="frontier.pdf")
    text = typeset(
        r"\input{s/figures/f.values}",
        r"\input{s/figures/f.fits}",
        r"\includegraphics{s/figures/f}",
        r"\includegraphics{frontier}",
    )
    assert text.count("λ ≥ 2, Θ(n") == 3 and text.count("at $5 & 10%, λ-scan") == 3
    assert text.count("≤ λ, λ-scan") == 3 and "log n" in text
    assert "\\" not in text and "^" not in text and "f₂" in text


def test_every_character_compiles():
    codes = [
        *range(0x20, 0x7F),
        *range(0xA0, 0x500),
        *range(0x2000, 0x2400),
        0x6F22,
        0xFEFF,
        0x1F600,
    ]
    text = "".join(map(chr, codes))
    report(*(text[i : i + 240] for i in range(0, len(text), 240)), sizes=[4])
    assert "[U+6F22]" in pathlib.Path("s/figures/f.values.tex").read_text()
    assert "nodes" in typeset(r"\input{s/figures/f.values}")


def test_a_network_compiles_as_tikz_with_its_names_as_text():
    a, b = r"\input{x} 5% #1", "[λ] $a_b$ & {"
    arcs = [(a, b), (a, b), (b, b)]
    network = paraflow.Network(
        arcs, [[1, 2, -1]], upper=[1, 9, 1], supply={a: 3, b: -3}
    )
    paraflow.solve("mincost", network, plot="network.tex")
    text = typeset(r"\input{network}")
    assert all(part in text for part in ("input{x} 5% #1", "2 of 9 (2)", "takes 3"))
