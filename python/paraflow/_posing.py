"""From a user's objects and keywords to the files and options that the command gets."""

from __future__ import annotations

import json
import operator
import os
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

from paraflow import _core, _dimacs, _graphs, _tables
from paraflow._files import read_file, text_file
from paraflow._graph_input import format_for, network_of
from paraflow._instance import Instance, option_text, option_texts
from paraflow._linear import Linear
from paraflow._network import Network, Node
from paraflow._numbers import Exact, exact, operand
from paraflow._oracle import Oracle, Threshold
from paraflow._posed import Posed, find_problem, forms_of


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


def _is_set(options: Mapping[str, Any], flag: str) -> bool:
    return option_text(flag, options.get(flag, False)) == b"true"


def _without_closed_arcs(network: Network, options: dict[str, Any]) -> Network:
    """Give them no cost and no time, so that as loops in a file they have no ratio."""
    costs: list[Sequence[Any]] = list(network.costs)
    if _is_set(options, "mean"):
        del options["mean"]
        costs[1:] = [[1] * len(network.arcs)]
    is_open = [upper != 0 for upper in network.upper]
    return network.replace(costs=[map(operator.mul, own, is_open) for own in costs])


def _as_network(
    problem: _core.Problem, instance: object, options: dict[str, Any]
) -> Network | None:
    """Return None unless it is in memory. This takes the options for tables."""
    is_table = _tables.is_table(instance)
    if not (is_table or _graphs.is_graph(instance) or isinstance(instance, Network)):
        return None
    has_supplies = "supplies" in options and problem.graph.kind.name == "min"
    names = ("columns", "decimal") if is_table or has_supplies else ()
    columns, decimal = [options.pop(name, None) for name in names] or [None, None]
    if is_table:
        directed = not _is_set(options, "undirected")
        name = "" if problem.graph.moves else problem.name
        reading = _tables.options(columns, decimal)
        network = Network._of_table(instance, reading, directed, problem=name)
    elif isinstance(instance, Network):
        network = instance
    else:
        network = network_of(problem, instance, options)
    if not has_supplies:
        return network
    given = _tables.options(columns, decimal)
    supply = _tables.supplies(options.pop("supplies"), network.nodes, given)
    return network.replace(supply=supply)


def _number_of(numbering: Mapping[Node, int], option: str, node: Any) -> int:
    try:
        return numbering[node]
    except (KeyError, TypeError):
        place = _tables.find_node(list(numbering), node)
    if place is None:
        raise ValueError(f"--{option}: the network has no node {node!r}")
    return place + 1


def _with_terminals(network: Network, options: dict[str, Any]) -> Network:
    """Move the source and the sinks into the network, where a max file has them.

    Several sources stay an option, since a network has only one.
    """
    has_own = network.source is not None and bool(network.sinks)
    if has_own and not options.keys() & {"source", "sink", "sinks"}:
        return network
    source, sinks = options.pop("source", network.source), network.sinks
    numbering = network._numbering()
    if isinstance(source, (list, set)) and source:
        options["source"], source = list(source), next(iter(source))
    if "sink" in options:
        sink = options.pop("sink")
        options["sinks"] = sink if isinstance(sink, (list, set, dict)) else [sink]
    if "sinks" in options:
        sinks = options.pop("sinks")
        if isinstance(sinks, str) or not isinstance(sinks, Iterable):
            raise ValueError("--sinks: expected a list of nodes, or a dict of weights")
        sinks = sinks if isinstance(sinks, Mapping) else list(sinks)
    if source is None or not sinks:
        raise ValueError("expected a source, and a sink or sinks")
    nodes = network.nodes
    source = nodes[_number_of(numbering, "source", source) - 1]
    ends = [nodes[_number_of(numbering, "sink", sink) - 1] for sink in sinks]
    weights = sinks.values() if isinstance(sinks, Mapping) else [1] * len(ends)
    return network.replace(source=source, sinks=dict(zip(ends, weights)))


