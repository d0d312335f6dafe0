/// On numbers that round, the simplex may end with a wrong verdict. So its proof is checked against
/// the program itself, with nothing taken from the factors that led to it.
#pragma once

#include <algorithm>
#include <vector>

#include "paraflow/kernels/lp/revised_simplex.hpp"

namespace paraflow::detail {

template <OrderedField T>
  requires(!is_exact<T>)
class RoundedProof {
 public:
  RoundedProof(const LpBasis<T>& basis, const SimplexTask<T>& task)
      : basis_(basis), task_(task), costs_(task.costs.numerators) {}

  [[nodiscard]] bool holds(const LpResult<T>& result) const {
    if (result.status == Status::infeasible) return rules_out_all(result.duals);
    if (!is_within_bounds(result.solution, false)) return false;
    if (result.status == Status::optimal) return is_complementary(result.duals);
    T cost{};
    for (std::size_t j = 0; j < result.ray.size(); ++j) {
      cost += costs_[basis_.row_count() + j] * result.ray[j];
    }
    return cost < T{} && is_within_bounds(result.ray, true);
  }

 private:
  /// With the size of its terms, which says how much of it may be noise.
  struct Sum {
    T total{};
    T size{};

    void add(const T& term) {
      total += term;
      size += magnitude(term);
    }
  };

  [[nodiscard]] bool is_within_bounds(const std::vector<T>& x, bool is_ray) const {
    std::vector<Sum> values(basis_.places().size());
    for (std::size_t j = basis_.row_count(); j < values.size(); ++j) {
      values[j].add(x[j - basis_.row_count()]);
      for (const auto& [i, entry] : basis_.variable(j).column)
        values[i].add(-entry * values[j].total);
    }
    const T of_ray = largest_magnitude(x) / T(100);
    for (std::size_t j = 0; j < values.size(); ++j) {
      const T noise = margin_ * (values[j].size + (is_ray ? of_ray : basis_.least_scale(j)));
      Range<T> range = basis_.variable(j).range;
      if (is_ray) {
        const auto zero = [](const T&) { return T{}; };
        range = {range.lower.transform(zero), range.upper.transform(zero)};
      } else if (basis_.places()[j] != Place::basic) {
        range = {basis_.resting_value(j), basis_.resting_value(j)};
      }
      if (T(values[j].total + noise) < range.lower || range.upper < T(values[j].total - noise))
        return false;
    }
    return true;
  }

  /// With noise taken for zero.
  [[nodiscard]] std::vector<T> reduced_costs(std::vector<T> costs,
                                             const std::vector<T>& duals) const {
    const T least = largest_magnitude(duals) / T(10'000);
    for (std::size_t j = 0; j < costs.size(); ++j) {
      Sum reduced;
      reduced.add(costs[j]);
      for (const auto& [i, entry] : basis_.variable(j).column) reduced.add(-duals[i] * entry);
      costs[j] = magnitude(reduced.total) <= margin_ * (reduced.size + least) ? T{} : reduced.total;
    }
    return costs;
  }

  static Place favoured_by(const T& reduced) {
    return T{} < reduced ? Place::at_lower : Place::at_upper;
  }

  [[nodiscard]] bool is_complementary(const std::vector<T>& duals) const {
    const std::vector<T> reduced = reduced_costs(costs_, duals);
    for (std::size_t j = 0; j < reduced.size(); ++j) {
      if (reduced[j] == T{} || basis_.variable(j).is_fixed || task_.holds(j)) continue;
      if (basis_.places()[j] != favoured_by(reduced[j])) return false;
    }
    return true;
  }

  /// Farkas's lemma: a sum of the rows, which must be zero, is positive all over the ranges.
  [[nodiscard]] bool rules_out_all(const std::vector<T>& duals) const {
    const std::vector<T> factors = reduced_costs(std::vector<T>(costs_.size()), duals);
    Sum least;
    for (std::size_t j = 0; j < factors.size(); ++j) {
      if (factors[j] == T{}) continue;
      const Bound<T>& best = basis_.variable(j).bound(favoured_by(factors[j]));
      if (!best.is_finite()) return false;
      least.add(factors[j] * best.value());
    }
    return margin_ * least.size < least.total;
  }

  const LpBasis<T>& basis_;
  const SimplexTask<T>& task_;
  const std::vector<T>& costs_;
  /// It is wider than the tolerance of the pivots, whose errors add up.
  T margin_ = number_cast<T>(std::max(100 * tolerance_for<T>(program_tolerance).relative,
                                      2 * basis_.tolerance().relative));
};

}  // namespace paraflow::detail
