#include "experiments/lemmas/checker.hpp"

#include <algorithm>
#include <chrono>
#include <exception>
#include <sstream>

#include "experiments/harness/process/cores.hpp"
#include "experiments/lemmas/replay.hpp"
#include "paraflow/io/formats/dimacs_min.hpp"

namespace paraflow::lemmas {
namespace {

class Inquiry {
 public:
  Inquiry(const Claim& claim, const CheckOptions& options)
      : options_(&options),
        draw_(options.instance ? claim.read(*options.instance) : claim.draw),
        is_timed_(!options.cases && !options.instance && !options.exhaustive && !is_ours(claim)),
        grows_(!options.instance && !options.exhaustive &&
               (options.sizes != Sizes() || !is_ours(claim))) {
    result_.claim = &claim;
  }

  Result run() && {
    if (options_->exhaustive) {
      exhaust(*options_->exhaustive);
    } else {
      if (is_as_recorded() && !options_->tallies) sweep();
      result_.sweep.is_whole = sweeps_on();
      sample();
    }
    if (options_->tallies) result_.failures = refutations_;
    if (best_) result_.counterexample = std::move(best_->example);
    if (result_.cases > 0) result_.finding = best_ ? Finding::refuted : Finding::holds;
    result_.is_surprise = result_.finding != result_.claim->recorded && (best_ || is_as_recorded());
    return std::move(result_);
  }

 private:
  /// Whether the instances are those on which the claim's verdict was recorded.
  [[nodiscard]] bool is_as_recorded() const {
    return !options_->instance && !options_->exhaustive && options_->sizes == Sizes();
  }

  /// Shrinking can end in a local minimum, so it takes several counterexamples, or shakes one.
  [[nodiscard]] bool has_enough() const {
    const bool takes_one = options_->instance || !options_->falsified.empty() || grows_;
    return !options_->tallies && refutations_ >= (takes_one ? 1U : 8U);
  }

  /// Whether the time has run out, if it starts now.
  [[nodiscard]] std::function<bool()> timer() const {
    using Clock = std::chrono::steady_clock;
    return [this, start = Clock::now()] {
      return is_timed_ && Clock::now() - start > std::chrono::duration<double>(options_->seconds);
    };
  }

  [[nodiscard]] bool sweeps_on() const {
    return (refutations_ == 0 || options_->tallies) && !is_late_();
  }

  void describe(const std::string& sentence) {
    std::string& all = result_.sweep.description;
    if (all.find(sentence) == std::string::npos) all += all.empty() ? sentence : ' ' + sentence;
  }

  void sweep() {
    for (std::optional<std::vector<int>> script{std::in_place}; script && sweeps_on();) {
      Dice dice(Scope::smallest, *std::move(script));
      try_case(dice);
      script = dice.successor();
      ++result_.sweep.count;
      for (const std::string& sentence : dice.swept()) describe(sentence);
    }
  }

  /// Each network is read as a user's file would be, and what that leaves open is swept.
  void exhaust(const NetworkClass& all) {
    describe(all.description());
    for (const NetworkClass& one : all.and_smaller()) {
      AllNetworks networks(one);
      for (auto network = networks.next(); network && sweeps_on(); network = networks.next()) {
        std::ostringstream text;
        write_min(text, *network);
        try {
          draw_ = result_.claim->read({"<each network>", std::move(text).str()});
          sweep();
        } catch (const InputError&) {
          if (one.arcs > 0) throw;  // Without arcs, a file does not show how many costs it has.
        }
      }
    }
    result_.sweep.is_whole = sweeps_on();
    result_.is_exhaustive = true;
  }

