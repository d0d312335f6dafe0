/// Section 4.4, and the two claims that are about plain numbers.

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "experiments/lemmas/ichimori/claims.hpp"
#include "paraflow/model/staffing.hpp"
#include "paraflow/number/roots.hpp"
#include "paraflow/number/text.hpp"
#include "paraflow/problems/paths/staffing.hpp"

namespace paraflow::lemmas::ichimori {

namespace {

std::string numbers_line(const std::string& option, int count, const std::function<int()>& draw) {
  std::string list;
  for (int i = 0; i < count; ++i) list += fmt::format("{}{}", i == 0 ? "" : ",", draw());
  return options_line({{option, list}});
}

struct Week : Written<Week> {
  static constexpr std::string_view extension = ".txt";

  explicit Week(const TextFile& file)
      : Written(file), b(read_options_line(file).numbers("demand")) {}

  static std::string write(Dice& dice) {
    dice.sweeps("Every week whose demands are 0 or 1.");
    return numbers_line("demand", 7,
                        [&] { return dice.rarely(3) ? 0 : dice.between(0, dice.largest(1, 12)); });
  }

  [[nodiscard]] bool is_in_scope() const {
    return b.size() == 7 && std::ranges::all_of(b, &Exact::is_integer) && std::ranges::min(b) >= 0;
  }

  [[nodiscard]] Exact optimum() const {
    const StaffingAnswer answer = solve_staffing({b}, {.method = Method::newton});
    insist(verify_staffing({b}, answer));
    return answer.value.value();
  }

  /// The distances from node 0 in the network of (4.2), or none if it has a negative cycle.
  [[nodiscard]] std::optional<Numbers> distances(const Exact& y, bool has_first_arc) const {
    Digraph graph{7, {{5, 0}, {6, 1}, {0, 2}, {0, 6}, {1, 3}, {2, 4}, {3, 5}, {4, 6}}};
    std::vector<Bound<Exact>> lengths{-b[4],    -b[5],    y - b[6], y,
                                      y - b[0], y - b[1], y - b[2], y - b[3]};
    for (Node i = has_first_arc ? 0 : 1; i < 6; ++i) graph.arcs.push_back({i + 1, i});
    lengths.resize(graph.arcs.size());
    const Distances d = all_distances(graph, lengths);
    Numbers result;
    for (Node i = 0; i < 7; ++i) {
      if (d[i][i] < 0) return std::nullopt;
      result.push_back(d[0][i].value());
    }
    return result;
  }

  /// (4.3), rounded up.
  [[nodiscard]] Exact workers() const {
    Exact bound = std::max(std::ranges::max(b), dot(b, Numbers(7, 1)) / 5);
    for (std::size_t i = 0; i < 7; ++i) {
      bound = std::max(bound, (b[i] + b[(i + 2) % 7] + b[(i + 4) % 7] + b[(i + 6) % 7]) / 3);
    }
    return ceil(bound);
  }

  /// y0 to y7, by (4.4). The printed y4 repeats its last term in place of the one before.
  [[nodiscard]] Numbers partial_sums(const Exact& y, bool is_printed) const {
    const auto term = [&](int count, std::initializer_list<int> days) {
      Exact value = count * y;
      for (const int day : days) value -= b[static_cast<std::size_t>(day - 1)];
      return value;
    };
    return {
        0,
        std::min({term(1, {6}), term(1, {7}), term(3, {2, 4, 6, 7})}),
        std::min(term(1, {7}), term(2, {1, 6})),
        std::min({y, term(2, {1, 6}), term(2, {1, 7}), term(2, {2, 7}), term(4, {1, 2, 4, 6, 7})}),
        std::min({y, term(2, {2, 7}), term(3, {1, 2, 6}), term(3, {1, 3, is_printed ? 7 : 6}),
                  term(3, {1, 3, 7})}),
        std::min({y, term(3, {1, 3, 6}), term(3, {1, 3, 7}), term(3, {2, 3, 7}), term(3, {2, 4, 7}),
                  term(5, {1, 2, 3, 4, 6, 7})}),
        std::min({y, term(3, {2, 4, 7}), term(4, {1, 3, 4, 7})}),
        y};
  }

