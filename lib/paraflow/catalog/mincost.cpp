#include "paraflow/problems/flow/mincost.hpp"

#include "paraflow/catalog/common/at_unknown.hpp"
#include "paraflow/catalog/common/bicriteria.hpp"
#include "paraflow/catalog/common/partial_shipment.hpp"
#include "paraflow/io/formats/dimacs_min.hpp"

PARAFLOW_INSTANCE(paraflow::detail::mincost, paraflow::Exact);
PARAFLOW_INSTANCE(paraflow::detail::mincost_with_goal, paraflow::Exact);

namespace paraflow::detail {
namespace {

/// Counted from 0.
std::vector<std::size_t> read_objectives(const Arguments& arguments) {
  if (!arguments.has("cost")) return {0};
  std::vector<std::size_t> objectives;
  for (const Exact& number : arguments.numbers("cost")) {
    const Arguments one(Arguments::Map{{"cost", to_string(number)}});
    objectives.push_back(static_cast<std::size_t>(one.whole("cost", 1, 1'000'000) - 1));
  }
  return objectives;
}

Question question_of(const MincostGoal& goal, const NamedNetwork& network) {
  std::vector<std::string> costs;
  for (const std::size_t objective : goal.objectives)
    costs.push_back(std::to_string(objective + 1));
  Question question{"mincost", {{"cost", costs}}};
  if (costs.size() == 1) question.parameters.front().second = costs.front();
  if (goal.terminals) {
    question.parameters.emplace_back("source", node_parameter(goal.terminals->tail, network));
    question.parameters.emplace_back("sink", node_parameter(goal.terminals->head, network));
  }
  return question;
}

Task load_mincost(const TaskInput& input) {
  MincostGoal goal{read_objectives(input.arguments)};
  const PosedNetwork posed(input, {std::ranges::max(goal.objectives) + 1, {}});
  if (input.arguments.has("source") || input.arguments.has("sink")) {
    goal.terminals = Arc{node_option(input.arguments, "source", *posed.posed),
                         node_option(input.arguments, "sink", *posed.posed)};
    validate(*posed.posed, goal);
  }
  const bool is_partial = input.arguments.flag("partial");
  if (is_partial && (goal.terminals || input.arguments.flag("surplus")))
    Arguments::fail(
        "partial",
        "it ships what it can of the supplies; expected no --surplus, --source or --sink");
  const auto network = posed.plain;
  const auto is_zero = [](const std::vector<Exact>& amounts) {
    return std::ranges::count(amounts, 0) == std::ssize(amounts);
  };
  const bool lacks_supplies =
      !posed.posed->names.empty() && !goal.terminals && is_zero(network->supply);
  const std::string file = lacks_supplies ? input.files.front().name : "";
  const auto solve = [=, warn = input.warn](const SolveOptions& options) {
    FlowAnswer<Exact> answer = solve_mincost(*network, goal, options);
    if (warn && lacks_supplies && answer.status == Status::optimal && is_zero(answer.flow)) {
      warn(file +
           ":1: warning: there is nothing to send; expected --supplies FILE, or --source and "
           "--sink");
    }
    return answer;
  };
  const auto program = [=] {
    if (!goal.terminals && !is_partial && goal.objectives.size() == 1)
      return mincost_program(*network, goal.objectives.front());
    throw std::invalid_argument(
        "with several costs, a source and a sink, or --partial, this is no single linear program");
  };
  FlowTaskParts parts{
      .question = question_of(goal, *posed.posed),
      .solve = solve,
      .verify = [=](const auto& answer) { return verify_mincost(*network, goal, answer); },
      .program = program,
  };
  note_flags(parts.question, input.arguments, {"partial"});
  if (is_partial) ship_in_part(parts, *network, goal);
  return make_flow_task(input, posed, std::move(parts), posed.senses.sign(goal.objectives.front()));
}

}  // namespace

UnknownFlow mincost_at_unknown(Network<Unknown<Exact>> network, const Arguments& arguments) {
  MincostGoal goal{read_objectives(arguments)};
  if (const Node count = network.graph.node_count; arguments.has("source") || arguments.has("sink"))
    goal.terminals = Arc{arguments.node("source", count), arguments.node("sink", count)};
  const PlainNetwork plain(std::move(network),
                           {arguments.flag("surplus"), arguments.flag("undirected")});
  const SolveOptions options{.flow_solver =
                                 arguments.choice<FlowSolver>("flow-solver", {"auto", "simplex"})};
  return plain.posed(solve_mincost(plain.network(), goal, options));
}

Problem mincost_entry() {
  return {
      .name = "mincost",
      .summary = "A flow of least cost",
      .example = "paraflow solve mincost network.min --cost 2",
      .options = {{"cost", "K[,L...]",
                   "Which cost column to minimise (default 1); later ones break ties"},
                  {"source", "NODE",
                   "With --sink, in place of supplies: find the cheapest maximum flow"},
                  {"sink", "NODE", "Where that flow goes"},
                  {"partial", "", "Ship as much of the supplies as is possible, at the least cost"},
                  sense_option(),
                  supplies_option(),
                  columns_option(),
                  decimal_option(),
                  surplus_option(),
                  undirected_option()},
      .has_flow_solver = true,
      .is_linear = true,
      .graph = {.kind = FileKind::min, .cost_count = 1},
      .load = load_mincost,
  };
}

}  // namespace paraflow::detail
