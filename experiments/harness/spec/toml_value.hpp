/// A value in a TOML file, which knows its place. The TOML library stays behind it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "paraflow/io/text/text_file.hpp"
#include "paraflow/model/common/names.hpp"

namespace paraflow::harness {

/// Each accessor throws `InputError` if the value does not suit.
class TomlValue {
 public:
  static TomlValue parse(const TextFile& file);

  [[nodiscard]] const std::string& key() const { return key_; }
  [[nodiscard]] std::size_t line() const { return line_; }

  /// The members of a table. Any key but the `known` is an error that names the nearest of them.
  [[nodiscard]] const std::vector<TomlValue>& members(const std::vector<std::string>& known) const;
  /// The same with any keys.
  [[nodiscard]] const std::vector<TomlValue>& members() const;
  void allow(const std::vector<std::string>& known) const { static_cast<void>(members(known)); }
  /// Null if the table lacks the key.
  [[nodiscard]] const TomlValue* find(std::string_view key) const;
  [[nodiscard]] const TomlValue& at(std::string_view key) const;
  [[nodiscard]] bool is_list() const { return kind_ == Kind::list; }
  [[nodiscard]] bool is_table() const { return kind_ == Kind::table; }
  /// A single value counts as a list of one.
  [[nodiscard]] std::vector<TomlValue> items() const;
  /// The items under `key`, or none.
  [[nodiscard]] std::vector<TomlValue> items(std::string_view key) const;
  /// As `items`, but a range of whole numbers such as `"1..30"` stands for each of them.
  [[nodiscard]] std::vector<TomlValue> values() const;
  [[nodiscard]] std::vector<TomlValue> values(std::string_view key) const;

  /// A string, or any other plain value as it would be written on a command line.
  [[nodiscard]] const std::string& text() const;
  [[nodiscard]] std::string text(std::string_view key, std::string_view fallback) const;
  [[nodiscard]] bool boolean() const;
  [[nodiscard]] double real(double least, double most) const;
  [[nodiscard]] std::int64_t whole(std::int64_t least, std::int64_t most) const;
  [[nodiscard]] std::string one_of(const std::vector<std::string>& known) const;

  template <NamedEnum Enum>
  [[nodiscard]] Enum choice() const {
    return from_name<Enum>(one_of(all_names<Enum>())).value();
  }

  [[noreturn]] void fail(const std::string& cause) const;

 private:
  enum class Kind : std::uint8_t { plain, list, table };
  class Builder;

  std::string file_;
  std::size_t line_ = 1;
  std::string key_;
  Kind kind_ = Kind::table;
  std::string text_;
  std::vector<TomlValue> children_;
};

}  // namespace paraflow::harness
