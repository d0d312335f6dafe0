#include "experiments/hunt/climb.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "paraflow/number/text.hpp"

namespace paraflow::hunt {
namespace {

/// A batch moves the climb by one step at most. So it is short, unless there are tries to spare.
std::uint64_t batch_size(std::uint64_t tries) {
  return std::clamp<std::uint64_t>(tries / 2500, 4, 256);
}

}  // namespace

Climb::Climb(Specimen start, Lengths lengths, std::uint64_t tries, Random random)
    : best_(std::move(start)), lengths_(lengths), tries_(tries), random_(random), batch_{best_} {}

void Climb::report(std::span<const Score> scores) {
  // A count has wide plateaus, so an equal score is a step too.
  const auto chosen =
      stage_ == Stage::reducing
          ? std::ranges::find_if(scores, [&](const Score& s) { return s >= score_; })
          : std::ranges::max_element(scores);
  if (chosen != scores.end() && *chosen >= score_) {
    const auto place = static_cast<std::size_t>(chosen - scores.begin());
    best_ = std::move(batch_.at(place));
    score_ = *chosen;
    if (stage_ == Stage::reducing)
      std::tie(next_reduction_, in_vain_) = std::pair(reductions_[place], 0);
  }
  if (stage_ == Stage::climbing) tried_ += batch_.size();
  batch_.clear();
  stage_ = tried_ < tries_ ? Stage::climbing : Stage::reducing;
  stage_ == Stage::climbing ? propose_changes() : propose_reductions();
}

std::string Climb::progress() const {
  const std::string best = "the best score is " + (score_ ? to_decimal(*score_, 6) : "none");
  return stage_ == Stage::reducing ? "making the numbers small; " + best
                                   : fmt::format("try {} of {}; {}", tried_, tries_, best);
}

void Climb::propose_changes() {
  while (batch_.size() < std::min(batch_size(tries_), tries_ - tried_))
    batch_.push_back(changed(best_, lengths_, random_.fork()));
}

void Climb::propose_reductions() {
  const std::size_t count = reduction_count(best_);
  reductions_.clear();
  for (; score_ && in_vain_ < count && reductions_tried_ < tries_ && batch_.size() < batch_size(0);
       ++in_vain_, next_reduction_ = (next_reduction_ + 1) % count) {
    if (std::optional<Specimen> smaller = reduced(best_, next_reduction_)) {
      batch_.push_back(*std::move(smaller));
      reductions_.push_back(next_reduction_);
      ++reductions_tried_;
    }
  }
}

}  // namespace paraflow::hunt
