#include "experiments/lemmas/yang_goh/concurrent_flows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <utility>

#include "paraflow/io/formats/commodities.hpp"
#include "paraflow/io/formats/dimacs_min.hpp"
#include "paraflow/io/formats/file_kind.hpp"
#include "paraflow/solvers/lp/lp_solver.hpp"

namespace paraflow::lemmas::yang_goh::detail {
namespace {

constexpr std::size_t most_points = 200;
constexpr std::size_t most_simplices = 200;

/// Variables of at least `least` with the least sum, for which each row has a product in its range.
std::optional<Numbers> least_solution(const Exact& least, const Points& rows,
                                      const std::vector<Range<Exact>>& ranges) {
  LinearProgram program;
  for (std::size_t i = 0; i < rows.front().size(); ++i) program.add_variable({least});
  for (std::size_t i = 0; i < rows.size(); ++i) program.add_row(ranges[i], rows[i]);
  LpResult<Exact> result = LpSolver::create(program, {.number = NumberKind::rational})
                               ->minimise(Numbers(rows.front().size(), 1));
  if (result.status != Status::optimal) return std::nullopt;
  result.solution.resize(rows.front().size());
  return std::move(result.solution);
}

std::optional<Numbers> some_positive_normal(Points simplex) {
  const Numbers origin = simplex.front();
  for (Numbers& corner : simplex)
    std::ranges::transform(corner, origin, corner.begin(), std::minus{});
  return least_solution(1, simplex, std::vector(simplex.size(), Range<Exact>{0, 0}));
}

bool has_focus_outside(const Points& simplex) {
  for (std::size_t arc = 0; arc < simplex.front().size(); ++arc) {
    if (std::ranges::all_of(simplex, [&](const Numbers& y) { return y[arc] > 0; })) return true;
  }
  return false;
}

/// No efficient flow of a commodity has a cycle, so none carries more than its whole supply.
Points flows_of(const CommodityNetwork& network, std::size_t commodity) {
  Network<Exact> own = network.alone(commodity);
  Exact total;
  for (const Exact& supply : own.supply) total += std::max<Exact>(supply, 0);
  for (Bound<Exact>& upper : own.upper) upper = std::min<Bound<Exact>>(upper, total);
  return integer_flows(own).value_or(Points{});
}

}  // namespace

bool meets_orthant(const Points& points) {
  Points rows(points.front().size());
  for (const Numbers& point : points) {
    for (std::size_t i = 0; i < point.size(); ++i) rows[i].push_back(point[i]);
  }
  std::vector ranges(rows.size(), Range<Exact>{.upper = 0});
  rows.emplace_back(points.size(), 1);
  ranges.push_back({1, 1});
  return least_solution(0, rows, ranges).has_value();
}

ConcurrentFlows::ConcurrentFlows(const TextFile& file) : Written(file) {
  if (kind_of(file) == FileKind::min) {
    static_cast<void>(read_min(file, {3, 3}));
    return;
  }
  network = read_commodities(file);
  if (network.capacity.empty() || network.capacity.size() > 20 ||
      !std::ranges::all_of(network.capacity, &Bound<Exact>::is_finite)) {
    return;
  }
  Numbers idle;
  for (const Bound<Exact>& capacity : network.capacity) idle.push_back(-capacity.value());
  std::set<Numbers> outcomes{idle};
  for (std::size_t k = 0; k < network.commodities.size(); ++k) {
    const std::set<Numbers> before = std::exchange(outcomes, {});
    for (const Numbers& flow : flows_of(network, k)) {
      for (Numbers sum : before) {
        std::ranges::transform(sum, flow, sum.begin(), std::plus{});
        outcomes.insert(std::move(sum));
      }
      if (outcomes.size() > most_points) return;
    }
  }
  points.assign(outcomes.begin(), outcomes.end());
}

// Arc i leads from node i to the next, and commodity i from node i to the next but one. It takes
// two arcs, or a shortcut of its own.
std::string ConcurrentFlows::write(Dice& dice) {
  dice.sweeps(
      "One commodity of 1 or 2 units, with a path of two arcs and a shortcut, whose capacities are "
      "the loads of a whole flow, or 1 where that is 0.");
  const auto count = static_cast<std::size_t>(dice.between(1, dice.nodes(3, 5) - 2));
  std::vector<int> loads(2 * count + 1);
  std::vector<std::string> commodities;
  for (std::size_t i = 0; i < count; ++i) {
    const int amount = dice.between(1, dice.largest(2, 3));
    const int along_path = dice.between(0, amount);
    loads[i] += along_path;
    loads[i + 1] += along_path;
    loads[count + 1 + i] = amount - along_path;
    commodities.push_back(
        fmt::format(R"({{"supply": {{"{}": {}, "{}": {}}}}})", i + 1, amount, i + 3, -amount));
  }
  std::vector<std::string> arcs;
  for (std::size_t i = 0; i < loads.size(); ++i) {
    const std::size_t tail = i <= count ? i + 1 : i - count;
    const int slack = dice.rarely(3) ? dice.around_zero(1) : 0;
    arcs.push_back(fmt::format(R"({{"tail": {}, "head": {}, "capacity": {}}})", tail,
                               tail + (i <= count ? 1 : 2), std::max(loads[i] + slack, 1)));
  }
  return fmt::format("{{\"nodes\": {},\n \"arcs\": [\n  {}],\n \"commodities\": [\n  {}]}}\n",
                     count + 2, fmt::join(arcs, ",\n  "), fmt::join(commodities, ",\n  "));
}

Numbers ConcurrentFlows::solve(const Numbers& weights) const {
  const Numbers ones(weights.size(), 1);
  return std::ranges::min(
      points, {}, [&](const Numbers& y) { return std::pair(dot(weights, y), dot(ones, y)); });
}

std::optional<Points> ConcurrentFlows::start() const {
  const Numbers ones(network.capacity.size(), 1);
  Points simplex;
  for (std::size_t arc = 0; arc < ones.size(); ++arc) {
    const auto cost = [&](const Numbers& y) { return std::pair(y[arc], dot(ones, y)); };
    simplex.push_back(std::ranges::min(points, {}, cost));
    if (std::ranges::count(points, cost(simplex.back()), cost) > 1) return std::nullopt;
  }
  return simplex;
}

// The solver is a function of the simplex. So one that descends from itself does so for ever.
std::optional<Ending> search_simplices(const ConcurrentFlows& problem, const Points& first) {
  std::optional<Ending> ending = Ending::exhausted;
  std::map<Points, bool> is_open;
  const auto goes_on = [&] { return ending && ending != Ending::feasible; };
  const std::function<void(Points)> examine = [&](Points simplex) {
    std::ranges::sort(simplex);
    const auto [entry, is_new] = is_open.emplace(simplex, false);
    if (entry->second) ending = Ending::endless;
    if (!is_new) return;
    if (meets_orthant(simplex)) {
      ending = Ending::feasible;
      return;
    }
    if (has_focus_outside(simplex)) return;
    const std::optional<Numbers> normal = some_positive_normal(simplex);
    if (!normal || is_open.size() > most_simplices) return ending.reset();
    const Numbers found = problem.solve(*normal);
    if (std::ranges::count(simplex, found) > 0) return;
    entry->second = true;
    for (std::size_t i = 0; i < simplex.size() && goes_on(); ++i) {
      Points child = simplex;
      child[i] = found;
      examine(std::move(child));
    }
    entry->second = false;
  };
  examine(first);
  return ending;
}

}  // namespace paraflow::lemmas::yang_goh::detail
