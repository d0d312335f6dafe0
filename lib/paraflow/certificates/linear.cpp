#include "paraflow/certificates/linear.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "paraflow/certificates/frontier.hpp"
#include "paraflow/certificates/requirements.hpp"

namespace paraflow {

namespace detail {
namespace {

/// The objectives, as they are minimised, of a solution or of a direction that no bound limits.
std::optional<Numbers> outcome_in(const LinearProgram& program, const Numbers& x,
                                  bool is_direction) {
  if (x.size() != program.variables.size()) return std::nullopt;
  const auto allows = [&](const Range<Exact>& range, const Exact& value) {
    return is_direction ? value == 0 || !(value > 0 ? range.upper : range.lower).is_finite()
                        : range.contains(value);
  };
  Numbers rows(program.rows.size());
  for (std::size_t j = 0; j < x.size(); ++j) {
    if (x[j] == 0) continue;
    for (const auto& [i, entry] : program.columns[j]) rows[i] += entry * x[j];
  }
  if (!std::ranges::equal(program.variables, x, allows) ||
      !std::ranges::equal(program.rows, rows, allows))
    return std::nullopt;
  Numbers outcome;
  for (const Numbers& costs : program.costs) {
    outcome.push_back(dot_product(costs, x) * (program.sense == Sense::minimise ? 1 : -1));
  }
  return outcome;
}

/// Weak duality: the weighted cost is duals · rows + reduced costs · variables.
std::optional<Exact> bound_in(const LinearProgram& program, Numbers weights, Numbers duals) {
  if (duals.size() != program.rows.size()) return std::nullopt;
  CommonDenominator common;
  for (const Exact& dual : duals) common.include(dual);
  const Exact scale = common.value();
  for (Exact& dual : duals) dual *= scale;
  for (Exact& weight : weights) weight *= program.sense == Sense::minimise ? scale : -scale;
  std::optional<Exact> total = 0;
  const auto add_least = [&](const Exact& factor, const Range<Exact>& range) {
    if (factor == 0 || !total) return;
    const Bound<Exact>& best = factor > 0 ? range.lower : range.upper;
    total = best.is_finite() ? std::optional(*total + factor * best.value()) : std::nullopt;
  };
  for (std::size_t i = 0; i < duals.size(); ++i) add_least(duals[i], program.rows[i]);
  for (std::size_t j = 0; j < program.variables.size(); ++j) {
    Exact reduced;
    for (std::size_t k = 0; k < weights.size(); ++k) reduced += weights[k] * program.costs[k][j];
    for (const auto& [i, entry] : program.columns[j]) reduced -= duals[i] * entry;
    add_least(reduced, program.variables[j]);
  }
  if (total) *total /= scale;
  return total;
}

void require_fit(const CommodityNetwork& network, const CommodityAnswer& answer,
                 const Exact& multiple) {
  require(answer.flows.size() == network.commodities.size(), "each commodity needs a flow");
  Numbers load(network.capacity.size());
  for (std::size_t k = 0; k < answer.flows.size(); ++k) {
    require(check_feasible(network.alone(k), answer.flows[k]));
    for (std::size_t arc = 0; arc < load.size(); ++arc) load[arc] += answer.flows[k][arc];
  }
  for (std::size_t arc = 0; arc < load.size(); ++arc) {
    require(
        !network.capacity[arc].is_finite() || load[arc] <= multiple * network.capacity[arc].value(),
        "the flows exceed a shared capacity");
  }
}

struct WeightedLoad {
  Exact needed;
  Exact available;
};

WeightedLoad require_weights(const CommodityNetwork& network, const CommodityAnswer& answer) {
  require(answer.weights.size() == network.capacity.size() &&
              answer.potentials.size() == network.commodities.size(),
          "each arc needs a weight, and each commodity its potentials");
  WeightedLoad load;
  std::vector<ArcId> bottlenecks;
  for (ArcId arc = 0; arc < answer.weights.size(); ++arc) {
    if (answer.weights[arc] == 0) continue;
    require(answer.weights[arc] > 0 && network.capacity[arc].is_finite(),
            "a weight is negative, or on an arc without a limit");
    load.available += answer.weights[arc] * network.capacity[arc].value();
    bottlenecks.push_back(arc);
  }
  require(bottlenecks == answer.bottlenecks, "the bottlenecks are not the arcs of positive weight");
  for (std::size_t k = 0; k < network.commodities.size(); ++k) {
    Network<Exact> own = network.alone(k);
    own.costs = {answer.weights};
    const std::optional<Exact> bound = dual_bound(own, {1}, answer.potentials[k]);
    require(bound.has_value(), "the potentials of a commodity prove nothing");
    load.needed += *bound;
  }
  return load;
}

}  // namespace
}  // namespace detail

Verdict verify_frontier(const LinearProgram& program, const FrontierAnswer<Exact>& answer) {
  using detail::Numbers;
  validate(program);
  if (answer.sense != program.sense) {
    return Verdict::reject("the answer does not have the sense of the program");
  }
  return detail::check_frontier(
      {program.costs.size(),
       [&](const Numbers& x) { return detail::outcome_in(program, x, false); },
       [&](const Numbers& ray) { return detail::outcome_in(program, ray, true); },
       [&](const Numbers& weights, const Numbers& duals) {
         return detail::bound_in(program, weights, duals);
       }},
      program.sense == Sense::minimise ? answer : mirrored(answer));
}

Verdict verify_frontier(const CommodityNetwork& network, const FrontierAnswer<Exact>& answer) {
  validate(network);
  return verify_frontier(as_program(network), answer);
}

Verdict verify_multicommodity(const CommodityNetwork& network, const CommodityAnswer& answer) {
  validate(network);
  return detail::judge(answer, {Status::feasible, Status::infeasible}, [&] {
    if (answer.status == Status::feasible) return detail::require_fit(network, answer, 1);
    const auto [needed, available] = detail::require_weights(network, answer);
    detail::require(needed > available, "the weights leave room for the flows");
  });
}

Verdict verify_congestion(const CommodityNetwork& network, const CommodityAnswer& answer) {
  validate(network);
  return detail::judge(answer, {Status::optimal, Status::infeasible}, [&] {
    if (answer.value) detail::require_fit(network, answer, *answer.value);
    if (answer.value == 0) return;
    const auto [needed, available] = detail::require_weights(network, answer);
    detail::require(answer.value
                        ? *answer.value > 0 && available > 0 && needed == *answer.value * available
                        : needed > 0 && available == 0,
                    "the weights leave room for less congestion");
  });
}

}  // namespace paraflow
