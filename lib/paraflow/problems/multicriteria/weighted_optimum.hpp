/// What a solver of the weighted problem tells a search on the frontier.
#pragma once

#include <functional>
#include <tuple>
#include <vector>

#include "paraflow/model/common/answer.hpp"

namespace paraflow {

template <OrderedField T>
struct BasicWeightedOptimum {
  Status status = Status::optimal;
  std::vector<T> outcome;   ///< Of the solution, or of the direction if it is unbounded.
  std::vector<T> solution;  ///< Or that direction.
  std::vector<T> dual;      ///< If optimal or infeasible.

  static auto fields(auto& self) {
    return std::tie(self.status, self.outcome, self.solution, self.dual);
  }
};

/// No weight is negative. The solver must have finitely many answers to choose from.
template <OrderedField T>
using BasicWeightedOracle = std::function<BasicWeightedOptimum<T>(const std::vector<T>& weights)>;

}  // namespace paraflow
