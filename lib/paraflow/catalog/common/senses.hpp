/// Objectives that are maximised. The solvers get them negated, and the user sees their own signs.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "paraflow/catalog/common/entries.hpp"
#include "paraflow/model/frontier.hpp"
#include "paraflow/model/goal.hpp"
#include "paraflow/model/whole_flow.hpp"

namespace paraflow::detail {

OptionSpec sense_option();
void note_sense(Question& question, const Arguments& arguments);

/// Whether each word of `--sense` is `max`. Empty without the option.
std::vector<bool> maximised_by(const Arguments& arguments);

/// Each `turned` goes from the user's signs to those of the solvers, and back.
class Senses {
 public:
  Senses() = default;
  explicit Senses(std::vector<bool> is_maximised) : is_maximised_(std::move(is_maximised)) {}
  /// By `--sense`, which has one word for each of the objectives, or one for all.
  Senses(const Arguments& arguments, std::size_t count);

  [[nodiscard]] int sign(std::size_t objective) const {
    return objective < is_maximised_.size() && is_maximised_[objective] ? -1 : 1;
  }
  [[nodiscard]] bool has_maximum() const;
  /// A value that stands for several objectives is maximised only if all of them are.
  [[nodiscard]] int common_sign() const;
  [[nodiscard]] int sign_of_value(const CostGoal<Exact>& goal) const;

  /// By objective, then by arc or variable.
  void turn_costs(std::vector<std::vector<Exact>>& costs) const;
  [[nodiscard]] std::vector<Exact> turned(std::vector<Exact> outcome) const;
  [[nodiscard]] CostGoal<Exact> turned(CostGoal<Exact> goal) const;
  /// If only some are maximised, those have negative weights in the facets.
  [[nodiscard]] FrontierAnswer<Exact> turned(FrontierAnswer<Exact> answer,
                                             int /*value_sign*/ = 1) const;

  template <std::derived_from<AnswerSummary> Answer>
  [[nodiscard]] Answer turned(Answer answer, int value_sign) const {
    answer.objectives = turned(std::move(answer.objectives));
    if constexpr (std::same_as<Answer, WholeAnswer>) {
      for (std::vector<Exact>& point : answer.points) point = turned(std::move(point));
    } else if constexpr (std::same_as<Answer, FlowAnswer<Exact>>) {
      for (std::size_t i = 0; answer.enclosure && i < answer.enclosure->edge.size(); ++i)
        answer.enclosure->edge[i].outcome = turned(answer.enclosure->edge[i].outcome);
    }
    if (value_sign < 0) negate_value(answer.value, answer.interval);
    return answer;
  }

  /// Takes parts that solve, verify and export with each objective minimised.
  template <Record Answer>
  void wrap(TaskParts<Answer>& parts, const Arguments& arguments, int value_sign) const {
    note_sense(parts.question, arguments);
    if (!has_maximum()) return;
    parts.solve = [*this, value_sign, solve = parts.solve](const SolveOptions& options) {
      return turned(solve(options), value_sign);
    };
    parts.verify = [*this, value_sign, verify = parts.verify](const Answer& answer) {
      return verify(turned(answer, value_sign));
    };
    if (value_sign < 0 && parts.program)
      parts.program = [program = parts.program] { return as_maximised(program()); };
  }

 private:
  static void negate_value(std::optional<Exact>& value, std::optional<KnownInterval>& interval);
  static LinearProgram as_maximised(LinearProgram program);

  std::vector<bool> is_maximised_;
};

}  // namespace paraflow::detail
