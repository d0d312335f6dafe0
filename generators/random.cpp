#include "generators/random.hpp"

#include "paraflow/number/bits.hpp"

namespace paraflow {

Exact Random::up_to(const Exact& most) {
  Random digits = fork();
  if (const auto small = most.as_int64(); small && *small < (std::int64_t{1} << 32)) {
    return digits.below(static_cast<std::uint64_t>(*small)) + 1;
  }
  const std::size_t words = bit_length(most) / 64 + 2;
  std::vector<std::uint64_t> fraction(words);
  for (std::uint64_t& word : fraction) word = digits.next();
  Integer scaled;
  mpz_import(scaled.backend().data(), words, 1, sizeof(std::uint64_t), 0, 0, fraction.data());
  return Exact(((scaled * most.numerator()) >> (64 * words)) + 1);
}

}  // namespace paraflow
