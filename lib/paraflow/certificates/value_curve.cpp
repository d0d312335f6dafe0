#include "paraflow/model/value_curve.hpp"

#include <algorithm>
#include <map>

#include "paraflow/certificates/common/curve_checks.hpp"
#include "paraflow/certificates/common/flow_checks.hpp"

namespace paraflow {

namespace detail {
namespace {

/// A flow that is linear in λ between its turns. An arc is checked only when its rate changes, and
/// then for all the λ since the last change.
class TurningFlow {
 public:
  TurningFlow(const MovingNetwork& network, const Range<Exact>& range,
              const ValueCurveAnswer& answer)
      : network_(network), since_(network.graph().arcs.size(), range.lower) {
    const Numbers constants = net_outflow(network.graph(), answer.constants);
    const Numbers rates = net_outflow(network.graph(), answer.rates);
    for (Node node = 0; node < rates.size(); ++node) {
      // Both sides sum to 0 over the nodes, so if none has too little, none has too much.
      require(is_never_negative(Line{constants[node], rates[node]} - network.supply(node), range),
              "the first flow does not meet the supplies");
    }
    for (ArcId arc = 0; arc < since_.size(); ++arc)
      cost += network.cost(arc) * flow_.emplace_back(answer.constants[arc], answer.rates[arc]);
  }

  void turn(const Exact& lambda, const SparseVector<Exact>& step) {
    std::map<Node, Exact> outflow;
    for (const auto& [arc, rate] : step) {
      require(arc < flow_.size(), "a step of the rates names an arc that is not there");
      require_within_bounds(arc, lambda);
      const Line change{-lambda * rate, rate};
      flow_[arc] += change;
      cost += network_.cost(arc) * change;
      outflow[network_.graph().arcs[arc].tail] += rate;
      outflow[network_.graph().arcs[arc].head] -= rate;
    }
    require(std::ranges::all_of(outflow, [](const auto& entry) { return entry.second == 0; }),
            "a step of the rates is not a circulation");
  }

  void finish(const Bound<Exact>& end) {
    for (ArcId arc = 0; arc < flow_.size(); ++arc) require_within_bounds(arc, end);
  }

  Line cost;

 private:
  void require_within_bounds(ArcId arc, const Bound<Exact>& until) {
    const Range<Exact> stretch{std::exchange(since_[arc], until), until};
    const Bound<Line> lower = network_.lower(arc);
    const Bound<Line> upper = network_.upper(arc);
    require(!lower.is_finite() || is_never_negative(flow_[arc] - lower.value(), stretch),
            "a moving flow falls below its lower bound");
    require(!upper.is_finite() || is_never_negative(upper.value() - flow_[arc], stretch),
            "a moving flow rises above its upper bound");
  }

  const MovingNetwork& network_;
  std::vector<Line> flow_;
  std::vector<Bound<Exact>> since_;
};

/// Potentials, with the least cost that they allow a flow at each λ.
class ShiftingDual {
 public:
  ShiftingDual(const MovingNetwork& network, Numbers potentials)
      : network_(network),
        incidence_(network.graph()),
        potentials_(std::move(potentials)),
        terms_(network.graph().arcs.size()) {
    require(potentials_.size() == network.graph().node_count,
            "the first potentials are not one for each node");
    for (Node node = 0; node < potentials_.size(); ++node)
      bound -= potentials_[node] * network.supply(node);
    for (ArcId arc = 0; arc < terms_.size(); ++arc) renew(arc);
  }

  void shift(const SparseVector<Exact>& changes) {
    for (const auto& [node, change] : changes) {
      require(node < potentials_.size(), "a shift names a node that is not there");
      potentials_[node] += change;
      bound -= change * network_.supply(node);
    }
    for (const auto& entry : changes) {
      for (const Step step : incidence_.steps_from(entry.index)) renew(step.arc());
    }
  }

  Line bound;

 private:
  void renew(ArcId arc) {
    const auto [tail, head] = network_.graph().arcs[arc];
    const Exact reduced = network_.cost(arc) + potentials_[tail] - potentials_[head];
    const Bound<Line> best = reduced > 0   ? network_.lower(arc)
                             : reduced < 0 ? network_.upper(arc)
                                           : Line{};
    require(best.is_finite(), "under the shifted potentials an arc gains without limit");
    bound -= std::exchange(terms_[arc], reduced * best.value());
    bound += terms_[arc];
  }

  const MovingNetwork& network_;
  Incidence incidence_;
  Numbers potentials_;
  std::vector<Line> terms_;
};

void require_value_curve(const MovingNetwork& network, const Range<Exact>& range,
                         const ValueCurveAnswer& answer) {
  const std::size_t count = answer.turns.size();
  require(answer.steps.size() == count && answer.shifts.size() == count,
          "each turn needs one step and one shift");
  TurningFlow flow(network, range, answer);
  ShiftingDual dual(network, answer.potentials);
  ProvedCurve curve(range.lower);
  const auto go_to = [&](const Bound<Exact>& end) {
    require(!(end < curve.end()), "the turns are not in order inside the range");
    require(is_never_negative(dual.bound - flow.cost, {curve.end(), end}),
            "the potentials allow a cheaper flow on a piece");
    curve.extend(flow.cost, end);
  };
  for (std::size_t i = 0; i < count; ++i) {
    go_to(answer.turns[i]);
    flow.turn(answer.turns[i], answer.steps[i]);
    dual.shift(answer.shifts[i]);
  }
  go_to(range.upper);
  flow.finish(range.upper);
  curve.require_same(answer);
}

}  // namespace
}  // namespace detail

Verdict verify_value_curve(const MovingNetwork& network, const Range<Exact>& range,
                           const ValueCurveAnswer& answer) {
  using namespace detail;
  validate(network, range);
  const std::vector<Form> forms{{Status::optimal,
                                 {"range", "breakpoints", "vertices", "pieces", "cuts", "constants",
                                  "rates", "potentials", "turns", "steps", "shifts"}},
                                {Status::infeasible, {"cuts"}},
                                {Status::unbounded, {"lambda", "flow", "ray"}}};
  return judge(answer, forms, [&] {
    Range<Exact> open = network.possible_part(range);
    for (const std::vector<Node>& cut : answer.cuts) {
      const auto room = network.room_out_of(require_set(cut, network.graph().node_count));
      require(room.has_value(), "any amount can leave one of the cuts");
      open = where_not_negative(open, *room);
    }
    if (answer.status == Status::infeasible)
      return require(open.is_empty(), "the cuts leave a lambda open");
    require(!open.is_empty(), "no lambda of the range can have a flow");
    if (answer.status == Status::optimal) return require_value_curve(network, open, answer);
    require(answer.lambda && open.contains(*answer.lambda), "the flow needs a possible lambda");
    const Network<Exact> fixed = network.at(*answer.lambda);
    require_feasible(fixed, answer.flow);
    require_ray(fixed, answer.ray);
    require(objectives_of(fixed, answer.ray).front() < 0, "the cycle does not lower the cost");
  });
}

}  // namespace paraflow
