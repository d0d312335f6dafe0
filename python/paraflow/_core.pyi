"""The extension module. Its numbers are int and Fraction, or float for an infinity."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from enum import Enum
from fractions import Fraction
from typing import Any, TypeAlias, overload

_Exact: TypeAlias = int | Fraction
_Bound: TypeAlias = int | Fraction | float
_Options: TypeAlias = dict[bytes, bytes]
_Listen: TypeAlias = Callable[[bool, str], None] | None
_Test: TypeAlias = Callable[[Fraction], int]

version: str

def parse_number(text: str | bytes, /) -> _Bound: ...
def parse_numbers(texts: list[str], /) -> list[Fraction | float]: ...
def number_text(number: _Bound, /) -> str: ...
def decimal_text(number: _Exact, /) -> str: ...
def simplest_between(low: _Exact, high: _Exact, /) -> Fraction: ...
def flatten_rows(
    rows: Iterable[tuple[Any, Mapping[Any, Any]]], /
) -> tuple[tuple[Any, ...], tuple[Any, ...]]: ...
def columns_of(
    mappings: tuple[Any, ...], keys: list[tuple[Any, Any]], /
) -> list[tuple[Any, ...]]: ...
def is_plain(column: tuple[Any, ...], allows_infinity: bool, /) -> bool: ...
def add_ends(nodes: dict[Any, None], arcs: tuple[Any, ...], /) -> None: ...
def fill_rows(
    rows: dict[Any, dict[Any, Any]], arcs: tuple[Any, ...], values: tuple[Any, ...], /
) -> None: ...
def network_file(
    name: str,
    top: str,
    letter: str,
    arcs: tuple[Any, ...],
    numbering: dict[Any, int],
    columns: Sequence[tuple[_Bound, ...]],
    /,
) -> TextFile: ...

class FileKind(Enum):
    unknown: int
    min: int
    max: int
    gr: int
    edge: int
    pmax: int

class TextFile:
    text: str

def read_file(path: bytes, /) -> TextFile: ...
def decode_file(name: str, content: bytes, /) -> TextFile: ...
def write_file(path: bytes, content: str | bytes, /) -> None: ...
def holds_text_of(path: bytes, file: TextFile, /) -> bool: ...
def read_network(
    files: list[TextFile], options: _Options, listen: _Listen, problem: str, /
) -> dict[str, Any]: ...
def read_supplies(
    file: TextFile, names: list[bytes], options: _Options, listen: _Listen, /
) -> list[_Exact]: ...
def find_node(names: list[bytes], name: bytes, /) -> int | None: ...
def require_unrounded(supplies: Iterable[_Exact], /) -> None: ...
def families() -> dict[str, str]: ...
def generate(
    family: str, options: _Options, /
) -> tuple[str, dict[str, str], list[str]]: ...

class Option:
    name: str
    form: str
    help: str

class GraphInput:
    kind: FileKind
    has_arc_weights: bool
    is_undirected: bool
    has_times: bool
    moves: bool

class Problem:
    name: str
    summary: str
    reads_files: bool
    graph: GraphInput
    methods: list[str]
    options: list[Option]

class Shape(Enum):
    single: int
    list: int
    by_node: int

class Items(Enum):
    numbers: int
    nodes: int
    arcs: int
    texts: int

class ResultKey:
    name: str
    shape: Shape
    items: Items

class Solution:
    result_keys: list[ResultKey]
    def json(self) -> str: ...
    def brief_json(self) -> str: ...
    def cut_nodes(self) -> list[int]: ...
    def cut_arcs(self) -> list[int]: ...
    def table(self, names: list[bytes], /) -> str: ...
    def flaw(self) -> str | None: ...
    has_plot: bool
    def plot(self, name: bytes, /) -> Printing: ...

class Held: ...

class Given:
    def __init__(
        self, files: list[TextFile], options: _Options, held: Held | None, /
    ) -> None: ...

def problems() -> list[Problem]: ...
def oracle_problems() -> list[Problem]: ...
def solve(problem: Problem, given: Given, listen: _Listen, /) -> Solution: ...
def restore(answer: TextFile, given: Given, /) -> Solution: ...
def problem_of(answer: TextFile, /) -> str: ...
def flaw(answer: TextFile, given: Given, listen: _Listen, /) -> str | None: ...

class Column:
    def __init__(
        self, constants: tuple[_Bound, ...], slopes: dict[int, _Exact], /
    ) -> None: ...
    def first_below(self, lower: Column, /) -> int | None: ...

class Graph:
    def __init__(self, arcs: tuple[Any, ...], numbering: dict[Any, int], /) -> None: ...

class Flows:
    @overload
    def __init__(
        self, graph: Graph, upper: Column, terminals: tuple[int, int], /
    ) -> None: ...
    @overload
    def __init__(
        self,
        graph: Graph,
        upper: Column,
        lower: Column,
        supply: Column,
        costs: list[Column],
        /,
    ) -> None: ...
    def hold_at(self, value: _Exact, /) -> Held: ...
    def solve_at_unknown(
        self,
        options: _Options,
        sign: Callable[[_Exact, _Exact], int],
        make: Callable[[Fraction, Fraction], object],
        /,
    ) -> dict[str, Any]: ...

class LentOrder:
    def sign(self, constant: _Exact, slope: _Exact, /) -> int: ...

_Ask: TypeAlias = Callable[
    [list[Fraction], list[Fraction], LentOrder | None, Any], object
]

def hold_oracle(ask: _Ask, costs: Sequence[Sequence[_Exact]], /) -> Held: ...
def hold_threshold(ask: _Ask, start: _Exact, seeks_greatest: bool, /) -> Held: ...

class Tally:
    comparisons: int
    operations: int
    max_bits: int

class Order:
    low: Fraction | float
    high: Fraction | float
    def __init__(self, low: _Bound, high: _Bound, tally: Tally | None, /) -> None: ...
    def sign(self, constant: _Exact, slope: _Exact, test: _Test, /) -> int: ...
    def settle(self, functions: list[tuple[_Exact, _Exact]], test: _Test, /) -> int: ...

def bisect(
    test: _Test,
    low: _Exact,
    high: _Exact,
    width: _Exact,
    start: _Exact | None,
    known: Callable[[], object] | None,
    confirm: Callable[[], bool],
    tally: Tally | None,
    /,
) -> tuple[Fraction, Fraction]: ...

class Printing:
    command: list[str]
    script: bytes
    def finish(self, printed: bytes, /) -> bytes: ...

class Picture:
    def __init__(
        self,
        files: list[TextFile],
        options: dict[bytes, bytes],
        answer: TextFile | None,
        names: list[bytes],
        /,
    ) -> None: ...
    def printing(self, name: bytes, /) -> Printing: ...

def require_readable(nodes: int, arcs: int, /) -> None: ...

class Hunt:
    is_over: bool
    progress: str
    tried: int
    score: int | Fraction | None
    def __init__(
        self,
        problem: str | None,
        start: TextFile | None,
        options: dict[bytes, bytes],
        /,
    ) -> None: ...
    def best(self) -> tuple[dict[str, Any], dict[str, str]]: ...
    def batch(self) -> list[tuple[dict[str, Any], dict[str, str]]]: ...
    def report(self, scores: list[int | Fraction | None], /) -> None: ...
    def step(self) -> None: ...
    def verified_file(self) -> tuple[str, str | None]: ...

class AllNetworks:
    def __init__(self, options: dict[bytes, bytes], /) -> None: ...
    def next(self) -> dict[str, Any] | None: ...

def count_networks(options: dict[bytes, bytes], /) -> int: ...
def examine(
    judged: Callable[[dict[str, Any]], object], options: dict[bytes, bytes], /
) -> dict[str, Any]: ...
