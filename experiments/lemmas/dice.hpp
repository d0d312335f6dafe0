/// The source of every choice that makes an instance.
///
/// An instance is a function of the choices made for it. So one way to draw instances serves three
/// ends: random choices sample them, counting through the choices sweeps them, and lowering or
/// dropping choices shrinks them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "generators/random.hpp"

namespace paraflow::lemmas {

enum class Scope : std::uint8_t { smallest, usual };

class Dice {
 public:
  /// It repeats `script`, and then goes on at random, or with zeros if `random` is empty.
  Dice(Scope scope, std::vector<int> script, std::optional<Random> random = std::nullopt)
      : scope_(scope), script_(std::move(script)), random_(random) {}

  /// `smallest` in the exhaustive sweep, and `usual` otherwise. It is not a choice.
  [[nodiscard]] int size(int smallest, int usual) const {
    return scope_ == Scope::smallest ? smallest : usual;
  }

  /// Both ends are included. It shrinks towards `least`.
  int between(int least, int most);
  /// From `-most` to `most`. It shrinks towards 0.
  int around_zero(int most);
  /// From 0 to `count` - 1.
  std::uint32_t index(std::size_t count) {
    return static_cast<std::uint32_t>(between(0, static_cast<int>(count) - 1));
  }
  /// True once in `count` times, and never in the sweep.
  bool rarely(int count) { return scope_ == Scope::usual && between(1, count) == count; }
  /// Whether a list of `count` items gets another. Asked before each, it lets an item be dropped.
  bool more(std::size_t count, int most);

  [[nodiscard]] const std::vector<int>& choices() const { return choices_; }
  /// The choices that follow these in the sweep. Empty after the last.
  [[nodiscard]] std::optional<std::vector<int>> successor() const;

 private:
  int choose(int most, int if_random);

  Scope scope_;
  std::vector<int> script_;
  std::optional<Random> random_;
  std::vector<int> choices_;
  std::vector<int> limits_;
};

}  // namespace paraflow::lemmas
