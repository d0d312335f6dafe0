"""From a user's objects and keywords to the files and options that the command gets."""

from __future__ import annotations

import contextlib
import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from paraflow import _core, _dimacs, _graphs, _tables
from paraflow._files import read_file, text_file
from paraflow._instance import Instance, option_texts
from paraflow._network import Network, Node
from paraflow._numbers import operand


@dataclass(frozen=True)
class Posed:
    """A question in the library's terms. `network` is what the file was made from."""

    problem: _core.Problem
    files: list[_core.TextFile]
    options: dict[bytes, bytes]
    network: Network | None = None

    @contextlib.contextmanager
    def naming_arcs(self) -> Iterator[None]:
        """Make errors name an arc, where they name a line that the user never saw."""
        try:
            yield
        except ValueError as error:
            place = re.match(r"<network>:(\d+): ", str(error))
            if place is None or self.network is None:
                raise
            arcs = self.network.arcs
            index = int(place[1]) - 1 - (self.files[0].text.count("\n") - len(arcs))
            where = f"the arc {arcs[index]!r}: " if 0 <= index < len(arcs) else ""
            raise ValueError(where + str(error)[place.end() :]) from None


def find_problem(name: str) -> _core.Problem:
    """Return the entry of the catalog. The name may have `_` in place of `-`."""
    known = _core.problems()
    for problem in known:
        if problem.name == str(name).lower().replace("_", "-"):
            return problem
    names = ", ".join(problem.name for problem in known)
    raise ValueError(f"expected one of {names}, but got {name!r}")


def json_form(value: Any) -> Any:
    """Return the value as `json` can write it, with strings for long numbers."""
    if isinstance(value, Mapping):
        return {str(key): json_form(item) for key, item in value.items()}
    if isinstance(value, (str, bool)) or value is None:
        return value
    if isinstance(value, Iterable):
        return [json_form(item) for item in value]
    number = operand(value)
    if number is None:
        raise ValueError(f"expected numbers, lists and dicts, not {value!r}")
    is_short = isinstance(number, int) and number.bit_length() < 53
    return number if is_short else _core.number_text(number)


def json_text(instance: Mapping[Any, Any]) -> str:
    """Return a JSON instance with a line for each key. Its numbers stay exact."""
    members = json_form(instance).items()
    lines = [f"{json.dumps(key)}: {json.dumps(value)}" for key, value in members]
    return "{" + ",\n ".join(lines) + "}\n"


def _file_of(instance: object) -> _core.TextFile:
    if isinstance(instance, Instance):
        return text_file("<instance>", instance.text)
    if isinstance(instance, Mapping):
        return text_file("<dict>", json_text(instance))
    return read_file(instance)


def _format_for(problem: _core.Problem, options: Mapping[str, Any]) -> str:
    is_for_paths = problem.name == "frontier" and "source" in options
    return "gr" if is_for_paths else problem.graph.kind.name


def _as_network(instance: object, kind: str) -> Network | None:
    if _graphs.is_graph(instance):
        if kind == "edge":
            return Network.from_networkx(instance, ["mean", "variance"])
        # NetworkX gives an edge without a weight the cost 0, but the length 1.
        return Network.from_networkx(instance, default_cost=0 if kind == "min" else 1)
    if _tables.is_table(instance):
        return Network.from_pandas(instance)
    return instance if isinstance(instance, Network) else None


def _number_of(numbering: Mapping[Node, int], option: str, node: Any) -> int:
    try:
        return numbering[node]
    except (KeyError, TypeError):
        raise ValueError(f"--{option}: the network has no node {node!r}") from None


def _with_terminals(network: Network, options: dict[str, Any]) -> Network:
    """Move the source and the sinks into the network, where a max file has them."""
    source, sinks = options.pop("source", network.source), network.sinks
    numbering = network._numbering()
    if "sink" in options:
        options["sinks"] = [options.pop("sink")]
    if "sinks" in options:
        sinks = options.pop("sinks")
        if isinstance(sinks, str) or not isinstance(sinks, Iterable):
            raise ValueError("--sinks: expected a list of nodes, or a dict of weights")
        sinks = sinks if isinstance(sinks, Mapping) else list(sinks)
    if source is None or not sinks:
        raise ValueError("expected a source, and a sink or sinks")
    _number_of(numbering, "source", source)
    for sink in sinks:
        _number_of(numbering, "sink", sink)
    weights = sinks if isinstance(sinks, Mapping) else dict.fromkeys(sinks, 1)
    return network.replace(source=source, sinks=weights)


def _fit(problem: _core.Problem, network: Network, options: dict[str, Any]) -> Network:
    """Return the network as the problem reads it, and adapt the options to that."""
    kind, forms = problem.graph.kind.name, {o.name: o.form for o in problem.options}
    if kind == "unknown":
        raise ValueError(f"{problem.name} takes no network; expected a file or a dict")
    if "supplies" in options and "supplies" in forms:
        network = network.replace(supply=_tables.supplies(options.pop("supplies")))
    if kind == "max":
        network = _with_terminals(network, options)
        if not problem.graph.has_arc_weights:
            network = network.replace(costs=())
    elif "source" in forms and network.source is not None and len(network.sinks) == 1:
        options.setdefault("source", network.source)
        options.setdefault("sink", next(iter(network.sinks)))
    if (wanted := _format_for(problem, options)) != kind:
        kind = wanted
        del forms["undirected"]
    if options.get("undirected") is True and "undirected" in forms:
        network = network.replace(directed=False)
    if not network.directed and not problem.graph.is_undirected:
        if "undirected" in forms:
            options["undirected"] = True
        elif kind == "min":
            raise ValueError(
                f"{problem.name} needs a directed network; see Network.both_ways"
            )
        else:
            network = network.both_ways()
    if not network.costs and kind != "max":
        raise ValueError(f"the network has no costs; {problem.name} needs some")
    return network if network.format == kind else network.replace(format=kind)


def _number_names(
    problem: _core.Problem, network: Network, options: dict[str, Any]
) -> None:
    """Put numbers in place of the names of nodes and of costs."""
    numbering = network._numbering()
    for option in problem.options:
        name, value = option.name, options.get(option.name)
        if value is None:
            continue
        is_list = isinstance(value, Iterable) and not isinstance(value, str)
        items = list(value) if is_list else [value]
        if option.form == "NODE":
            options[name] = _number_of(numbering, name, value)
        elif option.form == "NODES":
            options[name] = [_number_of(numbering, name, node) for node in items]
        elif name == "cost":
            names = [n if isinstance(n, str) else None for n in network.cost_names]
            options[name] = [names.index(k) + 1 if k in names else k for k in items]


def pose(name: str, instances: Sequence[object], given: Mapping[str, Any]) -> Posed:
    """Return the question that `solve` is asked."""
    problem = find_problem(name)
    options = {k.replace("_", "-"): v for k, v in given.items() if v is not None}
    if len(instances) == 1 and isinstance(instances[0], (list, tuple)):
        instances = instances[0]
    kind = _format_for(problem, options)
    network = _as_network(instances[0], kind) if len(instances) == 1 else None
    if network is not None:
        network = _fit(problem, network, options)
        _number_names(problem, network, options)
        return Posed(
            problem, [_dimacs.file_of(network)], option_texts(options), network
        )
    if len(instances) == 1 and isinstance(instances[0], Instance):
        own = {option.name for option in problem.options}
        asked = {k.replace("_", "-"): v for k, v in instances[0].question.items()}
        options = {k: v for k, v in asked.items() if k in own} | options
        instances = instances if problem.reads_files else ()
    return Posed(problem, list(map(_file_of, instances)), option_texts(options))
