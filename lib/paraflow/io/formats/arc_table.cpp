#include "paraflow/io/formats/arc_table.hpp"

#include <fmt/format.h>

#include <boost/algorithm/string.hpp>

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <utility>

#include "paraflow/io/formats/file_kind.hpp"
#include "paraflow/io/formats/table_reader.hpp"
#include "paraflow/io/text/name_index.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow {

namespace {

using detail::find_separator;
using detail::TableReader;

/// The nodes of a table by their names, which programs may spell in more than one way if they look
/// like numbers.
class NodeNames {
 public:
  /// Numbers a new node, if there is none of this name yet.
  Node enter(const TableReader& table, const std::string& name) {
    if (const std::optional<Node> known = find(table, name)) return *known;
    const auto node = static_cast<Node>(names.size());
    names.push_back(name);
    by_spelling_.add(name, node);
    if (const std::optional<Exact> value = number_in(name)) {
      const auto [twin, is_new] = by_value_.emplace(*value, node);
      if (!is_new && ++warnings_ <= 5) {
        table.warning(fmt::format("{} and {} are the same number, but are taken as two nodes",
                                  in_quotes(names[twin->second]), in_quotes(name)));
      }
    }
    return node;
  }

  /// R writes 100000 as 1e+05 in one column, and not in another.
  std::optional<Node> find(const TableReader& table, const std::string& name) {
    if (const std::optional<Node> found = by_spelling_.find(name)) return found;
    const std::optional<Exact> value = number_in(name);
    const auto twin = value ? by_value_.find(*value) : by_value_.end();
    if (twin == by_value_.end() || !boost::icontains(name + ' ' + names[twin->second], "e+"))
      return std::nullopt;
    table.warning(fmt::format("{} and {} are taken as one node", in_quotes(names[twin->second]),
                              in_quotes(name)));
    by_spelling_.add(name, twin->second);
    return twin->second;
  }

  std::vector<std::string> names;

 private:
  static std::optional<Exact> number_in(const std::string& name) {
    const std::size_t exponent = std::min(name.find_first_of("eE"), name.size());
    const bool has_plain_exponent =
        exponent == name.size() || (name[exponent + 1] == '+' && name.size() <= exponent + 4);
    if (name.size() > 60 || name.find_first_not_of("0123456789.") < exponent || exponent == 0 ||
        !has_plain_exponent) {
      return std::nullopt;
    }
    try {
      return parse_number(name);
    } catch (const NumberError&) {
      return std::nullopt;
    }
  }

  detail::NameIndex by_spelling_;
  std::map<Exact, Node> by_value_;
  int warnings_ = 0;
};

/// A demand is the negative of a supply, as in NetworkX.
void read_supplies(const TextFile& file, NodeNames& nodes, const Warn& warn,
                   std::vector<Exact>& supply) {
  const bool has_demands =
      !find_separator(file, "node", "supply") && find_separator(file, "node", "demand");
  const std::string key = has_demands ? "demand" : "supply";
  TableReader table(file, "node", key, warn);
  table.warn_of_all_but({"node", key});
  std::set<Node> seen;
  while (table.next_row()) {
    const std::string name = table.name("node");
    const std::optional<Node> node = nodes.find(table, name);
    if (!node)
      table.fail("no arc has the node " + in_quotes(name) +
                 "; expected a name as the arcs spell it");
    if (!seen.insert(*node).second) {
      table.fail(fmt::format("a second {} for {}; expected one at most", key, in_quotes(name)));
    }
    supply[*node] = has_demands ? -table.number(key) : table.number(key);
  }
}

}  // namespace

bool is_arc_table(const TextFile& file) {
  // One of the three may be missing, and then the message is about that.
  const bool has_header = find_separator(file, "tail", "head") ||
                          find_separator(file, "tail", "cost1") ||
                          find_separator(file, "head", "cost1");
  return has_header && kind_of(file) != FileKind::min;
}

NamedNetwork read_arc_table(const TextFile& arcs, const TextFile* supplies, CostCount costs,
                            const Warn& warn) {
  return detail::read_arc_table(arcs, supplies, costs, warn, {});
}

NamedNetwork detail::read_arc_table(const TextFile& arcs, const TextFile* supplies, CostCount costs,
                                    const Warn& warn, const std::vector<std::string>& terminals) {
  TableReader table(arcs, "tail", "head", warn);
  table.fall_back("cost1", "weight");
  std::vector<std::string> keys;
  while (table.has(fmt::format("cost{}", keys.size() + 1))) {
    keys.push_back(fmt::format("cost{}", keys.size() + 1));
  }
  const std::size_t count = keys.size();
  if (count < costs.least) {
    table.fail(fmt::format("there is no column 'cost{}'; expected it for this problem", count + 1));
  }
  if (count > costs.most.value_or(count)) {
    table.fail(fmt::format("there are {} costs; expected at most {} for this problem", count,
                           *costs.most));
  }
  keys.insert(keys.end(), {"tail", "head", "lower", "upper"});
  table.warn_of_all_but(keys);

  NamedNetwork network{Network<Exact>(0, count), {}};
  NodeNames nodes;
  std::vector<std::optional<std::size_t>> only_line;
  const auto node_in = [&](const char* key) {
    const Node node = nodes.enter(table, table.name(key));
    if (node == only_line.size()) {
      only_line.emplace_back(table.line());
    } else {
      only_line[node].reset();
    }
    return node;
  };
  while (table.next_row()) {
    std::vector<Exact> own;
    for (std::size_t k = 0; k < count; ++k) own.push_back(table.number(keys[k]));
    const Range<Exact> range{table.bound("lower", Exact{}),
                             table.bound("upper", Bound<Exact>::infinity())};
    if (range.is_empty()) table.fail("no flow lies between the bounds; expected lower <= upper");
    network.add_arc({node_in("tail"), node_in("head")}, range.lower, range.upper, std::move(own));
  }
  network.graph.node_count = static_cast<Node>(nodes.names.size());
  network.supply.resize(nodes.names.size());
  network.names = nodes.names;
  if (supplies != nullptr) read_supplies(*supplies, nodes, warn, network.supply);
  // No flow can pass such a node, so its name is most likely a slip.
  for (std::size_t node = 0, warnings = 0; warn && node < only_line.size() && warnings < 5;
       ++node) {
    if (!only_line[node] || network.supply[node] != 0 ||
        std::ranges::count(terminals, network.names[node]) > 0)
      continue;
    warn(fmt::format("{}:{}: warning: {} is named only here, and has no supply; is it misspelt?",
                     arcs.name, *only_line[node], in_quotes(network.names[node])));
    ++warnings;
  }
  return network;
}

}  // namespace paraflow
