#include <fmt/format.h>

#include "paraflow/catalog/common/graph_input.hpp"
#include "paraflow/problems/trees/stochastic_tree.hpp"

PARAFLOW_INSTANCE(paraflow::solve_stochastic_tree, paraflow::Exact);

namespace paraflow::detail {
namespace {

void describe_tree(const TextReport& report, const StochasticTreeAnswer& answer) {
  if (!answer.value) return report.line("reason", "the graph is not connected");
  report.line("probability", fmt::format("{:.6g}", answer.probability.value()));
  report.line("mean", report.show(answer.mean.value()));
  report.line("variance", report.show(answer.variance.value()));
  report.line("edges", list_from_one(answer.tree));
}

constexpr GraphInput uncertain_edges{.kind = FileKind::edge, .is_undirected = true};

Task load_stochastic_tree(const TaskInput& input) {
  const Exact limit = input.arguments.number("limit");
  const Labelled<UncertainGraph> given = read_uncertain_input(input, uncertain_edges);
  const auto graph = given.instance;
  return make_task<StochasticTreeAnswer>({
      .question = with_input_options({"stochastic-tree", {{"limit", to_string(limit)}}}, input),
      .size = [=] { return size_of(graph->graph); },
      .solve = [=](const auto& options) { return solve_stochastic_tree(*graph, limit, options); },
      .verify = [=](const auto& answer) { return verify_stochastic_tree(*graph, limit, answer); },
      .describe = describe_tree,
      .network = given.labels,
  });
}

}  // namespace

Problem stochastic_tree_entry() {
  return {
      .name = "stochastic-tree",
      .summary = "The spanning tree that is most likely to weigh at most a limit",
      .example = "paraflow solve stochastic-tree graph.edge --limit 21",
      .options = {{"limit", "F", "The total weight not to exceed"},
                  columns_option(),
                  decimal_option()},
      .methods = names_of(tree_methods()),
      .graph = uncertain_edges,
      .load = load_stochastic_tree,
  };
}

}  // namespace paraflow::detail
