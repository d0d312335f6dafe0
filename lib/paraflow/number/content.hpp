/// What a vector of fractions is divided by, to become coprime integers.
#pragma once

#include <vector>

#include "paraflow/number/exact.hpp"

namespace paraflow::detail {

/// The greatest number of which all are whole multiples. It is 0 if all are.
Exact content_of(const std::vector<Exact>& values);

}  // namespace paraflow::detail
