/// A set of solutions that is known only through a function which minimises a linear cost over it.
///
/// A solution is a list of *amounts*, such as 1 for each edge of a tree and 0 for the others. The
/// problems on two costs range over all *mixes* of solutions, as they range over fractional flows.
#pragma once

#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "paraflow/model/common/query.hpp"
#include "paraflow/model/frontier.hpp"
#include "paraflow/model/goal.hpp"
#include "paraflow/model/minimax.hpp"
#include "paraflow/model/nearest.hpp"

namespace paraflow {

/// What the solvers and the checkers see of an `Oracle`.
template <OrderedField T>
struct Minimiser {
  using Amounts = std::vector<T>;

  /// A solution of least cost under the query's weights. Empty if there is no solution at all.
  std::function<std::optional<Amounts>(const Query<T>&)> best;
  std::vector<std::vector<T>> costs;  ///< By objective, then by amount.
  bool takes_unknown = true;

  /// Each objective of a solution. Throws `std::invalid_argument` if it has the wrong length.
  [[nodiscard]] std::vector<T> outcome_of(const Amounts& amounts) const {
    if (amounts.size() != costs.front().size()) {
      throw std::invalid_argument("the oracle returned " + std::to_string(amounts.size()) +
                                  " amounts; expected one for each of the " +
                                  std::to_string(costs.front().size()) + " weights");
    }
    std::vector<T> outcome;
    for (const std::vector<T>& column : costs) outcome.push_back(dot_product(column, amounts));
    return outcome;
  }

  /// The weight of each amount, if the objectives have the weights `constant` + λ `slope`.
  [[nodiscard]] std::vector<Linear<T>> weigh(const std::vector<T>& constant,
                                             const std::vector<T>& slope = {}) const {
    std::vector<Linear<T>> weights(costs.front().size());
    for (std::size_t k = 0; k < costs.size(); ++k) {
      const Linear<T> factor{constant[k], slope.empty() ? T{} : slope[k]};
      for (std::size_t i = 0; i < weights.size(); ++i) weights[i] += costs[k][i] * factor;
    }
    return weights;
  }
};

template <OrderedField T>
void validate(const Minimiser<T>& oracle) {
  detail::assume(!oracle.costs.empty(), "an oracle needs at least one list of costs");
  for (const std::vector<T>& column : oracle.costs) {
    detail::assume(column.size() == oracle.costs.front().size(),
                   "the lists of costs of an oracle must have one length");
  }
}

/// For `minimax`, `budget`, `nearest` and `ratio`.
template <OrderedField T>
struct MixAnswer : AnswerSummary {
  std::optional<T> value;
  /// In place of a value. The `flow` at an end of its edge is a solution.
  std::optional<Enclosure<T>> enclosure;
  std::vector<T> objectives;
  std::vector<T> amounts;  ///< The sum of the solutions, each times its share.
  std::vector<std::vector<T>> solutions;
  std::vector<T> shares;
  std::optional<Bound<T>> lambda;
  std::vector<T> weights;  ///< Each of the solutions is the cheapest under these.

  static void members(auto& self, auto visit) {
    using Bounds = Enclosure<T>;
    visit(Part::result, "enclosure",
          detail::fields_of<&Bounds::low, &Bounds::high>(self.enclosure));
    visit(Part::result, "edge", detail::fields_of<&Bounds::edge>(self.enclosure));
    visit(Part::result, "objectives", self.objectives);
    visit(Part::result, "amounts", self.amounts);
    visit(Part::result, "solutions", self.solutions);
    visit(Part::result, "shares", self.shares);
    visit(Part::result, "lambda", self.lambda);
    visit(Part::certificate, "weights", self.weights);
    visit(Part::certificate, "roots", detail::fields_of<&Bounds::roots>(self.enclosure));
  }
};

/// Each asks the oracle again at the answer's weights, and holds the answer to the reply. The
/// oracle is trusted: nothing can tell that its reply is the cheapest, or that a list is a
/// solution.
Verdict verify_minimax(const Minimiser<Exact>& oracle, const Achievement<Exact>& goal,
                       const MixAnswer<Exact>& answer);
Verdict verify_budget(const Minimiser<Exact>& oracle, const Exact& limit,
                      const MixAnswer<Exact>& answer);
Verdict verify_goal(const Minimiser<Exact>& oracle, const CostGoal<Exact>& goal,
                    const MixAnswer<Exact>& answer);
Verdict verify_nearest(const Minimiser<Exact>& oracle, const Distance& distance,
                       const MixAnswer<Exact>& answer, unsigned digits = 1);
Verdict verify_ratio(const Minimiser<Exact>& oracle, const MixAnswer<Exact>& answer);
/// The certificate has a solution for each vertex, and no duals.
Verdict verify_frontier(const Minimiser<Exact>& oracle, const FrontierAnswer<Exact>& answer);

}  // namespace paraflow
