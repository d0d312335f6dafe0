#include "paraflow/io/line_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <utility>

#include "paraflow/io/limits.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::detail {
namespace {

/// Word processors and web pages put in their own spaces and minus signs.
std::string without_typography(std::string_view line) {
  std::string plain(line);
  for (const char* space : {"\u00A0", "\u2003", "\u2007", "\u2009", "\u202F", "\u3000"}) {
    boost::replace_all(plain, space, " ");
  }
  for (const char* minus : {"\u2212", "\u2010", "\u2011", "\u2012", "\u2013"}) {
    boost::replace_all(plain, minus, "-");
  }
  for (const char* invisible : {"\u200B", "\uFEFF"}) boost::replace_all(plain, invisible, "");
  return plain;
}

/// `0,5` can only be a half, but `1,500` may be either of two numbers.
std::string with_decimal_point(std::string_view field) {
  const std::size_t comma = field.find(',');
  const std::string_view before = field.substr(0, comma);
  const std::string_view after = field.substr(comma + 1);
  const std::string_view digits = before.substr(std::min(before.find_first_not_of("+-"), comma));
  const bool may_be_thousands = !digits.empty() && digits.size() <= 3 && digits.front() != '0' &&
                                after.size() == 3 && after.find_first_of("eE") == std::string::npos;
  if (after.empty() || may_be_thousands || field.find('.') != std::string_view::npos ||
      after.find(',') != std::string_view::npos) {
    throw NumberError("the comma in " + in_quotes(field) +
                      " is ambiguous; expected a decimal point, no thousands separators, and "
                      "spaces between fields");
  }
  return fmt::format("{}.{}", before, after);
}

}  // namespace

bool LineReader::next() {
  const std::string_view text = file_->text;
  fields_.clear();
  while (fields_.empty() && position_ < text.size()) {
    const std::size_t end = std::min(text.find('\n', position_), text.size());
    const std::string_view line = text.substr(position_, end - position_);
    position_ = end + 1;
    ++line_;
    if (std::ranges::all_of(line, [](char c) { return static_cast<unsigned char>(c) < 0x80; })) {
      split(line);
    } else {
      plain_ = without_typography(line);
      split(plain_);
    }
  }
  return !fields_.empty();
}

void LineReader::split(std::string_view text) {
  const auto is_space = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
  for (const auto* start = text.begin(); start != text.end();) {
    const auto* const end = std::find_if(start, text.end(), is_space);
    if (end != start) fields_.emplace_back(start, end);
    start = end == text.end() ? end : end + 1;
  }
}

bool LineReader::field_is(std::size_t index, std::string_view word) const {
  if (index >= size() || fields_[index].size() != word.size()) return false;
  return fields_[index] == word || std::ranges::equal(fields_[index], word, [](char a, char b) {
           return (a >= 'A' && a <= 'Z' ? a - 'A' + 'a' : a) == b;
         });
}

Bound<Exact> LineReader::bound(std::size_t index, std::string_view what) const {
  const std::string_view text = fields_[index];
  try {
    if (text.find(',') == std::string_view::npos) return parse_bound(text);
    return parse_bound(with_decimal_point(text));
  } catch (const NumberError& error) {
    fail(fmt::format("bad {}: {}", what, error.what()));
  }
}

Exact LineReader::number(std::size_t index, std::string_view what) const {
  const Bound<Exact> value = bound(index, what);
  if (!value.is_finite()) fail(fmt::format("the {} is infinite; expected a finite number", what));
  return value.value();
}

std::uint32_t LineReader::whole(std::size_t index, std::string_view what, std::uint32_t least,
                                std::uint32_t most) const {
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
  return std::string_view("cC#%").find(field(0).front()) != std::string_view::npos;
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
  fail(fmt::format("the file has no problem line; expected '{}'", form));
}

void LineReader::expect_fields(std::size_t least, std::size_t most, std::string_view form) const {
  if (size() >= least && size() <= most) return;
  fail(fmt::format("too {} fields; expected '{}'", size() < least ? "few" : "many", form));
}

void LineReader::fail(const std::string& cause) const {
  throw InputError(file_->name, std::max<std::size_t>(line_, 1), cause);
}

void LineReader::warn(const std::string& cause) const {
  if (warn_) warn_(fmt::format("{}:{}: warning: {}", file_->name, line_, cause));
}

}  // namespace paraflow::detail