  void sample() {
    Random random(options_->seed);
    for (const char letter : result_.claim->id) {
      random = Random(random.next() + static_cast<unsigned char>(letter));
    }
    Random hunter = Random(random).fork().fork();
    // A fault may be rare, so a claim that is recorded as false gets a longer search.
    const bool persists =
        result_.claim->recorded == Finding::refuted && is_as_recorded() && !options_->tallies;
    const std::size_t cases = options_->cases.value_or(400);
    const std::size_t ramp =
        std::clamp<std::size_t>(cases / 2, 1, 200);  // Draws to the full sizes.
    std::size_t drawn_cases = 0;
    const auto goes_on = [&](std::size_t draws) {
      const bool is_owed = persists && refutations_ == 0;
      return is_timed_ ? !is_late_()
                       : draws < (is_owed ? 500 : 50) * cases && (is_owed || drawn_cases < cases);
    };
    for (std::size_t draws = 0; !has_enough() && goes_on(draws); ++draws) {
      const std::size_t percent = std::min<std::size_t>(100, 100 * (draws + 1) / ramp);
      const Growth growth{options_->sizes, static_cast<int>(percent)};
      Dice dice(Scope::usual, {}, random.fork(), grows_ ? std::optional(growth) : std::nullopt);
      drawn_cases += try_case(dice) ? 1U : 0U;
      if (dice.choices().empty()) return;
      if (!nearest_ || options_->tallies || best_) continue;
      // A bound is hunted too: from the nearest case so far, on to any that is as near.
      Dice changed = dice.with(nearest_->nearby(hunter), hunter.fork());
      try_case(changed);
    }
  }

  /// Returns whether it was a new case that met the hypothesis.
  bool try_case(Dice& dice) {
    const Trial trial = draw_(dice);
    if (dice.is_usual() && !seen_.insert(dice.choices()).second) return false;
    Judge judge(options_->falsified);
    trial.run(judge);
    if (judge.relations().empty()) return false;
    ++result_.cases;
    result_.relations.insert(judge.relations().begin(), judge.relations().end());
    if (judge.nearest() > result_.nearest) {
      result_.nearest = judge.nearest();
      result_.nearest_instance = trial.text();
    }
    // The choices of the sweep would mean something else to the hunt.
    if (dice.is_usual() && judge.nearest() && judge.nearest() >= hunted_)
      std::tie(nearest_, hunted_) = std::pair(dice, judge.nearest());
    if (judge.failure() && ++refutations_ <= 8)
      keep({dice, {trial.text(), judge.failure().value()}});
    return true;
  }

  void keep(Witness witness) {
    if (options_->falsified.empty()) shrink(witness, draw_);
    if (options_->falsified.empty() && witness.dice.grows() && refutations_ == 1)
      shake(witness, draw_, Random(options_->seed),
            std::min<std::size_t>(20'000, 5 * options_->cases.value_or(is_timed_ ? 20'000 : 400)),
            timer());
    if (!best_ || witness.is_smaller_than(*best_)) best_ = std::move(witness);
  }

  const CheckOptions* options_;
  Drawer<Trial> draw_;
  bool is_timed_;
  bool grows_;
  std::function<bool()> is_late_ = timer();
  Result result_;
  std::set<std::vector<int>> seen_;
  std::optional<Dice> nearest_;
  std::optional<Exact> hunted_;  ///< How near that came.
  std::optional<Witness> best_;
  std::size_t refutations_ = 0;
};

}  // namespace

Result check(const Claim& claim, const CheckOptions& options) {
  CheckOptions chosen = options;
  if (auto instance = detail::replayed_instance(claim)) chosen.instance = std::move(instance);
  return Inquiry(claim, chosen).run();
}

std::vector<Result> check(const std::vector<const Claim*>& claims, const CheckOptions& options) {
  std::vector<Result> results(claims.size());
  std::vector<std::exception_ptr> unreadable(claims.size());
  harness::on_all_cores(claims.size(), [&](std::size_t i) {
    try {
      results[i] = check(*claims[i], options);
    } catch (const InputError&) {
      results[i].claim = claims[i];
      unreadable[i] = std::current_exception();
    }
  });
  if (!claims.empty() && std::ranges::count(unreadable, nullptr) == 0) {
    std::rethrow_exception(unreadable.front());
  }
  return results;
}

}  // namespace paraflow::lemmas
