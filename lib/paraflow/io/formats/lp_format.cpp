#include "paraflow/io/formats/lp_format.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "paraflow/number/convert.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow {

namespace {

/// The part of the denominator that keeps the decimal from ending.
Exact endless_part(const Exact& value) {
  if (value.is_integer()) return 1;
  Integer rest = value.denominator();
  for (const int prime : {2, 5}) {
    mpz_remove(rest.backend().data(), rest.backend().data(), Integer(prime).backend().data());
  }
  return Exact(rest);
}

bool is_decimal(const Bound<Exact>& bound) {
  return !bound.is_finite() || endless_part(bound.value()) == 1;
}

/// For a decimal that ends: its digits without the zeros at either end, and the power of ten on
/// them.
std::pair<std::string, long> digits_of(const Exact& value) {
  const auto places = static_cast<unsigned>(bit_length(value.denominator()) - 1);
  std::string digits = to_string(magnitude(value) * power(10, places));
  const std::size_t zeros = digits.size() - 1 - digits.find_last_not_of('0');
  digits.resize(digits.size() - zeros);
  return {std::move(digits), static_cast<long>(zeros) - places};
}

std::string lp_term(const Exact& factor, std::size_t variable) {
  return fmt::format("  {} {} x{}\n", factor < 0 ? '-' : '+',
                     detail::decimal_field(magnitude(factor)), variable + 1);
}

}  // namespace

LinearProgram detail::in_decimals(LinearProgram program) {
  for (std::vector<Exact>& costs : program.costs) {
    if (std::ranges::all_of(costs, is_decimal)) continue;
    program.add_variable({}, {{program.add_row({0, 0}, costs), -1}});
    std::ranges::fill(costs, 0);
    costs.back() = 1;
  }
  for (std::size_t j = 0; j < program.variables.size(); ++j) {
    Range<Exact>& range = program.variables[j];
    if (is_decimal(range.lower) && is_decimal(range.upper)) continue;
    program.columns[j].push_back({program.add_row(std::exchange(range, {})), 1});
  }
  std::vector<CommonDenominator> common(program.rows.size());
  for (const SparseVector<Exact>& column : program.columns) {
    for (const auto& [i, value] : column) common[i].include(1 / endless_part(value));
  }
  for (std::size_t i = 0; i < common.size(); ++i) {
    const auto bounds = {&program.rows[i].lower, &program.rows[i].upper};
    for (const Bound<Exact>* bound : bounds) {
      if (bound->is_finite()) common[i].include(1 / endless_part(bound->value()));
    }
    for (Bound<Exact>* bound : bounds) {
      *bound = bound->transform([&](const Exact& x) { return x * common[i].value(); });
    }
  }
  for (SparseVector<Exact>& column : program.columns) {
    for (auto& [i, value] : column) value *= common[i].value();
  }
  return program;
}

std::string detail::decimal_field(const Bound<Exact>& value) {
  if (!value.is_finite() || value.value().is_small()) return to_string(value);
  auto [text, exponent] = digits_of(value.value());
  const long before_point = std::ssize(text) + exponent;
  if (exponent > 20 || before_point < -20) {
    text += fmt::format("e{}", exponent);
  } else if (exponent >= 0) {
    text.append(static_cast<std::size_t>(exponent), '0');
  } else if (before_point > 0) {
    text.insert(static_cast<std::size_t>(before_point), ".");
  } else {
    text = "0." + std::string(static_cast<std::size_t>(-before_point), '0') + text;
  }
  return (value < 0 ? "-" : "") + text;
}

std::vector<std::string> export_warnings(const LinearProgram& program) {
  std::size_t longest = 0;
  Exact largest;
  Exact smallest = 1;
  const auto look_at = [&](const Bound<Exact>& bound) {
    if (!bound.is_finite() || bound == 0) return;
    longest = std::max(longest, digits_of(bound.value()).first.size());
    largest = std::max(largest, magnitude(bound.value()));
    smallest = std::min(smallest, magnitude(bound.value()));
  };
  const LinearProgram written = detail::in_decimals(program);
  for (const auto* ranges : {&written.rows, &written.variables}) {
    for (const auto& [lower, upper] : *ranges) {
      look_at(lower);
      look_at(upper);
    }
  }
  for (const std::vector<Exact>& costs : written.costs) std::ranges::for_each(costs, look_at);
  for (const SparseVector<Exact>& column : written.columns)
    std::ranges::for_each(column, look_at, &Entry<Exact>::value);
  std::vector<std::string> warnings;
  if (longest > 17) {
    warnings.push_back(fmt::format(
        "a number has {} digits, which is too long for a solver on doubles: it will round it{}",
        longest, longest > 230 ? ", and GLPK will not read it" : ""));
  }
  if (largest >= power(10, 15)) {
    warnings.push_back(fmt::format(
        "the number {} is too large for some solvers, which refuse it or take it as infinite",
        to_decimal(largest, 3)));
  }
  if (smallest * power(10, 9) < 1) {
    warnings.push_back(fmt::format("the number {} is so small that some solvers take it as 0",
                                   to_decimal(smallest, 3)));
  }
  return warnings;
}

void write_lp(std::ostream& out, const LinearProgram& program, std::size_t whole_variables) {
  LinearProgram written = detail::in_decimals(program);
  // The format has no empty sums, and some readers want at least one row.
  if (written.variables.empty()) written.add_variable({0, 0});
  written.add_row({.lower = 0});
  std::vector<std::string> sums(written.rows.size());
  const bool has_several = written.costs.size() > 1;
  out << (written.sense == Sense::minimise ? "Minimize" : "Maximize")
      << (has_several ? " multi-objectives\n" : "\n");
  for (std::size_t k = 0; k < written.costs.size(); ++k) {
    out << (has_several ? fmt::format(" f{}:\n", k + 1) : " value:\n");
    for (std::size_t j = 0; j < written.columns.size(); ++j) out << lp_term(written.costs[k][j], j);
  }
  for (std::size_t j = 0; j < written.columns.size(); ++j) {
    for (const auto& [i, value] : written.columns[j]) sums[i] += lp_term(value, j);
  }
  out << "Subject To\n";
  for (std::size_t i = 0; i < sums.size(); ++i) {
    const auto write_row = [&](char letter, const char* relation, const Bound<Exact>& bound) {
      if (!bound.is_finite()) return;
      out << ' ' << letter << i + 1 << ":\n"
          << (sums[i].empty() ? lp_term(0, 0) : sums[i]) << "  " << relation << ' '
          << detail::decimal_field(bound) << '\n';
    };
    const auto& [lower, upper] = written.rows[i];
    write_row(lower == upper ? 'r' : 'l', lower == upper ? "=" : ">=", lower);
    if (lower != upper) write_row('u', "<=", upper);
  }
  out << "Bounds\n";
  for (std::size_t j = 0; j < written.variables.size(); ++j) {
    const auto& [lower, upper] = written.variables[j];
    out << ' ' << detail::decimal_field(lower) << " <= x" << j + 1
        << " <= " << (upper.is_finite() ? "" : "+") << detail::decimal_field(upper) << '\n';
  }
  for (std::size_t j = 0; j < whole_variables; ++j)
    out << (j == 0 ? "General\n x" : " x") << j + 1 << '\n';
  out << "End\n";
}

}  // namespace paraflow
