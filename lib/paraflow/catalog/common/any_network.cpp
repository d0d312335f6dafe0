#include "paraflow/catalog/common/any_network.hpp"

#include <algorithm>
#include <utility>

#include "paraflow/catalog/common/bicriteria.hpp"
#include "paraflow/catalog/common/two_states.hpp"
#include "paraflow/io/formats/dimacs_graphs.hpp"
#include "paraflow/io/formats/dimacs_max.hpp"

namespace paraflow {
namespace {

/// The weights of the arcs are its costs, unless all are 1.
void read_pipes(const TextFile& file, const Warn& warn, AnyNetwork& network) {
  auto [pipes, sources, sinks] = detail::read_max_file(file, warn,
                                                       {.arc_weights = true,
                                                        .sink_weights = true,
                                                        .slopes = network.kind == FileKind::pmax,
                                                        .several_ends = true});
  if (network.kind == FileKind::pmax ||
      std::ranges::count(pipes.weight, 1) != std::ssize(pipes.weight)) {
    network.costs = {std::move(pipes.weight)};
  }
  network.graph = std::move(pipes.graph);
  network.upper = std::move(pipes.capacity);
  network.source = pipes.source;
  network.more_sources.assign(sources.begin() + 1, sources.end());
  network.sinks = std::move(sinks);
}

}  // namespace

AnyNetwork read_any_network(const TaskInput& input, const GraphInput& use, detail::Edges edges) {
  const TextFile& file = detail::main_file(input);
  AnyNetwork network{.kind = kind_of(file)};
  if (use.moves || (network.kind == FileKind::min && detail::split_min(file))) {
    auto [start, towards] = detail::read_two_states(input);
    network = {std::move(start)};
    network.towards = std::move(towards);
  } else if (detail::is_table_input(input)) {
    network = {detail::read_table_input(input, {0, {}}, edges, use)};
    if (use.kind == FileKind::pmax) network.kind = use.kind;
  } else if (network.kind == FileKind::max || network.kind == FileKind::pmax) {
    read_pipes(input.only_file(), input.warn, network);
  } else if (network.kind == FileKind::gr || network.kind == FileKind::timed) {
    static_cast<Network<Exact>&>(network) = detail::read_arc_numbers(input.only_file(), input.warn);
    network.kind = FileKind::gr;
  } else if (network.kind == FileKind::edge) {
    UncertainGraph graph = read_uncertain_graph(input.only_file(), input.warn);
    network.graph = std::move(graph.graph);
    network.costs = {std::move(graph.mean), std::move(graph.variance)};
    network.is_undirected = true;
  } else {
    network = {{*detail::read_network(input, {})}};
  }
  return network;
}

}  // namespace paraflow
