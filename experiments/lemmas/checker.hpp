/// Tries claims: first on all the smallest instances, then on random ones. Shrinks what refutes
/// them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "experiments/lemmas/all_networks.hpp"
#include "experiments/lemmas/claim.hpp"
#include "experiments/lemmas/shrinking.hpp"

namespace paraflow::lemmas {

struct CheckOptions {
  std::uint64_t seed = 1;
  /// The random search ends when so many of its cases have met the hypothesis, or after fifty times
  /// as many draws. A claim that is recorded as false gets ten times more draws if it needs them.
  /// If it is empty, one of our claims gets 400, and any other gets `seconds`.
  std::optional<std::size_t> cases;
  /// If it is given, only this instance is tried, with any parameters that it leaves open drawn.
  std::optional<TextFile> instance;
  std::string falsified;  ///< See `Judge`.
  bool tallies = false;   ///< Skips the sweep, and goes on to count every random case that fails.
  /// The cases grow to these, with no sweep. If none is given, our claims keep their usual sizes.
  Sizes sizes;
  double seconds = 10;  ///< For the search, and as many again for `shake`.
  /// If it is given, only these networks and the smaller ones are tried.
  std::optional<NetworkClass> exhaustive;
};

/// The instances that were tried one by one.
struct Sweep {
  std::string description;
  std::size_t count = 0;
  bool is_whole = false;  ///< It ends at a counterexample.
};

struct Result {
  const Claim* claim = nullptr;
  Finding finding = Finding::untested;
  std::size_t cases = 0;                ///< That met the hypothesis, each with other choices.
  std::optional<std::size_t> failures;  ///< If they were tallied.
  std::optional<Counterexample> counterexample;
  std::optional<Exact> nearest;  ///< For a bound: the largest quotient of its two sides.
  std::string nearest_instance;
  std::set<std::string, std::less<>> relations;
  /// A false claim may well hold on the user's instances, so that is no surprise.
  bool is_surprise = false;
  Sweep sweep;
  bool is_exhaustive = false;
};

/// The cases depend only on the claim and the options; a time decides only how many are tried. But
/// if the variable `PARAFLOW_REPLAY` is the claim's id, the standard input is the instance: that is
/// how a user's program replays.
Result check(const Claim& claim, const CheckOptions& options = {});

/// On all cores. A claim about another kind of file than the options' instances is untested, but if
/// none can read it, this throws `InputError`.
std::vector<Result> check(const std::vector<const Claim*>& claims, const CheckOptions& options);

}  // namespace paraflow::lemmas
