"""The long tuples of a `Network`. Each is checked and converted only once.

So networks that `replace` makes from each other share that work, and a series of
solves on one graph pays only for the numbers that change.
"""

from __future__ import annotations

import functools
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any

from paraflow import _core
from paraflow._linear import Linear, Unknown
from paraflow._numbers import Bound, bound, exact


class Column(tuple[Any, ...]):
    """An exact number, an infinity or a `Linear` for each arc or node."""

    unknowns: frozenset[Unknown] = frozenset()
    _reader: Callable[[Any], Bound] | None = None
    _known_above: Column | None = None

    @classmethod
    def read(
        cls,
        what: str,
        items: Sequence[object],
        values: Iterable[Any],
        read: Callable[[Any], Bound],
    ) -> Column:
        """Read one number for each of the items. An error names the item."""
        is_read = type(values) is cls and values._reader is read
        column = values if is_read and isinstance(values, cls) else cls(values)
        if len(column) != len(items):
            raise ValueError(
                f"expected {len(items)} numbers as {what}s, not {len(column)}"
            )
        if not (is_read or _core.is_plain(column, read is bound)):
            readers: dict[type, Any] = {int: int, float: functools.cache(read)}
            readers[Linear] = lambda number: number
            rest = iter(column)
            try:
                column = cls([readers.get(type(value), read)(value) for value in rest])
            except ValueError as error:
                item = items[-1 - len(list(rest))]
                raise ValueError(f"the {what} of {item!r}: {error}") from None
            column.unknowns = frozenset(n._search for n in column if type(n) is Linear)
        column._reader = read
        return column

    @functools.cached_property
    def native(self) -> _core.Column:
        """As the library holds it."""
        if not self.unknowns:
            return _core.Column(self, {})
        constants = (exact(n.constant) if type(n) is Linear else n for n in self)
        slopes = {i: exact(n.slope) for i, n in enumerate(self) if type(n) is Linear}
        return _core.Column(tuple(constants), slopes)

    @functools.cached_property
    def is_zero(self) -> bool:
        """Whether all its numbers are 0."""
        return not self.unknowns and not any(self)

    def first_below(self, lower: Column) -> int | None:
        """Return the first place at which this is less, and neither depends on λ."""
        if self._known_above is lower:
            return None
        place = self.native.first_below(lower.native)
        self._known_above = lower if place is None and lower is not self else None
        return place

    def __getstate__(self) -> dict[str, Any]:
        return {"unknowns": self.unknowns}


class Arcs(tuple[tuple[Hashable, ...], ...]):
    """The arcs, with all the `nodes` of their network."""

    nodes: tuple[Hashable, ...]

    @classmethod
    def read(
        cls,
        arcs: Iterable[Sequence[Hashable]],
        nodes: Iterable[Hashable],
        more: Sequence[Hashable],
    ) -> Arcs:
        """The nodes are `nodes`, then the other ends of the arcs, and then `more`."""
        if isinstance(arcs, cls) and nodes is arcs.nodes:
            if all(node in arcs.numbering for node in more):
                return arcs
        made = cls(map(tuple, arcs))
        if not set(map(len, made)) <= {2, 3}:
            raise ValueError("expected each arc as (tail, head) or (tail, head, key)")
        known = dict.fromkeys(nodes)
        _core.add_ends(known, made)
        made.nodes = tuple(known | dict.fromkeys(more))
        return made

    @functools.cached_property
    def numbering(self) -> dict[Hashable, int]:
        """The number of each node, from 1."""
        return {node: number for number, node in enumerate(self.nodes, 1)}

    @functools.cached_property
    def native(self) -> _core.Graph:
        """As the library holds it."""
        return _core.Graph(self, self.numbering)

    def __getstate__(self) -> dict[str, Any]:
        return {"nodes": self.nodes}
