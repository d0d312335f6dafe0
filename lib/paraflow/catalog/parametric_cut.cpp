#include "paraflow/problems/curves/parametric_cut.hpp"

#include <fmt/format.h>

#include <string>
#include <utility>

#include "paraflow/catalog/common/curves.hpp"
#include "paraflow/catalog/common/table_input.hpp"
#include "paraflow/io/formats/dimacs_max.hpp"

PARAFLOW_INSTANCE(paraflow::solve_parametric_cut, paraflow::Exact);

namespace paraflow::detail {
namespace {

constexpr GraphInput sloped_graph{.kind = FileKind::pmax, .cost_count = 1};

void describe_cuts(const TextReport& report, const CutsAnswer& answer) {
  constexpr std::size_t longest = 12;
  if (answer.status == Status::unbounded) report.line("reason", "a path has infinite capacity");
  std::map<Exact, std::vector<Node>> movers;
  for (const auto& [node, lambda] : answer.joins_at.empty() ? answer.leaves_at : answer.joins_at) {
    if (lambda.is_finite()) movers[lambda.value()].push_back(node);
  }
  if (answer.cuts.size() + movers.size() > longest) return report.line("cuts", "--json lists them");
  for (const std::vector<Node>& cut : answer.cuts)
    report.line("cut", fmt::format("the nodes {{{}}}", report.nodes(cut)));
  for (const auto& [lambda, nodes] : movers) {
    report.line(answer.joins_at.empty() ? "leaving" : "joining",
                fmt::format("{{{}}} at {}", report.nodes(nodes), report.brief(lambda)));
  }
}

SlopedNetwork network_of_table(const TaskInput& input, const ArcTable& table) {
  Range<Exact> range;
  for (ArcId arc = 0; arc < table.graph.arc_count(); ++arc) {
    if (const char* const fault = admit_arc(table.upper[arc], table.costs[0][arc], range))
      refuse_arc(input.files.front(), table, arc, std::string("the capacity ") + fault);
  }
  return {{table.graph, table.upper, node_option(input.arguments, "source", table),
           node_option(input.arguments, "sink", table)},
          table.costs[0]};
}

Task load_parametric_cut(const TaskInput& input) {
  const TextFile& file = input.only_file();
  const std::optional<Range<Exact>> range = input.arguments.range("range");
  Question question{"parametric-cut", {}};
  note_range(question, range);
  std::shared_ptr<const ArcTable> table;
  if (is_table_input(input))
    table = share(read_table_input(input, {}, Edges::as_two_arcs, sloped_graph));
  const auto network = share(table ? network_of_table(input, *table) : read_pmax(file, input.warn));
  for (const auto& [name, node] : {std::pair("source", network->source), {"sink", network->sink}}) {
    if (table) question.parameters.emplace_back(name, node_parameter(node, *table));
    if (!table && input.arguments.has(name)) refuse_option(input, name, "a table of arcs");
  }
  const Range<Exact> widest = validated_range(*network);
  if (range && (range->lower < widest.lower || widest.upper < range->upper)) {
    Arguments::fail("range", fmt::format("a capacity is negative there; expected a part of {},{}",
                                         to_string(widest.lower), to_string(widest.upper)));
  }
  return make_curve_task<CutsAnswer>(
      {
          .question = with_input_options(std::move(question), input),
          .size = [=] { return size_of(network->graph); },
          .solve =
              [=](const auto& options) { return solve_parametric_cut(*network, range, options); },
          .verify =
              [=](const auto& answer) { return verify_parametric_cut(*network, range, answer); },
          .describe = describe_cuts,
          .network = table,
      },
      "capacity of a minimum cut");
}

}  // namespace

Problem parametric_cut_entry() {
  return {
      .name = "parametric-cut",
      .summary = "The minimum cuts for all lambda, where capacities are linear in it",
      .example = "paraflow solve parametric-cut network.pmax --plot cuts.svg",
      .options = {{"range", "LOW,HIGH", "Of lambda (default: where no capacity is negative)"},
                  {"source", "NODE", "For a table: where the flow starts"},
                  {"sink", "NODE", "Where it ends"},
                  columns_option(),
                  decimal_option()},
      .methods = names_of(parametric_cut_methods()),
      .chooses_method = true,
      .has_max_flow_solver = true,
      .has_plot = true,
      .graph = sloped_graph,
      .load = load_parametric_cut,
  };
}

}  // namespace paraflow::detail
