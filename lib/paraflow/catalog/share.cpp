#include <fmt/format.h>

#include <utility>

#include "paraflow/catalog/common/graph_input.hpp"
#include "paraflow/problems/capacities/share.hpp"

PARAFLOW_INSTANCE(paraflow::solve_sharing, paraflow::Exact);

namespace paraflow::detail {
namespace {

void describe_shares(const TextReport& report, const SharingAnswer& answer) {
  for (const auto& [sink, amount] : answer.shares) {
    report.line("sink " + report.nodes({sink}), report.show(amount));
  }
  if (answer.status == Status::infeasible) {
    report.line("reason", "the supply exceeds the maximum flow");
  }
  if (answer.status == Status::unbounded) {
    report.line("reason", "a path has infinite capacity, and no --supply is given");
  }
}

Task load_sharing(const TaskInput& input) {
  SharingGoal goal{input.arguments.choice<SharingRule>("rule").value_or(SharingRule::optimal), {}};
  goal.proof = input.arguments.choice<LevelProof>("proof").value_or(LevelProof::by_size);
  Question question{"share", {{"rule", name_of(goal.rule)}}};
  if (input.arguments.has("supply")) {
    goal.supply = input.arguments.number("supply");
    question.parameters.emplace_back("supply", to_string(*goal.supply));
  }
  const auto [pipes, labels] = read_pipes(input, {.sink_weights = true}, Edges::as_two_arcs);
  const auto network = share(SharingNetwork{pipes->network.graph, pipes->network.capacity,
                                            pipes->network.source, pipes->sinks});
  validate(*network, goal);
  return make_task<SharingAnswer>({
      .question = with_pipe_ends(std::move(question), input),
      .size = [=] { return size_of(network->graph); },
      .solve = [=](const auto& options) { return solve_sharing(*network, goal, options); },
      .verify = [=](const auto& answer) { return verify_sharing(*network, goal, answer); },
      .describe = describe_shares,
      .network = labels,
  });
}

}  // namespace

Problem share_entry() {
  return {
      .name = "share",
      .summary = "Fair shares of a flow among weighted sinks",
      .example = "paraflow solve share network.max --rule lexicographic",
      .options = with_pipe_options(
          {{"rule", "NAME", "optimal (the default), minimax, maximin or lexicographic"},
           {"supply", "V", "The amount to share (default: the maximum flow)"},
           {"proof", "FORM",
            "For lexicographic: cuts, levels, or auto (the default; cuts while they are short)"}},
          {.sink_weights = true}),
      .methods = names_of(share_methods()),
      .has_max_flow_solver = true,
      .graph = {.kind = FileKind::max, .has_weighted_sinks = true},
      .load = load_sharing,
  };
}

}  // namespace paraflow::detail
