/// The two linear systems of a basis matrix, solved in the way that suits the number type.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "paraflow/kernels/lp/eta_file.hpp"
#include "paraflow/kernels/lp/residue.hpp"

namespace paraflow::detail {

/// A matrix of `size` columns. Those beyond `columns` are zero.
template <OrderedField T>
std::vector<SparseVector<T>> copies_of(const std::vector<const SparseVector<T>*>& columns,
                                       std::size_t size) {
  std::vector<SparseVector<T>> copies(size);
  for (std::size_t j = 0; j < columns.size(); ++j) copies[j] = *columns[j];
  return copies;
}

template <OrderedField T>
class BasisInverse {
 public:
  Defects factorise(const std::vector<const SparseVector<T>*>& columns, std::size_t size,
                    Tolerance tolerance) {
    return factors_.factorise(copies_of(columns, size), tolerance);
  }
  /// `rates` is what `solve` makes of the new column. False if it asks to be factorised instead.
  [[nodiscard]] bool exchange(std::uint32_t position, const Fractions<T>& rates) {
    return factors_.exchange(position, rates.numerators);
  }

  [[nodiscard]] Fractions<T> solve(std::vector<T> b) const {
    return {factors_.solve(std::move(b))};
  }
  [[nodiscard]] Fractions<T> solve_transposed(std::vector<T> c) const {
    return {factors_.solve_transposed(std::move(c))};
  }

 private:
  EtaFile<T> factors_;
};

/// On a matrix and right-hand sides of integers, by Dixon's lifting (1982). The matrix is
/// factorised modulo a prime, each solve there gives one more digit of the solution in that base,
/// and enough digits name its fractions. So no number is much longer than the result, which is
/// multiplied out before it is returned.
template <>
class BasisInverse<Exact> {
 public:
  Defects factorise(const std::vector<const SparseVector<Exact>*>& columns, std::size_t size,
                    Tolerance tolerance);
  /// A factorisation costs less than the many solves of one lifting would lose to updates.
  [[nodiscard]] static bool exchange(std::uint32_t /*position*/,
                                     const Fractions<Exact>& /*rates*/) {
    return false;
  }

  [[nodiscard]] Fractions<Exact> solve(const std::vector<Exact>& b) const {
    return solve_as(Form::plain, b);
  }
  [[nodiscard]] Fractions<Exact> solve_transposed(const std::vector<Exact>& c) const {
    return solve_as(Form::transposed, c);
  }

 private:
  enum class Form : std::uint8_t { plain, transposed };

  template <OrderedRing Value>
  struct Cell {
    std::uint32_t row;
    std::uint32_t column;
    Value value;

    /// The equation that it is in, and the unknown that it multiplies.
    [[nodiscard]] std::pair<std::uint32_t, std::uint32_t> role_in(Form form) const {
      return form == Form::plain ? std::pair(row, column) : std::pair(column, row);
    }
  };

  /// The right-hand side of the digits that are still to come is the sum of these.
  struct Rest {
    std::vector<Integer> long_part;
    std::vector<Int128> short_part;
  };

  [[nodiscard]] Fractions<Exact> solve_as(Form form, const std::vector<Exact>& b) const;
  [[nodiscard]] std::vector<Residue> next_digits(Form form, Rest& rest) const;
  /// The solution, if `images` are it modulo `modulus`, and that is enough to name it.
  template <OrderedRing Whole>
  std::optional<Fractions<Exact>> solution_from(const std::vector<Whole>& images,
                                                const Whole& modulus, Form form,
                                                const std::vector<Exact>& b) const;

  /// So short that the magnitudes in a row or a column add up to less than 2^62. Then the short
  /// part of a rest has at most 63 bits between digits, and 124 within one.
  std::vector<Cell<std::int64_t>> short_cells_;
  std::vector<Cell<Integer>> long_cells_;
  SparseLu<Residue> residues_;
  /// In place of those, if the prime divides the determinant.
  std::optional<SparseLu<Exact>> rationals_;
  /// By form: what the last two long solutions took. It only spares tries that would fail.
  mutable std::array<std::array<std::size_t, 2>, 2> recent_digits_{};
};

}  // namespace paraflow::detail
