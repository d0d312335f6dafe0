/// The words of an LP file. Line ends matter only to keywords and to comments.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "paraflow/io/text/line_reader.hpp"

namespace paraflow::detail {

enum class LpToken : std::uint8_t {
  name,
  label,  ///< A name with a colon after it.
  number,
  sign,
  times,
  at_most,
  at_least,
  equals,
  keyword,  ///< It opens a section.
};

enum class LpSection : std::uint8_t {
  title,
  minimise,
  maximise,
  constraints,
  cuts,
  bounds,
  generals,
  binaries,
  semicontinuous,
  sos,
  not_linear,
  end,
};

class LpTokens : public LineReader {
 public:
  using LineReader::LineReader;

  /// Moves to the next token. After `End`, which must be there, the file may have only comments.
  void advance();

  [[nodiscard]] LpToken kind() const { return kinds_[place_]; }
  /// Empty beyond the end of the line.
  [[nodiscard]] std::optional<LpToken> kind_ahead(std::size_t count) const {
    return place_ + count < kinds_.size() ? std::optional(kinds_[place_ + count]) : std::nullopt;
  }
  /// Of the token among the fields of its line.
  [[nodiscard]] std::size_t place() const { return place_; }
  [[nodiscard]] std::string_view word() const { return field(place_); }
  /// That of the last keyword.
  [[nodiscard]] LpSection section() const { return section_; }

 private:
  void split_line();
  std::string_view take_keyword(std::string_view rest);
  std::size_t take_token(std::string_view rest);
  [[nodiscard]] std::size_t length_of_name(std::string_view rest) const;
  std::size_t add(LpToken kind, std::string_view token);

  std::vector<LpToken> kinds_;
  std::size_t place_ = 0;
  LpSection section_ = LpSection::title;
};

}  // namespace paraflow::detail
