#include "experiments/lemmas/shrinking.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

namespace paraflow::lemmas {
namespace {

std::ptrdiff_t lines_of(const Witness& witness) {
  return std::ranges::count(witness.example.text, '\n');
}

/// Replaces the witness if the script gives one that `is_wanted`, and on which the claim fails.
bool replace_by(Witness& witness, const Drawer<Trial>& draw, std::vector<int> script,
                bool (*is_wanted)(const Witness& found, const Witness& old)) {
  Witness found{witness.dice.with(std::move(script)), {}};
  const Trial trial = draw(found.dice);
  found.example.text = trial.text();
  if (!is_wanted(found, witness)) return false;
  Judge judge;
  trial.run(judge);
  if (!judge.failure()) return false;
  found.example.failure = judge.failure().value();
  witness = std::move(found);
  return true;
}

bool is_smaller_witness(const Witness& found, const Witness& old) {
  return found.is_smaller_than(old);
}

bool is_another_as_short(const Witness& found, const Witness& old) {
  return lines_of(found) <= lines_of(old) && found.example.text != old.example.text;
}

std::vector<int> choices_without(const Witness& witness, std::size_t start, std::size_t end) {
  std::vector<int> script = witness.dice.choices();
  script.erase(script.begin() + static_cast<std::ptrdiff_t>(start),
               script.begin() + static_cast<std::ptrdiff_t>(end));
  return script;
}

/// Returns how many it has tried.
std::size_t drop_items(Witness& witness, const Drawer<Trial>& draw) {
  std::size_t tried = 0;
  for (std::size_t i = 0; i + 1 < witness.dice.items().size(); ++tried) {
    const std::vector<std::size_t>& starts = witness.dice.items();
    if (!replace_by(witness, draw, choices_without(witness, starts[i], starts[i + 1]),
                    is_smaller_witness))
      ++i;
  }
  return tried;
}

}  // namespace

bool Witness::is_smaller_than(const Witness& other) const {
  const auto size = [](const Witness& witness) {
    const std::vector<int>& choices = witness.dice.choices();
    return std::tuple(lines_of(witness), witness.example.text.size(),
                      std::accumulate(choices.begin(), choices.end(), std::int64_t{}));
  };
  return size(*this) < size(other);
}

void shrink(Witness& witness, const Drawer<Trial>& draw) {
  const auto choices = [&]() -> const std::vector<int>& { return witness.dice.choices(); };
  for (bool has_shrunk = true; std::exchange(has_shrunk, false);) {
    if (witness.dice.grows()) drop_items(witness, draw);
    for (std::size_t length = 10; length > 0; --length) {
      for (std::size_t start = 0; start + length <= choices().size(); ++start)
        has_shrunk |= replace_by(witness, draw, choices_without(witness, start, start + length),
                                 is_smaller_witness);
    }
    for (std::size_t i = 0; i < choices().size(); ++i) {
      // A large choice is tried at ever longer steps.
      for (int value = 0; i < choices().size() && value < choices()[i]; value += 1 + value / 16) {
        std::vector<int> script = choices();
        script[i] = value;
        has_shrunk |= replace_by(witness, draw, std::move(script), is_smaller_witness);
      }
    }
  }
}

void shake(Witness& witness, const Drawer<Trial>& draw, Random random, std::size_t patience,
           const std::function<bool()>& is_late) {
  Witness walker = witness;
  for (std::size_t in_vain = 0; in_vain < patience && !is_late(); ++in_vain) {
    if (!replace_by(walker, draw, walker.dice.nearby(random), is_another_as_short)) continue;
    in_vain += drop_items(walker, draw);
    if (lines_of(walker) < lines_of(witness)) std::tie(witness, in_vain) = std::pair(walker, 0);
  }
  shrink(witness, draw);
}

}  // namespace paraflow::lemmas
