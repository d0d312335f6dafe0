#include "paraflow/certificates/common/branching_tree.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "paraflow/number/content.hpp"
#include "paraflow/number/roots.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::detail {
namespace {

/// A node of the tree. The first arc of a bundle has the bounds on its total, and the rest have 0.
struct TreeNode {
  Numbers lower;
  Numbers upper;
  std::vector<Numbers> corners;
};

/// What the potentials of a step show: the weighted cost is `least`, plus each bundle's reduced
/// cost times the distance from its better bound.
struct Pricing {
  std::array<Exact, 2> weights;
  Numbers reduced;
  Exact least;

  [[nodiscard]] Exact slack_at(const Numbers& corner) const {
    return weights[0] * corner[0] + weights[1] * corner[1] - least;
  }
};

/// For each arc, the first of its bundle.
std::vector<ArcId> require_bundles(const std::vector<std::vector<ArcId>>& bundles, ArcId count) {
  std::vector<ArcId> first(count);
  std::iota(first.begin(), first.end(), ArcId{0});
  std::vector<bool> is_bundled(count);
  for (const std::vector<ArcId>& bundle : bundles) {
    for (const ArcId arc : bundle) {
      require(arc < count && !is_bundled[arc],
              "bundles name an arc twice, or one that is not there");
      is_bundled[arc] = true;
      first[arc] = bundle.front();
    }
  }
  return first;
}

Pricing require_pricing(const Network<Exact>& network, const std::vector<ArcId>& first,
                        const TreeNode& node, const TreeStep<Exact>& step) {
  const auto& [weights, potentials] = std::tie(step.weights, step.potentials);
  require(weights[0] >= 0 && weights[1] >= 0, "a step of the tree has a negative weight");
  require(potentials.size() == network.graph.node_count,
          "a step of the tree needs a potential for each node");
  Pricing pricing{weights, Numbers(first.size()), -dot_product(potentials, network.supply)};
  for (ArcId arc = 0; arc < first.size(); ++arc) {
    const auto [tail, head] = network.graph.arcs[arc];
    Exact& reduced = pricing.reduced[arc];
    reduced = weights[0] * network.costs[0][arc] + weights[1] * network.costs[1][arc] +
              potentials[tail] - potentials[head];
    pricing.least += reduced * (reduced > 0 ? node.lower : node.upper)[arc];
  }
  for (ArcId arc = 0; arc < first.size(); ++arc) {
    require(pricing.reduced[arc] == pricing.reduced[first[arc]],
            "the arcs of a bundle differ in their reduced costs");
  }
  return pricing;
}

/// One cost alone is `least` plus a multiple of what divides the free bundles' reduced costs.
void round_corners(TreeNode& node, const Pricing& pricing, std::size_t cost) {
  if (pricing.weights[cost] == 0 || pricing.weights[1 - cost] != 0) return;
  Numbers free;
  for (std::size_t arc = 0; arc < node.lower.size(); ++arc) {
    if (node.lower[arc] < node.upper[arc]) free.push_back(pricing.reduced[arc]);
  }
  const Exact spacing = content_of(free);
  for (Numbers& corner : node.corners) {
    const Exact slack = pricing.slack_at(corner);
    const Exact reached = spacing == 0 ? 0 : floor(slack / spacing) * spacing;
    corner[cost] -= (slack - reached) / pricing.weights[cost];
  }
}

/// Moves the corners to a node of their own. There a bundle stays at its better bound if one unit
/// away from it would cost more than any corner allows.
TreeNode take_corners(TreeNode& node, const Pricing& pricing, const std::array<Exact, 2>& within) {
  TreeNode taken{node.lower, node.upper, {}};
  Exact gap;
  std::erase_if(node.corners, [&](const Numbers& corner) {
    if (within[0] < corner[0] || within[1] < corner[1]) return false;
    gap = std::max(gap, pricing.slack_at(taken.corners.emplace_back(corner)));
    return true;
  });
  for (std::size_t arc = 0; arc < taken.lower.size(); ++arc) {
    if (pricing.reduced[arc] > gap) taken.upper[arc] = taken.lower[arc];
    if (pricing.reduced[arc] < -gap) taken.lower[arc] = taken.upper[arc];
  }
  return taken;
}

/// The one that carries more comes first.
std::vector<TreeNode> children_of(TreeNode parent, ArcId bundle, const Exact& amount) {
  std::vector<TreeNode> children{parent, std::move(parent)};
  children[0].lower[bundle] = std::max(children[0].lower[bundle], amount + 1);
  children[1].upper[bundle] = std::min(children[1].upper[bundle], amount);
  for (TreeNode& child : children) {
    if (child.upper[bundle] < child.lower[bundle]) child.corners.clear();
  }
  return children;
}

}  // namespace

void require_empty_corners(const Network<Exact>& network, std::vector<Numbers> corners,
                           const WholeAnswer& answer) {
  const std::vector<ArcId> first = require_bundles(answer.bundles, network.graph.arc_count());
  std::vector<TreeNode> open{{Numbers(first.size()), Numbers(first.size()), std::move(corners)}};
  for (ArcId arc = 0; arc < first.size(); ++arc) {
    open[0].lower[first[arc]] += network.lower[arc].value();
    open[0].upper[first[arc]] += network.upper[arc].value();
  }
  for (const TreeStep<Exact>& step : answer.tree) {
    require(!open.empty(), "the tree has steps after its end");
    TreeNode& node = open.back();
    const Pricing pricing = require_pricing(network, first, node, step);
    std::erase_if(node.corners,
                  [&](const Numbers& corner) { return pricing.slack_at(corner) < 0; });
    for (std::size_t cost = 0; cost < 2; ++cost) round_corners(node, pricing, cost);
    std::vector<TreeNode> children;
    if (const auto& branching = step.branching) {
      require(branching->arc < first.size() && branching->amount.is_integer(),
              "a branching needs an arc of the network, and a whole amount");
      children = children_of(take_corners(node, pricing, branching->within), first[branching->arc],
                             branching->amount);
    }
    if (step.is_last && !node.corners.empty()) {
      refuse(fmt::format("step {} of the tree does not rule out costs of at most ({}, {})",
                         &step - answer.tree.data() + 1, to_string(node.corners[0][0]),
                         to_string(node.corners[0][1])));
    }
    if (step.is_last) open.pop_back();
    std::ranges::move(children, std::back_inserter(open));
  }
  require(open.empty(), "the tree ends before all its leaves");
}

}  // namespace paraflow::detail
