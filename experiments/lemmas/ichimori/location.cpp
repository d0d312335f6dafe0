/// Section 4.5.

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "experiments/lemmas/ichimori/claims.hpp"
#include "experiments/lemmas/ichimori/printed_location.hpp"
#include "paraflow/io/formats/facilities.hpp"
#include "paraflow/model/locate.hpp"
#include "paraflow/problems/paths/locate.hpp"

namespace paraflow::lemmas::ichimori {

namespace {

Ramp ramp_of(const Travel& travel) { return {travel.limit, travel.rate, travel.fixed}; }

struct Sites : Written<Sites> {
  static constexpr std::string_view extension = ".json";

  explicit Sites(const TextFile& file) : Written(file), facilities(read_facilities(file)) {
    facilities.for_each_travel(
        [this](const Travel& travel) { least = std::max(least, travel.fixed); });
  }

  static std::string write(Dice& dice) {
    dice.sweeps(
        "One new facility and one or two old ones, whose coordinates and rates are 0 or 1.");
    const int old = dice.between(1, dice.nodes(2, 3));
    const int count = dice.between(1, dice.size(1, 3));
    const auto matrix = [&](int rows, int columns, int low, int high) {
      std::string text;
      for (int i = 0; i < rows * columns; ++i) {
        text += fmt::format("{}{}",
                            i == 0             ? ""
                            : i % columns == 0 ? "], ["
                                               : ", ",
                            dice.between(low, high));
      }
      return "[[" + text + "]]";
    };
    std::string text = "{\"existing\": " + matrix(old, 2, 0, dice.largest(1, 6));
    text += fmt::format(", \"new\": {},\n \"to_existing\": {{\"rate\": {}", count,
                        matrix(old, count, 0, dice.size(1, 3)));
    if (dice.rarely(3)) text += ", \"fixed\": " + matrix(old, count, 0, 2);
    if (dice.rarely(2)) text += ", \"limit\": " + matrix(old, count, 1, 9);
    if (count == 1) return text + "}}\n";
    text += fmt::format("}},\n \"between_new\": {{\"rate\": {}", dice.between(0, 4));
    return text + fmt::format(", \"limit\": {}}}}}\n", dice.between(0, 6));
  }

  [[nodiscard]] bool is_in_scope() const {
    return facilities.existing.size() <= 8 && facilities.new_count() <= 4;
  }

  /// All limits are finite, and they allow some location.
  [[nodiscard]] bool is_as_assumed() const {
    bool is_limited = true;
    for (Node j = 0; j < facilities.new_count(); ++j) {
      for (const auto& row : facilities.to_existing) is_limited &= row[j].limit.is_finite();
      for (Node k = 0; k < j; ++k) is_limited &= facilities.between(j, k).limit.is_finite();
    }
    return is_limited && optimum().is_finite();
  }

  [[nodiscard]] Numbers places(int sign) const {
    Numbers result;
    for (const auto& [x, y] : facilities.existing) result.push_back(x + sign * y);
    return result;
  }

  /// On the line of x + `sign` y: the least cost at which each chain spans its ends.
  [[nodiscard]] Bound<Exact> line_optimum(int sign) const {
    const Numbers alpha = places(sign);
    Bound<Exact> cost = least;
    const std::function<void(std::size_t, Node, NodeSet, std::vector<Ramp>)> extend =
        [&](std::size_t first, Node j, NodeSet used, std::vector<Ramp> links) {
          links.emplace_back();
          for (std::size_t i = 0; i < alpha.size(); ++i) {
            links.back() = ramp_of(facilities.to_existing[i][j]);
            if (alpha[i] > alpha[first]) {
              cost = std::max(cost, least_reaching(links, alpha[i] - alpha[first], least));
            }
          }
          for (Node k = 0; k < facilities.new_count(); ++k) {
            if (holds_node(used, k)) continue;
            links.back() = ramp_of(facilities.between(j, k));
            extend(first, k, used | 1U << k, links);
          }
        };
    for (std::size_t i = 0; i < alpha.size(); ++i) {
      for (Node j = 0; j < facilities.new_count(); ++j) {
        extend(i, j, 1U << j, {ramp_of(facilities.to_existing[i][j])});
      }
    }
    return cost;
  }

  [[nodiscard]] Bound<Exact> optimum() const {
    const LocationAnswer answer = solve_location(facilities);
    insist(verify_location(facilities, answer));
    return or_infinity(answer.value);
  }

