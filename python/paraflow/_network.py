"""A graph with numbers on it, as every problem on graphs takes it."""

from __future__ import annotations

import json
import math
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, TypeVar, get_args

from paraflow import _core, _dimacs, _graphs, _tables
from paraflow._columns import Arcs, Column
from paraflow._files import Path, listen, read_file, write_file
from paraflow._linear import FREE, Linear, Unknown
from paraflow._numbers import Number, bound, exact
from paraflow._picture import Picture, svg_if_any

if TYPE_CHECKING:
    import networkx
    import pandas

Node: TypeAlias = Hashable
#: (tail, head), or (tail, head, key) as in a multigraph of NetworkX.
Arc: TypeAlias = tuple[Node, ...]
Format: TypeAlias = Literal["min", "max", "pmax", "gr", "edge"]

_T = TypeVar("_T")


def _by_node(what: str, values: Mapping[Any, Number]) -> dict[Node, Any]:
    nodes = list(values.keys())
    return dict(zip(nodes, Column.read(what, nodes, (values[n] for n in nodes), exact)))


def _line(constant: Any, slope: Any) -> Any:
    return Linear(constant, slope, FREE) if slope else constant


def _with_lambda(read: dict[str, Any]) -> dict[str, Any]:
    """Return what was read, with `LAMBDA` in the numbers that have a slope."""
    if read["kind"] == _core.FileKind.pmax:
        upper = list(map(_line, read["upper"], read["costs"][0]))
        return read | {"upper": upper, "costs": [], "cost_names": None}
    return read | {
        name: [_line(a, a != b and b - a) for a, b in zip(read[name], ends)]
        for name, ends in (read["towards"] or {}).items()
    }


