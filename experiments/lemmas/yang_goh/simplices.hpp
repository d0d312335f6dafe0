/// Three criteria: the truth by brute force, and the two algorithms as Yang and Goh (1999) print
/// them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "experiments/lemmas/written.hpp"

namespace paraflow::lemmas::yang_goh {

void add_claims(Claims& claims);

using Points = std::vector<Numbers>;

/// The extreme rays of the vectors that have no negative entry, and no negative product with any of
/// `rows`.
Points cone_rays(const Points& rows);

/// Weights that include the normal of each facet of the points' hull plus the orthant.
Points normals_of(const Points& points);

Exact least_value(const Points& points, const Numbers& weights);

/// Whether some mix of the points is at most `target`.
bool reaches(const Points& points, const Numbers& target = {0, 0, 0});

/// The outcomes of a network with three costs, from a list of its integer flows. A feasible flow in
/// the sense of Algorithm 1 is one with no positive cost.
class Outcomes : public Written<Outcomes> {
 public:
  static constexpr std::string_view extension = ".min";

  explicit Outcomes(const TextFile& file);
  /// Parallel arcs that carry one unit, so that each arc is an outcome.
  static std::string write(Dice& dice);

  [[nodiscard]] bool is_in_scope() const { return !points.empty(); }
  [[nodiscard]] bool is_feasible() const;
  /// For a mix of the outcomes.
  [[nodiscard]] bool is_efficient(const Numbers& point) const;
  [[nodiscard]] Points vertices() const;

  /// P(λ). Ties go to the least sum, and then to the least point.
  [[nodiscard]] Numbers solve(const Numbers& weights) const;
  /// Step 1, with an ε too small to matter.
  [[nodiscard]] Points start() const;

  Network<Exact> network;
  Points points;

 private:
  [[nodiscard]] const Points& normals() const;

  mutable Points normals_;
};

/// Empty unless the corners have just one normal, and it is positive.
std::optional<Numbers> positive_normal(const Points& simplex);

Numbers focal_point(const Points& simplex);

enum class Printed : std::uint8_t {
  algorithm_1,
  algorithm_2,
};

enum class Ending : std::uint8_t { feasible, infeasible, exhausted, endless };

/// Step 2(i) is decided exactly, and a simplex with no positive normal is dropped.
struct PrintedRun {
  PrintedRun(const Outcomes& outcomes, Printed algorithm);

  Ending ending = Ending::exhausted;
  std::vector<Points> picked;  ///< Each simplex that Step 2 took.
  std::vector<Points> faces;   ///< Those that Step 3(i) accepted.
  Points solved;               ///< Each point that Step 3 found.
  std::size_t dropped = 0;
};

}  // namespace paraflow::lemmas::yang_goh
