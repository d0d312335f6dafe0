/// The capacity of a minimum cut, as a function of λ, where each arc's capacity is linear in λ.
#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <tuple>
#include <vector>

#include "paraflow/model/common/assume.hpp"
#include "paraflow/model/common/curve.hpp"
#include "paraflow/model/common/network.hpp"
#include "paraflow/model/common/record.hpp"
#include "paraflow/model/common/verdict.hpp"

namespace paraflow {

/// An arc can carry slope · λ + capacity. One whose `capacity` is infinite has no slope.
template <OrderedField T>
struct BasicSlopedNetwork : CapacityNetwork<T> {
  std::vector<T> slope;

  static auto fields(auto& self) {
    return std::tuple_cat(CapacityNetwork<T>::fields(self), std::tie(self.slope));
  }

  /// For an arc that has a limit.
  [[nodiscard]] Linear<T> line(ArcId arc) const {
    return {this->capacity[arc].value(), slope[arc]};
  }

  /// Of the arcs that leave the marked nodes. Each must have a limit.
  [[nodiscard]] Linear<T> line_out_of(const std::vector<bool>& inside) const {
    Linear<T> total;
    for (ArcId arc = 0; arc < slope.size(); ++arc) {
      const auto [tail, head] = this->graph.arcs[arc];
      if (inside[tail] && !inside[head]) total += line(arc);
    }
    return total;
  }

  /// The weights of the constants and of the slopes at λ. At an infinite one only the slopes
  /// count, if there are any.
  [[nodiscard]] Linear<T> weights_at(const Bound<T>& lambda) const {
    if (lambda.is_finite()) return {T(1), lambda.value()};
    if (detail::largest_magnitude(slope) == T{}) return {T(1), T{}};
    return {T{}, T(lambda.is_infinity() ? 1 : -1)};
  }

  /// Only rounding can make such a capacity negative in the range, and it is then 0.
  [[nodiscard]] CapacityNetwork<T> weighted(const Linear<T>& weights) const {
    CapacityNetwork<T> network = *this;
    for (ArcId arc = 0; arc < slope.size(); ++arc) {
      network.capacity[arc] = network.capacity[arc].transform([&](const T& constant) {
        return std::max<T>(weights.constant * constant + weights.slope * slope[arc], T{});
      });
    }
    return network;
  }
};
using SlopedNetwork = BasicSlopedNetwork<Exact>;

/// It is `unbounded` if a path has no limit. Otherwise it has just one of `cuts`, `joins_at` and
/// `leaves_at`. A cut is the nodes on the source's side.
template <OrderedField T>
struct BasicCutsAnswer : CurveAnswer<T> {
  std::vector<std::vector<Node>> cuts;  ///< One for each piece, or for the single point.
  /// Of cuts that grow: the λ from which a node is inside. It is infinite if the node is inside
  /// for all the range or for none of it.
  std::map<Node, Bound<T>> joins_at;
  std::map<Node, Bound<T>> leaves_at;  ///< The same for cuts that shrink.
  /// With `cuts`: a maximum flow at each end and breakpoint, for the capacities times its scale.
  std::vector<std::vector<T>> flows;
  std::vector<T> scales;
  /// With nested cuts: one flow on the inner arcs that fills them all. If unbounded: the path.
  std::vector<T> flow;

  static void members(auto& self, auto visit) {
    CurveAnswer<T>::members(self, visit);
    visit(Part::result, "cuts", self.cuts);
    visit(Part::result, "joins_at", self.joins_at);
    visit(Part::result, "leaves_at", self.leaves_at);
    visit(Part::certificate, "flows", self.flows);
    visit(Part::certificate, "scales", self.scales);
    visit(Part::certificate, "flow", self.flow);
  }

