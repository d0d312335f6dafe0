#include "experiments/harness/store/columns.hpp"

#include <array>
#include <unordered_map>

namespace paraflow::harness {

std::span<const Column> columns() {
  using enum ColumnKind;
  using enum ColumnRole;
  static constexpr auto table = std::to_array<Column>({
      {"run", number, "run", plan},
      {"label", text, "label", plan},
      {"family", text, "family", plan},
      {"nodes", number, "nodes n"},
      {"arcs", number, "arcs m"},
      {"bits", number, "input bits", plan},
      {"seed", number, "seed", plan},
      {"instance", number, "instance", plan},
      {"problem", text, "problem", plan},
      {"method", text, "method", plan},
      {"flow_solver", text, "flow solver", plan},
      {"number", text, "numbers", plan},
      {"oracle", text, "side test", plan},
      {"log_m", number, "log\u2082 M"},
      {"status", text, "status"},
      {"verified", text, "verified"},
      {"value", number, "value"},
      {"digest", text, "digest"},
      {"relative_error", number, "relative error"},
      {"wrong", number, "share of wrong answers"},
      {"oracle_calls", number, "side tests"},
      {"flow_solves", number, "flow solves"},
      {"rounds", number, "parallel rounds", counter},
      {"largest_batch", number, "largest batch", counter},
      {"iterations", number, "iterations", counter},
      {"iteration_bound", number, "bound on the iterations", counter},
      {"vertices", number, "vertices", counter},
      {"criteria", number, "criteria", counter},
      {"commodities", number, "commodities", counter},
      {"comparisons", number, "comparisons"},
      {"operations", number, "arithmetic operations"},
      {"max_bits", number, "largest bit length"},
      {"seconds", number, "seconds"},
      {"peak_bytes", number, "peak memory in bytes"},
      {"note", text, "note"},
      {"cpu_seconds", number, "processor seconds"},
      {"total_seconds", number, "seconds to read and solve"},
      {"finishing_steps", number, "finishing steps"},
      {"pivots", number, "pivots", counter},
      {"exact_pivots", number, "exact pivots", counter},
      {"refinements", number, "refinements", counter},
      {"path_searches", number, "path searches", counter},
      {"spanning_trees", number, "spanning trees", counter},
      {"labels", number, "labels", counter},
      {"scaling_phases", number, "phases of cost scaling", counter},
      {"secant_trials", number, "trials by secants", counter},
      {"branchings", number, "branchings", counter},
      {"whole_points", number, "efficient points", counter},
      {"whole_gap_ppb", number, "gap to the fractional value, in billionths", counter},
      {"exact_value", number, "exact value"},
      {"generated", text, "generated instance"},
      {"file", text, "file", plan},
      {"asked_nodes", number, "nodes asked for", plan},
      {"asked_arcs", number, "arcs asked for", plan},
      {"arcs_per_node", number, "arcs a node", plan},
      {"drawn_seed", number, "seed that the family got", plan},
      {"target", text, "target", plan},
      {"tolerance", number, "tolerance", plan},
      {"program", text, "program", plan},
      {"limit_seconds", number, "time limit", plan},
      {"limit_bytes", number, "memory limit", plan},
      {"instance_key", text, "key of the instance", plan},
      {"question_key", text, "key of the question", plan},
      {"key", text, "key of the run", plan},
  });
  return table;
}

std::vector<std::string> column_names(std::optional<ColumnKind> kind) {
  std::vector<std::string> names;
  for (const Column& column : columns()) {
    if (!kind || column.kind == *kind) names.emplace_back(column.name);
  }
  return names;
}

std::string column_title(std::string_view name) {
  const auto place = detail::place_of(name);
  return std::string(place ? columns()[*place].title : name);
}

bool is_usual(std::string_view column) { return detail::place_of(column).has_value(); }

bool is_counter(std::string_view column) {
  const auto place = detail::place_of(column);
  return place && columns()[*place].role == ColumnRole::counter;
}

bool may_vary(std::string_view column) {
  return column.ends_with("seconds") || column.ends_with("bytes");
}

std::optional<std::size_t> detail::place_of(std::string_view column) {
  static const auto places = [] {
    std::unordered_map<std::string_view, std::size_t> all;
    for (const Column& usual : columns()) all.emplace(usual.name, all.size());
    return all;
  }();
  const auto found = places.find(column);
  return found == places.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace paraflow::harness
