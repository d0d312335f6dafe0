/// The sign of ab + cd for long integers, which is nearly all that Megiddo's order computes.
///
/// Doubles decide it unless the two products nearly cancel. Neither way allocates or reduces.
#pragma once

#include "paraflow/number/gmp.hpp"

namespace paraflow::detail {

Sign sign_of_products(const Integer& a, const Integer& b, const Integer& c, const Integer& d);
Sign sign_of_products(Int128 a, Int128 b, Int128 c, Int128 d);

}  // namespace paraflow::detail
