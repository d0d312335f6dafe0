/// How a search hands numbers to a function of the user's.
#pragma once

#include <vector>

#include "paraflow/model/common/options.hpp"
#include "paraflow/number/unknown.hpp"

namespace paraflow {

/// The numbers are in the type of the instance. The function sees them in the working type.
template <OrderedField T>
struct Query {
  std::vector<Linear<T>> numbers;
  const SolveOptions& options;
  Tally* tally = nullptr;                  ///< For the function's arithmetic, if that is counted.
  const SignAtUnknown<T>* sign = nullptr;  ///< Null unless the numbers depend on the unknown.
};

namespace detail {

/// If not, a function of the user's may contradict itself through no fault of its own.
template <OrderedField T>
bool asks_exactly(const SolveOptions& options) {
  return is_exact<T> && !(std::same_as<T, Exact> && options.number == NumberKind::floating);
}

}  // namespace detail

}  // namespace paraflow
