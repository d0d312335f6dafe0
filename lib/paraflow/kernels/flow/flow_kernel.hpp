/// What a minimum-cost flow algorithm must offer, to be run by the problems and their searches.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "paraflow/kernels/flow/min_cost.hpp"
#include "paraflow/kernels/paths/parallel_paths.hpp"
#include "paraflow/number/linear.hpp"

namespace paraflow {

/// It is made once from the constraints, and then solves for any costs under any order. Linear
/// functions stand for all costs here, since they offer the least: no product and no `<`.
template <class K, class Flow>
concept FlowKernel =
    OrderedRing<Flow> && std::constructible_from<K, Transshipment<Flow>, Tolerance> &&
    std::copy_constructible<K> &&
    requires(K kernel, std::vector<Linear<Flow>> costs, LexicographicOrder<Flow>& order) {
      { kernel.solve(costs, order) } -> std::same_as<MinCostResult<Flow, Linear<Flow>>>;
    };

/// No flow in a run exceeds `flow_growth` times the sum of all supplies and finite bounds, and no
/// cost exceeds `cost_growth` times the largest arc cost. Only such a kernel gets machine integers.
template <class K>
concept BoundedKernel = requires(const Digraph& graph) {
  { K::flow_growth(graph) } -> std::same_as<Exact>;
  { K::cost_growth(graph) } -> std::same_as<Exact>;
};

/// It keeps nothing between solves, and takes its shortest paths from any `PathFinder`.
template <class K, class Flow>
concept PathKernel = FlowKernel<K, Flow> &&
                     requires(const K kernel, std::vector<Flow> costs, NaturalOrder<Flow>& order) {
                       kernel.solve(costs, order, DijkstraPaths{});
                     };

/// Each solve starts from the basis that the last one left, or that `warm_start` has suggested.
template <class K, class Flow>
concept WarmKernel =
    FlowKernel<K, Flow> && requires(K kernel, std::vector<std::int64_t> rounded_costs) {
      { kernel.is_started() } -> std::same_as<bool>;
      { kernel.guide_bits() } -> std::same_as<std::size_t>;
      kernel.warm_start(rounded_costs);
      kernel.basis();
    };

namespace detail {

/// Pivots on such costs are so slow that a `warm_start` pays before every solve.
template <AdditiveGroup Cost>
inline constexpr bool is_wide = sizeof(Cost) > sizeof(std::int64_t);
template <OrderedRing Cost>
inline constexpr bool is_wide<Linear<Cost>> = is_wide<Cost>;

}  // namespace detail

}  // namespace paraflow
