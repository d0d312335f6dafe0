/// A solver seen through another number type.
///
/// That is how `--count` sees the search above a solver, as well as the kernel below it: all the
/// numbers that come out report to a tally, and so does whatever is computed from them.
#pragma once

#include <memory>
#include <utility>
#include <vector>

#include "paraflow/solvers/flow/weighted_solver.hpp"

namespace paraflow::detail {

template <OrderedField Outer, OrderedField Inner>
class ConvertingSolver final : public WeightedSolver<Outer> {
 public:
  using Weights = std::vector<Outer>;

  ConvertingSolver(std::shared_ptr<WeightedSolver<Inner>> solver, Tally* tally)
      : solver_(std::move(solver)),
        tally_(tally),
        network_(numbers_cast<Outer>(solver_->network(), tally)) {}

  [[nodiscard]] const Network<Outer>& network() const override { return network_; }

  WeightedResult<Outer> solve(const Weights& weights, const Weights& ties) override {
    return outer(solver_->solve(inner(weights), inner(ties)));
  }
  BatchCounts run_at_unknown_lambda(const Weights& constant, const Weights& slope,
                                    LazyTest<Outer> test, PathScheme scheme) override {
    const auto inner_test = [&](const Inner& lambda) { return test(outer(lambda)); };
    return solver_->run_at_unknown_lambda(inner(constant), inner(slope), inner_test, scheme);
  }
  void sweep(const Weights& constant, const Weights& slope,
             const std::function<void(const Joint<Outer>&)>& visit) override {
    solver_->sweep(inner(constant), inner(slope), [&](const Joint<Inner>& joint) {
      SparseVector<Outer> step;
      for (const auto& [arc, amount] : joint.step) step.push_back({arc, outer(amount)});
      std::vector<ForestPivot<Outer>> pivots;
      for (const auto& [arc, amount, cut] : joint.pivots)
        pivots.push_back({arc, outer(amount), cut});
      const auto potentials = [&](const Outer& factor) {
        return numbers_cast<Outer>(joint.potentials(number_cast<Inner>(factor)), tally_);
      };
      visit({outer(joint.lambda), outer(joint.change), std::move(step), potentials,
             std::move(pivots), joint.start});
    });
  }
  std::optional<Exact> learnt_bound() override { return solver_->learnt_bound(); }
  Stats take_stats() override { return solver_->take_stats(); }

 private:
  static std::vector<Inner> inner(const Weights& weights) { return numbers_cast<Inner>(weights); }

  [[nodiscard]] Outer outer(const Inner& value) const { return number_cast<Outer>(value, tally_); }
  [[nodiscard]] WeightedResult<Outer> outer(WeightedResult<Inner> result) const {
    return {result.status, numbers_cast<Outer>(result.outcome, tally_),
            [tally = tally_, details = std::move(result.witness)] {
              auto [status, flow, potential, cycle, cut] = details();
              return MinCostResult<Outer, Outer>{status, numbers_cast<Outer>(flow, tally),
                                                 numbers_cast<Outer>(potential, tally),
                                                 std::move(cycle), std::move(cut)};
            }};
  }

  std::shared_ptr<WeightedSolver<Inner>> solver_;
  Tally* tally_;
  Network<Outer> network_;
};

/// `solver` itself, if it has the right type.
template <OrderedField Outer, OrderedField Inner>
std::shared_ptr<WeightedSolver<Outer>> seen_as(std::shared_ptr<WeightedSolver<Inner>> solver,
                                               [[maybe_unused]] Tally* tally) {
  if constexpr (std::same_as<Outer, Inner>) {
    return solver;
  } else {
    return std::make_shared<ConvertingSolver<Outer, Inner>>(std::move(solver), tally);
  }
}

}  // namespace paraflow::detail
