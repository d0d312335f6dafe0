"""Tables of pandas. Each goes to the command's reader, as the CSV file that it is."""

from __future__ import annotations

import contextlib
import os
import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

from paraflow import _core
from paraflow._files import Path, encoded, listen, read_file, text_file
from paraflow._numbers import operand

if TYPE_CHECKING:
    import pandas

#: The column for some roles, as a dict or as the command takes it. None is no column.
Columns: TypeAlias = Mapping[str, Hashable | None] | str
DecimalMark: TypeAlias = Literal["point", "comma"]
Options: TypeAlias = dict[bytes, bytes]


def is_table(value: object) -> bool:
    """Return whether it is a DataFrame."""
    return hasattr(value, "columns") and hasattr(value, "iloc")


def cost_names(count: int) -> list[str]:
    """Return what costs are called if they have no names of their own."""
    return ["weight"] if count == 1 else [f"cost{k + 1}" for k in range(count)]


def _quoted(text: str) -> str:
    """Return a cell that stays on its line, so that a line tells its row."""
    plain = text.replace("\n", "\\n").replace("\r", "\\r").replace("\0", "\\0")
    return '"' + plain.replace('"', '""') + '"'


def _cell(value: object) -> str:
    if type(value) is float:
        text = repr(value).removesuffix(".0")
        # With three decimals, the point might be taken to group thousands.
        return text + "0" if text[-4:-3] == "." and "e" not in text else text
    number = operand(value)
    return _quoted(str(value)) if number is None else _core.number_text(number)


def _cells(column: pandas.Series) -> list[str]:
    # As a Python float, a narrower one would print with more digits.
    is_narrow = column.dtype.kind == "f" and column.dtype.itemsize < 8
    values = list(column.array) if is_narrow else column.tolist()
    write: Callable[[Any], str] = _cell
    if column.dtype.kind in "iu":
        write = str
    gaps = column.isna().tolist()
    return ["" if is_gap else write(value) for value, is_gap in zip(values, gaps)]


@contextlib.contextmanager
def _as_file(table: pandas.DataFrame) -> Iterator[_core.TextFile]:
    """Yield the table as a file. An error about one of its lines names the row."""
    header = [_quoted(str(name)) for name in table.columns]
    columns = [_cells(table.iloc[:, place]) for place in range(len(header))]
    try:
        yield text_file("<table>", "\n".join(map(",".join, [header, *zip(*columns)])))
    except ValueError as error:
        fault = re.fullmatch(r"<table>:(\d+): (.*?)(; expected .*)?", str(error), re.S)
        if fault is None:
            raise
        row = int(fault[1]) - 2
        where = f" in the row {table.index[row]!r}" if row >= 0 else ""
        raise ValueError(f"the table: {fault[2]}{where}{fault[3] or ''}") from None


def columns_text(columns: Columns) -> str:
    """Return the value of the command's option."""
    if isinstance(columns, str):
        return columns
    if not isinstance(columns, Mapping):
        raise ValueError(f"--columns: expected a dict or text, not {columns!r}")
    pairs = (f"{role}={'' if name is None else name}" for role, name in columns.items())
    return ",".join(
        _quoted(pair) if re.search('[,"]', pair) else pair for pair in pairs
    )


def options(columns: Columns | None, decimal: DecimalMark | None) -> Options:
    """Return those of the command's options that are given."""
    given = {"columns": columns and columns_text(columns), "decimal": decimal}
    return {encoded(name): encoded(str(text)) for name, text in given.items() if text}


def choices(
    costs: str | Iterable[Hashable] | None,
    named: Mapping[str, Hashable | None],
    columns: Columns | None,
) -> str:
    """Return the value of `--columns` for the arguments of `from_pandas`."""
    chosen = {role: name for role, name in named.items() if name is not None}
    last: dict[str, Hashable | None] = {}
    if costs is not None:
        names: list[Hashable] = [costs] if isinstance(costs, str) else list(costs)
        chosen |= {f"cost{k}": name for k, name in enumerate(names, 1)}
        last = {f"cost{len(names) + 1}": None}
    texts = columns_text(chosen), columns_text(last), columns_text(columns or "")
    return ",".join(filter(None, texts))


def read(table: pandas.DataFrame, given: Options, problem: str = "") -> dict[str, Any]:
    """Return what the reader makes of it, with the table's own objects as names.

    The problem may have names of its own for the columns.
    """
    if not is_table(table):
        raise ValueError(f"expected a DataFrame, not {type(table).__name__}")
    with _as_file(table) as file:
        network = _core.read_network([file], {b"columns": b""} | given, None, problem)
    places = network["columns"]
    ends = [table.iloc[:, places[role]].tolist() for role in ("tail", "head")]
    names: dict[int, Hashable] = {}
    for arc, line in zip(network["arcs"], network["lines"]):
        for node, column in zip(arc, ends):
            # pandas makes floats of a whole column, but 2 is the better name than 2.0.
            if node not in names or type(names[node]) is float:
                names[node] = column[line - 2]
    network["names"] = [names[node] for node in range(len(names))]
    roles = (f"cost{k + 1}" for k in range(len(network["costs"])))
    network["cost_names"] = [table.columns[places[role]] for role in roles]
    return network


def _spelling(node: Hashable) -> bytes:
    text = _cell(node)
    plain = text[1:-1].replace('""', '"').strip() if text.startswith('"') else text
    return plain.encode(errors="replace")


def find_node(nodes: Sequence[Hashable], name: object) -> int | None:
    """Return the place of the node that a table would take this text for."""
    if not isinstance(name, str) or not all(isinstance(node, str) for node in nodes):
        return None
    return _core.find_node(list(map(_spelling, nodes)), _spelling(name))


def supplies(
    source: Mapping[Any, Any] | pandas.DataFrame | Path,
    nodes: Sequence[Hashable],
    given: Options,
) -> Mapping[Any, Any]:
    """Return the supplies of the nodes, from a mapping, a table or its file."""
    if is_table(source) or isinstance(source, (str, os.PathLike)):
        names = list(map(_spelling, nodes))
        if not is_table(source):
            amounts = _core.read_supplies(read_file(source), names, given, listen)
        else:
            with _as_file(source) as file:
                amounts = _core.read_supplies(file, names, given, None)
        return dict(zip(nodes, amounts))
    if not hasattr(source, "items"):
        raise ValueError(f"expected a dict or a table of supplies, not {source!r}")
    known = set(nodes)
    for node, amount in source.items():
        if node not in known and amount != 0:
            raise ValueError(
                f"no arc has the node {node!r}; expected one of the network"
            )
    return source