  /// P(j) - F(j) on the line of x + y, for each j at which it is finite.
  [[nodiscard]] Numbers slacks(const Exact& cost) const {
    const Numbers alpha = places(1);
    const Node n = facilities.new_count();
    Digraph graph{n + 2, {}};
    std::vector<Bound<Exact>> lengths;
    const auto add = [&](Arc arc, const Travel& travel, const Exact& offset) {
      graph.arcs.push_back(arc);
      lengths.push_back(
          ramp_of(travel).at(cost).transform([&](const Exact& reach) { return reach + offset; }));
    };
    for (Node j = 0; j < n; ++j) {
      for (std::size_t i = 0; i < alpha.size(); ++i) {
        add({n, j}, facilities.to_existing[i][j], alpha[i]);
        add({j, n + 1}, facilities.to_existing[i][j], -alpha[i]);
      }
    }
    const Distances direct = all_distances(graph, lengths);
    for (Node j = 0; j < n * n; ++j) {
      if (j / n != j % n) add({j / n, j % n}, facilities.between(j / n, j % n), 0);
    }
    const Distances paths = all_distances(graph, lengths);
    Numbers result;
    for (Node j = 0; j < n; ++j) {
      if (direct[j][n + 1].is_finite()) {
        result.push_back(paths[n][j].value() + direct[j][n + 1].value());
      }
    }
    return result;
  }

  Facilities facilities;
  Exact least;  ///< The lower bound: the largest fixed cost.
};

/// Takes an interval round the optimum on which each slack is linear, if halving finds one.
void theorem_4_6(const Sites& c, Judge& judge) {
  const Bound<Exact> truth = c.line_optimum(1);
  if (!truth.is_finite() || truth == c.least) return;
  for (Exact radius = truth.value() - c.least; radius > (truth.value() - c.least) / 64;
       radius /= 2) {
    const Exact low = truth.value() - radius;
    const Exact high = truth.value() + radius / 3;
    const Numbers at_low = c.slacks(low);
    const Numbers at_high = c.slacks(high);
    if (c.slacks((low + high) / 2) != mix(Exact(1) / 2, at_low, at_high)) continue;
    Exact largest = low;
    for (std::size_t j = 0; j < at_low.size(); ++j) {
      if (at_low[j] < 0) {
        largest = std::max(largest, low + (high - low) * at_low[j] / (at_low[j] - at_high[j]));
      }
    }
    return judge.equal("the largest root is the optimum", largest, truth);
  }
}

void printed_location(const Sites& c, Judge& judge) {
  if (!c.is_as_assumed()) return;
  const auto cost = detail::algorithm_4_4(c.facilities, c.places(1)).cost;
  if (judge.that("the set J is not empty", cost.has_value(),
                 "The lower bound is optimal, so no facility fails there, and Step 4 takes a "
                 "maximum over nothing.")) {
    judge.equal("the result is the optimum", cost.value(), c.line_optimum(1), misses_optimum);
  }
}

void mended_location(const Sites& c, Judge& judge) {
  if (c.is_as_assumed()) {
    judge.equal("the result is the optimum",
                detail::algorithm_4_4(c.facilities, c.places(1)).cost.value_or(c.least),
                c.line_optimum(1), misses_optimum);
  }
  judge.equal("so is the library's",
              or_infinity(solve_location(c.facilities, {.method = Method::parametric}).value),
              std::max(c.line_optimum(1), c.line_optimum(-1)), misses_optimum);
}

/// The counts from which the thesis multiplies out its bound.
void theorem_4_7(const Sites& c, Judge& judge) {
  if (!c.is_as_assumed()) return;
  const detail::LocationRun run = detail::algorithm_4_4(c.facilities, c.places(1));
  if (!run.cost) return;
  const std::size_t n = c.facilities.new_count();
  const std::size_t most = 2 * c.facilities.existing.size() * n + n * (n - 1) / 2;
  judge.bounded("the breakpoints are within the bound", Exact(run.breakpoints), Exact(most));
  judge.bounded("the tests are within the bound", Exact(run.tests),
                Exact(std::bit_width(most) + n * (n - 1)));
}

}  // namespace

void add_location(Claims& claims) {
  Chapter<Sites> claim(claims, "ichimori");
  claim.fails(
      Grade::ocr, "section-4.5", "the change of variables in Section 4.5",
      "With both new coordinates x - y, the problem on the line has the optimum of the plane.",
      [](const Sites& c, Judge& judge) {
        if (!c.optimum().is_finite()) return;
        judge.equal("the line gives the optimum", c.line_optimum(-1), c.optimum(), misses_optimum);
      });
  claim.corrected("The larger of the optima on the lines x + y and x - y is that of the plane.",
                  [](const Sites& c, Judge& judge) {
                    judge.equal("the lines give the optimum",
                                std::max(c.line_optimum(1), c.line_optimum(-1)), c.optimum());
                  });
  claim.holds("theorem-4.6", "Theorem 4.6",
              "On the last interval, the optimum is the largest root among the facilities that "
              "fail at its left end.",
              theorem_4_6);
  claim.fails(Grade::degenerate, "algorithm-4.4", "Algorithm 4.4",
              "If the limits allow a location, it ends at the optimum.", printed_location);
  claim.corrected(
      "It does after a test of the lower bound. The library's form also tests the limits.",
      mended_location);
  claim.holds("theorem-4.7", "Theorem 4.7, as a count",
              "Algorithm 4.4 has at most B = 2mn + n(n-1)/2 breakpoints, and runs (FT) at most "
              "log2 B + 1 + n(n-1) times.",
              theorem_4_7);
}

}  // namespace paraflow::lemmas::ichimori
