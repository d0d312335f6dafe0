/// The inverse of a basis matrix: a sparse factorisation, and in product form (Dantzig and
/// Orchard-Hays 1954) one more sparse factor for each exchange of a column since.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "paraflow/kernels/lp/sparse_lu.hpp"

namespace paraflow::detail {

template <Field F>
class EtaFile {
 public:
  Defects factorise(std::vector<SparseVector<F>> columns, Tolerance tolerance = {}) {
    factors_.clear();
    return start_.factorise(std::move(columns), tolerance);
  }

  /// `column` has been through `solve`, and takes the place `position`. It returns false, and does
  /// nothing, if a new factorisation would serve better.
  [[nodiscard]] bool exchange(std::uint32_t position, const std::vector<F>& column) {
    constexpr std::size_t most_factors = 32;
    if (factors_.size() == most_factors || is_zero_entry(column[position])) return false;
    Factor& factor = factors_.emplace_back(Factor{position, Divisor<F>(column[position]), {}});
    for (std::uint32_t i = 0; i < column.size(); ++i) {
      if (i != position && !is_zero_entry(column[i])) factor.others.push_back({i, column[i]});
    }
    return true;
  }

  /// The x with Bx = b.
  [[nodiscard]] std::vector<F> solve(std::vector<F> b) const {
    std::vector<F> x = start_.solve(std::move(b));
    for (const auto& [position, pivot, others] : factors_) {
      if (is_zero_entry(x[position])) continue;
      x[position] = pivot.divide(x[position]);
      subtract_multiple(x, x[position], others);
    }
    return x;
  }

  /// The y with yB = c.
  [[nodiscard]] std::vector<F> solve_transposed(std::vector<F> c) const {
    for (auto factor = factors_.rbegin(); factor != factors_.rend(); ++factor) {
      F& entry = c[factor->position];
      subtract_dot_product(entry, factor->others, c);
      if (!is_zero_entry(entry)) entry = factor->pivot.divide(entry);
    }
    return start_.solve_transposed(std::move(c));
  }

 private:
  struct Factor {
    std::uint32_t position;
    Divisor<F> pivot;
    SparseVector<F> others;
  };

  SparseLu<F> start_;
  std::vector<Factor> factors_;
};

}  // namespace paraflow::detail
