#include "experiments/lemmas/dice.hpp"

#include <algorithm>

namespace paraflow::lemmas {

Sizes Sizes::of(const Arguments& options) {
  const auto given = [&](std::string_view name, int most) {
    return options.has(name) ? std::optional(static_cast<int>(options.whole(name, 1, most)))
                             : std::nullopt;
  };
  return {given("nodes", 1000), given("arcs", 10'000), given("largest", 1'000'000)};
}

int Dice::choose(int most, int if_random) {
  const std::size_t place = choices_.size();
  limits_.push_back(most);
  return choices_.emplace_back(place < script_.size() ? std::min(script_[place], most) : if_random);
}

int Dice::grown(int smallest, int usual, std::optional<int> Sizes::*size) const {
  if (!growth_ || scope_ == Scope::smallest) return this->size(smallest, usual);
  const int goal = (growth_->goal.*size).value_or(2 * usual);
  return std::min(goal, smallest + ((goal - smallest) * growth_->percent + 99) / 100);
}

void Dice::sweeps(std::string_view sentence) {
  if (scope_ == Scope::smallest) swept_.emplace_back(sentence);
}

int Dice::between(int least, int most) {
  // A user's sizes may be below the least that a kind of instance needs.
  most = std::max(least, most);
  return least + choose(most - least, random_ ? random_->between(0, most - least) : 0);
}

int Dice::around_zero(int most) {
  const int code = between(0, 2 * most);
  return code % 2 == 0 ? -code / 2 : (code + 1) / 2;
}

bool Dice::more(std::size_t count, int most) {
  // The length is uniform, except that short lists are rare.
  const int room = most - static_cast<int>(count);
  items_.push_back(choices_.size());
  if (room <= 0) return false;
  const auto odds = static_cast<unsigned>(count < 2 ? 8 * room : room + 1);
  return choose(1, random_ && !random_->one_in(odds) ? 1 : 0) == 1;
}

std::vector<int> Dice::nearby(Random& random) const {
  std::vector<int> script = choices_;
  for (bool is_first = true; !script.empty() && (is_first || random.one_in(2)); is_first = false) {
    const std::size_t place = random.below(script.size());
    const int step = random.between(1, 2) * (random.one_in(2) ? 1 : -1);
    script[place] = random.one_in(2) ? random.between(0, limits_[place])
                                     : std::clamp(script[place] + step, 0, limits_[place]);
  }
  return script;
}

std::optional<std::vector<int>> Dice::successor() const {
  std::vector<int> next = choices_;
  while (!next.empty() && next.back() == limits_[next.size() - 1]) next.pop_back();
  if (next.empty()) return std::nullopt;
  ++next.back();
  return next;
}

}  // namespace paraflow::lemmas
