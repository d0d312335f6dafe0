#include "paraflow/catalog/common/table_input.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "paraflow/catalog/common/entries.hpp"
#include "paraflow/io/formats/dimacs.hpp"

namespace paraflow::detail {

OptionSpec supplies_option() {
  return {"supplies", "FILE",
          "For a table of arcs: a table with the columns node, and supply or demand"};
}
OptionSpec columns_option() {
  return {"columns", "ROLE=COLUMN,...",
          "For a table: which column is which, as in tail=u,upper=cap"};
}
OptionSpec decimal_option() {
  return {"decimal",
          "point|comma",
          "For a table: the decimal mark, if 1.500 leaves it in doubt",
          {"point", "comma"}};
}

TableOptions table_options(const Arguments& arguments) {
  TableOptions options;
  try {
    if (arguments.has("columns")) options.columns = parse_column_choices(arguments.text("columns"));
  } catch (const std::invalid_argument& error) {
    Arguments::fail("columns", error.what());
  }
  if (!arguments.has("decimal")) return options;
  const std::string& word = arguments.text("decimal");
  if (word != "point" && word != "comma")
    Arguments::fail("decimal", "expected point or comma, not " + in_quotes(word));
  options.decimal_mark = word == "point" ? DecimalMark::point : DecimalMark::comma;
  return options;
}

bool is_table_input(const TaskInput& input) {
  const TextFile& file = first_file(input);
  if (is_arc_table(file)) return true;
  for (const char* option : {"columns", "decimal"}) {
    if (!input.arguments.has(option)) continue;
    // The header may have none of the usual names.
    if (kind_of(file) == FileKind::unknown) return true;
    refuse_option(input, option, "a table of arcs");
  }
  return false;
}

ArcTable read_table_input(const TaskInput& input, CostCount costs, Edges edges,
                          const GraphInput& graph) {
  const TextFile& arcs = main_file(input);
  const std::optional<TextFile> supplies = side_file(input, "supplies");
  ArcTableUse use{costs, input.arguments.flag("undirected") ? Edges::all : edges, {}};
  use.has_slopes = graph.kind == FileKind::pmax;
  if (use.has_slopes) use.usual = {{"cost1", "slope"}, {"upper", "constant"}};
  if (graph.has_times) use.usual = {{"cost2", "time"}};
  if (graph.kind == FileKind::edge) use.usual = {{"cost1", "mean"}, {"cost2", "variance"}};
  use.needs_capacity = graph.kind == FileKind::max;
  use.counts_hops = graph.kind == FileKind::gr;
  use.has_leaves = graph.is_undirected;
  for (const char* name : {"source", "sink"}) {
    if (!input.arguments.has(name)) continue;
    const std::string& text = use.terminals.emplace_back(input.arguments.text(name));
    for (const std::string& item :
         use.needs_capacity ? items_of(text, name) : std::vector<std::string>())
      use.terminals.push_back(item.substr(0, item.rfind('=')));
  }
  ArcTable table = read_arc_table(arcs, supplies ? &*supplies : nullptr, use,
                                  table_options(input.arguments), input.warn);
  if (table.names.empty() && !use.terminals.empty())
    throw InputError(arcs.name, "the table has no rows; expected arcs from the source to the sink");
  return table;
}

void refuse_arc(const TextFile& file, const ArcTable& network, ArcId arc,
                const std::string& cause) {
  if (network.names.empty()) throw InputError(file.name, line_of_arc(file, arc), cause, arc);
  if (arc < network.lines.size()) throw InputError(file.name, network.lines[arc], cause);
  throw InputError(file.name, "on a way back, " + cause);
}

void require_unrounded(const std::vector<Exact>& supplies) {
  if (std::ranges::all_of(supplies, &Exact::is_integer)) return;
  const Exact sum = std::accumulate(supplies.begin(), supplies.end(), Exact{});
  if (sum == 0) return;
  Exact size;
  for (const Exact& supply : supplies) size += magnitude(supply);
  const auto is_rounded = [](const Exact& supply) {
    return !supply.is_integer() && parse_number(to_decimal(supply, 17)) == supply &&
           parse_number(to_decimal(supply, 13)) != supply;
  };
  if (magnitude(sum) * power(10, 14) > size || std::ranges::none_of(supplies, is_rounded)) return;
  throw std::invalid_argument("the supplies sum to " + to_decimal(sum, 3) +
                              ", which looks like rounding; expected exact ones such as 1/7 (in "
                              "Python, a Fraction), or --number double");
}

}  // namespace paraflow::detail
