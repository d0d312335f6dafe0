"""Tables of pandas, with the names that the columns of a CSV table of arcs have."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterable
from typing import TYPE_CHECKING, Any

from paraflow import _core
from paraflow._numbers import exact

if TYPE_CHECKING:
    import pandas


def is_table(value: object) -> bool:
    """Return whether it is a DataFrame."""
    return hasattr(value, "columns") and hasattr(value, "iloc")


def cost_names(count: int) -> list[str]:
    """Return what costs are called if they have no names of their own."""
    return ["weight"] if count == 1 else [f"cost{k + 1}" for k in range(count)]


def _find(
    table: pandas.DataFrame, given: Hashable | None, *usual: str
) -> Hashable | None:
    """Return the column that is named, or else the one that has a usual name."""
    if given is not None:
        found = [name for name in table.columns if name == given]
        if not found:
            raise ValueError(f"the table has no column {given!r}")
    else:
        found = [
            name
            for name in table.columns
            if _core.column_key(str(name).encode(errors="replace")) in usual
        ]
    if len(found) > 1:
        raise ValueError(f"the columns {found} mean the same; expected one of them")
    return found[0] if found else None


def _cells(table: pandas.DataFrame, name: Hashable, empty: object = None) -> list[Any]:
    """Return a column, with `empty` for an empty cell. If that is None, none may be."""
    column = table[name]
    gaps = column.isna().tolist()
    if empty is None and any(gaps):
        row = table.index[gaps.index(True)]
        raise ValueError(f"the column {name!r} is empty in the row {row!r}")
    # As a Python float, a narrower one would print with more digits.
    is_narrow = column.dtype.kind == "f" and column.dtype.itemsize < 8
    cells = list(column.array) if is_narrow else column.tolist()
    return [empty if is_gap else cell for cell, is_gap in zip(cells, gaps)]


def _require(table: pandas.DataFrame, given: Hashable | None, *usual: str) -> list[Any]:
    name = _find(table, given, *usual)
    if name is None:
        raise ValueError(f"expected a column called {' or '.join(usual)}")
    return _cells(table, name)


def _cost_columns(table: pandas.DataFrame) -> list[Hashable]:
    names: list[Hashable] = []
    name = _find(table, None, "cost1") or _find(table, None, "weight")
    while name is not None:
        names.append(name)
        name = _find(table, None, f"cost{len(names) + 1}")
    return names


def fields(
    table: pandas.DataFrame,
    costs: str | Iterable[Hashable] | None,
    tail: Hashable | None,
    head: Hashable | None,
    lower: Hashable | None,
    upper: Hashable | None,
) -> dict[str, Any]:
    """Return the arguments of the `Network` that a table is."""
    if not is_table(table):
        raise ValueError(f"expected a DataFrame, not {type(table).__name__}")
    tails = _require(table, tail, "tail")
    heads = _require(table, head, "head")
    if costs is None:
        costs = _cost_columns(table)
    names: list[Hashable] = [costs] if isinstance(costs, str) else list(costs)
    lower = _find(table, lower, "lower")
    upper = _find(table, upper, "upper")
    return {
        "arcs": list(zip(tails, heads)),
        "costs": [_require(table, name) for name in names],
        "lower": None if lower is None else _cells(table, lower, 0),
        "upper": None if upper is None else _cells(table, upper, math.inf),
        "cost_names": names,
    }


def supplies(given: Any) -> Any:
    """Return a table of supplies as a mapping, and anything else as it is."""
    if not is_table(given):
        return given
    nodes = _require(given, None, "node")
    if len(set(nodes)) < len(nodes):
        twice = next(node for i, node in enumerate(nodes) if node in nodes[:i])
        raise ValueError(f"a second supply for {twice!r}; expected one at most")
    amounts = map(exact, _require(given, None, "supply", "demand"))
    factor = 1 if _find(given, None, "demand") is None else -1
    return {node: factor * amount for node, amount in zip(nodes, amounts)}
