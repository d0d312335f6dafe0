#include "paraflow/io/formats/arc_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string.hpp>
#include <optional>
#include <utility>

#include "paraflow/io/formats/file_kind.hpp"
#include "paraflow/io/formats/node_table.hpp"
#include "paraflow/io/text/foreign_file.hpp"
#include "paraflow/model/common/assume.hpp"
#include "paraflow/model/common/linear_program.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow {

namespace detail {
namespace {

TableOptions with_usual_columns(TableOptions options, const TextFile& file,
                                const ArcTableUse& use) {
  const TableReader table(file, "tail", "head", options, {});
  const std::vector<std::string>& header = table.columns().header();
  ColumnChoices usual = use.usual;
  const auto is_choice_of_third = [](const auto& choice) { return choice.second == "3"; };
  if (table.has_bare_columns() && header.size() == 3 &&
      std::ranges::none_of(options.columns, is_choice_of_third))
    usual = {{use.needs_capacity ? "upper" : "cost1", "3"}};
  if (table.has_bare_columns() && header.size() > 3 && options.columns.empty()) {
    table.fail(fmt::format(
        "the {} columns have no header, so what they mean is unclear; expected their numbers, as "
        "in --columns {}",
        header.size(),
        use.needs_capacity ? "upper=3" : "cost1=3,cost2=4 or --columns upper=3,cost1=4"));
  }
  for (const auto& choice : usual) {
    ColumnChoices wider = options.columns;
    wider.insert(choice);
    if (!TableColumns(header, wider).candidates(choice.first).empty())
      options.columns = std::move(wider);
  }
  return options;
}

class ArcTableReader {
 public:
  ArcTableReader(const TextFile& file, const ArcTableUse& use, const TableOptions& options,
                 const Warn& warn)
      : table_(file, "tail", "head", with_usual_columns(options, file, use), warn),
        edges_(use.edges),
        has_slopes_(use.has_slopes),
        tail_(table_.take("tail", Cells::text).value()),
        head_(table_.take("head", Cells::text).value()),
        lower_(table_.take("lower", Cells::numbers)),
        upper_(table_.take("upper", Cells::numbers)),
        reverse_upper_(table_.take("reverse_upper", Cells::numbers)) {
    if (has_slopes_ && !table_.columns().is_chosen("cost1")) table_.fail_for_lack_of("slope");
    take_costs();
    if (has_slopes_ && (lower_ || is_two_way()))
      table_.fail(
          "there are lower bounds or ways back; expected a slope and a constant for each arc");
    take_type();
    if (!lower_) table_.require_no_look_alike("lower");
    if (!upper_) table_.require_no_look_alike("upper");
    if (!reverse_upper_) table_.require_no_look_alike("reverse_upper");
    if (reverse_costs_.empty()) table_.require_no_look_alike("reverse_cost1");
    if (!upper_ && use.needs_capacity) table_.fail_for_lack_of("capacity");
    counts_hops_ =
        use.counts_hops && table_.is_edge_list() && table_.columns().header().size() == 2;
    if (counts_hops_) {
      table_.warning("the edges have no weights, so each costs 1");
    } else if (!use.needs_capacity || use.costs.most) {
      require_costs(use, options.columns);
    }
    if (options.columns.empty()) table_.warn_of_the_rest();
  }

  ArcTable read() {
    ArcTable network{{Network<Exact>(0, counts_hops_ ? 1 : costs_.size())}};
    std::vector<Way> ways_back;
    std::size_t edge_count = 0;
    while (table_.next_row()) {
      network.lines.push_back(table_.line());
      Way way = read_way();
      if (is_two_way()) {
        if (std::optional<Way> back = read_way_back(way)) ways_back.push_back(*std::move(back));
      } else if (is_edge(way)) {
        ++edge_count;
        if (way.ends.tail != way.ends.head) ways_back.push_back(way.turned());
      }
      if (way.bounds.is_empty() && !has_slopes_)
        table_.fail("no flow lies between the bounds; expected lower <= upper");
      std::move(way).add_to(network);
    }
    network.is_undirected =
        edges_ == Edges::kept && edge_count > 0 && edge_count == network.lines.size();
    if (network.is_undirected) ways_back.clear();
    for (Way& way : ways_back) std::move(way).add_to(network);
    network.names = nodes.names();
    network.graph.node_count = static_cast<Node>(network.names.size());
    network.supply.resize(network.names.size());
    for (const Column& column : costs_) network.columns[column.role] = column.place;
    network.columns.insert({{tail_.role, tail_.place}, {head_.role, head_.place}});
    return network;
  }

  NodeNames nodes;

