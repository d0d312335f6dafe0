"""Every small network, for a check that leaves none out."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from paraflow import _core
from paraflow._instance import option_texts
from paraflow._network import Network
from paraflow._numbers import Number


class AllNetworks:
    """It has a `len` at once, and makes each network when that is asked for."""

    def __init__(self, options: dict[bytes, bytes]) -> None:
        self._options = options
        self._count = _core.count_networks(options)

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> Iterator[Network]:
        networks = _core.AllNetworks(self._options)
        while (fields := networks.next()) is not None:
            yield Network._of_reading(fields)

    def __repr__(self) -> str:
        return f"<all {self._count} networks>"


def all_networks(
    nodes: int,
    arcs: int,
    costs: int = 2,
    values: Iterable[Number] = (-1, 0, 1),
    capacities: Iterable[Number] = (1,),
) -> AllNetworks:
    """Return each circulation with exactly so many nodes and arcs, once up to renaming.

    Loops, parallel arcs and isolated nodes are included. Each cost is one of `values`.
    More than 10^9 networks are refused, with their number.
    """
    sizes = {"nodes": nodes, "arcs": arcs, "costs": costs}
    return AllNetworks(
        option_texts({**sizes, "values": values, "capacities": capacities})
    )
