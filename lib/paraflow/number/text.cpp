#include "paraflow/number/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/predicate.hpp>
#include <charconv>
#include <cmath>
#include <optional>
#include <ostream>

#include "paraflow/number/bits.hpp"

namespace paraflow {
namespace {

bool is_digits(std::string_view text) {
  return std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

template <std::integral Whole>
std::optional<Whole> parse_whole(std::string_view text) {
  Whole value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc{} || end != text.data() + text.size()) return std::nullopt;
  return value;
}

/// Removes a leading sign, and tells whether it was a minus.
bool take_sign(std::string_view& text) {
  if (constexpr std::string_view typographic = "\u2212"; text.starts_with(typographic)) {
    text.remove_prefix(typographic.size());
    return true;
  }
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  return negative;
}

[[noreturn]] void throw_not_a_number(std::string_view text) {
  throw NumberError(in_quotes(text) + " is not a number; expected one like 12, -0.5, 1e30 or 1/3");
}

Exact power_of_ten(long exponent) {
  const Exact result = power(10, static_cast<unsigned>(std::abs(exponent)));
  return exponent < 0 ? 1 / result : result;
}

int parse_exponent(std::string_view part, std::string_view whole_text) {
  const bool negative = take_sign(part);
  if (part.empty() || !is_digits(part)) throw_not_a_number(whole_text);
  const auto exponent = parse_whole<int>(part);
  if (!exponent || *exponent > max_decimal_exponent) {
    throw NumberError(fmt::format("the exponent of {} is too large; expected at most {}",
                                  in_quotes(whole_text), max_decimal_exponent));
  }
  return negative ? -*exponent : *exponent;
}

Exact parse_decimal(std::string_view part, std::string_view whole_text) {
  const bool negative = take_sign(part);
  long exponent = 0;
  if (const auto mark = part.find_first_of("eE"); mark != std::string_view::npos) {
    exponent = parse_exponent(part.substr(mark + 1), whole_text);
    part = part.substr(0, mark);
  }
  std::string digits(part);
  if (const auto point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    exponent -= static_cast<long>(digits.size() - point);
  }
  if (digits.empty() || !is_digits(digits)) throw_not_a_number(whole_text);
  // Boost would read a leading zero as octal.
  Integer mantissa;
  mpz_set_str(mantissa.backend().data(), digits.c_str(), 10);
  return Exact(negative ? -mantissa : mantissa) * power_of_ten(exponent);
}

/// The e with 10^e <= value < 10^(e+1).
long decimal_exponent(const Exact& value) {
  const double bits = static_cast<double>(bit_length(value.numerator())) -
                      static_cast<double>(bit_length(value.denominator()));
  long exponent = std::lround(bits * std::log10(2.0));
  while (power_of_ten(exponent) > value) --exponent;
  while (power_of_ten(exponent + 1) <= value) ++exponent;
  return exponent;
}

std::string place_point(std::string digits, long exponent, int precision) {
  digits.erase(digits.find_last_not_of('0') + 1);
  if (exponent < -5 || exponent >= precision) {
    if (digits.size() > 1) digits.insert(1, ".");
    return fmt::format("{}e{}", digits, exponent);
  }
  if (exponent < 0) {
    return "0." + std::string(static_cast<std::size_t>(-exponent - 1), '0') + digits;
  }
  const auto before_point = static_cast<std::size_t>(exponent + 1);
  if (digits.size() > before_point) return digits.insert(before_point, ".");
  digits.resize(before_point, '0');
  return digits;
}

}  // namespace

Exact parse_number(std::string_view text) {
  if (const auto small = parse_whole<std::int64_t>(text)) return *small;
  if (text.size() > max_number_length) {
    throw NumberError(fmt::format("{} is too long; expected at most {} digits", in_quotes(text),
                                  max_number_length));
  }
  const auto slash = text.find('/');
  if (slash == std::string_view::npos) return parse_decimal(text, text);
  const Exact denominator = parse_decimal(text.substr(slash + 1), text);
  if (denominator == 0) throw NumberError(in_quotes(text) + " has the denominator zero");
  return parse_decimal(text.substr(0, slash), text) / denominator;
}

Bound<Exact> parse_bound(std::string_view text) {
  if (const auto small = parse_whole<std::int64_t>(text)) return *small;
  if (text == "inf") return Bound<Exact>::infinity();
  std::string_view word = text;
  const bool negative = take_sign(word);
  if (boost::iequals(word, "inf") || boost::iequals(word, "infinity") || word == "∞") {
    return negative ? Bound<Exact>::minus_infinity() : Bound<Exact>::infinity();
  }
  return parse_number(text);
}

std::vector<Exact> parse_numbers(std::string_view text) {
  std::vector<Exact> numbers;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t comma = std::min(text.find(',', start), text.size());
    std::string_view item = text.substr(start, comma - start);
    while (item.starts_with(' ')) item.remove_prefix(1);
    while (item.ends_with(' ')) item.remove_suffix(1);
    numbers.push_back(parse_number(item));
    start = comma + 1;
  }
  return numbers;
}

std::string to_string(const Exact& value) {
  if (const auto small = value.as_int64()) return std::to_string(*small);
  return value.as_rational().str();
}

std::string to_string(const Bound<Exact>& value) {
  if (value.is_finite()) return to_string(value.value());
  return value.is_infinity() ? "inf" : "-inf";
}

std::string to_decimal(const Exact& value, int digits) {
  if (digits < 1) throw std::invalid_argument("a decimal needs at least one digit");
  if (value == 0) return "0";
  const Exact size = magnitude(value);
  long exponent = decimal_exponent(size);
  const Exact shifted = size * power_of_ten(digits - 1 - exponent) + Exact(1) / 2;
  const std::string rounded = (shifted.numerator() / shifted.denominator()).str();
  if (std::cmp_greater(rounded.size(), digits)) ++exponent;
  return (value < 0 ? "-" : "") + place_point(rounded, exponent, digits);
}

std::string in_quotes(std::string_view text) {
  constexpr std::size_t longest = 40;
  std::string result = "'";
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    const bool continues_character = (byte & 0xC0U) == 0x80U;
    if (result.size() > longest && !continues_character) return result + "...'";
    result += byte < 0x20 || byte == 0x7F ? fmt::format("\\x{:02x}", byte) : std::string(1, c);
  }
  return result + "'";
}

std::ostream& operator<<(std::ostream& out, const Exact& value) { return out << to_string(value); }

std::ostream& operator<<(std::ostream& out, const Bound<Exact>& value) {
  return out << to_string(value);
}

}  // namespace paraflow