 private:
  using Column = TableReader::Column;
  using Cells = TableReader::Cells;

  struct Way {
    Arc ends;
    Range<Exact> bounds;
    std::vector<Exact> costs;

    [[nodiscard]] Way turned() const { return {{ends.head, ends.tail}, bounds, costs}; }
    void add_to(Network<Exact>& network) && {
      network.add_arc(ends, bounds.lower, bounds.upper, std::move(costs));
    }
  };

  [[nodiscard]] std::string next_cost() const { return fmt::format("cost{}", costs_.size() + 1); }

  void take_costs() {
    while (const auto cost = table_.take(next_cost(), Cells::numbers)) {
      costs_.push_back(*cost);
      const auto back = table_.take("reverse_" + cost->role, Cells::numbers);
      if (!back) continue;
      reverse_costs_.push_back(*back);
      const TableColumns& columns = table_.columns();
      if (columns.usual_role(cost->place) == cost->role || columns.is_chosen(back->role)) continue;
      table_.fail(fmt::format("the column {} does not go with {}; expected --columns {}=COLUMN too",
                              in_quotes(columns.header()[back->place]),
                              in_quotes(columns.header()[cost->place]), back->role));
    }
    if (reverse_costs_.empty() || reverse_costs_.size() == costs_.size()) return;
    table_.fail(
        fmt::format("only some of the {} costs have a reverse one; expected the columns "
                    "'reverse_cost1' to 'reverse_cost{}'",
                    costs_.size(), costs_.size()));
  }

  /// A column of that name may just as well hold the types of roads.
  void take_type() {
    const std::vector<std::size_t> found = table_.columns().candidates("type");
    for (CsvReader rows = table_; !found.empty() && !type_ && rows.next();) {
      const auto has_direction = [&](std::size_t place) {
        return place < rows.cells().size() &&
               says_undirected(rows.cells()[place], place).has_value();
      };
      if (std::ranges::any_of(found, has_direction)) type_ = table_.take("type", Cells::text);
    }
  }

  void require_costs(const ArcTableUse& use, const ColumnChoices& choices) const {
    const CostCount allowed = use.costs;
    table_.require_no_look_alike(next_cost());
    const auto is_left_out = [&](const auto& choice) {
      return choice.first.starts_with("cost") && !choice.second.empty() &&
             std::ranges::count(costs_, choice.first, &Column::role) == 0;
    };
    if (costs_.size() < allowed.least || std::ranges::any_of(choices, is_left_out)) {
      table_.fail_for_lack_of(use.usual.contains(next_cost()) ? use.usual.at(next_cost())
                                                              : next_cost());
    }
    if (costs_.size() > allowed.most.value_or(costs_.size())) {
      table_.fail(fmt::format(
          "there are {} costs; expected at most {} for this problem, as with --columns cost{}=",
          costs_.size(), *allowed.most, *allowed.most + 1));
    }
  }

  /// Gephi has the column `Type`, and Cytoscape has `directed`. Empty if the cell says neither.
  [[nodiscard]] std::optional<bool> says_undirected(const std::string& cell,
                                                    std::size_t place) const {
    const std::string word = boost::to_lower_copy(tidy_cell(cell));
    if (word == "undirected") return true;
    if (word == "directed") return false;
    if (!boost::iequals(tidy_cell(table_.columns().header()[place]), "directed")) return {};
    if (word == "false" || word == "no" || word == "0") return true;
    return word == "true" || word == "yes" || word == "1" ? std::optional(false) : std::nullopt;
  }

  [[nodiscard]] bool is_edge(const Way& way) const {
    if (!type_ || edges_ == Edges::all || table_.is_missing(*type_)) return false;
    const std::string& cell = table_.cells()[type_->place];
    const std::optional<bool> is_undirected = says_undirected(cell, type_->place);
    if (!is_undirected)
      table_.fail(fmt::format("the type is {}; expected Directed or Undirected", in_quotes(cell)));
    if (*is_undirected && !has_slopes_ &&
        (way.bounds.lower != Exact{} || !has_no_negative(way.costs)))
      table_.fail(
          "the row has a lower bound or a negative cost; an undirected one can have neither");
    return *is_undirected;
  }

  Bound<Exact> bound_or(const std::optional<Column>& column, const Bound<Exact>& fallback) {
    return column && !table_.is_missing(*column) ? table_.bound(*column) : fallback;
  }

  Way read_way() {
    Way way{{nodes.enter(table_, table_.name(tail_)), nodes.enter(table_, table_.name(head_))},
            {bound_or(lower_, Exact{}), bound_or(upper_, Bound<Exact>::infinity())},
            {}};
    for (const Column& cost : costs_) way.costs.push_back(table_.number(cost));
    if (counts_hops_) way.costs = {1};
    return way;
  }

