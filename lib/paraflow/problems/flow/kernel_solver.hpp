/// A `WeightedSolver` made of one kernel and one choice of number types.
///
/// The two solves and `follow` are the same call of the kernel, on different costs and orders.
#pragma once

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "paraflow/kernels/network_simplex.hpp"
#include "paraflow/kernels/orlin.hpp"
#include "paraflow/problems/arithmetic.hpp"
#include "paraflow/problems/flow/scaling.hpp"
#include "paraflow/problems/flow/sweep.hpp"
#include "paraflow/problems/flow/weighted_solver.hpp"
#include "paraflow/search/megiddo.hpp"

namespace paraflow::detail {

template <OrderedField Number, template <class> class Kernel, OrderedRing Flow,
          OrderedRing... Costs>
class KernelSolver final : public WeightedSolver<Number> {
 public:
  using Weights = std::vector<Number>;

  KernelSolver(const Network<Number>& network, SolveOptions options)
      : network_(&network),
        options_(std::move(options)),
        flow_factor_(flow_factor(network)),
        costs_(network, is_whole<Flow>),
        kernel_(transform_amounts(network, [this](const Number& amount) {
          return number_cast<Flow>(flow_factor_ == 1 ? amount : amount * flow_factor_, &tally_);
        })) {}

  [[nodiscard]] const Network<Number>& network() const override { return *network_; }

  WeightedResult<Number> solve(const Weights& weights) override {
    Weights plain = weights;
    const Number factor = costs_.make_multipliers({&plain});
    return with_cost_type(costs_.bound(plain), [&]<class Cost>(std::type_identity<Cost>) {
      auto order = order_for<Cost>(plain);
      std::vector<Cost> costs = combine<Cost>(plain);
      approach(costs, plain);
      return publish(kernel_.solve(std::move(costs), order), factor);
    });
  }

  WeightedResult<Number> solve(const Weights& weights, const Weights& tie_break) override {
    Weights first = weights;
    Weights second = tie_break;
    const Number factor = costs_.make_multipliers({&first});
    costs_.make_multipliers({&second});
    const Number bound = std::max(costs_.bound(first), costs_.bound(second));
    return with_cost_type(bound, [&]<class Cost>(std::type_identity<Cost>) {
      if constexpr (is_guided<Cost>) approach(combine<Cost>(first), first);
      LexicographicOrder<Cost> order{order_for<Cost>(first), order_for<Cost>(second)};
      auto result = kernel_.solve(combine<Cost>(first, second), order);
      MinCostResult<Flow, Cost> at_zero{result.status,
                                        std::move(result.flow),
                                        {},
                                        std::move(result.cycle),
                                        std::move(result.cut)};
      for (auto& potential : result.potential) {
        at_zero.potential.push_back(std::move(potential.constant));
      }
      return publish(std::move(at_zero), factor);
    });
  }

  BatchCounts follow(const Weights& constant, const Weights& slope,
                     std::function<Side(const Number&)> test, PathScheme scheme) override {
    if (is_simplex && scheme != PathScheme::dijkstra) {
      return follow_orlin(constant, slope, test, scheme);
    }
    BatchCounts counts;
    with_linear_costs(
        constant, slope,
        [&]<class Cost>(std::vector<Linear<Cost>> costs, NaturalOrder<Cost> base, const Number&) {
          const auto side_test = [&](const FieldOf<Cost>& lambda) {
            return test(number_cast<Number>(lambda));
          };
          until_found<FieldOf<Cost>>(side_test, [&](const auto& halting_test) {
            MegiddoOrder<Cost> order(halting_test, Ratio<Cost>(Cost{}), Ratio<Cost>::infinity(),
                                     base);
            if constexpr (is_simplex) {
              // The side tests move the tree, so this run needs a kernel of its own.
              Kernel<Flow>(kernel_).solve(std::move(costs), order);
            } else {
              kernel_.solve(std::move(costs), order, SchemeRoutes{scheme, &counts});
            }
          });
        });
    return counts;
  }

  void sweep(const Weights& constant, const Weights& slope,
             const std::function<void(const Joint<Number>&)>& visit) override {
    if constexpr (is_simplex) {
      with_linear_costs(constant, slope,
                        [&]<class Cost>(std::vector<Linear<Cost>> costs, NaturalOrder<Cost> order,
                                        const Number& factor) {
                          sweep_joints(kernel_.basis(), std::move(costs), order,
                                       Units<Number>{flow_factor_, factor}, visit);
                        });
    } else {
      throw std::invalid_argument("the parametric simplex needs the flow solver 'simplex'");
    }
  }

  std::optional<Tally> take_counts() override {
    if (!is_counted<Flow>) return std::nullopt;
    return std::exchange(tally_, Tally{});
  }

 private:
  static constexpr bool is_simplex = std::same_as<Kernel<Flow>, NetworkSimplex<Flow>>;

  /// Counting numbers and rationals do all their own work, so that it can be measured and compared.
  template <class Cost>
  static constexpr bool is_guided =
      is_simplex && !is_counted<Cost> && !std::same_as<Cost, Rational>;

  /// Lets 64-bit costs do most of the pivots of a first solve, and of any on wider numbers.
  template <OrderedRing Cost>
  void approach([[maybe_unused]] const std::vector<Cost>& costs,
                [[maybe_unused]] const Weights& multipliers) {
    if constexpr (is_guided<Cost>) {
      if (kernel_.is_started() && sizeof(Cost) <= sizeof(std::int64_t)) return;
      kernel_.approach(rounded_costs(costs, costs_.bound(multipliers), kernel_.guide_bits()));
    }
  }

