/// Exact reading and printing of numbers.
#pragma once

#include <iosfwd>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "paraflow/number/bound.hpp"
#include "paraflow/number/exact.hpp"

namespace paraflow {

/// The text is not a number. The message quotes it and says what was expected.
class NumberError : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

/// The largest exponent that a number may be written with, as in `1e100000`.
inline constexpr int max_decimal_exponent = 100'000;

/// The most characters in one number.
inline constexpr std::size_t max_number_length = 10'000'000;

/// Reads an integer, a decimal (`0.1`, `6.0E+00`) or a fraction (`-1/3`) exactly.
Exact parse_number(std::string_view text);

/// As `parse_number`, and also `inf` or `infinity`, with a sign and in either case.
Bound<Exact> parse_bound(std::string_view text);

/// Reads numbers with commas between them. Spaces beside a comma are ignored.
std::vector<Exact> parse_numbers(std::string_view text);

/// An integer, or a fraction in lowest terms.
std::string to_string(const Exact& value);
std::string to_string(const Bound<Exact>& value);

/// `value` rounded to `digits` significant digits, without trailing zeros.
/// Very large and very small values get an exponent.
std::string to_decimal(const Exact& value, int digits = 10);

/// `text` in quotes for a message: cut short if long, with control characters escaped.
std::string in_quotes(std::string_view text);

std::ostream& operator<<(std::ostream& out, const Exact& value);
std::ostream& operator<<(std::ostream& out, const Bound<Exact>& value);

}  // namespace paraflow