  [[nodiscard]] bool is_two_way() const { return reverse_upper_ || !reverse_costs_.empty(); }

  /// As in pgRouting, a negative cost or capacity closes that direction, and so does a way back
  /// that is missing. A `way` that is closed stays, with the capacity 0, so that it keeps its
  /// place.
  std::optional<Way> read_way_back(Way& way) {
    if (way.bounds.lower != Exact{})
      table_.fail("the row has a lower bound and a way back; expected a row for each direction");
    if (edges_ == Edges::all && !reverse_upper_ && way.bounds.upper.is_finite())
      table_.fail("the row has a way back of its own; expected no --undirected");
    const auto is_closed = [&](const Way& own) {
      return own.bounds.upper < Exact{} || (!reverse_costs_.empty() && own.costs.front() < 0);
    };
    Way back = way.turned();
    if (is_closed(way)) way = {way.ends, {0, 0}, std::vector<Exact>(costs_.size())};
    if (table_.is_missing(reverse_costs_.empty() ? *reverse_upper_ : reverse_costs_.front()))
      return std::nullopt;
    if (reverse_upper_) back.bounds.upper = bound_or(reverse_upper_, Bound<Exact>::infinity());
    for (std::size_t k = 0; k < reverse_costs_.size(); ++k)
      back.costs[k] = table_.number(reverse_costs_[k]);
    return is_closed(back) ? std::nullopt : std::optional(std::move(back));
  }

  TableReader table_;
  Edges edges_;
  bool has_slopes_;
  bool counts_hops_ = false;
  Column tail_;
  Column head_;
  std::optional<Column> lower_;
  std::optional<Column> upper_;
  std::optional<Column> reverse_upper_;
  std::optional<Column> type_;
  std::vector<Column> costs_;
  std::vector<Column> reverse_costs_;
};

/// No flow can pass a node that one row alone names, so its name is most likely a slip.
void warn_of_dead_ends(const std::string& file, const ArcTable& network,
                       const std::vector<bool>& is_terminal, const Warn& warn) {
  std::vector<std::size_t> mentions(network.names.size());
  std::vector<std::size_t> line(mentions.size());
  for (std::size_t row = 0; row < network.lines.size(); ++row) {
    for (const Node node : {network.graph.arcs[row].tail, network.graph.arcs[row].head}) {
      ++mentions[node];
      line[node] = network.lines[row];
    }
  }
  for (std::size_t node = 0, warnings = 0; node < mentions.size() && warnings < 5; ++node) {
    if (mentions[node] > 1 || network.supply[node] != 0 || is_terminal[node]) continue;
    warn(fmt::format("{}:{}: warning: {} is named only here, and has no supply; is it misspelt?",
                     file, line[node], in_quotes(network.names[node])));
    ++warnings;
  }
}

}  // namespace

ArcTable read_arc_table(const TextFile& arcs, const TextFile* supplies, const ArcTableUse& use,
                        const TableOptions& options, const Warn& warn) {
  ArcTableReader reader(arcs, use, options, warn);
  ArcTable network = reader.read();
  if (supplies != nullptr) network.supply = read_supplies(*supplies, reader.nodes, options, warn);
  std::vector<bool> is_terminal(network.names.size());
  for (const std::string& name : use.terminals) {
    if (const std::optional<Node> node = reader.nodes.find(name)) is_terminal[*node] = true;
  }
  if (warn && !use.has_leaves) warn_of_dead_ends(arcs.name, network, is_terminal, warn);
  return network;
}

}  // namespace detail

bool is_arc_table(const TextFile& file) {
  using detail::find_separator;
  // A comment of a DIMACS file may look like a header.
  const FileKind kind = kind_of(file);
  if (is_dimacs(kind)) return false;
  // One of the three may be missing, and then the message is about that.
  std::optional<char> separator = find_separator(file, "tail", "head");
  if (!separator) separator = find_separator(file, "tail", "cost1");
  if (!separator) separator = find_separator(file, "head", "cost1");
  if (separator && separator != ' ') return true;
  // Any format has lines with blanks.
  if (kind != FileKind::unknown) return false;
  detail::refuse_foreign_text(file);
  return separator || detail::shape_of_edge_list(file, {}) || detail::unknown_header(file);
}

NamedNetwork read_arc_table(const TextFile& arcs, const TextFile* supplies, CostCount costs,
                            const Warn& warn, const TableOptions& options) {
  return detail::read_arc_table(arcs, supplies, {costs}, options, warn);
}

}  // namespace paraflow
