#include "paraflow/io/answers/answer_table.hpp"

#include <fmt/format.h>

#include <array>
#include <boost/algorithm/string/replace.hpp>
#include <span>

#include "paraflow/io/text/csv.hpp"
#include "paraflow/number/convert.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow {
namespace {

/// A spreadsheet would take a fraction for a date. So a table holds decimals, and beside them the
/// exact values with spaces round the stroke.
void add_amounts(std::vector<std::string>& row, const std::vector<Exact>& values, bool is_exact) {
  for (const Exact& value : values) {
    row.push_back(value.is_integer() && is_exact ? to_string(value) : to_decimal(value, 17));
  }
  for (std::size_t i = 0; i < values.size() && is_exact; ++i) {
    row.push_back(boost::replace_all_copy(to_string(values[i]), "/", " / "));
  }
}

}  // namespace

std::string flow_table(const Digraph& graph, const std::vector<std::string>& names,
                       const FlowAnswer<Exact>& answer) {
  const std::array<std::string, 4> header{"tail", "head", "flow", "exact_flow"};
  std::string text = csv_line(std::span(header).first(answer.exact ? 4 : 3));
  for (ArcId arc = 0; arc < graph.arc_count() && answer.status == Status::optimal; ++arc) {
    std::vector<std::string> row;
    for (const Node node : {graph.arcs[arc].tail, graph.arcs[arc].head}) {
      row.push_back(names.empty() ? std::to_string(node + 1) : names[node]);
    }
    add_amounts(row, {answer.flow[arc]}, answer.exact);
    text += csv_line(row);
  }
  return text;
}

std::string frontier_table(std::size_t criteria, const FrontierAnswer<Exact>& answer) {
  std::vector<std::string> header{"kind"};
  for (std::size_t i = 0; i < (answer.exact ? 2 : 1) * criteria; ++i) {
    header.push_back(fmt::format("{}f{}", i < criteria ? "" : "exact_", i % criteria + 1));
  }
  std::string text = csv_line(header);
  if (answer.vertices.empty()) return text;
  for (const auto& [kind, points] :
       {std::pair("vertex", &answer.vertices), {"ray", &answer.rays}}) {
    for (const std::vector<Exact>& point : *points) {
      std::vector<std::string> row{kind};
      add_amounts(row, point, answer.exact);
      text += csv_line(row);
    }
  }
  return text;
}

std::string points_table(const WholeAnswer& answer) {
  std::string text = frontier_table(2, {});
  for (std::size_t i = 0; i < answer.points.size(); ++i) {
    std::vector<std::string> row{name_of(answer.kinds.at(i))};
    add_amounts(row, answer.points[i], true);
    text += csv_line(row);
  }
  return text;
}

std::string curve_table(const CurveAnswer<Exact>& answer) {
  const std::array<std::string, 4> header{"lambda", "value", "exact_lambda", "exact_value"};
  std::string text = csv_line(std::span(header).first(answer.exact ? 4 : 2));
  for (const std::vector<Exact>& vertex : answer.vertices) {
    std::vector<std::string> row;
    add_amounts(row, vertex, answer.exact);
    text += csv_line(row);
  }
  return text;
}

}  // namespace paraflow
