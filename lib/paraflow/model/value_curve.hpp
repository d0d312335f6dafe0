/// The least cost of a flow, as a function of λ, where the supplies and bounds are linear in λ.
#pragma once

#include <algorithm>
#include <optional>
#include <tuple>
#include <vector>

#include "paraflow/model/common/assume.hpp"
#include "paraflow/model/common/curve.hpp"
#include "paraflow/model/common/network.hpp"
#include "paraflow/model/common/record.hpp"
#include "paraflow/model/common/verdict.hpp"

namespace paraflow {

/// The network is `start` at λ = 0, and has the supplies and bounds of `towards` at λ = 1. The two
/// have one graph, and a bound that is infinite in one is so in both. Only the first cost counts.
template <OrderedField T>
struct BasicMovingNetwork {
  Network<T> start;
  Transshipment<T> towards;

  static auto fields(auto& self) { return std::tie(self.start, self.towards); }

  [[nodiscard]] const Digraph& graph() const { return start.graph; }
  [[nodiscard]] const T& cost(ArcId arc) const { return start.costs.front()[arc]; }
  [[nodiscard]] Linear<T> supply(Node node) const {
    return {start.supply[node], towards.supply[node] - start.supply[node]};
  }
  [[nodiscard]] Bound<Linear<T>> lower(ArcId arc) const {
    return between(start.lower[arc], towards.lower[arc]);
  }
  [[nodiscard]] Bound<Linear<T>> upper(ArcId arc) const {
    return between(start.upper[arc], towards.upper[arc]);
  }

  /// For a λ in the possible range. Only rounding can cross two bounds there, and they then meet.
  [[nodiscard]] Network<T> at(const T& lambda) const {
    const auto value_of = [&](const Linear<T>& line) { return line.at(lambda); };
    Network<T> network = start;
    network.costs.resize(1);
    for (Node node = 0; node < graph().node_count; ++node)
      network.supply[node] = value_of(supply(node));
    for (ArcId arc = 0; arc < graph().arc_count(); ++arc) {
      network.lower[arc] = lower(arc).transform(value_of);
      network.upper[arc] = std::max(network.lower[arc], upper(arc).transform(value_of));
    }
    return network;
  }

  /// The part of `range` on which the supplies sum to 0, and no two bounds of an arc cross.
  template <Order<T> O = ExactOrder<T>>
  [[nodiscard]] Range<T> possible_part(Range<T> range, O order = {}) const {
    Linear<T> total;
    for (Node node = 0; node < graph().node_count; ++node) total += supply(node);
    range =
        detail::where_not_negative(detail::where_not_negative(range, total, order), -total, order);
    for (ArcId arc = 0; arc < graph().arc_count(); ++arc) {
      if (!start.lower[arc].is_finite() || !start.upper[arc].is_finite()) continue;
      range = detail::where_not_negative(std::move(range), upper(arc).value() - lower(arc).value(),
                                         order);
    }
    return range;
  }

  /// How much more could leave the marked nodes than they must send. Empty if there is no limit.
  [[nodiscard]] std::optional<Linear<T>> room_out_of(const std::vector<bool>& inside) const {
    Linear<T> room;
    for (Node node = 0; node < graph().node_count; ++node) {
      if (inside[node]) room -= supply(node);
    }
    for (ArcId arc = 0; arc < graph().arc_count(); ++arc) {
      const auto [tail, head] = graph().arcs[arc];
      if (inside[tail] == inside[head]) continue;
      const Bound<Linear<T>> bound = inside[tail] ? upper(arc) : lower(arc);
      if (!bound.is_finite()) return std::nullopt;
      room += inside[tail] ? bound.value() : -bound.value();
    }
    return room;
  }

 private:
  static Bound<Linear<T>> between(const Bound<T>& from, const Bound<T>& to) {
    return from.transform([&](const T& value) { return Linear<T>{value, to.value() - value}; });
  }
};
using MovingNetwork = BasicMovingNetwork<Exact>;

/// The curve covers just the part of the range on which there is a flow. It is `infeasible` if that
/// is empty, and `unbounded` if a cycle gains without end.
///
/// The proof has an optimal flow constants + λ rates, and potentials, up to the first of the
/// `turns`. There the first of the `steps` is added to the rates, and the first of the `shifts` to
/// the potentials. And so on. Each vertex is at a turn, but a turn need not change the slope.
template <OrderedField T>
struct BasicValueCurveAnswer : CurveAnswer<T> {
  /// Sets of nodes whose supply cannot leave them, in the rest of the possible range.
  std::vector<std::vector<Node>> cuts;
  std::vector<T> constants;
  std::vector<T> rates;
  std::vector<T> potentials;
  std::vector<T> turns;
  std::vector<SparseVector<T>> steps;
  std::vector<SparseVector<T>> shifts;
  /// If it is unbounded: a λ with a flow, and the cycle.
  std::optional<T> lambda;
  std::vector<T> flow;
  std::vector<T> ray;

  static void members(auto& self, auto visit) {
    CurveAnswer<T>::members(self, visit);
    visit(Part::certificate, "cuts", self.cuts);
    visit(Part::certificate, "constants", self.constants);
    visit(Part::certificate, "rates", self.rates);
    visit(Part::certificate, "potentials", self.potentials);
    visit(Part::certificate, "turns", self.turns);
    visit(Part::certificate, "steps", self.steps);
    visit(Part::certificate, "shifts", self.shifts);
    visit(Part::certificate, "lambda", self.lambda);
    visit(Part::certificate, "flow", self.flow);
    visit(Part::certificate, "ray", self.ray);
  }

  static auto fields(auto& self) {
    return std::tuple_cat(
        CurveAnswer<T>::fields(self),
        std::tie(self.cuts, self.constants, self.rates, self.potentials, self.turns, self.steps,
                 self.shifts, self.lambda, self.flow, self.ray));
  }
};
using ValueCurveAnswer = BasicValueCurveAnswer<Exact>;

template <OrderedField T>
void validate(const BasicMovingNetwork<T>& network, const Range<T>& range) {
  const auto& [start, towards] = network;
  validate(start);
  validate(towards);
  detail::assume(!start.costs.empty(), "the network has no cost");
  detail::assume(start.graph == towards.graph, "the two networks must have the same graph");
  for (ArcId arc = 0; arc < start.graph.arc_count(); ++arc) {
    detail::assume(start.lower[arc].is_finite() == towards.lower[arc].is_finite() &&
                       start.upper[arc].is_finite() == towards.upper[arc].is_finite(),
                   "a bound must be infinite in both networks, or in neither");
  }
  detail::assume(!range.is_empty(), "the range holds no lambda; expected LOW <= HIGH");
}

Verdict verify_value_curve(const MovingNetwork& network, const Range<Exact>& range,
                           const ValueCurveAnswer& answer);

}  // namespace paraflow