  Numbers b;
};

void system_4_2(const Week& c, bool has_first_arc, Judge& judge) {
  const Exact y = c.optimum();
  judge.that("the system allows the optimum", c.distances(y, has_first_arc).has_value());
  judge.that("it allows no fewer workers", !c.distances(y - 1, has_first_arc),
             fmt::format("It allows y = {} with a negative x1, but the week needs {} workers.",
                         to_string(y - 1), to_string(y)));
}

void equation_4_3(const Week& c, Judge& judge) {
  judge.equal("the formula gives the optimum", c.workers(), c.optimum(), misses_optimum);
}

void equation_4_4(const Week& c, bool is_printed, Judge& judge) {
  const Exact y = c.optimum();
  const Numbers sums = c.partial_sums(y, is_printed);
  const Numbers distances = c.distances(y, true).value();
  for (std::size_t i = 1; i < 7; ++i) {
    judge.equal(
        "each formula gives the distance of its node", sums[i], distances[i],
        fmt::format("The formula for y{} gives {{left}}, but the distance is {{right}}.", i));
  }
}

void algorithm_4_3(const Week& c, bool is_printed, Judge& judge) {
  const Exact workers = c.workers();
  const Numbers sums = c.partial_sums(workers, is_printed);
  const auto x = [&](std::size_t i) { return sums[i % 7 + 1] - sums[i % 7]; };
  judge.equal("the workers are the fewest", workers, c.optimum(), misses_optimum);
  for (std::size_t day = 0; day < 7; ++day) {
    judge.at_most("no count is negative", 0, x(day), "It puts {right} workers on one pattern.");
    judge.at_most("each day is covered", c.b[day], workers - x(day + 1) - x(day + 2),
                  "A day that needs {left} workers gets {right}.");
  }
}

struct Reals : Written<Reals> {
  static constexpr std::string_view extension = ".txt";

  explicit Reals(const TextFile& file)
      : Written(file), x(read_options_line(file).numbers("values")) {}

  static std::string write(Dice& dice) {
    dice.sweeps("Five numbers, each -1, 0 or 1.");
    return numbers_line("values", 5, [&] { return dice.around_zero(dice.largest(1, 9)); });
  }

  [[nodiscard]] bool is_in_scope() const { return x.size() == 5; }

  Numbers x;
};

/// The values are a, b, a', b' and D.
void minimum_of_lines(const Reals& c, bool is_printed, Judge& judge) {
  const Numbers& x = c.x;
  if (x[0] <= x[2]) return;
  const Exact steep = x[0] * x[4] + x[1];
  const Exact flat = x[2] * x[4] + x[3];
  const bool is_beyond = x[4] > (x[3] - x[1]) / (x[0] - x[2]);
  judge.equal("the formula gives the minimum", is_beyond == is_printed ? steep : flat,
              std::min(steep, flat),
              "The formula gives {left}, which is the maximum. The minimum is {right}.");
}

}  // namespace

void add_staffing(Claims& claims) {
  Chapter<Reals> plain(claims, "ichimori");
  plain.fails(Grade::misprint, "section-3.4", "the formula for min in Section 3.4",
              "Beyond their crossing, the steeper of two lines is the lesser.",
              [](const Reals& c, Judge& judge) { minimum_of_lines(c, true, judge); });
  plain.corrected("It is the lesser before their crossing.",
                  [](const Reals& c, Judge& judge) { minimum_of_lines(c, false, judge); });
  plain.holds("lemma-4.5", "Lemma 4.5", "|X| + |Y| is the larger of |X + Y| and |X - Y|.",
              [](const Reals& c, Judge& judge) {
                judge.equal("the two sides agree", magnitude(c.x[0]) + magnitude(c.x[1]),
                            std::max(magnitude(c.x[0] + c.x[1]), magnitude(c.x[0] - c.x[1])));
              });
  Chapter<Week> claim(claims, "ichimori");
  claim.fails(Grade::misprint, "system-4.2", "(4.2)",
              "The least y that the system allows is the fewest workers.",
              [](const Week& c, Judge& judge) { system_4_2(c, false, judge); });
  claim.corrected("The same, with y0 <= y1 added.",
                  [](const Week& c, Judge& judge) { system_4_2(c, true, judge); });
  claim.holds("equation-4.3", "(4.3)",
              "The largest of three means, rounded up, is the fewest workers.", equation_4_3);
  claim.fails(Grade::ocr, "equation-4.4", "(4.4)", "The formulas give the distances from node 0.",
              [](const Week& c, Judge& judge) { equation_4_4(c, true, judge); });
  claim.corrected("The same, with b6 in the first of the two equal terms of y4.",
                  [](const Week& c, Judge& judge) { equation_4_4(c, false, judge); });
  claim.fails(Grade::ocr, "algorithm-4.3", "Algorithm 4.3", "It gives a least roster.",
              [](const Week& c, Judge& judge) { algorithm_4_3(c, true, judge); });
  claim.corrected("It does with the corrected y4.",
                  [](const Week& c, Judge& judge) { algorithm_4_3(c, false, judge); });
}

}  // namespace paraflow::lemmas::ichimori
