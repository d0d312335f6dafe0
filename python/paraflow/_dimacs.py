"""A network as a file in one of the DIMACS formats."""

from __future__ import annotations

from typing import TYPE_CHECKING

from paraflow import _core
from paraflow._numbers import Bound

if TYPE_CHECKING:
    from paraflow._network import Arc, Network

NAME = "<network>"


def file_of(network: Network) -> _core.TextFile:
    """Return the file."""
    if network._unknown is not None:
        raise ValueError("this network depends on λ; expected a value for it, as `at`")
    number = network._numbering()
    columns: list[tuple[Bound, ...]] = []
    marks = []
    if network.format == "min":
        columns += [
            network.lower,
            network.upper,
            *(network.costs or [(0,) * len(network.arcs)]),
        ]
        marks = [
            f"{number[n]} {_core.number_text(s)}" for n, s in network.supply.items()
        ]
    elif network.format == "max":
        if any(network.lower):
            raise ValueError("a maximum flow has no lower bounds; expected all 0")
        columns += [network.upper, *(c for c in network.costs[:1] if set(c) != {1})]
        marks = [] if network.source is None else [f"{number[network.source]} s"]
        for sink, weight in network.sinks.items():
            marks.append(
                f"{number[sink]} t {_core.number_text(weight)}".removesuffix(" 1")
            )
    else:
        columns += network.costs
    arcs: tuple[Arc, ...] = network.arcs
    if network.format == "gr" and 0 in network.upper:
        # The format has no capacities. As a loop, a closed arc keeps its number.
        arcs = tuple(a if up else (a[0], a[0]) for a, up in zip(arcs, network.upper))
    letter = "e" if network.format == "edge" else "a"
    kind = "sp" if network.format == "gr" else network.format
    top = f"p {kind} {len(network.nodes)} {len(network.arcs)}\n"
    top += "".join(f"n {mark}\n" for mark in marks)
    return _core.network_file(NAME, top, letter, arcs, number, columns)
