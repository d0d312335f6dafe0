#include "paraflow/io/text/line_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "paraflow/io/text/decimal_mark.hpp"
#include "paraflow/io/text/limits.hpp"
#include "paraflow/io/text/typography.hpp"
#include "paraflow/model/common/stop.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::detail {
namespace {

/// Nearly every field is a few digits, and needs no general parser.
inline bool read_digits(std::string_view field, std::int64_t& value) {
  value = 0;
  if (field.size() > 18) return false;
  for (const char c : field) {
    if (c < '0' || c > '9') return false;
    value = 10 * value + (c - '0');
  }
  return true;
}

}  // namespace

bool LineReader::next() {
  stop_point();
  const std::string_view text = file_->text;
  fields_.clear();
  while (fields_.empty() && position_ < text.size()) {
    const std::size_t end = std::min(text.find('\n', position_), text.size());
    const std::string_view line = text.substr(position_, end - position_);
    position_ = end + 1;
    ++line_;
    if (split(line)) continue;
    plain_ = without_typography(line);
    split(plain_);
  }
  return !fields_.empty();
}

bool LineReader::split(std::string_view text) {
  const auto is_space = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
  text_ = text;
  fields_.clear();
  unsigned bits = 0;
  for (std::size_t end = 0; end < text.size(); ++end) {
    const std::size_t start = end;
    for (; end < text.size() && !is_space(text[end]); ++end) {
      bits |= static_cast<unsigned char>(text[end]);
    }
    if (end > start) fields_.emplace_back(text.data() + start, end - start);
  }
  return bits < 0x80;
}

bool LineReader::field_is(std::size_t index, std::string_view word) const {
  if (index >= size() || fields_[index].size() != word.size()) return false;
  return std::ranges::equal(fields_[index], word, [](char a, char b) {
    return (a >= 'A' && a <= 'Z' ? a - 'A' + 'a' : a) == b;
  });
}

Bound<Exact> LineReader::bound(std::size_t index, std::string_view what) const {
  const std::string_view text = fields_[index];
  if (std::int64_t digits = 0; read_digits(text, digits)) return Exact(digits);
  try {
    return parse_marked(text);
  } catch (const NumberError& error) {
    fail(fmt::format("bad {}: {}", what, error.what()));
  }
}

/// A decimal point is the rule. A comma is taken if it can mean nothing else, but then a point
/// elsewhere in the file may be one that groups thousands.
Bound<Exact> LineReader::parse_marked(std::string_view field) const {
  const std::size_t mark = field.find_first_of(".,");
  if (mark == std::string_view::npos) return parse_bound(field);
  const bool has_comma = field.find(',') != std::string_view::npos;
  if (has_comma &&
      (has_doubtful_mark(field) || field.find_last_of(".,") != mark || field.ends_with(','))) {
    throw NumberError("the comma in " + in_quotes(field) +
                      " is ambiguous; expected a decimal point, no thousands separators, and "
                      "spaces between fields");
  }
  if (has_comma && decimal_comma_.empty()) decimal_comma_ = field;
  if (doubtful_point_.empty() && has_doubtful_mark(field)) doubtful_point_ = field;
  if (!decimal_comma_.empty() && !doubtful_point_.empty()) {
    throw NumberError(fmt::format(
        "the point in {} is ambiguous, since {} has a decimal comma; expected decimal points, and "
        "no thousands separators",
        in_quotes(doubtful_point_), in_quotes(decimal_comma_)));
  }
  return has_comma ? parse_with(DecimalMark::comma, field) : parse_bound(field);
}

Exact LineReader::number(std::size_t index, std::string_view what) const {
  if (std::int64_t digits = 0; read_digits(fields_[index], digits)) return digits;
  const Bound<Exact> value = bound(index, what);
  if (!value.is_finite()) fail(fmt::format("the {} is infinite; expected a finite number", what));
  return value.value();
}

std::uint32_t LineReader::whole(std::size_t index, std::string_view what, std::uint32_t least,
                                std::uint32_t most) const {
  if (std::int64_t digits = 0;
      read_digits(fields_[index], digits) && digits >= least && digits <= most)
    return static_cast<std::uint32_t>(digits);
  const auto value = number(index, what).as_int64();
  if (!value || *value < least || *value > most) {
    fail(fmt::format("the {} is {}; expected a whole number from {} to {}", what,
                     in_quotes(fields_[index]), least, most));
  }
  return static_cast<std::uint32_t>(*value);
}

std::uint32_t LineReader::count(std::size_t index, std::string_view what) const {
  return whole(index, what, 0, limits::announced(*file_));
}

void LineReader::expect_table(std::size_t rows, std::size_t columns, std::string_view what) const {
  if (rows * columns <= limits::table(*file_)) return;
  fail(fmt::format("too many {}; expected at most {} entries for them", what,
                   limits::table(*file_)));
}

bool LineReader::is_comment() const {
  const char first = field(0).front();
  return first == 'c' || first == 'C' || first == '#' || first == '%';
}

void LineReader::find_problem_line(std::string_view form, std::string_view letters) {
  bool has_warned = false;
  while (next()) {
    if (field_is(0, "p")) return;
    if (is_comment()) continue;
    const bool starts_with_number =
        size() > 1 && field(1).front() >= '0' && field(1).front() <= '9';
    if (starts_with_number && std::ranges::any_of(letters, [this](char c) {
          return field_is(0, {&c, 1});
        })) {
      fail(fmt::format("data comes before the problem line; expected '{}' first", form));
    }
    if (!std::exchange(has_warned, true)) warn("text above the 'p' line is taken as a title");
  }
  fail(
      fmt::format("the file has no problem line; expected '{}', or for a graph a table whose first "
                  "rows are alike",
                  form));
}

void LineReader::expect_fields(std::size_t least, std::size_t most, std::string_view form) const {
  if (size() >= least && size() <= most) return;
  fail(fmt::format("too {} fields; expected '{}'", size() < least ? "few" : "many", form));
}

void LineReader::fail(const std::string& cause) const {
  throw InputError(file_->name, std::max<std::size_t>(line_, 1), cause, arc_);
}

void LineReader::fail_at(std::size_t line, const std::string& cause) const {
  throw InputError(file_->name, line, cause);
}

void LineReader::warn_at(std::size_t line, const std::string& cause) const {
  if (warn_) warn_(fmt::format("{}:{}: warning: {}", file_->name, line, cause));
}

void LineReader::warn_once(const std::string& topic, const std::string& cause) const {
  if (topics_.insert(topic).second) warn(cause);
}

}  // namespace paraflow::detail
