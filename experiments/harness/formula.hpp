/// A bound as a spec writes it, such as `arcs * log(nodes)^2`.
#pragma once

#include <functional>
#include <string_view>

#include "experiments/harness/rows.hpp"

namespace paraflow::harness {

/// Numbers, numeric columns, `+ - * / ^`, brackets, and `log`, which is to base 2.
class Formula {
 public:
  /// Throws `std::invalid_argument`.
  explicit Formula(std::string_view text);

  /// Not a number if the row lacks a column that is needed.
  double operator()(const Row& row) const { return evaluate_(row); }

 private:
  std::function<double(const Row&)> evaluate_;
};

}  // namespace paraflow::harness