  static Number flow_factor(const Network<Number>& network) {
    if constexpr (is_whole<Flow>) {
      return amount_denominator(network);
    } else {
      return 1;
    }
  }

  template <class Run>
  auto with_cost_type(const Number& largest_cost, Run run) {
    if constexpr (sizeof...(Costs) == 1) {
      return run(std::type_identity<Costs...>{});
    } else {
      const Exact growth = Kernel<Flow>::cost_growth(network_->graph);
      return with_narrowest<Costs...>(largest_cost * growth, run);
    }
  }

  /// Calls `run` with the costs `constant` + λ `slope`, their order, and the factor on them.
  template <class Run>
  void with_linear_costs(Weights constant, Weights slope, Run run) {
    const Number factor = costs_.make_multipliers({&constant, &slope});
    const Weights& larger = costs_.bound(constant) < costs_.bound(slope) ? slope : constant;
    with_cost_type(costs_.bound(larger), [&]<class Cost>(std::type_identity<Cost>) {
      run(combine<Cost>(constant, slope), order_for<Cost>(larger), factor);
    });
  }

  BatchCounts follow_orlin(const Weights& constant, const Weights& slope,
                           const std::function<Side(const Number&)>& test, PathScheme scheme) {
    SolveOptions options = options_;
    options.flow_solver = FlowSolver::orlin;
    const auto orlin = make_weighted_solver(*network_, options);
    const BatchCounts counts = orlin->follow(constant, slope, test, scheme);
    tally_ += orlin->take_counts().value_or(Tally{});
    return counts;
  }

  template <OrderedRing Cost>
  [[nodiscard]] NaturalOrder<Cost> order_for(const Weights& multipliers) const {
    NaturalOrder<Cost> order;
    if constexpr (!is_exact<Cost>) order.cover(number_cast<Cost>(costs_.bound(multipliers)));
    return order;
  }

  template <OrderedRing Cost>
  std::vector<Cost> combine(const Weights& multipliers) {
    return costs_.template combine<Cost>(multipliers, network_->graph.arc_count(), &tally_);
  }

  template <OrderedRing Cost>
  std::vector<Linear<Cost>> combine(const Weights& constant, const Weights& slope) {
    std::vector<Cost> constants = combine<Cost>(constant);
    std::vector<Cost> slopes = combine<Cost>(slope);
    std::vector<Linear<Cost>> costs;
    costs.reserve(constants.size());
    for (std::size_t arc = 0; arc < constants.size(); ++arc) {
      costs.push_back({std::move(constants[arc]), std::move(slopes[arc])});
    }
    return costs;
  }

  /// Undoes the scaling. The kernel's costs were `cost_factor` times the weighted ones.
  template <OrderedRing Cost>
  WeightedResult<Number> publish(MinCostResult<Flow, Cost> result, const Number& cost_factor) {
    WeightedResult<Number> published{result.status, {}, {}};
    if (result.status == Status::optimal) published.outcome = outcome_of(result.flow);
    if (result.status == Status::unbounded) published.outcome = outcome_of(result.cycle);
    const auto kept = std::make_shared<const MinCostResult<Flow, Cost>>(std::move(result));
    published.details = [kept, cost_factor, flow_factor = flow_factor_] {
      return MinCostResult<Number, Number>{kept->status, divided(kept->flow, flow_factor),
                                           divided(kept->potential, cost_factor), kept->cycle,
                                           kept->cut};
    };
    return published;
  }

  [[nodiscard]] std::vector<Number> outcome_of(const std::vector<Flow>& flow) const {
    std::vector<Number> outcome(network_->costs.size());
    for (std::size_t arc = 0; arc < flow.size(); ++arc) {
      if constexpr (MachineInteger<Flow>) {
        if (flow[arc] == 0) continue;
      }
      const auto amount = number_cast<Number>(flow[arc]);
      if (amount == 0) continue;
      for (std::size_t k = 0; k < outcome.size(); ++k) {
        outcome[k] += network_->costs[k][arc] * amount;
      }
    }
    for (Number& objective : outcome) objective /= flow_factor_;
    return outcome;
  }

  [[nodiscard]] std::vector<Number> outcome_of(const std::vector<Step>& cycle) const {
    std::vector<Number> outcome;
    for (const auto& column : network_->costs) {
      Number total{};
      NaturalOrder<Number> order;
      for (const Step step : cycle) {
        total += step.is_forward() ? column[step.arc()] : -column[step.arc()];
        order.cover(column[step.arc()]);
      }
      // The signs of a ray decide whether a problem is bounded, so noise must not have one.
      outcome.push_back(order.sign(total) == Sign::zero ? Number{} : total);
    }
    return outcome;
  }

  const Network<Number>* network_;
  SolveOptions options_;
  Tally tally_;
  Number flow_factor_;
  ScaledCosts<Number> costs_;
  Kernel<Flow> kernel_;
};

template <OrderedField Number, OrderedRing Flow, OrderedRing... Costs>
std::unique_ptr<WeightedSolver<Number>> make_kernel_solver(const Network<Number>& network,
                                                           const SolveOptions& options) {
  if (options.kernel() == FlowSolver::orlin) {
    return std::make_unique<KernelSolver<Number, Orlin, Flow, Costs...>>(network, options);
  }
  return std::make_unique<KernelSolver<Number, NetworkSimplex, Flow, Costs...>>(network, options);
}

}  // namespace paraflow::detail