class Network:
    """Arcs between nodes of any names, with bounds, costs and supplies.

    `costs` has a list for each objective, and `lower` (0) and `upper` (infinite) are
    lists, all in the order of `arcs`. `supply` maps nodes to what they send; a
    negative one is a demand. `source` and `sinks`, which maps nodes to weights, are
    for the problems on maximum flows. `nodes` fixes their order, and may add some.

    For `mincost` and `maxflow`, any bound, cost or supply may be a `Linear`. So may
    the capacities for `parametric-cut`, and the bounds and supplies for `value-curve`.

    `str(network)` is a file in the network's `format`, which the command reads. It
    numbers the nodes from 1 in the order of `nodes`. Change a network by `replace`.
    """

    def __init__(
        self,
        arcs: Iterable[Sequence[Node]],
        costs: Iterable[Iterable[Number]] = (),
        *,
        lower: Iterable[Number] | None = None,
        upper: Iterable[Number] | None = None,
        supply: Mapping[Any, Number] | None = None,
        nodes: Iterable[Node] = (),
        source: Node | None = None,
        sinks: Mapping[Any, Number] | None = None,
        directed: bool = True,
        cost_names: Iterable[Hashable] | None = None,
        format: Format | None = None,
    ) -> None:
        try:
            supplies = _by_node("supply", {} if supply is None else supply)
            self.supply: dict[Node, Any] = {
                node: amount
                for node, amount in supplies.items()
                if type(amount) is Linear or amount
            }
            self.source = source
            self.sinks = _by_node("weight", {} if sinks is None else sinks)
            marked = [*supplies, *([] if source is None else [source]), *self.sinks]
            self.arcs = Arcs.read(arcs, nodes, marked)
            self.nodes = self.arcs.nodes
            count = len(self.arcs)
            lower = (0,) * count if lower is None else lower
            upper = (math.inf,) * count if upper is None else upper
            self.costs = tuple(Column.read("cost", self.arcs, c, exact) for c in costs)
            self.lower = Column.read("lower bound", self.arcs, lower, bound)
            self.upper = Column.read("upper bound", self.arcs, upper, bound)
        except (TypeError, AttributeError) as error:
            raise ValueError(f"this is not a network: {error}") from None
        self.directed = directed
        names = () if cost_names is None else tuple(cost_names)
        self.cost_names = names or tuple(_tables.cost_names(len(self.costs)))
        self.format: Format = format or ("min" if source is None else "max")
        self._validate()

    def _validate(self) -> None:
        if len(self.cost_names) != len(self.costs):
            raise ValueError(f"expected {len(self.costs)} names, one for each cost")
        if self.format not in get_args(Format):
            raise ValueError(f"expected one of {get_args(Format)} as the format")
        # In a file, a negative capacity would mean that there is no limit.
        if (place := self.upper.first_below(self.lower)) is not None:
            arc = self.arcs[place]
            raise ValueError(f"the upper bound of {arc!r} is below its lower bound")

    @property
    def _unknown(self) -> Unknown | None:
        """What λ stands for, if a number depends on it."""
        found = {n._search for n in self.supply.values() if isinstance(n, Linear)}
        found.update(*(c.unknowns for c in (self.lower, self.upper, *self.costs)))
        if len(found) > 1:
            raise ValueError("these numbers depend on the unknowns of two searches")
        return found.pop() if found else None

    def at(self, value: Number | Linear) -> Network:
        """Return the network with `value` in the place of λ."""
        given = value if isinstance(value, Linear) else exact(value)

        def filled(number: Any) -> Any:
            if not isinstance(number, Linear):
                return number
            return exact(number.constant) + exact(number.slope) * given

        return self.replace(
            lower=map(filled, self.lower),
            upper=map(filled, self.upper),
            costs=[map(filled, column) for column in self.costs],
            cost_names=self.cost_names,
            supply={node: filled(amount) for node, amount in self.supply.items()},
        )

    @classmethod
    def read(
        cls,
        source: Path,
        supplies: Path | None = None,
        *,
        columns: _tables.Columns | None = None,
        decimal: _tables.DecimalMark | None = None,
    ) -> Network:
        """Read a file in the style of DIMACS, or a table of arcs with its `supplies`.

        A string of several lines is taken as the text of the file. `columns` and
        `decimal` are the command's options for a table.
        """
        files = [read_file(file) for file in (source, supplies) if file is not None]
        return cls._of_files(files, _tables.options(columns, decimal))

    @classmethod
    def _of_files(
        cls, files: list[_core.TextFile], given: _tables.Options, problem: str = ""
    ) -> Network:
        return cls._of_reading(_core.read_network(files, given, listen, problem))

    @classmethod
    def _of_reading(cls, read: dict[str, Any]) -> Network:
        read = _with_lambda(read)
        nodes = read["names"] or range(1, read["node_count"] + 1)
        is_edges = read["kind"] == _core.FileKind.edge
        return cls(
            [(nodes[tail], nodes[head]) for tail, head in read["arcs"]],
            read["costs"],
            lower=read["lower"] or None,
            upper=read["upper"] or None,
            supply=dict(zip(nodes, read["supply"])),
            nodes=nodes,
            source=None if read["source"] is None else nodes[read["source"]],
            sinks={nodes[sink]: weight for sink, weight in read["sinks"].items()},
            directed=not read["is_undirected"],
            cost_names=("mean", "variance") if is_edges else read.get("cost_names"),
            format=read["kind"].name,
        )

    @classmethod
    def from_networkx(
        cls,
        graph: networkx.Graph,
        costs: str | Iterable[Hashable] = "weight",
        *,
        capacity: Hashable = "capacity",
        demand: Hashable = "demand",
        lower: Hashable = "lower",
        default_cost: Number | None = None,
    ) -> Network:
        """Take a Graph, DiGraph, MultiGraph or MultiDiGraph, by its attributes' names.

        As in NetworkX, an edge without a capacity has no limit, one without a
        `weight` costs 0, and a node with a negative demand sends. Other costs must
        be on every edge, unless there is a `default_cost`. Any other name that you
        give must occur in the graph, or be None to leave that attribute out.
        """
        with _graphs.without_collections():
            names = capacity, demand, lower
            return cls(**_graphs.fields(graph, costs, *names, default_cost))

    @classmethod
    def from_pandas(
        cls,
        table: pandas.DataFrame,
        costs: str | Iterable[Hashable] | None = None,
        *,
        tail: Hashable | None = None,
        head: Hashable | None = None,
        lower: Hashable | None = None,
        upper: Hashable | None = None,
        supplies: Mapping[Any, Number] | pandas.DataFrame | None = None,
        directed: bool = True,
        columns: _tables.Columns | None = None,
        decimal: _tables.DecimalMark | None = None,
    ) -> Network:
        """Take a table with a row for each arc, as the command would take its CSV file.

        Name its columns, unless they are called as in such a file. `columns` does
        that for any role, and `columns={"upper": None}` says that no column is the
        capacity. `supplies` maps nodes to supplies, or is a table of them.
        """
        named = {"tail": tail, "head": head, "lower": lower, "upper": upper}
        given = _tables.options(_tables.choices(costs, named, columns), decimal)
        return cls._of_table(table, given, directed, supplies)

    @classmethod
    def _of_table(
        cls,
        table: pandas.DataFrame,
        given: _tables.Options,
        directed: bool,
        supplies: Mapping[Any, Number] | pandas.DataFrame | None = None,
        problem: str = "",
    ) -> Network:
        given = given | ({} if directed else {b"undirected": b"true"})
        read = _tables.read(table, given, problem)
        read["is_undirected"] |= not directed
        network = cls._of_reading(read)
        if supplies is None:
            return network
        return network.replace(supply=_tables.supplies(supplies, network.nodes, given))

    def to_networkx(self) -> networkx.Graph:
        """Return a graph of NetworkX. It is a multigraph if it has to be."""
        return _graphs.graph_of(self)

    def _fields(self) -> dict[str, Any]:
        return dict(vars(self))

    def replace(self, **changes: Any) -> Network:
        """Return a copy, with other values for some arguments of the constructor."""
        fields = self._fields()
        if "costs" in changes:
            del fields["cost_names"]
        return Network(**fields | changes)

    def both_ways(self) -> Network:
        """Return a directed network with the arcs, and then the reverse of each."""
        turned = [i for i, arc in enumerate(self.arcs) if arc[0] != arc[1]]

        def doubled(column: Sequence[_T]) -> list[_T]:
            return [*column, *(column[i] for i in turned)]

        return self.replace(
            arcs=[*self.arcs, *_graphs.turned_arcs(self.arcs)],
            costs=map(doubled, self.costs),
            cost_names=self.cost_names,
            lower=doubled(self.lower),
            upper=doubled(self.upper),
            directed=True,
        )

    def _numbering(self) -> dict[Node, int]:
        return self.arcs.numbering

    def write(self, path: Path) -> None:
        """Write `str(self)` to a file."""
        write_file(path, str(self))

    def __str__(self) -> str:
        return _dimacs.file_of(self).text + "".join(
            f"c node {number} is {json.dumps(str(node))}\n"
            for node, number in self._numbering().items()
            if node != number
        )

    def __repr__(self) -> str:
        is_plain = self.directed == (self.format != "edge") and all(
            node == number for node, number in self._numbering().items()
        )
        if (
            is_plain
            and self._unknown is None
            and len(self.nodes) + len(self.arcs) <= 100
        ):
            return f'Network.read("""\n{self}""")'
        return (
            f"<Network: {len(self.nodes)} nodes, {len(self.arcs)} "
            f"{'arcs' if self.directed else 'edges'}, costs {list(self.cost_names)}>"
        )

    def _repr_svg_(self) -> str | None:
        return svg_if_any(lambda name: Picture(self, {})._native.printing(name))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Network) and self._fields() == other._fields()
