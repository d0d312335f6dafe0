#include "paraflow/io/formats/arc_table.hpp"

#include <fmt/format.h>

#include <boost/algorithm/string.hpp>

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <set>
#include <span>
#include <utility>

#include "paraflow/io/formats/file_kind.hpp"
#include "paraflow/io/text/csv.hpp"
#include "paraflow/io/text/name_index.hpp"
#include "paraflow/io/text/typography.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow {

namespace {

std::string without_padding(std::string text) {
  constexpr const char* spaces = " \t\n";
  return std::move(
      text.erase(text.find_last_not_of(spaces) + 1).erase(0, text.find_first_not_of(spaces)));
}

std::string tidy_cell(const std::string& cell) {
  return without_padding(detail::without_typography(cell));
}

/// Small letters and digits only, and the usual name for each of its kind.
std::string column_key(const std::string& cell) {
  static const std::map<std::string, std::string> usual{
      {"from", "tail"},        {"to", "head"},          {"source", "tail"},
      {"target", "head"},      {"cost", "cost1"},       {"capacity", "upper"},
      {"lowerbound", "lower"}, {"upperbound", "upper"}, {"name", "node"}};
  std::string key = boost::to_lower_copy(tidy_cell(cell));
  std::erase_if(key, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '\n'; });
  return usual.contains(key) ? usual.at(key) : key;
}

bool is_header(const std::vector<std::string>& cells, const std::string& first,
               const std::string& second) {
  return std::ranges::count(cells, first, column_key) > 0 &&
         std::ranges::count(cells, second, column_key) > 0;
}

/// The separator under which one of the first lines is a header with both keys.
std::optional<char> find_separator(const TextFile& file, const std::string& first,
                                   const std::string& second) {
  const TextFile start{file.name, file.text.substr(0, 1U << 16U)};
  for (const char separator : {'\t', ';', ','}) {
    CsvReader reader(start, separator);
    try {
      for (int lines = 0; lines < 30 && reader.next(); ++lines) {
        if (is_header(reader.cells(), first, second)) return separator;
      }
    } catch (const InputError&) {
      continue;
    }
  }
  return std::nullopt;
}

class TableReader : public CsvReader {
 public:
  TableReader(const TextFile& file, char separator, const std::string& first,
              const std::string& second, Warn warn)
      : CsvReader(file, separator), name_(file.name), warn_(std::move(warn)) {
    while (next() && !is_header(cells(), first, second)) {
      if (!boost::istarts_with(cells().front(), "sep=")) {
        warning("text above the header is taken as a title");
      }
    }
    if (!is_header(cells(), first, second)) {
      fail("the header is too far from the start; expected it near the top");
    }
    width_ = cells().size();
    for (std::size_t i = 0; i < width_; ++i) {
      const std::string key = column_key(cells()[i]);
      if (key.empty()) continue;
      if (!columns_.emplace(key, i).second) {
        fail(fmt::format("two columns stand for {}; expected one", in_quotes(key)));
      }
      last_named_ = i;
    }
  }

  [[nodiscard]] bool has(const std::string& key) const { return columns_.contains(key); }

  /// Lets the column `other` stand for `key`, if there is none of that name.
  void fall_back(const std::string& key, const std::string& other) {
    if (!has(key) && has(other)) columns_.emplace(key, columns_.extract(other).mapped());
  }

  void warn_of_all_but(const std::vector<std::string>& keys) const {
    for (const auto& [key, place] : columns_) {
      if (std::ranges::count(keys, key) == 0) {
        warning("the column " + in_quotes(cells()[place]) + " plays no part");
      }
    }
  }

  bool next_row() {
    const auto is_filled = [](const std::string& cell) { return !tidy_cell(cell).empty(); };
    do {
      if (!next()) return false;
    } while (std::ranges::none_of(cells(), is_filled));
    if (cells().size() <= last_named_ ||
        (cells().size() > width_ &&
         std::any_of(cells().begin() + static_cast<std::ptrdiff_t>(last_named_ + 1), cells().end(),
                     is_filled))) {
      fail(fmt::format("the row has {} cells; expected {}, as the header has", cells().size(),
                       width_));
    }
    return true;
  }

  /// Only the spaces round a name are taken off, of whatever kind.
  [[nodiscard]] std::string name(const std::string& key) const {
    std::string cell =
        without_padding(boost::replace_all_copy(cells()[columns_.at(key)], "\u00A0", " "));
    if (cell.empty()) fail(fmt::format("the {} is empty; expected a node's name", key));
    return csv_unguarded(std::move(cell));
  }

  [[nodiscard]] Bound<Exact> bound(const std::string& key,
                                   const std::optional<Bound<Exact>>& fallback) const {
    const std::string cell = has(key) ? tidy_cell(cells()[columns_.at(key)]) : "";
    if (cell.empty() && fallback) return *fallback;
    try {
      return detail::parse_field(cell);
    } catch (const NumberError& error) {
      fail(fmt::format("bad {}: {}", key, error.what()));
    }
  }

  [[nodiscard]] Exact number(const std::string& key) const {
    const Bound<Exact> value = bound(key, std::nullopt);
    if (!value.is_finite()) fail(fmt::format("the {} is infinite; expected a finite number", key));
    return value.value();
  }

  void warning(const std::string& cause) const {
    if (warn_) warn_(fmt::format("{}:{}: warning: {}", name_, line(), cause));
  }

 private:
  std::string name_;
  Warn warn_;
  std::map<std::string, std::size_t> columns_;
  std::size_t width_ = 0;
  std::size_t last_named_ = 0;
};

TableReader open_table(const TextFile& file, const std::string& first, const std::string& second,
                       const Warn& warn) {
  const std::optional<char> separator = find_separator(file, first, second);
  if (!separator) {
    throw InputError(
        file.name, 1,
        fmt::format("there is no header; expected the columns '{}' and '{}'", first, second));
  }
  return {file, *separator, first, second, warn};
}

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
  TableReader table = open_table(file, "node", key, warn);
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
  TableReader table = open_table(arcs, "tail", "head", warn);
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
