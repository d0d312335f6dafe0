#include "experiments/lemmas/all_networks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <stdexcept>
#include <utility>

#include "paraflow/catalog/common/bicriteria.hpp"
#include "paraflow/number/roots.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::lemmas {
namespace {

Numbers distinct_numbers(const Arguments& options, std::string_view name, Numbers numbers) {
  if (options.has(name)) numbers = options.numbers(name);
  std::ranges::sort(numbers);
  numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
  return numbers;
}

Exact label_count(const NetworkClass& all) {
  return power(Exact(all.values.size()), static_cast<unsigned>(all.costs)) *
         Exact(all.capacities.size());
}

/// The networks that a renaming with cycles of these lengths leaves as they are. Each is a multiset
/// of that renaming's orbits of labelled arcs.
Exact fixed_networks(const NetworkClass& all, const std::vector<Node>& cycles) {
  std::map<Node, Node> orbits;  // Of pairs of nodes, by length.
  for (const Node a : cycles) {
    for (const Node b : cycles) orbits[std::lcm(a, b)] += std::gcd(a, b);
  }
  Numbers ways(all.arcs + 1);  // By the number of arcs.
  ways[0] = 1;
  for (const auto& [length, count] : orbits) {
    const Numbers before = ways;
    Exact multisets = 1;
    for (ArcId taken = 1; taken * length <= all.arcs; ++taken) {
      multisets *= (label_count(all) * count + (taken - 1)) / taken;
      for (ArcId rest = 0; rest + taken * length <= all.arcs; ++rest)
        ways[rest + taken * length] += before[rest] * multisets;
    }
  }
  return ways.back();
}

/// The mean of `fixed_networks` over all renamings, as far as they start with these cycles.
Exact burnside_sum(const NetworkClass& all, std::vector<Node>& cycles, Node left) {
  if (left == 0) return fixed_networks(all, cycles);
  Exact sum;
  for (Node length = std::min(left, cycles.empty() ? left : cycles.back()); length > 0; --length) {
    cycles.push_back(length);
    sum += burnside_sum(all, cycles, left - length) / (length * std::ranges::count(cycles, length));
    cycles.pop_back();
  }
  return sum;
}

}  // namespace

NetworkClass NetworkClass::of(const Arguments& options) {
  NetworkClass all;
  all.nodes = static_cast<Node>(options.whole("nodes", 1, 16));
  all.arcs = static_cast<ArcId>(options.whole("arcs", 0, 32));
  all.costs = static_cast<std::size_t>(options.whole("costs", 0, 16, 2));
  all.values = distinct_numbers(options, "values", all.values);
  all.capacities = distinct_numbers(options, "capacities", all.capacities);
  if (all.capacities.at(0) < 0) Arguments::fail("capacities", "expected none below 0");
  return all;
}

Exact NetworkClass::count() const {
  std::vector<Node> cycles;
  return burnside_sum(*this, cycles, nodes);
}

std::vector<NetworkClass> NetworkClass::and_smaller() const {
  std::vector<NetworkClass> classes;
  for (ArcId m = 0; m <= arcs; ++m) {
    for (Node n = 1; n <= nodes; ++n) classes.push_back({n, m, costs, values, capacities});
  }
  return classes;
}

Exact NetworkClass::count_with_smaller() const {
  Exact total;
  for (const NetworkClass& one : and_smaller()) total += one.count();
  return total;
}

std::string NetworkClass::description() const {
  using paraflow::detail::list_text;
  return fmt::format(
      "Every circulation with at most {} nodes and {} arcs, once up to renaming, with capacities "
      "among {} and {} costs among {}.",
      nodes, arcs, list_text(capacities), costs, list_text(values));
}

void require_feasible(const Exact& count, std::string_view what) {
  if (count <= 1'000'000'000) return;
  throw std::invalid_argument(
      fmt::format("that makes {} {}; expected at most 1e9, so ask for fewer nodes, arcs or values",
                  to_decimal(count, 12), what));
}

AllNetworks::AllNetworks(NetworkClass all) : class_(std::move(all)) {
  require_feasible(class_.count(), "networks");
  if (class_.arcs > 0) labels_ = std::stoull(to_string(label_count(class_)));
}

std::optional<Network<Exact>> AllNetworks::next() {
  for (bool is_least = !std::exchange(has_started_, true);;) {
    if (is_least && codes_.size() == class_.arcs) return network();
    if (is_least) {
      codes_.push_back(codes_.empty() ? Code{} : codes_.back());
    } else {
      while (!codes_.empty() && !advance(codes_.back())) codes_.pop_back();
      if (codes_.empty()) return std::nullopt;
    }
    std::vector<Node> order;
    is_least = !has_smaller_renaming(order, 0);
  }
}

/// To the next code. False if there is none that could follow the arcs before it.
bool AllNetworks::advance(Code& code) const {
  if (++code.label < labels_) return true;
  if (code.low == code.high) {
    code = {code.high + 1, 0};
  } else {
    code = code.is_down ? Code{code.high, code.low + 1} : Code{code.high, code.low, true};
  }
  return code.high < std::min(class_.nodes, codes_.size() > 1 ? codes_.end()[-2].high + 3 : 2);
}

/// `order` has the nodes that are renamed to 0, 1 and so on. The arcs among them become exactly the
/// first `matched` codes.
bool AllNetworks::has_smaller_renaming(std::vector<Node>& order, std::size_t matched) const {
  if (matched == codes_.size()) return false;
  const auto next = static_cast<Node>(order.size());
  const auto own = codes_.begin() + static_cast<std::ptrdiff_t>(matched);
  const auto own_end = std::find_if(own, codes_.end(), [&](Code c) { return c.high > next; });
  std::vector<Code> renamed;
  for (Node node = 0; node <= codes_.back().high; ++node) {
    if (std::ranges::count(order, node) > 0) continue;
    order.push_back(node);
    renamed.clear();
    for (const Code& code : codes_) {
      const bool is_high = code.high == node;
      const auto other = std::ranges::find(order, is_high ? code.low : code.high);
      if ((!is_high && code.low != node) || other == order.end()) continue;
      renamed.push_back(
          {next, static_cast<Node>(other - order.begin()), code.is_down == is_high, code.label});
    }
    std::ranges::sort(renamed);
    const auto [theirs, ours] = std::mismatch(renamed.begin(), renamed.end(), own, own_end);
    // Of two lists with the same start, the longer wins: the other goes on with a later node.
    if (theirs != renamed.end()
            ? ours == own_end || *theirs < *ours
            : ours == own_end && has_smaller_renaming(order, matched + renamed.size()))
      return true;
    order.pop_back();
  }
  return false;
}

Network<Exact> AllNetworks::network() const {
  Network<Exact> network(class_.nodes, class_.costs);
  for (auto [high, low, is_down, label] : codes_) {
    const auto digit = [&rest = label](const Numbers& digits) {
      return digits[std::exchange(rest, rest / digits.size()) % digits.size()];
    };
    const Exact capacity = digit(class_.capacities);
    Numbers costs;
    while (costs.size() < class_.costs) costs.push_back(digit(class_.values));
    network.add_arc(is_down ? Arc{high, low} : Arc{low, high}, 0, capacity, std::move(costs));
  }
  return network;
}

}  // namespace paraflow::lemmas
