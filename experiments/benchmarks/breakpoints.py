"""A series of maximum flows on one graph, from Python: all breakpoints of a cut.

The arcs from the source have the capacities a λ + b. The loop solves where the lines
of two known cuts meet, until no cut is below that point. All that is not the solver's
own time counts as outside it, the loop's arithmetic included.
"""

import random
import time
from collections.abc import Callable
from fractions import Fraction

import paraflow

Line = tuple[Fraction, int]  # The constant and the slope of a cut's capacity.
NODES = 1000


def instance(links: int) -> tuple[paraflow.Network, list[int]]:
    """Return the network, with so many links from each inner node, and the slopes."""
    draw = random.Random(1).randint
    inner = range(2, NODES)
    arcs = [(0, v) for v in inner] + [(v, 1) for v in inner]
    arcs += [(v, draw(2, NODES - 1)) for v in inner for _ in range(links)]
    slopes = [draw(1, 20) if tail == 0 else 0 for tail, _ in arcs]
    upper = [a * paraflow.LAMBDA + draw(0, 9) for a in slopes[: len(inner)]]
    upper += [draw(100, 1000) for _ in inner]
    upper += [draw(1, 240 // links) for _ in range(len(arcs) - len(upper))]
    return paraflow.Network(arcs, upper=upper, source=0, sinks={1: 1}), slopes


def walk(
    solve: Callable[[Fraction], paraflow.Answer], slopes: list[int]
) -> list[float]:
    """Return the breakpoints, the solves, and the seconds inside and outside."""
    inside, start = [], time.perf_counter()

    def line_at(x: Fraction) -> Line:
        answer = solve(x)
        inside.append(answer.stats["solve_seconds"])
        slope = sum(map(slopes.__getitem__, answer.cut_arcs))
        return Fraction(answer.value or 0) - slope * x, slope

    breakpoints, gaps = 0, [(line_at(Fraction(0)), line_at(Fraction(10_000)))]
    while gaps:
        left, right = gaps.pop()
        x = (right[0] - left[0]) / (left[1] - right[1])
        found = line_at(x)
        if found[0] + found[1] * x == left[0] + left[1] * x:
            breakpoints += 1
        else:
            gaps += [(left, found), (found, right)]
    outside = time.perf_counter() - start - sum(inside)
    return [breakpoints, len(inside), sum(inside), outside]


def main() -> None:
    """Print a line for each graph and each way to give λ."""
    print("way         arcs  breakpoints  solves   inside  outside  ratio")
    for links in (2, 4, 16):
        pipes, slopes = instance(links)
        ways: dict[str, Callable[[Fraction], paraflow.Answer]] = {
            "at=x": lambda x: paraflow.solve("maxflow", pipes, at=x),
            "at(x)": lambda x: paraflow.solve("maxflow", pipes.at(x)),
        }
        for name, solve in ways.items():
            rounds = [walk(solve, slopes) for _ in range(3)]
            found, solves, inside, outside = sorted(rounds, key=lambda r: r[3] / r[2])[
                1
            ]
            print(
                f"{name:8}{len(slopes):8}{found:13}{solves:8}"
                f"{inside:8.2f}s{outside:8.2f}s{outside / inside:7.2f}"
            )


if __name__ == "__main__":
    main()