def _fit(problem: _core.Problem, network: Network, options: dict[str, Any]) -> Network:
    """Return the network as the problem reads it, and adapt the options to that."""
    kind, forms = problem.graph.kind.name, dict(forms_of(problem))
    if kind == "unknown":
        raise ValueError(f"{problem.name} takes no network; expected a file or a dict")
    if problem.graph.has_times and 0 in network.upper:
        network = _without_closed_arcs(network, options)
    if kind in ("max", "pmax"):
        network = _with_terminals(network, options)
        if network.costs and not problem.graph.has_arc_weights:
            network = network.replace(costs=())
    elif "source" in forms and network.source is not None and len(network.sinks) == 1:
        options.setdefault("source", network.source)
        options.setdefault("sink", next(iter(network.sinks)))
    if (wanted := format_for(problem, options)) != kind:
        kind = wanted
        del forms["undirected"]
    if _is_set(options, "undirected") and "undirected" in forms:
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
    if not network.costs and kind not in ("max", "pmax"):
        raise ValueError(f"the network has no costs; {problem.name} needs some")
    return network if network.format == kind else network.replace(format=kind)


def _number_names(
    problem: _core.Problem, network: Network, options: dict[str, Any]
) -> None:
    """Put numbers in place of the names of nodes and of costs."""
    numbering = network._numbering()
    for name, form in forms_of(problem).items():
        if (value := options.get(name)) is None:
            continue
        is_list = isinstance(value, Iterable) and not isinstance(value, str)
        items = list(value) if is_list else [value]
        if form == "NODE":
            options[name] = _number_of(numbering, name, value)
        elif form == "NODES":
            options[name] = [_number_of(numbering, name, node) for node in items]
        elif name == "cost":
            names = [n if isinstance(n, str) else None for n in network.cost_names]
            options[name] = [names.index(k) + 1 if k in names else k for k in items]


def _second_state(
    problem: _core.Problem, first: object, options: dict[str, Any]
) -> list[_core.TextFile]:
    """Return the file of what the instance moves towards, unless that is one already.

    This takes the options that say so, and must come before any other does.
    """
    towards = options.get("towards", first if "towards-supplies" in options else None)
    own = dict(options)
    if "towards-supplies" in own:
        own["supplies"] = own.pop("towards-supplies")
    second = _as_network(problem, towards, own)
    if second is None:
        return []
    start = _as_network(problem, first, dict(options))
    if start is not None:
        second = second.replace(nodes=[*start.nodes, *second.nodes])
    options.pop("towards", None)
    options.pop("towards-supplies", None)
    return [_dimacs.file_of(_fit(problem, second, own))]


def _commodity_supplies(instance: object) -> list[Collection[Exact]]:
    """Return those of a dict. If it is not of that form, the reader will say so."""
    try:
        commodities = instance["commodities"] if isinstance(instance, Mapping) else []
        return [list(map(exact, own["supply"].values())) for own in commodities]
    except (AttributeError, KeyError, TypeError, ValueError):
        return []


def pose(name: str, instances: Sequence[object], given: Mapping[str, Any]) -> Posed:
    """Return the question that `solve` is asked."""
    options = {k.replace("_", "-"): v for k, v in given.items() if v is not None}
    if len(instances) == 1 and isinstance(instances[0], (list, tuple)):
        instances = instances[0]
    only = instances[0] if len(instances) == 1 else None
    if isinstance(only, (Oracle, Threshold)):
        problem = find_problem(name, type(only))
        return Posed(problem, option_texts(options), function=only)
    problem = find_problem(name)
    named = [options.get(own) for own, f in forms_of(problem).items() if f == "FILE"]
    sides = [side for side in named if isinstance(side, (str, os.PathLike))]
    more = _second_state(problem, only, options) if problem.graph.moves else []
    network = _as_network(problem, only, options)
    if network is not None:
        network = _fit(problem, network, options)
        _number_names(problem, network, options)
        at = options.pop("at", None)
        if at is not None and network._unknown is None:
            raise ValueError("at: no number of this network depends on λ")
        if isinstance(at, Linear):
            network, at = network.at(at), None
        is_fixed = network.format == "min" and network._unknown is None
        supplies = [list(network.supply.values())] if is_fixed else []
        value = None if at is None else exact(at)
        return Posed(
            problem, option_texts(options), more, supplies, sides, network, value
        )
    if isinstance(only, Instance):
        own = forms_of(problem)
        asked = {k.replace("_", "-"): v for k, v in only.question.items()}
        options = {k: v for k, v in asked.items() if k in own} | options
        instances = instances if problem.reads_files else ()
    files = [*map(_file_of, instances), *more]
    return Posed(
        problem, option_texts(options), files, _commodity_supplies(only), sides
    )
