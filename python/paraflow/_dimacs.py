"""A network as a file in one of the DIMACS formats."""

from __future__ import annotations

from typing import TYPE_CHECKING

from paraflow import _core
from paraflow._files import text_file
from paraflow._linear import FREE, Linear
from paraflow._numbers import Bound, bound, exact

if TYPE_CHECKING:
    from paraflow._network import Arc, Network

NAME = "<network>"
NEEDS_VALUE = "this network depends on λ; expected a value for it, as `at`"


def _two_states(network: Network) -> _core.TextFile:
    """Return the min files for λ = 0 and for λ = 1, one after the other."""
    if any(column.unknowns for column in network.costs):
        raise ValueError("a cost depends on λ; only supplies and bounds may move")
    return text_file(NAME, "".join(file_of(network.at(end)).text for end in (0, 1)))


def file_of(network: Network) -> _core.TextFile:
    """Return the file."""
    if network._unknown is FREE and network.format == "min":
        return _two_states(network)
    if network._unknown not in (None, FREE if network.format == "pmax" else None):
        raise ValueError(NEEDS_VALUE)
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
    elif network.format in ("max", "pmax"):
        if any(network.lower):
            raise ValueError("a maximum flow has no lower bounds; expected all 0")
        if network.format == "pmax":
            lines = [
                (n.slope, n.constant) if type(n) is Linear else (0, n)
                for n in network.upper
            ]
            columns += [
                tuple(exact(a) for a, _ in lines),
                tuple(bound(b) for _, b in lines),
            ]
        else:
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
