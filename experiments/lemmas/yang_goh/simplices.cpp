#include "experiments/lemmas/yang_goh/simplices.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <utility>

#include "paraflow/io/formats/dimacs_min.hpp"

namespace paraflow::lemmas::yang_goh {

namespace {

const Points axes{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

Numbers cross_product(const Numbers& a, const Numbers& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

Numbers difference(const Numbers& a, const Numbers& b) {
  return {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
}

/// For each two directions, the normal that has no negative entry, if there is one.
Points normals_between(Points directions) {
  directions.insert(directions.end(), axes.begin(), axes.end());
  std::set<Numbers> normals;
  for (std::size_t i = 0; i < directions.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      Numbers normal = cross_product(directions[i], directions[j]);
      if (std::ranges::max(normal) <= 0) normal = difference({0, 0, 0}, normal);
      if (std::ranges::min(normal) >= 0 && std::ranges::max(normal) > 0) {
        normals.insert(std::move(normal));
      }
    }
  }
  return {normals.begin(), normals.end()};
}

bool is_inside(const Points& points, const Points& normals, const Numbers& target) {
  return std::ranges::all_of(
      normals, [&](const Numbers& w) { return least_value(points, w) <= dot(w, target); });
}

}  // namespace

Points cone_rays(const Points& rows) {
  Points rays = normals_between(rows);
  std::erase_if(rays, [&](const Numbers& ray) { return least_value(rows, ray) < 0; });
  return rays;
}

Points normals_of(const Points& points) {
  Points sides;
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) sides.push_back(difference(points[i], points[j]));
  }
  return normals_between(std::move(sides));
}

Exact least_value(const Points& points, const Numbers& weights) {
  Exact least = dot(points.front(), weights);
  for (const Numbers& point : points) least = std::min(least, dot(point, weights));
  return least;
}

bool reaches(const Points& points, const Numbers& target) {
  return !points.empty() && is_inside(points, normals_of(points), target);
}

Outcomes::Outcomes(const TextFile& file) : Written(file), network(read_min(file, {3, 3})) {
  std::set<Numbers> all;
  for (const Numbers& flow : integer_flows(network).value_or(Points{})) {
    all.insert(outcome_of(network, flow));
  }
  if (all.size() <= 24) points.assign(all.begin(), all.end());
}

// Points near a plane across the orthant are seldom dominated, so their frontier has many faces.
std::string Outcomes::write(Dice& dice) {
  dice.sweeps(
      "One unit on one or two parallel arcs, whose costs are (x, y, -x - y) with x and y among -1, "
      "0 and 1.");
  const int level = dice.rarely(8) ? 7 : dice.around_zero(dice.size(0, 1));
  const int reach = dice.size(1, level == 7 ? 1 : dice.between(1, dice.largest(4, 4)));
  std::string arcs;
  std::size_t count = 0;
  for (; count == 0 || dice.more(count, dice.arcs(2, 7)); ++count) {
    const int x = dice.around_zero(reach);
    const int y = dice.around_zero(reach);
    const int z = dice.around_zero(dice.size(0, 1)) - x - y;
    arcs += fmt::format("a 1 2 0 1 {} {} {}\n", x + level / 3, y + level / 3,
                        z + level - 2 * (level / 3));
  }
  return fmt::format("p min 2 {}\nn 1 1\nn 2 -1\n{}", count, arcs);
}

const Points& Outcomes::normals() const {
  if (normals_.empty()) normals_ = normals_of(points);
  return normals_;
}

bool Outcomes::is_feasible() const { return is_inside(points, normals(), {0, 0, 0}); }

bool Outcomes::is_efficient(const Numbers& point) const {
  Numbers sum(3);
  for (const Numbers& w : normals()) {
    if (least_value(points, w) == dot(w, point)) sum = mix(Exact(1) / 2, sum, w);
  }
  return std::ranges::min(sum) > 0;
}

Points Outcomes::vertices() const {
  Points result = points;
  std::erase_if(result, [&](const Numbers& point) {
    Points others = points;
    std::erase(others, point);
    return reaches(others, point);
  });
  return result;
}

Numbers Outcomes::solve(const Numbers& weights) const {
  return std::ranges::min(points, {}, [&](const Numbers& y) {
    return std::pair(dot(weights, y), dot({1, 1, 1}, y));
  });
}

Points Outcomes::start() const { return {solve(axes[0]), solve(axes[1]), solve(axes[2])}; }

std::optional<Numbers> positive_normal(const Points& simplex) {
  const Numbers normal =
      cross_product(difference(simplex[1], simplex[0]), difference(simplex[2], simplex[0]));
  if (std::ranges::max(normal) < 0) return difference({0, 0, 0}, normal);
  return std::ranges::min(normal) > 0 ? std::optional(normal) : std::nullopt;
}

Numbers focal_point(const Points& simplex) {
  return {least_value(simplex, axes[0]), least_value(simplex, axes[1]),
          least_value(simplex, axes[2])};
}

// The solver is a function of the weights. So a simplex that descends from itself does so for ever,
// and no other step limit is needed.
PrintedRun::PrintedRun(const Outcomes& outcomes, Printed algorithm) {
  const bool searches = algorithm == Printed::algorithm_1;
  const Points first = outcomes.start();
  if (searches &&
      std::ranges::any_of(first, [](const Numbers& y) { return std::ranges::min(y) > 0; })) {
    ending = Ending::infeasible;
    return;
  }
  std::map<std::set<Numbers>, bool> is_open;
  const std::function<void(const Points&)> examine = [&](const Points& simplex) {
    const auto [entry, is_new] = is_open.emplace(std::set(simplex.begin(), simplex.end()), false);
    if (entry->second) ending = Ending::endless;
    if (!is_new || ending == Ending::feasible) return;
    picked.push_back(simplex);
    if (searches && reaches(simplex)) ending = Ending::feasible;
    if (searches && (ending == Ending::feasible || std::ranges::max(focal_point(simplex)) > 0)) {
      return;
    }
    const std::optional<Numbers> normal = positive_normal(simplex);
    dropped += normal ? 0U : 1U;
    if (!normal) return;
    const Numbers found = solved.emplace_back(outcomes.solve(*normal));
    if (std::ranges::count(simplex, found) > 0) return faces.push_back(simplex);
    entry->second = true;
    for (std::size_t i = 0; i < 3 && ending != Ending::feasible; ++i) {
      Points child = simplex;
      child[i] = found;
      examine(child);
    }
    entry->second = false;
  };
  examine(first);
}

}  // namespace paraflow::lemmas::yang_goh
