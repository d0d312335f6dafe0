/// Linear programs with any number of objectives, and their form for the problems on networks.
#pragma once

#include <cstdint>
#include <vector>

#include "paraflow/model/network.hpp"

namespace paraflow {

template <AdditiveGroup T>
struct Entry {
  std::uint32_t index = 0;
  T value{};

  friend bool operator==(const Entry&, const Entry&) = default;
};

template <AdditiveGroup T>
using SparseVector = std::vector<Entry<T>>;

template <OrderedRing T>
struct Range {
  Bound<T> lower = Bound<T>::minus_infinity();
  Bound<T> upper = Bound<T>::infinity();

  [[nodiscard]] bool contains(const T& value) const { return !(value < lower) && !(upper < value); }
  [[nodiscard]] bool is_empty() const {
    return upper < lower || lower.is_infinity() || upper.is_minus_infinity();
  }
  friend bool operator==(const Range&, const Range&) = default;
};

enum class Sense : std::uint8_t { minimise, maximise };

/// Each variable lies in its range, and so does each row of the matrix times the variables.
struct LinearProgram {
  std::vector<Range<Exact>> rows;
  std::vector<Range<Exact>> variables;
  std::vector<SparseVector<Exact>> columns;  ///< One for each variable. No row is named twice.
  std::vector<std::vector<Exact>> costs;     ///< By objective, then by variable.
  Sense sense = Sense::minimise;

  /// It costs nothing. Returns its index.
  std::uint32_t add_variable(Range<Exact> range, SparseVector<Exact> column = {});
  /// `coefficients` has one entry for each of the first variables.
  std::uint32_t add_row(Range<Exact> range, const std::vector<Exact>& coefficients = {});

  friend bool operator==(const LinearProgram&, const LinearProgram&) = default;
};

void validate(const LinearProgram& program);

/// One variable for each arc, and one row for each node's net outflow.
LinearProgram as_program(const Network<Exact>& network);

template <OrderedRing T>
T dot_product(const std::vector<T>& a, const std::vector<T>& b) {
  T total{};
  for (std::size_t i = 0; i < a.size(); ++i) total += a[i] * b[i];
  return total;
}

}  // namespace paraflow
