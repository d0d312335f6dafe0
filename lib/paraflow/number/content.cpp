#include "paraflow/number/content.hpp"

#include <algorithm>
#include <cstdint>
#include <numeric>

#include "paraflow/number/convert.hpp"

namespace paraflow::detail {

Fractions<Exact> over_one_denominator(std::vector<Exact> values) {
  if (std::ranges::all_of(values, &Exact::is_integer)) return {std::move(values)};
  CommonDenominator common;
  for (const Exact& value : values) common.include(value);
  Fractions<Exact> result{std::move(values), common.value()};
  for (Exact& value : result.numerators) {
    if (value != 0) value *= result.denominator;
  }
  return result;
}

Exact content_of(const std::vector<Exact>& values) {
  if (std::ranges::all_of(values, &Exact::is_small)) {
    std::int64_t divisor = 0;
    for (auto value = values.begin(); value != values.end() && divisor != 1; ++value) {
      divisor = std::gcd(divisor, value->small());
    }
    return divisor;
  }
  CommonDenominator common;
  Integer divisor;
  for (const Exact& value : values) {
    common.include(value);
    divisor = gcd(divisor, value.numerator());
  }
  return Exact(divisor) / common.value();
}

}  // namespace paraflow::detail
