/// Makes a counterexample small, by changing the choices from which it was drawn.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "experiments/lemmas/claim.hpp"

namespace paraflow::lemmas {

struct Counterexample {
  std::string text;  ///< An input file.
  Failure failure;
};

struct Witness {
  Dice dice;  ///< After its choices.
  Counterexample example;

  /// Fewer lines come first, then shorter ones, then smaller choices.
  [[nodiscard]] bool is_smaller_than(const Witness& other) const;
};

/// Drops runs of choices and lowers single ones, for as long as the claim still fails.
void shrink(Witness& witness, const Drawer<Trial>& draw);

/// A local minimum may be far from the least. So this walks at random among counterexamples that
/// are no longer, and tries at each to drop an item. It ends after `patience` trials in vain, or
/// when it `is_late`.
void shake(Witness& witness, const Drawer<Trial>& draw, Random random, std::size_t patience,
           const std::function<bool()>& is_late);

}  // namespace paraflow::lemmas
