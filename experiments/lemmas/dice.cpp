#include "experiments/lemmas/dice.hpp"

#include <algorithm>

namespace paraflow::lemmas {

int Dice::choose(int most, int if_random) {
  const std::size_t place = choices_.size();
  limits_.push_back(most);
  return choices_.emplace_back(place < script_.size() ? std::min(script_[place], most) : if_random);
}

int Dice::between(int least, int most) {
  return least + choose(most - least, random_ ? random_->between(0, most - least) : 0);
}

int Dice::around_zero(int most) {
  const int code = between(0, 2 * most);
  return code % 2 == 0 ? -code / 2 : (code + 1) / 2;
}

bool Dice::more(std::size_t count, int most) {
  // The length is uniform, except that short lists are rare.
  const int room = most - static_cast<int>(count);
  if (room <= 0) return false;
  const auto odds = static_cast<unsigned>(count < 2 ? 8 * room : room + 1);
  return choose(1, random_ && !random_->one_in(odds) ? 1 : 0) == 1;
}

std::optional<std::vector<int>> Dice::successor() const {
  std::vector<int> next = choices_;
  while (!next.empty() && next.back() == limits_[next.size() - 1]) next.pop_back();
  if (next.empty()) return std::nullopt;
  ++next.back();
  return next;
}

}  // namespace paraflow::lemmas
