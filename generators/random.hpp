/// Random numbers that are the same on every platform, which the standard distributions are not.
#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "paraflow/number/exact.hpp"

namespace paraflow {

/// SplitMix64 (Steele, Lea and Flood 2014).
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15U;
    mixed = (mixed ^ (mixed >> 30U)) * 0xBF58476D1CE4E5B9U;
    mixed = (mixed ^ (mixed >> 27U)) * 0x94D049BB133111EBU;
    return mixed ^ (mixed >> 31U);
  }

  /// A stream of its own. However much is drawn from it, this one moves by one step.
  Random fork() { return Random(next()); }

  /// From 0 to `count` - 1, uniform to within count / 2^64.
  template <std::unsigned_integral Whole>
  Whole below(Whole count) {
    __extension__ using Wide = unsigned __int128;
    return static_cast<Whole>((Wide{next()} * count) >> 64U);
  }

  /// Both ends are included.
  int between(int least, int most) {
    return least + static_cast<int>(below(static_cast<unsigned>(most - least) + 1));
  }

  bool one_in(unsigned count) { return below(count) == 0; }

  /// From 1 to `most`. It takes one step, and the leading digits do not depend on `most`.
  /// So a larger `most` gives the same instance in finer detail.
  Exact up_to(const Exact& most);

  template <std::movable T>
  void shuffle(std::vector<T>& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace paraflow
