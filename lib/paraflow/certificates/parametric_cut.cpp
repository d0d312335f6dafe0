#include "paraflow/model/parametric_cut.hpp"

#include <algorithm>

#include "paraflow/certificates/common/curve_checks.hpp"
#include "paraflow/certificates/common/flow_checks.hpp"

namespace paraflow {

namespace detail {
namespace {

/// A piece's cut is an upper bound. Between its ends, a mix of their two flows is as large.
void require_listed_cuts(const SlopedNetwork& network, const Range<Exact>& range,
                         const CutsAnswer& answer) {
  std::vector<Bound<Exact>> ends{range.lower};
  ends.insert(ends.end(), answer.breakpoints.begin(), answer.breakpoints.end());
  ends.push_back(range.upper);
  require(std::is_sorted(ends.begin(), ends.end()),
          "the breakpoints are not in order inside the range");
  require(answer.cuts.size() + 1 == ends.size(), "each piece needs one cut");
  require(answer.flows.size() == ends.size() && answer.scales.size() == ends.size(),
          "each end and breakpoint needs one flow and one scale");
  std::vector<Line> lines;
  ProvedCurve curve(range.lower);
  for (const std::vector<Node>& cut : answer.cuts) {
    const std::vector<bool> inside = require_cut(network, cut);
    capacity_out_of(inside, network.graph, network.capacity);
    lines.push_back(network.line_out_of(inside));
    curve.extend(lines.back(), ends[lines.size()]);
  }
  for (std::size_t i = 0; i < ends.size(); ++i) {
    require(answer.scales[i] > 0, "a scale is not positive");
    const Line weights = answer.scales[i] * network.weights_at(ends[i]);
    const Exact value = require_flow_to_sink(network.weighted(weights), answer.flows[i]);
    const auto is_full = [&](const Line& line) {
      return weights.constant * line.constant + weights.slope * line.slope == value;
    };
    require(i == 0 || is_full(lines[i - 1]), "a flow does not fill the cut that ends there");
    require(i == lines.size() || is_full(lines[i]),
            "a flow does not fill the cut that starts there");
  }
  curve.require_same(answer);
}

/// The flow fills each arc from a node that is inside for longer to one that is so for less long,
/// and is 0 on the way back. No node inside is then short, and none outside has any to spare.
void require_nested_cuts(const SlopedNetwork& network, const Range<Exact>& range,
                         const CutsAnswer& answer) {
  const bool grows = answer.leaves_at.empty();
  const auto& lambdas = grows ? answer.joins_at : answer.leaves_at;
  const Node count = network.graph.node_count;
  require(lambdas.size() == count && lambdas.rbegin()->first == count - 1,
          "each node needs one lambda");
  std::vector<Bound<Exact>> lambda;
  std::vector<Bound<Exact>> rank;  // The lower, the longer a node is inside.
  for (const auto& entry : lambdas) {
    lambda.push_back(entry.second);
    rank.push_back(grows ? entry.second : negated(entry.second));
  }
  std::optional<InnerNetwork<Exact>> inner = inner_network(network);
  require(inner.has_value(), "a path has no limit, so no cut is least");
  for (Node node = 0; node < count; ++node) {
    require(!inner->with_source[node] || rank[node].is_minus_infinity(),
            "a node that is tied to the source is not always inside");
    require(!inner->with_sink[node] || rank[node].is_infinity(),
            "a node that is tied to the sink is not always outside");
  }
  require(answer.flow.size() == network.slope.size(), "the flow needs one entry for each arc");
  for (const ArcId arc : inner->arcs) {
    const auto [tail, head] = network.graph.arcs[arc];
    const Exact& flow = answer.flow[arc];
    require(network.slope[arc] == 0, "an inner arc has a slope, so the cuts need not be nested");
    require(flow >= 0 && !(network.capacity[arc] < flow), "an inner flow is outside its bounds");
    require(!(rank[tail] < rank[head]) || network.capacity[arc] == flow,
            "an arc out of one of the cuts is not full");
    require(!(rank[head] < rank[tail]) || flow == 0, "an arc into one of the cuts is not empty");
    inner->excess[tail].constant -= flow;
    inner->excess[head].constant += flow;
  }
  // A cut's capacity is that of the source's own nodes, less the excess of the others inside.
  Line line = network.line_out_of(inner->with_source);
  for (const Node node : inner->nodes) {
    const Line rising = grows ? inner->excess[node] : -inner->excess[node];
    require(is_never_negative(-rising, {range.lower, std::min(range.upper, lambda[node])}),
            "a node is on the wrong side before its lambda");
    require(is_never_negative(rising, {std::max(range.lower, lambda[node]), range.upper}),
            "a node is on the wrong side after its lambda");
    if (!grows) line += rising;
  }
  std::ranges::sort(inner->nodes, [&](Node a, Node b) { return lambda[a] < lambda[b]; });
  ProvedCurve curve(range.lower);
  for (const Node node : inner->nodes) {
    if (range.lower < lambda[node]) curve.extend(line, std::min(range.upper, lambda[node]));
    line -= grows ? inner->excess[node] : -inner->excess[node];
  }
  curve.extend(line, range.upper);
  curve.require_same(answer);
}

}  // namespace
}  // namespace detail

Verdict verify_parametric_cut(const SlopedNetwork& network,
                              const std::optional<Range<Exact>>& range, const CutsAnswer& answer) {
  using namespace detail;
  const Range<Exact> asked = validated_range(network, range);
  const bool is_listed = answer.joins_at.empty() && answer.leaves_at.empty();
  Form optimal{Status::optimal, {"range", "breakpoints", "vertices", "pieces"}};
  if (is_listed) {
    optimal.members.insert(optimal.members.end(), {"cuts", "flows", "scales"});
  } else {
    optimal.members.insert(optimal.members.end(),
                           {answer.leaves_at.empty() ? "joins_at" : "leaves_at", "flow"});
  }
  return judge(answer, {optimal, {Status::unbounded, {"flow"}}}, [&] {
    if (answer.status == Status::unbounded) return require_endless_path(network, answer.flow);
    (is_listed ? require_listed_cuts : require_nested_cuts)(network, asked, answer);
  });
}

}  // namespace paraflow
