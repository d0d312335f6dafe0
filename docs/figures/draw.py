"""Draws the pictures of the README and of the manual, from its examples."""

import contextlib
import io
import math
import pathlib
from fractions import Fraction
from typing import Any

import matplotlib.pyplot as plt

import paraflow

FOLDER = pathlib.Path(__file__).parent
ROUTES = FOLDER.parent / "examples/routes.min"
BLUE, ORANGE, GREEN = "#0072B2", "#D55E00", "#009E73"
PLACES: dict[object, tuple[float, float]] = {
    1: (0, 0),
    2: (3, 1.5),
    3: (3, -0.4),
    4: (6, 0),
}


def save(figure: Any, name: str) -> None:
    """Write the same bytes each time."""
    figure.savefig(FOLDER / name, metadata={"Date": None, "Creator": None})


def draw_network() -> None:
    """Show each arc with its capacity and its costs."""
    network = paraflow.Network.read(ROUTES)
    figure, panel = plt.subplots(figsize=(7.5, 3.3), layout="constrained")
    panel.set(xlim=(-1.3, 7.3), ylim=(-1.9, 1.9))
    panel.axis("off")
    centred = {"ha": "center", "va": "center"}
    for (tail, head), upper, money, hours in zip(
        network.arcs, network.upper, *network.costs
    ):
        start, end = PLACES[tail], PLACES[head]
        is_bent = (tail, head) == (1, 4)
        style = {"arrowstyle": "-|>", "shrinkA": 15, "shrinkB": 15, "color": "#555555"}
        style["connectionstyle"] = f"arc3,rad={0.42 if is_bent else 0}"
        panel.annotate("", end, start, arrowprops=style)
        x, y = (start[0] + end[0]) / 2, -1.3 if is_bent else (start[1] + end[1]) / 2
        label = f"{upper} ({money}, {hours})"
        panel.text(x, y, label, backgroundcolor="white", **centred)
    for node, (x, y) in PLACES.items():
        circle = {"boxstyle": "circle,pad=0.5", "fc": "#e8f1f8", "ec": BLUE}
        panel.text(x, y, str(node), bbox=circle, **centred)
        if supply := network.supply.get(node):
            verb, shift = ("sends", -0.85) if supply > 0 else ("takes", 0.85)
            panel.text(x + shift, y, f"{verb} {abs(supply)}", **centred)
    panel.text(
        -1.25,
        1.5,
        "On each arc:\ncapacity (money, hours)",
        va="center",
        color="#555555",
    )
    save(figure, "network.svg")


def draw_weights() -> None:
    """Show the lines of least f1 + λ f2 for three values of λ."""
    vertices = paraflow.solve("frontier", ROUTES).vertices
    best = paraflow.solve("minimax", ROUTES)
    figure, panel = plt.subplots(figsize=(7.5, 4.5), layout="constrained")
    panel.set(xlim=(30, 100), ylim=(10, 115), xlabel="f₁, money", ylabel="f₂, hours")
    outline = [(vertices[0][0], 200), *vertices, (200, vertices[-1][1]), (200, 200)]
    panel.fill(*zip(*outline), color="#e8f1f8")
    panel.plot(*zip(*vertices), "o-", color=BLUE, linewidth=2.5, label="the frontier")
    for f1, f2 in vertices:
        panel.annotate(f"({f1}, {f2})", (f1, f2), (8, 2), textcoords="offset points")
    trials = {Fraction(1, 5): GREEN, best.lambda_: ORANGE, Fraction(2): "#555555"}
    for weight, colour in trials.items():
        least = min(f1 + weight * f2 for f1, f2 in vertices)
        ends = [least - weight * f2 for f2 in (0, 120)]
        label = f"λ = {weight}: the least f₁ + λf₂ is {least}"
        panel.plot(ends, (0, 120), "--", color=colour, linewidth=1.2, label=label)
    panel.plot(*best.objectives, "D", color=ORANGE, label="the minimax optimum")
    panel.legend(loc="upper right")
    save(figure, "weights.svg")


def trials_of(method: str) -> list[float]:
    """Return each λ that a search tests, from its trace."""
    with contextlib.redirect_stderr(io.StringIO()) as trace:
        paraflow.solve("minimax", ROUTES, method=method, trace=True)
    rows = [line for line in trace.getvalue().splitlines()[1:] if line[0] != " "]
    cells = [row.split()[0] for row in rows]
    return [math.inf if cell == "inf" else float(Fraction(cell)) for cell in cells]


def draw_searches() -> None:
    """Show the trials of each search in their order. The axis ends in 0 and ∞."""
    optimum = float(paraflow.solve("minimax", ROUTES).lambda_)
    counts = {
        m: trials_of(m)
        for m in ("bisection", "bisection-galloping", "parametric", "newton")
    }
    widths = [len(trials) + 8 for trials in counts.values()]
    figure, panels = plt.subplots(
        1, 4, figsize=(10, 3.6), sharey=True, layout="constrained", width_ratios=widths
    )
    zero, infinity = 0.01, 1e5
    for panel, (method, trials) in zip(panels, counts.items()):
        shown = [min(max(trial, zero), infinity) for trial in trials]
        panel.axhline(optimum, color=ORANGE, linewidth=1, label="λ*")
        panel.plot(
            range(1, len(shown) + 1),
            shown,
            "o-",
            color=BLUE,
            markersize=4,
            linewidth=0.6,
        )
        panel.set(yscale="log", xlim=(0, len(shown) + 1), xlabel="side test")
        panel.set_xticks([1, len(shown)])
        panel.set_title(method, fontsize=11)
    labels = ["0", "0.1", "1", "10", "100", "1,000", "10,000", "∞"]
    panels[0].set_yticks([10.0**power for power in range(-2, 6)], labels)
    panels[0].set_yticks([], minor=True)
    panels[0].set_ylabel("trial λ")
    panels[0].legend()
    save(figure, "searches.svg")


if __name__ == "__main__":
    plt.rcParams.update({"svg.hashsalt": "paraflow", "font.size": 11})
    draw_network()
    draw_weights()
    draw_searches()
    paraflow.solve("minimax", ROUTES, plot=FOLDER / "minimax.svg")
    paraflow.solve("maxflow", ROUTES.with_name("pipes.max"), plot=FOLDER / "cut.svg")
