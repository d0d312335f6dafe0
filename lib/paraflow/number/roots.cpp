#include "paraflow/number/roots.hpp"

#include <vector>
#include "paraflow/number/bits.hpp"

namespace paraflow {

RootBounds root_bounds(const Exact& value, unsigned degree, std::size_t bits) {
  const auto take_root = [degree](Integer& number) {
    return mpz_root(number.backend().data(), number.backend().data(), degree) != 0;
  };
  Integer top = value.numerator();
  Integer bottom = value.denominator();
  if (take_root(top) && take_root(bottom)) {
    const Exact root = Exact(top) / Exact(bottom);
    return {root, root};
  }
  const std::size_t shift = bits + bit_length(value.denominator()) / degree + 2;
  Integer scaled = (value.numerator() << (shift * degree)) / value.denominator();
  take_root(scaled);
  const Exact unit(Integer(1) << shift);
  return {Exact(scaled) / unit, Exact(scaled + 1) / unit};
}

Exact floor(const Exact& value) {
  if (value.is_integer()) return value;
  return Exact(value.numerator() / value.denominator()) - (value < 0 ? 1 : 0);
}

Exact ceil(const Exact& value) { return -floor(-value); }

Exact last_place(const Exact& value, unsigned digits) {
  const auto length = [](const Integer& number) {
    return static_cast<unsigned>(mpz_sizeinbase(number.backend().data(), 10));
  };
  return power(10, length(value.numerator())) / power(10, length(value.denominator()) + digits + 1);
}

Exact simplest_between(Exact low, Exact high) {
  // The two continued fractions agree up to some term.
  std::vector<Exact> terms;
  while (ceil(low) > high) {
    const Exact& whole = terms.emplace_back(floor(low));
    low = 1 / (std::exchange(high, 1 / (low - whole)) - whole);
  }
  Exact value = ceil(low);
  for (; !terms.empty(); terms.pop_back()) value = terms.back() + 1 / value;
  return value;
}

}  // namespace paraflow
