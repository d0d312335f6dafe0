/// Minimum-cost flow for a weighted sum of a network's objectives.
///
/// This is the seam between the problems and the kernels. Above it, numbers are of the working
/// type. Below it, `Exact` numbers become integers. So a new problem instantiates no kernel.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "paraflow/kernels/flow/min_cost.hpp"
#include "paraflow/kernels/paths/parallel_paths.hpp"
#include "paraflow/model/common/options.hpp"
#include "paraflow/model/frontier.hpp"
#include "paraflow/search/weighted_sum.hpp"

namespace paraflow {

/// Converts a kernel's result on demand, since a search reads few of its flows.
template <OrderedField Number>
using LazyResult = std::function<MinCostResult<Number, Number>()>;

/// A ray is one unit round a cycle.
template <OrderedField Number>
using WeightedResult = Minimum<Number, LazyResult<Number>>;

/// A λ at which the optimal outcome moves.
template <OrderedField Number>
struct Joint {
  Number lambda;
  Number change;              ///< In the objective that λ multiplies. It is negative.
  SparseVector<Number> step;  ///< What the move adds to the flow. It may name an arc twice.
  /// The potentials for λ, times a factor. Valid only during the visit.
  std::function<std::vector<Number>(const Number& factor)> potentials;
  std::vector<ForestPivot<Number>> pivots;  ///< All those since the last joint.
  Forest start;  ///< At the first joint only: the forest before its pivots.
};

template <OrderedField T>
class WeightedSolver {
 public:
  using Number = T;
  using Witness = LazyResult<T>;
  using Weights = std::vector<Number>;  ///< One for each objective, of any sign.

  WeightedSolver() = default;
  WeightedSolver(const WeightedSolver&) = delete;
  WeightedSolver& operator=(const WeightedSolver&) = delete;
  virtual ~WeightedSolver() = default;

  [[nodiscard]] virtual const Network<Number>& network() const = 0;

  /// Solves for `weights` + ε `ties` with a symbolic ε. The potentials are for `weights`.
  virtual WeightedResult<Number> solve(const Weights& weights, const Weights& ties = {}) = 0;

  /// Runs the kernel on `constant` + λ `slope` at the positive λ* that `test` points to, until
  /// `test` says `here`. `test` may call `solve`. The simplex has no shortest paths, so with it a
  /// parallel scheme runs inside capacity rounding.
  virtual BatchCounts run_at_unknown_lambda(const Weights& constant, const Weights& slope,
                                            LazyTest<Number> test, PathScheme scheme) = 0;

  /// After an optimal `solve(constant, slope)`: raises λ in `constant` + λ `slope` from 0 for as
  /// long as the problem is bounded, and visits each joint. Only the simplex can do this.
  virtual void sweep(const Weights& constant, const Weights& slope,
                     const std::function<void(const Joint<Number>&)>& visit) = 0;

  /// Lets rounded costs make most pivots on rationals too, as they do on integers.
  virtual void request_guide() {}

  /// If the network's numbers do not bound the solutions: Katoh's M for those found so far.
  virtual std::optional<Exact> learnt_bound() { return std::nullopt; }

  /// The work since the last call: what the kernel counts, and the numbers if they do.
  virtual Stats take_stats() = 0;
};

}  // namespace paraflow
