#include "paraflow/catalog/common/exploration.hpp"

#include <utility>

#include "paraflow/problems/bicriteria/minimax.hpp"
#include "paraflow/problems/multicriteria/goal.hpp"

namespace paraflow::detail {

struct Exploration::Parts {
  Parts(const TaskInput& given, SolveOptions chosen)
      : input(given), options(std::move(chosen)), instance(given) {}

  const TaskInput& input;
  SolveOptions options;
  GoalInstance instance;
  const PosedNetwork* network = std::get_if<PosedNetwork>(&instance.instance);
  std::optional<PreparedNetwork> prepared;
  std::optional<FrontierAnswer<Exact>> frontier;
};

Exploration::Exploration(const TaskInput& input, const SolveOptions& options)
    : parts_(std::make_unique<Parts>(input, options)) {
  const PosedNetwork* const network = parts_->network;
  if (network == nullptr) return;
  parts_->prepared.emplace(*network->plain, options);
  if (!network->posed->names.empty() && options.number != NumberKind::floating)
    require_unrounded(network->plain->supply);
}

Exploration::~Exploration() = default;

const GoalInstance& Exploration::instance() const { return parts_->instance; }

Exploration::Round Exploration::solve(std::vector<Exact> aspiration,
                                      std::vector<Exact> reservation) {
  const Senses& senses = instance().senses;
  Scales scales = Scales::of_levels(std::move(aspiration), std::move(reservation), senses);
  if (parts_->network == nullptr) {
    const GoalInstance::Outcome found = instance().solve(scales.goal(), parts_->options);
    return {std::move(scales), {found, found.value, {}, found.objectives}};
  }
  FlowAnswer<Exact> answer = instance().criteria == 2
                                 ? solve_minimax(*parts_->prepared, scales.for_two_costs(senses))
                                 : solve_goal(*parts_->prepared, senses.turned(scales.goal()));
  if (parts_->network->changed) answer = parts_->network->changed->posed(std::move(answer));
  return {std::move(scales), senses.turned(std::move(answer), senses.common_sign())};
}

void Exploration::write(const Round& round, std::ostream& out) const {
  Question question = round.scales.question();
  if (parts_->network != nullptr) {
    note_sense(question, parts_->input.arguments);
    return write_answer(out, with_input_options(question, parts_->input), round.answer);
  }
  // That solve started afresh, so this one gives the same.
  instance()
      .task(parts_->input, question, round.scales.goal())
      .solve(parts_->options)
      .write_json(out);
}

Plot Exploration::plot(const std::vector<PlotMark>& marks) {
  if (!parts_->frontier) parts_->frontier = instance().frontier_to_plot();
  return plot_frontier(*parts_->frontier, marks);
}

}  // namespace paraflow::detail
