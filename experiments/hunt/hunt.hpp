/// A hunt as its options describe it: where it starts, and how a problem's counts score a specimen.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "experiments/harness/spec/formula.hpp"
#include "experiments/hunt/climb.hpp"

namespace paraflow::hunt {

/// Those of the hunt itself. It also takes those of its problem, and of how that is solved.
std::vector<OptionSpec> hunt_options();
std::vector<OptionSpec> hunt_options(const Problem& problem);

/// From `start`, or else from a random network that suits `problem`. One of the two may be missing.
/// Throws `std::invalid_argument`.
Climb start_climb(const Problem* problem, const std::optional<TextFile>& start,
                  const Arguments& options);

class Scorer {
 public:
  /// `first` is the climb's start, which was read from `start` if that is given.
  Scorer(const Problem& problem, const Arguments& options, const std::optional<TextFile>& start,
         const Specimen& first);

  /// On all cores. Empty if `should_stop`, which any thread may ask, has cut a solve short.
  [[nodiscard]] std::optional<std::vector<Score>> score(
      const std::vector<Specimen>& batch, const std::function<bool()>& should_stop) const;

  /// Its file, whose line `c made for:` has all the options of the solve.
  [[nodiscard]] std::string file_of(const Specimen& specimen) const;
  /// Reads such a file, solves it again, and checks the proof and the score.
  [[nodiscard]] Verdict verify(const std::string& file, const Score& score) const;

 private:
  [[nodiscard]] TaskInput input_of(const Specimen& specimen) const;
  [[nodiscard]] Score score_of(const TaskInput& input,
                               const std::function<bool()>& should_stop) const;

  const Problem* problem_;
  Arguments fixed_;  ///< The problem's options, and how it is solved.
  harness::Formula formula_;
  std::optional<Method> rival_;
  bool counts_ = false;  ///< The formula needs a run on counting numbers.
};

}  // namespace paraflow::hunt
