/// The source of every choice that makes an instance.
///
/// An instance is a function of the choices made for it. So one way to draw instances serves three
/// ends: random choices sample them, counting through the choices sweeps them, and lowering or
/// dropping choices shrinks them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "generators/random.hpp"
#include "paraflow/catalog/common/arguments.hpp"

namespace paraflow::lemmas {

enum class Scope : std::uint8_t { smallest, usual };

/// The most that an instance may have. One that is empty is twice what is usual for its kind.
struct Sizes {
  std::optional<int> nodes;
  std::optional<int> arcs;
  std::optional<int> largest;  ///< Of its numbers.

  /// From the options of these names. Throws `std::invalid_argument`.
  static Sizes of(const Arguments& options);
  bool operator==(const Sizes&) const = default;
};

/// A point on the way from the smallest sizes to others.
struct Growth {
  Sizes goal;
  int percent = 100;
};

class Dice {
 public:
  /// It repeats `script`, and then goes on at random, or with zeros if `random` is empty.
  Dice(Scope scope, std::vector<int> script, std::optional<Random> random = std::nullopt,
       std::optional<Growth> growth = std::nullopt)
      : scope_(scope), script_(std::move(script)), random_(random), growth_(growth) {}

  /// New dice for the same sizes.
  [[nodiscard]] Dice with(std::vector<int> script,
                          std::optional<Random> random = std::nullopt) const {
    return {scope_, std::move(script), random, growth_};
  }

  /// `smallest` in the exhaustive sweep, and `usual` otherwise. It is not a choice.
  [[nodiscard]] int size(int smallest, int usual) const {
    return scope_ == Scope::smallest ? smallest : usual;
  }

  /// As `size`, but these follow the growth.
  [[nodiscard]] int nodes(int smallest, int usual) const {
    return grown(smallest, usual, &Sizes::nodes);
  }
  [[nodiscard]] int arcs(int smallest, int usual) const {
    return grown(smallest, usual, &Sizes::arcs);
  }
  [[nodiscard]] int largest(int smallest, int usual) const {
    return grown(smallest, usual, &Sizes::largest);
  }
  [[nodiscard]] bool is_usual() const { return scope_ == Scope::usual; }
  [[nodiscard]] bool grows() const { return growth_.has_value(); }

  /// A drawer says here, in a sentence, all that it yields in the sweep.
  void sweeps(std::string_view sentence);
  [[nodiscard]] const std::vector<std::string>& swept() const { return swept_; }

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
  /// The places in `choices` where `more` was asked.
  [[nodiscard]] const std::vector<std::size_t>& items() const { return items_; }
  /// These choices, with a few of them changed.
  [[nodiscard]] std::vector<int> nearby(Random& random) const;
  /// The choices that follow these in the sweep. Empty after the last.
  [[nodiscard]] std::optional<std::vector<int>> successor() const;

 private:
  int choose(int most, int if_random);
  [[nodiscard]] int grown(int smallest, int usual, std::optional<int> Sizes::*size) const;

  Scope scope_;
  std::vector<int> script_;
  std::optional<Random> random_;
  std::optional<Growth> growth_;
  std::vector<int> choices_;
  std::vector<int> limits_;
  std::vector<std::size_t> items_;
  std::vector<std::string> swept_;
};

}  // namespace paraflow::lemmas
