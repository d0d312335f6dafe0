#include "paraflow/io/dimacs_max.hpp"

#include <fmt/format.h>

#include <optional>

#include "paraflow/io/dimacs.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow {
namespace {

void read_terminal(const detail::DimacsReader& reader, std::optional<Node>& source,
                   std::optional<Node>& sink) {
  reader.expect_fields(3, reader.field_is(2, "t") ? 4 : 3, "n NODE s' or 'n NODE t [WEIGHT]");
  const bool is_source = reader.field_is(2, "s");
  if (!is_source && !reader.field_is(2, "t")) {
    reader.fail(fmt::format("the node is marked {}; expected s or t", in_quotes(reader.field(2))));
  }
  std::optional<Node>& terminal = is_source ? source : sink;
  if (terminal)
    reader.fail(fmt::format("a second {}; expected one", is_source ? "source" : "sink"));
  terminal = reader.node(1, "node", reader.node_count());
  if (source == sink) reader.fail("the source is also the sink; expected two nodes");
  if (reader.size() == 4) static_cast<void>(reader.number(3, "weight"));
}

}  // namespace

CapacityNetwork<Exact> read_max(const TextFile& file, const Warn& warn) {
  detail::DimacsReader reader(file, warn, "max");
  CapacityNetwork<Exact> network;
  std::optional<Node> source;
  std::optional<Node> sink;
  while (reader.next_record()) {
    if (reader.is_arc()) {
      reader.expect_fields(4, 5, "a TAIL HEAD CAPACITY [WEIGHT]");
      network.graph.arcs.push_back(reader.ends());
      if (network.capacity.emplace_back(reader.bound(3, "capacity")) < 0) {
        reader.fail("the capacity is negative; expected 0 or more, or 'inf'");
      }
      if (reader.size() == 5) static_cast<void>(reader.number(4, "weight"));
    } else if (reader.field_is(0, "n")) {
      read_terminal(reader, source, sink);
    } else {
      reader.fail_unknown_line("c, n or a");
    }
  }
  if (!source) reader.fail("the file names no source; expected a line 'n NODE s'");
  if (!sink) reader.fail("the file names no sink; expected a line 'n NODE t'");
  network.graph.node_count = reader.node_count();
  network.source = *source;
  network.sink = *sink;
  return network;
}

}  // namespace paraflow