  static auto fields(auto& self) {
    return std::tuple_cat(
        CurveAnswer<T>::fields(self),
        std::tie(self.cuts, self.joins_at, self.leaves_at, self.flows, self.scales, self.flow));
  }
};
using CutsAnswer = BasicCutsAnswer<Exact>;

namespace detail {

/// The network without the nodes that every finite cut puts on the same side.
template <OrderedField T>
struct InnerNetwork {
  /// Arcs without a limit tie a node to the source, or to the sink.
  std::vector<bool> with_source;
  std::vector<bool> with_sink;
  std::vector<Node> nodes;  ///< The others.
  std::vector<ArcId> arcs;  ///< Between two of those, without the loops.
  /// For each inner node: its capacity from the source's nodes, less that to the sink's.
  std::vector<Linear<T>> excess;
};

/// Empty if a path has no limit.
template <OrderedField T>
std::optional<InnerNetwork<T>> inner_network(const BasicSlopedNetwork<T>& network) {
  const Digraph& graph = network.graph;
  std::optional<Incidence> incidence;
  if (!std::ranges::all_of(network.capacity, &Bound<T>::is_finite)) incidence.emplace(graph);
  const auto tied_to = [&](Node end, bool is_forward) {
    std::vector<bool> is_tied(graph.node_count);
    is_tied[end] = true;
    for (std::vector<Node> open{end}; incidence && !open.empty();) {
      const Node node = open.back();
      open.pop_back();
      for (const Step step : incidence->steps_from(node)) {
        const bool ties =
            step.is_forward() == is_forward && !network.capacity[step.arc()].is_finite();
        if (ties && !is_tied[step.to(graph)]) is_tied[open.emplace_back(step.to(graph))] = true;
      }
    }
    return is_tied;
  };
  InnerNetwork<T> inner{tied_to(network.source, true), tied_to(network.sink, false)};
  if (inner.with_source[network.sink]) return std::nullopt;
  const auto is_inner = [&](Node node) {
    return !inner.with_source[node] && !inner.with_sink[node];
  };
  for (Node node = 0; node < graph.node_count; ++node) {
    if (is_inner(node)) inner.nodes.push_back(node);
  }
  inner.excess.resize(graph.node_count);
  for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
    const auto [tail, head] = graph.arcs[arc];
    if (is_inner(tail) && is_inner(head) && tail != head) inner.arcs.push_back(arc);
    if (inner.with_source[tail] && is_inner(head)) inner.excess[head] += network.line(arc);
    if (is_inner(tail) && inner.with_sink[head]) inner.excess[tail] -= network.line(arc);
  }
  return inner;
}

/// Narrows `range` to where the arc's capacity is not negative. Returns what is wrong with that
/// capacity, or else null.
template <OrderedField T>
const char* admit_arc(const Bound<T>& constant, const T& slope, Range<T>& range) {
  if (constant.is_infinity())
    return slope == T{} ? nullptr : "has no limit, but a slope; expected the slope 0";
  if (constant.is_finite()) {
    NaturalOrder<T> order = natural_order<T>(tolerance_for<T>());
    order.cover(constant.value());
    range = where_not_negative(std::move(range), {constant.value(), slope}, order);
    if (!range.is_empty()) return nullptr;
  }
  return "leaves no lambda at which all capacities are 0 or more";
}

}  // namespace detail

/// Checks the instance, and returns the range that is asked for. By default that is where no
/// capacity is negative, and any other must be a part of that.
template <OrderedField T>
Range<T> validated_range(const BasicSlopedNetwork<T>& network,
                         const std::optional<Range<T>>& asked = std::nullopt) {
  validate(static_cast<const CapacityNetwork<T>&>(network));
  detail::assume(network.slope.size() == network.capacity.size(), "each arc needs one slope");
  Range<T> range = asked.value_or(Range<T>{});
  detail::assume(!range.is_empty(), "the range holds no lambda; expected LOW <= HIGH");
  for (ArcId arc = 0; arc < network.slope.size(); ++arc) {
    const char* fault = detail::admit_arc(network.capacity[arc], network.slope[arc], range);
    if (asked && range != *asked) fault = "is negative in the range; expected 0 or more";
    if (fault == nullptr) continue;
    throw std::invalid_argument("the capacity of arc " + std::to_string(arc + 1) + ' ' + fault);
  }
  return range;
}

Verdict verify_parametric_cut(const SlopedNetwork& network,
                              const std::optional<Range<Exact>>& range, const CutsAnswer& answer);

}  // namespace paraflow
