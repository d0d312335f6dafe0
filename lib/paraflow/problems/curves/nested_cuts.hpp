/// The minimum cuts for all λ, where they are nested (Gallo, Grigoriadis and Tarjan 1989).
///
/// That is so if no inner arc has a slope, and the excesses of the inner nodes all rise with λ, or
/// all fall. A node's λ is then its level in the sense of lexicographic sharing.
#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "paraflow/model/parametric_cut.hpp"
#include "paraflow/problems/capacities/level_splitting.hpp"

namespace paraflow::detail {

enum class Nesting : std::uint8_t { none, growing, shrinking };

template <OrderedField T>
Nesting nesting_of(const BasicSlopedNetwork<T>& network, const InnerNetwork<T>& inner) {
  const auto has_slope = [&](ArcId arc) { return network.slope[arc] != T{}; };
  const auto rises = [](const Linear<T>& excess) { return excess.slope > T{}; };
  const auto falls = [](const Linear<T>& excess) { return excess.slope < T{}; };
  if (std::ranges::any_of(inner.arcs, has_slope)) return Nesting::none;
  if (std::ranges::none_of(inner.excess, falls)) return Nesting::growing;
  return std::ranges::none_of(inner.excess, rises) ? Nesting::shrinking : Nesting::none;
}

template <OrderedField T>
BasicCutsAnswer<T> nested_cuts(FieldRun<T>& run, const BasicSlopedNetwork<T>& network,
                               const Range<T>& range, InnerNetwork<T> inner, Nesting nesting) {
  const bool grows = nesting == Nesting::growing;
  const auto lambda_at = [&](const Bound<T>& level) { return grows ? negated(level) : level; };
  std::vector<T> balance;
  std::vector<T> weight;
  NaturalOrder<T> slopes = run.new_order();
  for (const auto& [constant, slope] : inner.excess) {
    run.order.cover(balance.emplace_back(constant));
    slopes.cover(weight.emplace_back(magnitude(slope)));
  }
  auto [flow, regions, region_of] =
      LevelSplitting(run, network.graph, network.capacity, std::move(balance), std::move(weight),
                     grows ? negated(range) : range)
          .split(inner.nodes, std::move(inner.arcs));
  BasicCutsAnswer<T> answer;
  answer.status = Status::optimal;
  answer.flow = std::move(flow);
  auto& lambdas = grows ? answer.joins_at : answer.leaves_at;
  for (Node node = 0; node < network.graph.node_count; ++node) {
    lambdas.emplace_hint(lambdas.end(), node,
                         lambda_at(inner.with_source[node] ? Bound<T>::infinity()
                                   : inner.with_sink[node] ? Bound<T>::minus_infinity()
                                                           : regions[region_of[node]].level));
  }
  // A region lowers the cut's capacity by its excess while it is inside.
  Linear<T> line = network.line_out_of(inner.with_source);
  if (grows) std::ranges::reverse(regions);
  for (std::size_t i = 0; i < regions.size() && !grows; ++i)
    line += {-regions[i].total, regions[i].weight};
  answer.range = {range.lower, range.lower};
  for (const auto& [level, total, slope] : regions) {
    const Bound<T> lambda = lambda_at(level);
    if (range.lower < lambda) answer.extend(line, std::min(lambda, range.upper), slopes);
    line -= {grows ? total : T(-total), slope};
  }
  answer.extend(line, range.upper, slopes);
  return answer;
}

}  // namespace paraflow::detail
