/// A hill climb towards a high score, and then down to the smallest numbers that keep it.
///
/// It proposes a batch of specimens, and is told their scores. A batch depends only on the seed and
/// on the earlier scores, so the caller may score it in any order, on any number of cores.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "experiments/hunt/specimen.hpp"

namespace paraflow::hunt {

/// Empty for a specimen that has none, such as an infeasible one. That is the lowest.
using Score = std::optional<Exact>;

class Climb {
 public:
  /// It makes `tries` changes, and at most as many reductions.
  Climb(Specimen start, Lengths lengths, std::uint64_t tries, Random random);

  /// Empty once it is over.
  [[nodiscard]] const std::vector<Specimen>& batch() const { return batch_; }
  /// One for each specimen of the batch. It then has the next batch.
  void report(std::span<const Score> scores);

  [[nodiscard]] const Specimen& best() const { return best_; }
  [[nodiscard]] const Score& score() const { return score_; }
  /// How far it has come, in a line.
  [[nodiscard]] std::string progress() const;
  /// In the stage of climbing.
  [[nodiscard]] std::uint64_t tried() const { return tried_; }

 private:
  enum class Stage : std::uint8_t { start, climbing, reducing };

  void propose_changes();
  void propose_reductions();

  Specimen best_;
  Score score_;
  Lengths lengths_;
  std::uint64_t tries_;
  Random random_;
  Stage stage_ = Stage::start;
  std::vector<Specimen> batch_;
  std::uint64_t tried_ = 0;
  std::uint64_t reductions_tried_ = 0;
  std::vector<std::size_t> reductions_;  ///< Which one made each specimen of the batch.
  std::size_t next_reduction_ = 0;
  std::size_t in_vain_ = 0;  ///< The reductions since the last one that kept the score.
};

}  // namespace paraflow::hunt
