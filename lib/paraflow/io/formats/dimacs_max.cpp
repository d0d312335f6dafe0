#include "paraflow/io/formats/dimacs_max.hpp"

#include <fmt/format.h>

#include <map>
#include <optional>
#include <set>
#include <utility>

#include "paraflow/io/formats/dimacs.hpp"
#include "paraflow/io/formats/file_kind.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow {

namespace {

using detail::MaxUse;

struct MaxFile : detail::WholeMaxFile {
  std::set<Node> source_set;
  Range<Exact> range;  ///< Where no capacity is negative.
};

void read_terminal(const detail::DimacsReader& reader, MaxUse use, MaxFile& file) {
  const bool is_source = reader.field_is(2, "s");
  reader.expect_fields(3, is_source ? 3 : 4, "n NODE s' or 'n NODE t [WEIGHT]");
  if (!is_source && !reader.field_is(2, "t")) {
    reader.fail(fmt::format("the node is marked {}; expected s or t", in_quotes(reader.field(2))));
  }
  const Node node = reader.node(1, "node", reader.node_count());
  if (is_source) {
    if (!use.several_ends && !file.sources.empty())
      reader.fail("a second source; expected one for this problem");
    if (!file.source_set.insert(node).second) reader.fail("the source is named a second time");
    file.sources.push_back(node);
  } else {
    if (!use.sink_weights && !use.several_ends && !file.sinks.empty()) {
      reader.fail("a second sink; expected one for this problem");
    }
    const Exact weight = reader.size() == 4 ? reader.number(3, "weight") : 1;
    if (!use.sink_weights && weight != 1)
      reader.warn("the weight of the sink plays no part in this problem");
    if (use.sink_weights && weight <= 0) {
      reader.fail("the sink's weight is not positive");
    }
    if (!file.sinks.emplace(node, weight).second) reader.fail("the sink is named a second time");
  }
  if (file.source_set.contains(node) && file.sinks.contains(node)) {
    reader.fail("the source is also the sink; expected two nodes");
  }
}

void read_sloped_arc(const detail::DimacsReader& reader, MaxFile& file) {
  reader.expect_fields(5, 5, "a TAIL HEAD SLOPE CONSTANT");
  file.network.graph.arcs.push_back(reader.ends());
  const Exact& slope = file.network.weight.emplace_back(reader.number(3, "slope"));
  const Bound<Exact>& constant = file.network.capacity.emplace_back(reader.bound(4, "constant"));
  if (const char* const fault = detail::admit_arc(constant, slope, file.range))
    reader.fail(std::string("the capacity ") + fault);
}

}  // namespace

detail::WholeMaxFile detail::read_max_file(const TextFile& text, const Warn& warn, MaxUse use) {
  detail::DimacsReader reader(text, warn, use.slopes ? "pmax" : "max");
  MaxFile file;
  WeightedNetwork& network = file.network;
  while (reader.next_record()) {
    if (reader.is_arc() && use.slopes) {
      read_sloped_arc(reader, file);
    } else if (reader.is_arc()) {
      reader.expect_fields(4, 5, "a TAIL HEAD CAPACITY [WEIGHT]");
      network.graph.arcs.push_back(reader.ends());
      if (network.capacity.emplace_back(reader.capacity(3, "capacity")) < 0) {
        reader.fail("the capacity is negative; expected 0 or more, or 'inf'");
      }
      const Exact& weight =
          network.weight.emplace_back(reader.size() == 5 ? reader.number(4, "weight") : 1);
      if (!use.arc_weights && weight != 1) {
        reader.warn_once("arc", "the weights of arcs play no part in this problem");
      }
      if (use.arc_weights && weight < 0) {
        reader.fail("the weight is negative; expected 0 or more");
      }
    } else if (reader.field_is(0, "n")) {
      read_terminal(reader, use, file);
    } else {
      reader.fail_unknown_line("c, n or a");
    }
  }
  if (file.sources.empty()) reader.fail("the file names no source; expected a line 'n NODE s'");
  if (file.sinks.empty()) reader.fail("the file names no sink; expected a line 'n NODE t'");
  network.graph.node_count = reader.node_count();
  network.source = file.sources.front();
  network.sink = file.sinks.begin()->first;
  return std::move(static_cast<WholeMaxFile&>(file));
}

CapacityNetwork<Exact> read_max(const TextFile& file, const Warn& warn) {
  return detail::read_max_file(file, warn, {}).network;
}

WeightedNetwork read_weighted_max(const TextFile& file, const Warn& warn) {
  return detail::read_max_file(file, warn, {.arc_weights = true}).network;
}

SlopedNetwork read_pmax(const TextFile& file, const Warn& warn) {
  WeightedNetwork network = detail::read_max_file(file, warn, {.slopes = true}).network;
  std::vector<Exact> slopes = std::move(network.weight);
  return {std::move(network), std::move(slopes)};
}

SharingNetwork read_sharing(const TextFile& file, const Warn& warn) {
  auto [network, sources, sinks] = detail::read_max_file(file, warn, {.sink_weights = true});
  return {std::move(network.graph), std::move(network.capacity), network.source, std::move(sinks)};
}

}  // namespace paraflow
