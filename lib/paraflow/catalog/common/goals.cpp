#include "paraflow/catalog/common/goals.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "paraflow/io/answers/program_answer.hpp"
#include "paraflow/io/text/plural.hpp"
#include "paraflow/model/common/curve.hpp"
#include "paraflow/problems/multicriteria/goal.hpp"

namespace paraflow::detail {
namespace {

using SharedProgram = std::shared_ptr<const NamedProgram>;

decltype(GoalInstance::instance) read_for_goal(const TaskInput& input) {
  if (SharedOracle oracle = input.held_as<Minimiser<Exact>>()) return oracle;
  const FileKind kind = is_table_input(input) ? FileKind::unknown : kind_of(first_file(input));
  const bool is_commodities = kind == FileKind::json || kind == FileKind::tntp;
  refuse_unless(is_program(kind), input, {"relax"}, program_formats);
  refuse_unless(kind == FileKind::tntp, input, {"trips"}, "a TNTP network");
  refuse_unless(!is_commodities && !is_program(kind), input, {"surplus", "undirected", "supplies"},
                "a min file or a table of arcs");
  if (is_commodities) return read_commodity_network(input, kind);
  if (is_program(kind)) return share(read_program(input, kind));
  return PosedNetwork(input, {2, max_criteria});
}

const Network<Exact>& plain_instance(const PosedNetwork& network) { return *network.plain; }
template <class Instance>
const Instance& plain_instance(const std::shared_ptr<const Instance>& instance) {
  return *instance;
}

/// The parts that are the same for each kind of instance.
template <Record Answer, class Held>
TaskParts<Answer> goal_parts(const Held& held, const GoalInstance& instance, Question question,
                             const CostGoal<Exact>& goal, const GoalInstance::Describe& describe) {
  return {
      .question = std::move(question),
      .solve = [=](const auto& options) { return solve_goal(plain_instance(held), goal, options); },
      .verify = [=](const auto& answer) { return verify_goal(plain_instance(held), goal, answer); },
      .describe =
          [=](const TextReport& report, const Answer& answer) {
            if (std::same_as<Answer, GoalAnswer<Exact>> && answer.value)
              report.line("objectives", report.show(answer.objectives));
            if (answer.status == Status::infeasible && !answer.objectives.empty())
              report.line("reason", "no solution keeps all the limits; the nearest has " +
                                        report.point(answer.objectives));
            if (describe) describe(report, answer.value);
          },
      .plot =
          [=](const Answer& answer) {
            std::vector<PlotMark> marks;
            if (answer.value) marks.push_back({"optimum", answer.objectives});
            return plot_frontier(instance.frontier_to_plot(), marks);
          },
  };
}

Task program_task(const TaskInput& input, const SharedProgram& program,
                  TaskParts<GoalAnswer<Exact>> parts) {
  note_flags(parts.question, input.arguments, {"relax"});
  parts.size = [=] { return size_of(*program); };
  parts.solve = [=, solve = parts.solve](const SolveOptions& options) {
    return without_constant(*program, solve(options));
  };
  parts.verify = [=, verify = parts.verify](const GoalAnswer<Exact>& answer) {
    return verify(with_constant(*program, answer));
  };
  parts.describe = [=, describe = parts.describe](const TextReport& report, const auto& answer) {
    describe(report, answer);
    describe_program(*program, report, answer);
  };
  parts.derive = [=](JsonWriter& json, const auto& answer) {
    write_program_results(*program, json, answer);
  };
  parts.derived_keys = {{"solutions", ResultKey::Shape::list}};
  return make_task(std::move(parts));
}

Task commodity_goal_task(const TaskInput& input, const SharedCommodities& network,
                         TaskParts<GoalAnswer<Exact>> parts) {
  parts.question = with_input_options(std::move(parts.question), input);
  parts.size = [=] { return size_of(*network); };
  parts.network = network->labels;
  parts.derive = [=](JsonWriter& json, const GoalAnswer<Exact>& answer) {
    std::vector<std::vector<Exact>> flows;
    for (std::size_t j = 0; j < answer.solution.size(); ++j) {
      if (j % network->graph.arcs.size() == 0) flows.emplace_back();
      flows.back().push_back(answer.solution[j]);
    }
    if (!flows.empty()) json.key("flows").table(flows);
  };
  parts.derived_keys = {{"flows", ResultKey::Shape::list}};
  return make_task(std::move(parts));
}

}  // namespace

GoalInstance::GoalInstance(const TaskInput& input) : instance(read_for_goal(input)) {
  std::visit(
      [this](const auto& held) {
        if constexpr (requires { held.senses; }) senses = held.senses;
        if constexpr (requires { held->senses; }) senses = held->senses;
        if constexpr (requires { held->is_negated; }) senses = Senses(held->is_negated);
        criteria = criteria_of(plain_instance(held));
      },
      instance);
  if (criteria >= 2) return;
  assume(!input.files.empty(), "this problem needs an oracle with two lists of costs, or more");
  throw InputError(input.files.front().name,
                   "it has " + counted(criteria, "objective") + "; expected 2 or more");
}

std::vector<Exact> GoalInstance::list(const Arguments& arguments, std::string_view name,
                                      std::size_t count) {
  std::vector<Exact> numbers = arguments.numbers(name);
  if (numbers.size() == count) return numbers;
  Arguments::fail(
      name,
      fmt::format("for the costs of this instance, expected {}{}, not {}", counted(count, "number"),
                  count > 1 ? " with commas between" : "", in_quotes(arguments.text(name))));
}

GoalInstance::Outcome GoalInstance::solve(const CostGoal<Exact>& goal,
                                          const SolveOptions& options) const {
  return std::visit(
      [&](const auto& held) {
        const auto answer = solve_goal(plain_instance(held), senses.turned(goal), options);
        return senses.turned(Outcome{{answer, answer.value}, answer.objectives},
                             senses.sign_of_value(goal));
      },
      instance);
}

std::optional<std::vector<Range<Exact>>> GoalInstance::ranges() const {
  const Bound<Exact> endless = Bound<Exact>::infinity();
  std::vector<Range<Exact>> ranges(criteria, {endless, Bound<Exact>::minus_infinity()});
  for (std::size_t i = 0; i < criteria; ++i) {
    CostGoal<Exact> alone{std::vector(criteria, endless), std::vector<Exact>(criteria)};
    std::tie(alone.base[i], alone.direction[i]) = std::pair(0, 1);
    const Outcome best = solve(alone);
    if (best.status == Status::infeasible) return std::nullopt;
    for (std::size_t k = 0; k < criteria; ++k) {
      const bool is_low = (k == i) == (senses.sign(k) > 0);
      const Bound<Exact> cost = best.value ? best.objectives[k]
                                : is_low   ? negated(endless)
                                           : endless;
      ranges[k] = {std::min(ranges[k].lower, cost), std::max(ranges[k].upper, cost)};
    }
  }
  return ranges;
}

std::array<std::vector<Exact>, 2> GoalInstance::best_and_worst() const {
  if (const PosedNetwork* const network = with_two_costs<PosedNetwork>()) {
    const auto [ideal, nadir] = ideal_and_nadir(*network->plain);
    return {senses.turned(std::vector{ideal[0], ideal[1]}),
            senses.turned(std::vector{nadir[0], nadir[1]})};
  }
  std::array<std::vector<Exact>, 2> ends;
  for (const auto& [low, high] : ranges().value_or(std::vector<Range<Exact>>(1))) {
    assume(low.is_finite() && high.is_finite(),
           "the frontier has no middle: it is empty or unbounded");
    ends[0].push_back(low.value());
    ends[1].push_back(high.value() + (low == high ? 1 : 0));
    if (senses.sign(ends[0].size() - 1) < 0) std::swap(ends[0].back(), ends[1].back());
  }
  return ends;
}

FrontierAnswer<Exact> GoalInstance::frontier_to_plot() const {
  assume(criteria == 2, "this plot is for two costs; 'solve frontier' draws three");
  return senses.turned(std::visit(
      [](const auto& held) {
        if constexpr (requires { solve_frontier(plain_instance(held), {}, Proof::omit); }) {
          return solve_frontier(plain_instance(held), {}, Proof::omit);
        } else {
          return solve_frontier(plain_instance(held));
        }
      },
      instance));
}

Task GoalInstance::task(const TaskInput& input, Question question, const CostGoal<Exact>& asked,
                        const Describe& describe) const {
  const CostGoal<Exact> goal = senses.turned(asked);
  const int value_sign = senses.sign_of_value(goal);
  return std::visit(
      [&]<class Held>(const Held& held) {
        using Answer = decltype(solve_goal(plain_instance(held), goal));
        auto parts = goal_parts<Answer>(held, *this, std::move(question), goal, describe);
        if constexpr (std::same_as<Held, SharedOracle>) {
          parts.size = [] { return InstanceSize{}; };
          return make_task(std::move(parts));
        } else if constexpr (std::same_as<Held, SharedProgram>) {
          parts.program = [=] { return goal_program(*held, goal); };
          senses.wrap(parts, input.arguments, value_sign);
          return program_task(input, held, std::move(parts));
        } else {
          parts.program = [=] { return goal_program(as_program(plain_instance(held)), goal); };
          if constexpr (std::same_as<Held, PosedNetwork>) {
            return make_flow_task(input, held, std::move(parts), value_sign);
          } else {
            senses.wrap(parts, input.arguments, value_sign);
            return commodity_goal_task(input, held, std::move(parts));
          }
        }
      },
      instance);
}

Scales Scales::of_levels(std::vector<Exact> aspiration, std::vector<Exact> reservation,
                         const Senses& senses) {
  Scales scales{{}, {}, std::move(aspiration), std::move(reservation)};
  for (std::size_t i = 0; i < scales.aspiration.size(); ++i) {
    const Exact rise = scales.reservation[i] - scales.aspiration[i];
    assume(senses.sign(i) < 0 || rise > 0,
           "each aspiration level must be below its reservation level, where a cost is minimised");
    assume(senses.sign(i) > 0 || rise < 0,
           "each aspiration level must be above its reservation level, where a cost is maximised");
    scales.beta.push_back(-scales.reservation[i] * scales.alpha.emplace_back(1 / magnitude(rise)));
  }
  return scales;
}

Question Scales::question() const {
  Question question{"minimax", {{"alpha", list_parameter(alpha)}, {"beta", list_parameter(beta)}}};
  if (aspiration.empty()) return question;
  question.parameters.emplace_back("aspiration", list_parameter(aspiration));
  question.parameters.emplace_back("reservation", list_parameter(reservation));
  return question;
}

Problem with_goal_search(Problem problem) {
  problem = with_frontier_search(std::move(problem));
  problem.options.insert(problem.options.end(),
                         {integer_option(),
                          {"certificate", "", "With --integer: add the proof, which can be large"},
                          trips_option(),
                          relax_option()});
  return problem;
}

}  // namespace paraflow::detail
