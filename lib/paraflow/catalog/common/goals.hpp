/// What `minimax`, `budget` and `explore` take, and their tasks for any number of costs.
#pragma once

#include <array>
#include <functional>
#include <memory>
#include <optional>
#include <string_view>
#include <variant>
#include <vector>

#include "paraflow/catalog/common/bicriteria.hpp"
#include "paraflow/catalog/common/commodities.hpp"
#include "paraflow/catalog/common/oracles.hpp"
#include "paraflow/model/goal.hpp"
#include "paraflow/model/minimax.hpp"

namespace paraflow::detail {

struct GoalInstance {
  explicit GoalInstance(const TaskInput& input);

  /// Null unless it is that, with two costs, and so gets the searches for one λ.
  template <class Kind>
  [[nodiscard]] const Kind* with_two_costs() const {
    return criteria == 2 ? std::get_if<Kind>(&instance) : nullptr;
  }

  /// The numbers of an option, of which there must be `count`.
  static std::vector<Exact> list(const Arguments& arguments, std::string_view name,
                                 std::size_t count);

  /// What a caller that knows no instance needs of an answer.
  struct Outcome : ValueAnswer {
    std::vector<Exact> objectives;
  };
  [[nodiscard]] Outcome solve(const CostGoal<Exact>& goal, const SolveOptions& options = {}) const;

  /// Of each cost, over efficient solutions that are each best in one cost. With two costs, those
  /// are the ends of the frontier. Empty if there is no solution.
  [[nodiscard]] std::optional<std::vector<Range<Exact>>> ranges() const;
  /// The best and the worst of those, at least 1 apart. Throws `std::invalid_argument` if any is
  /// missing.
  [[nodiscard]] std::array<std::vector<Exact>, 2> best_and_worst() const;

  /// Throws `std::invalid_argument` unless there are two costs.
  [[nodiscard]] FrontierAnswer<Exact> frontier_to_plot() const;

  using Describe = std::function<void(const TextReport&, const std::optional<Exact>& value)>;
  [[nodiscard]] Task task(const TaskInput& input, Question question, const CostGoal<Exact>& goal,
                          const Describe& describe = {}) const;

  std::variant<SharedOracle, PosedNetwork, SharedCommodities, std::shared_ptr<const NamedProgram>>
      instance;
  std::size_t criteria = 0;
  Senses senses;  ///< The instance is turned by these. Goals and outcomes have the user's signs.
};

/// The α and β of a minimax, with the levels that they come from, if they do.
struct Scales {
  std::vector<Exact> alpha;
  std::vector<Exact> beta;
  std::vector<Exact> aspiration;
  std::vector<Exact> reservation;

  /// A cost's term is 0 at its reservation level, and is 1 better at its aspiration level.
  static Scales of_levels(std::vector<Exact> aspiration, std::vector<Exact> reservation,
                          const Senses& senses);

  [[nodiscard]] Question question() const;
  [[nodiscard]] CostGoal<Exact> goal() const { return CostGoal<Exact>::minimax(alpha, beta); }
  /// On costs that are turned.
  [[nodiscard]] Achievement<Exact> for_two_costs(const Senses& senses) const {
    return {{alpha[0], alpha[1]}, {senses.sign(0) * beta[0], senses.sign(1) * beta[1]}};
  }
};

/// Adds every way to search a frontier, and the options for whole flows, commodities and programs.
Problem with_goal_search(Problem problem);

}  // namespace paraflow::detail
