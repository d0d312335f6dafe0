/// Named options as text, whether a command line, a spec or a stored answer gave them.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "paraflow/io/answers/answer_json.hpp"
#include "paraflow/model/common/linear_program.hpp"

namespace paraflow {

struct OptionSpec {
  std::string name;
  std::string form;  ///< As in `A1,A2`. Empty for a flag.
  std::string help;
  std::vector<std::string> choices;  ///< For a shell to complete. May be empty.
};

/// The names of the options.
std::vector<std::string> names_of(const std::vector<OptionSpec>& options);

/// Each accessor throws `std::invalid_argument`, with the option's name, if the text does not suit.
class Arguments {
 public:
  using Map = std::map<std::string, std::string, std::less<>>;

  Arguments() = default;
  explicit Arguments(Map values) : values_(std::move(values)) {}
  explicit Arguments(const Question& question);

  /// A list has commas between its items, and a flag that is set has the text `true`.
  void set(std::string name, std::string text) { values_[std::move(name)] = std::move(text); }
  [[nodiscard]] const Map& values() const { return values_; }
  [[nodiscard]] bool has(std::string_view name) const { return values_.contains(name); }
  /// Adds the options of `other`, which replace those of the same name.
  void merge(const Arguments& other);
  /// The options that `specs` list, without the rest.
  [[nodiscard]] Arguments select(const std::vector<OptionSpec>& specs) const;
  /// As on a command line, with a space before each option. Nothing is quoted.
  [[nodiscard]] std::string as_flags() const;
  /// Throws if an option is set that `known` does not list.
  void require_only(const std::vector<OptionSpec>& known, std::string_view owner) const;

  [[nodiscard]] const std::string& text(std::string_view name) const;
  [[nodiscard]] bool flag(std::string_view name) const;
  [[nodiscard]] std::vector<Exact> numbers(std::string_view name) const;
  [[nodiscard]] Exact number(std::string_view name) const;
  [[nodiscard]] Bound<Exact> bound(std::string_view name) const;
  [[nodiscard]] std::array<Exact, 2> pair(std::string_view name) const;
  /// Two bounds in order. Empty if the option is not given.
  [[nodiscard]] std::optional<Range<Exact>> range(std::string_view name) const;
  /// `min` or `max`. Empty if the option is not given.
  [[nodiscard]] std::optional<Sense> sense(std::string_view name) const;
  /// Without a `fallback`, the option must be given.
  [[nodiscard]] std::int64_t whole(std::string_view name, std::int64_t least, std::int64_t most,
                                   std::optional<std::int64_t> fallback = std::nullopt) const;

  /// Nodes, which the text numbers from 1. A list that is not given is empty.
  [[nodiscard]] Node node(std::string_view name, Node node_count) const {
    return static_cast<Node>(whole(name, 1, node_count) - 1);
  }
  [[nodiscard]] std::vector<Node> nodes(std::string_view name, Node node_count) const;

  /// Empty if the option is not given.
  template <NamedEnum Enum>
  [[nodiscard]] std::optional<Enum> choice(
      std::string_view name, const std::vector<std::string>& allowed = all_names<Enum>()) const {
    if (!has(name)) return std::nullopt;
    require_one_of(name, allowed);
    return from_name<Enum>(text(name));
  }

  [[noreturn]] static void fail(std::string_view name, std::string_view cause);

 private:
  void require_one_of(std::string_view name, const std::vector<std::string>& allowed) const;

  Map values_;
};

/// A list of numbers as an answer stores it.
Question::Parameter list_parameter(std::span<const Exact> numbers);

}  // namespace paraflow
