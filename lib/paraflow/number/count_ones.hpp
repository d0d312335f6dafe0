/// For sets that are kept as bits.
#pragma once

#include <cstddef>
#include <cstdint>

namespace paraflow::detail {

/// The bits that are set in two words. It needs no call on a processor without an instruction for
/// it.
inline std::size_t count_ones(std::uint64_t low, std::uint64_t high) {
  const auto by_fours = [](std::uint64_t bits) {
    bits -= (bits >> 1U) & 0x5555555555555555U;
    return (bits & 0x3333333333333333U) + ((bits >> 2U) & 0x3333333333333333U);
  };
  const std::uint64_t both = by_fours(low) + by_fours(high);
  const std::uint64_t bytes = (both & 0x0F0F0F0F0F0F0F0FU) + ((both >> 4U) & 0x0F0F0F0F0F0F0F0FU);
  return (bytes * 0x0101010101010101U) >> 56U;
}

}  // namespace paraflow::detail
