#include "paraflow/io/formats/dimacs_min.hpp"

#include <fmt/format.h>

#include <map>
#include <ostream>
#include <utility>

#include "paraflow/io/formats/dimacs.hpp"
#include "paraflow/io/text/plural.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow {
namespace {

constexpr std::size_t fields_before_costs = 5;

void expect_costs(const detail::DimacsReader& reader, CostCount allowed, Network<Exact>& network) {
  reader.expect_fields(fields_before_costs + 1, reader.size(), "a TAIL HEAD LOWER UPPER COST ...");
  const std::size_t count = reader.size() - fields_before_costs;
  const auto fail = [&](std::string_view expected, std::size_t number) {
    reader.fail(fmt::format("the arc has {}; expected {} {}", detail::counted(count, "cost"),
                            expected, number));
  };
  if (!network.graph.arcs.empty()) {
    if (count != network.costs.size())
      fail("as many as the first arc has, which is", network.costs.size());
    return;
  }
  if (count < allowed.least) fail("for this problem at least", allowed.least);
  if (allowed.most && count > *allowed.most) fail("for this problem at most", *allowed.most);
  network.costs.resize(count);
  // The file's length bounds the number of all costs together, not the number in each column.
  const std::size_t room = count <= 4 ? reader.arcs_expected() : 0;
  network.graph.arcs.reserve(room);
  network.lower.reserve(room);
  network.upper.reserve(room);
  for (auto& column : network.costs) column.reserve(room);
}

void read_arc(const detail::DimacsReader& reader, Network<Exact>& network) {
  network.graph.arcs.push_back(reader.ends());
  const auto& lower = network.lower.emplace_back(reader.bound(3, "lower bound"));
  const auto& upper = network.upper.emplace_back(lower < 0 ? reader.bound(4, "upper bound")
                                                           : reader.capacity(4, "upper bound"));
  if (lower.is_infinity() || upper.is_minus_infinity() || upper < lower) {
    reader.fail(
        fmt::format("no flow lies between the bounds {} and {}; expected LOWER <= UPPER, "
                    "with 'inf' as UPPER for no limit",
                    in_quotes(reader.field(3)), in_quotes(reader.field(4))));
  }
  for (std::size_t k = 0; k < network.costs.size(); ++k) {
    network.costs[k].push_back(reader.number(fields_before_costs + k, "cost"));
  }
}

}  // namespace

Network<Exact> read_min(const TextFile& file, CostCount costs, const Warn& warn) {
  detail::DimacsReader reader(file, warn, "min");
  Network<Exact> network;
  std::map<Node, Exact> supplies;
  while (reader.next_record()) {
    if (reader.is_arc()) {
      expect_costs(reader, costs, network);
      read_arc(reader, network);
    } else if (reader.field_is(0, "n")) {
      reader.expect_fields(3, 3, "n NODE SUPPLY");
      const Node node = reader.node(1, "node", reader.node_count());
      if (!supplies.emplace(node, reader.number(2, "supply")).second) {
        reader.fail(fmt::format("a second supply for node {}; expected one at most", node + 1));
      }
    } else {
      reader.fail_unknown_line("c, n or a");
    }
  }
  if (network.graph.arcs.empty()) network.costs.resize(costs.least);
  network.graph.node_count = reader.node_count();
  network.supply.resize(reader.node_count());
  for (auto& [node, supply] : supplies) network.supply[node] = std::move(supply);
  return network;
}

std::optional<std::pair<TextFile, TextFile>> detail::split_min(const TextFile& file) {
  LineReader line(file, {});
  for (int seen = 0; seen < 2; seen += line.field_is(0, "p") && line.field_is(1, "min") ? 1 : 0) {
    if (!line.next()) return std::nullopt;
  }
  std::size_t start = 0;
  for (std::size_t above = 1; above < line.line(); ++above) start = file.text.find('\n', start) + 1;
  return {{{file.name, file.text.substr(0, start)},
           {file.name, std::string(line.line() - 1, '\n') + file.text.substr(start)}}};
}

void write_min(std::ostream& out, const Network<Exact>& network) {
  const Digraph& graph = network.graph;
  out << "p min " << graph.node_count << ' ' << graph.arc_count() << '\n';
  for (Node node = 0; node < graph.node_count; ++node) {
    if (network.supply[node] != 0) out << "n " << node + 1 << ' ' << network.supply[node] << '\n';
  }
  for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
    out << "a " << graph.arcs[arc].tail + 1 << ' ' << graph.arcs[arc].head + 1 << ' '
        << network.lower[arc] << ' ' << network.upper[arc];
    for (const auto& column : network.costs) out << ' ' << column[arc];
    out << '\n';
  }
}

}  // namespace paraflow
