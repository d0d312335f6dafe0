"""`mincost` from Python, beside `networkx.network_simplex`, on the same graphs.

Our time starts from the graph, and ends with the flow as NetworkX's dict.
"""

import statistics
import time
from collections.abc import Callable
from typing import Any

import networkx

import paraflow

#: Each has about 100,000 arcs.
INSTANCES: dict[str, dict[str, int]] = {
    "netgen": {"nodes": 12_500, "arcs": 100_000},
    "grid": {"nodes": 25_000},
    "transport": {"nodes": 2_000, "arcs": 100_000},
    "assignment": {"nodes": 10_000, "arcs": 100_000},
}


def timed(solve: Callable[[Any], Any], graph: Any) -> tuple[float, Any]:
    """Return the seconds of one solve, and its result."""
    start = time.perf_counter()
    result = solve(graph)
    return time.perf_counter() - start, result


def ours(graph: Any) -> tuple[Any, Any, float]:
    """Return what `network_simplex` does, and the seconds of our solver alone."""
    answer = paraflow.solve("mincost", graph)
    return answer.value, answer.flow_dict(), answer.stats["solve_seconds"]


def one_round(graph: Any) -> tuple[float, float, float]:
    """Return the seconds of NetworkX, of ours, and of our solver alone."""
    theirs, (cost, _their_flows) = timed(networkx.network_simplex, graph)
    own, (value, _own_flows, solver) = timed(ours, graph)
    if value != cost:
        raise SystemExit(f"the costs differ: {value} and {cost}")
    return theirs, own, solver


def main() -> None:
    """Print a line for each family. The two take turns, as a machine's speed drifts."""
    print("family          arcs  networkx  paraflow    solver  times faster")
    for family, size in INSTANCES.items():
        network = paraflow.generate(family, costs=1, seed=1, **size).network
        graph = network.to_networkx()
        rounds = [one_round(graph) for _ in range(3)]
        medians = [statistics.median(column) for column in zip(*rounds)]
        times = "".join(f"{seconds:9.2f}s" for seconds in medians)
        lead = medians[0] / medians[1]
        print(f"{family:12}{len(network.arcs):8}{times}{lead:14.1f}", flush=True)


if __name__ == "__main__":
    main()
