#include "paraflow/model/whole_flow.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "paraflow/number/content.hpp"
#include "paraflow/number/roots.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::detail {

Network<Exact> rounded(Network<Exact> network) {
  validate(network);
  assume(network.costs.size() == 2, "whole flows are for networks with two costs");
  for (Node node = 0; node < network.graph.node_count; ++node) {
    if (network.supply[node].is_integer()) continue;
    throw std::invalid_argument(
        fmt::format("node {} has the supply {}; for whole flows, expected a whole number", node + 1,
                    to_string(network.supply[node])));
  }
  for (ArcId arc = 0; arc < network.graph.arc_count(); ++arc) {
    const Bound<Exact> lower = network.lower[arc].transform(ceil_of<Exact>);
    const Bound<Exact> upper = network.upper[arc].transform(floor_of<Exact>);
    if (upper < lower) {
      throw std::invalid_argument(
          fmt::format("no whole amount lies between the bounds {} and {} of arc {}",
                      to_string(network.lower[arc]), to_string(network.upper[arc]), arc + 1));
    }
    network.lower[arc] = lower;
    network.upper[arc] = upper;
  }
  return network;
}

Network<Exact> boxed(Network<Exact> network) {
  // From the amounts nearest to 0, a flow is paths that the supplies and those amounts ask for, and
  // cycles that each use up some of a finite bound.
  Exact most;
  for_each_amount(network, [&](const Exact& amount) { most += 2 * magnitude(amount); });
  std::ranges::replace(network.lower, Bound<Exact>::minus_infinity(), Bound<Exact>(-most));
  std::ranges::replace(network.upper, Bound<Exact>::infinity(), Bound<Exact>(most));
  return network;
}

Exact unit_of(const std::vector<Exact>& costs) {
  assume(short_denominator(costs).has_value(),
         "for whole flows, the costs have too many unlike denominators; round them");
  const Exact content = content_of(costs);
  return content == 0 ? 1 : content;
}

Exact reach_of(const Network<Exact>& network, std::size_t cost) {
  Exact reach;
  for (ArcId arc = 0; arc < network.graph.arc_count(); ++arc) {
    reach += magnitude(network.costs[cost][arc]) *
             std::max(-network.lower[arc].value(), network.upper[arc].value());
  }
  return reach;
}

std::optional<Exact> value_under(const CostGoal<Exact>& goal, const std::vector<Exact>& outcome) {
  std::optional<Exact> value;
  for (std::size_t k = 0; k < outcome.size(); ++k) {
    if (!goal.base[k].is_finite()) continue;
    const Exact excess = outcome[k] - goal.base[k].value();
    if (goal.direction[k] > 0) {
      value = std::max(value, std::optional(excess / goal.direction[k]));
    } else if (excess > 0) {
      return std::nullopt;
    }
  }
  return value;
}

}  // namespace paraflow::detail
