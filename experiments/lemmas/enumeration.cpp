#include "experiments/lemmas/enumeration.hpp"

#include <algorithm>

namespace paraflow::lemmas {
namespace {

class FlowLister {
 public:
  FlowLister(const Transshipment<Exact>& network, std::size_t max_steps)
      : network_(&network),
        steps_left_(max_steps),
        flow_(network.graph.arcs.size()),
        unsent_(network.supply),
        last_arc_(network.graph.node_count) {
    for (ArcId arc = 0; arc < network.graph.arc_count(); ++arc) {
      last_arc_[network.graph.arcs[arc].tail] = last_arc_[network.graph.arcs[arc].head] = arc;
    }
  }

  /// False if the steps have run out.
  bool list_from(ArcId arc) {
    if (arc == flow_.size()) {
      if (unsent_ == Numbers(unsent_.size())) flows.push_back(flow_);
      return true;
    }
    const auto [tail, head] = network_->graph.arcs[arc];
    const auto may_balance = [&](Node node) {
      return last_arc_[node] != arc || unsent_[node] == 0;
    };
    Exact& amount = flow_[arc];
    for (amount = network_->lower[arc].value(); amount <= network_->upper[arc].value();
         amount += 1) {
      if (steps_left_-- == 0) return false;
      unsent_[tail] -= amount;
      unsent_[head] += amount;
      if (may_balance(tail) && may_balance(head) && !list_from(arc + 1)) return false;
      unsent_[tail] += amount;
      unsent_[head] -= amount;
    }
    return true;
  }

  std::vector<Numbers> flows;

 private:
  const Transshipment<Exact>* network_;
  std::size_t steps_left_;
  Numbers flow_;
  Numbers unsent_;
  std::vector<ArcId> last_arc_;
};

bool turns_left(const Numbers& a, const Numbers& b, const Numbers& c) {
  return (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
}

}  // namespace

std::optional<std::vector<Numbers>> integer_flows(const Transshipment<Exact>& network,
                                                  std::size_t max_steps) {
  // The search is recursive, so the number of arcs is limited too.
  bool is_listable = network.graph.arc_count() <= 1000;
  for_each_amount(network,
                  [&](const Exact& amount) { is_listable = is_listable && amount.is_integer(); });
  for (const auto* bounds : {&network.lower, &network.upper}) {
    is_listable = is_listable && std::ranges::all_of(*bounds, &Bound<Exact>::is_finite);
  }
  FlowLister lister(network, max_steps);
  if (!is_listable || !lister.list_from(0)) return std::nullopt;
  return std::move(lister.flows);
}

Exact dot(const Numbers& a, const Numbers& b) {
  Exact total;
  for (std::size_t i = 0; i < a.size(); ++i) total += a[i] * b[i];
  return total;
}

Numbers outcome_of(const Network<Exact>& network, const Numbers& flow) {
  Numbers outcome;
  for (const Numbers& costs : network.costs) outcome.push_back(dot(costs, flow));
  return outcome;
}

Numbers mix(const Exact& share, const Numbers& a, const Numbers& b) {
  Numbers result = b;
  for (std::size_t i = 0; i < a.size(); ++i) result[i] += share * (a[i] - b[i]);
  return result;
}

// Andrew's monotone chain.
std::vector<Numbers> convex_hull(std::vector<Numbers> points) {
  std::ranges::sort(points);
  points.erase(std::unique(points.begin(), points.end()), points.end());
  if (points.size() <= 2) return points;
  std::vector<Numbers> hull;
  for (int half = 0; half < 2; ++half) {
    const std::size_t start = hull.size();
    for (const Numbers& point : points) {
      while (hull.size() >= start + 2 && !turns_left(hull[hull.size() - 2], hull.back(), point)) {
        hull.pop_back();
      }
      hull.push_back(point);
    }
    hull.pop_back();
    std::ranges::reverse(points);
  }
  return hull;
}

std::vector<Numbers> efficient_corners(const std::vector<Numbers>& points) {
  std::vector<Numbers> corners;
  for (Numbers& corner : convex_hull(points)) {
    if (!corners.empty() && corner[1] >= corners.back()[1]) break;
    corners.push_back(std::move(corner));
  }
  return corners;
}

}  // namespace paraflow::lemmas
