#include "paraflow/io/formats/lp_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string>
#include <utility>

#include "paraflow/io/formats/lp_tokens.hpp"
#include "paraflow/io/formats/program_builder.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow {
namespace {

using detail::LpSection;
using detail::LpToken;

class LpReader : detail::LpTokens {
 public:
  LpReader(const TextFile& file, const MpsOptions& options, const Warn& warn)
      : LpTokens(file, warn), builder_(*this, options) {}

  NamedProgram read() && {
    advance();
    const Sense sense = section() == LpSection::maximise ? Sense::maximise : Sense::minimise;
    advance();
    do {
      read_objective();
    } while (kind() != LpToken::keyword);
    while (section() != LpSection::end) {
      const LpSection own = section();
      for (advance(); kind() != LpToken::keyword;) read_item(own);
    }
    advance();
    return std::move(builder_).finish(sense);
  }

 private:
  using Column = detail::ProgramBuilder::Column;

  struct Sum {
    SparseVector<Exact> terms;
    Exact constant;
  };

  [[noreturn]] void fail_here(std::string_view wanted) const {
    fail(fmt::format("expected {}, not {}", wanted, in_quotes(word())));
  }

  static bool is_relation(std::optional<LpToken> token) {
    return token == LpToken::at_most || token == LpToken::at_least || token == LpToken::equals;
  }
  /// How far ahead a number with its signs ends, if one starts `from` tokens ahead.
  [[nodiscard]] std::optional<std::size_t> end_of_number(std::size_t from) const {
    while (kind_ahead(from) == LpToken::sign) ++from;
    return kind_ahead(from) == LpToken::number ? std::optional(from + 1) : std::nullopt;
  }

  int read_sign() {
    int sign = 1;
    for (; kind() == LpToken::sign; advance()) sign *= word() == "-" ? -1 : 1;
    return sign;
  }

  Bound<Exact> read_limit(const std::string& what) {
    const int sign = read_sign();
    if (kind() != LpToken::number) fail_here("a number as the " + what);
    const Bound<Exact> value = builder_.as_limit(bound(place(), what), what);
    last_line_ = line();
    advance();
    if (value.is_finite()) return sign * value.value();
    return sign > 0 ? value : Bound<Exact>::minus_infinity();
  }

  LpToken read_relation() {
    const LpToken relation = kind();
    if (!is_relation(relation)) fail_here("<=, >= or =");
    advance();
    return relation;
  }

  /// Outside a sum, a new name is most likely a slip.
  std::uint32_t read_column(bool is_in_sum) {
    if (kind() != LpToken::name) fail_here("a variable");
    std::optional<std::uint32_t> column = builder_.find_column(word());
    if (!column && !is_in_sum)
      warn_once("unused",
                in_quotes(word()) + " is in no objective and no constraint; is it misspelt?");
    if (!column) column = builder_.add_column(word());
    advance();
    return *column;
  }

  Sum read_sum() {
    Sum sum;
    const auto is_operand = [this] { return kind() == LpToken::number || kind() == LpToken::name; };
    for (bool is_first = true; kind() == LpToken::sign || (is_first && is_operand());
         is_first = false) {
      Exact factor = read_sign();
      if (kind() == LpToken::number) {
        factor *= number(place(), "coefficient");
        advance();
        if (kind() != LpToken::name && kind() != LpToken::times) {
          sum.constant += factor;
          continue;
        }
        if (kind() == LpToken::times) advance();
      }
      sum.terms.push_back({read_column(true), std::move(factor)});
      if (kind() == LpToken::times && kind_ahead(1) == LpToken::name)
        fail("the file has quadratic terms; expected a linear program");
    }
    if (is_operand() || kind() == LpToken::times) fail_here("+ or - between two terms");
    return sum;
  }

  void read_objective() {
    const bool has_label = kind() == LpToken::label;
    const std::uint32_t objective = builder_.add_objective(has_label ? word() : "obj");
    if (has_label) advance();
    const auto says = [this](std::string_view key) { return field_is(place(), key); };
    while (kind_ahead(1) == LpToken::equals &&
           (says("priority") || says("weight") || says("abstol") || says("reltol"))) {
      const bool is_weight = says("weight");
      advance();
      advance();
      const Bound<Exact> value = read_limit("attribute");
      if (is_weight) builder_.set_weight(objective, value < 0 ? -1 : 1);
    }
    const Sum sum = read_sum();
    for (const auto& [column, factor] : sum.terms)
      builder_.program.costs[objective][column] += factor;
    builder_.add_constant(objective, sum.constant);
    if (is_relation(kind()))
      fail("the objective has a relation; expected 'Subject To' before the constraints");
  }

  void read_item(LpSection own) {
    if (own == LpSection::constraints || own == LpSection::cuts) return read_constraint(own);
    if (own == LpSection::bounds) return read_bound();
    if (own == LpSection::sos) {
      builder_.relax("a special ordered set");
      return advance();
    }
    const bool is_integer = own != LpSection::semicontinuous;
    builder_.relax(fmt::format("{} variables, such as {}",
                               is_integer ? "integer" : "semi-continuous", in_quotes(word())));
    const std::uint32_t place = read_column(false);
    Column& column = builder_.columns[place];
    column.is_semicontinuous = column.is_semicontinuous || !is_integer;
    if (own != LpSection::binaries) return;
    column.lower = std::max<Bound<Exact>>(column.lower.value_or(0), 0);
    column.upper = std::min<Bound<Exact>>(column.upper.value_or(1), 1);
  }

  /// Of a sum or a variable. One is as in `<= 5`, or if it is mirrored, as in `5 >=`.
  struct Sides {
    std::optional<Bound<Exact>> lower;
    std::optional<Bound<Exact>> upper;

    void add(LpToken relation, const Bound<Exact>& value, bool is_mirrored) {
      if (relation != (is_mirrored ? LpToken::at_least : LpToken::at_most)) lower = value;
      if (relation != (is_mirrored ? LpToken::at_most : LpToken::at_least)) upper = value;
    }
  };

  std::optional<LpToken> read_left_side(Sides& sides, const std::string& what) {
    const Bound<Exact> value = read_limit(what);
    const LpToken relation = read_relation();
    sides.add(relation, value, true);
    return relation;
  }

  void read_right_side(Sides& sides, std::optional<LpToken> left, const std::string& what) {
    if (left && (left != kind() || left == LpToken::equals))
      fail_here("two relations that point the same way");
    const LpToken relation = read_relation();
    sides.add(relation, read_limit(what), false);
  }

  /// As in `2 <= x + y <= 5`, but not in `0 <= 5`.
  [[nodiscard]] bool starts_range() const {
    const std::optional<std::size_t> relation = end_of_number(0);
    if (!relation || !is_relation(kind_ahead(*relation))) return false;
    const std::optional<std::size_t> end = end_of_number(*relation + 1);
    return !end || kind_ahead(*end);
  }

  void read_constraint(LpSection own) {
    if (kind() == LpToken::label) advance();
    Sides sides;
    const auto left = starts_range() ? read_left_side(sides, "left-hand side") : std::nullopt;
    const Sum sum = read_sum();
    read_right_side(sides, left, "right-hand side");
    if (place() > 0 && kind() != LpToken::label)
      fail_here("the end of the line after the right-hand side, which is one number");
    if (own == LpSection::cuts)
      return warn_once("cuts",
                       "user cuts are left out, since they are no part of the linear program");
    const auto less_constant = [&](const Exact& side) { return side - sum.constant; };
    const Range<Exact> range{
        sides.lower.value_or(Bound<Exact>::minus_infinity()).transform(less_constant),
        sides.upper.value_or(Bound<Exact>::infinity()).transform(less_constant)};
    if (range.is_empty()) fail_at(last_line_, "no number lies between the two sides");
    const std::uint32_t row = builder_.program.add_row(range);
    for (const auto& [column, factor] : sum.terms) {
      SparseVector<Exact>& entries = builder_.program.columns[column];
      if (entries.empty() || entries.back().index != row) entries.push_back({row, 0});
      entries.back().value += factor;
    }
  }

  void read_bound() {
    Sides sides;
    const auto left = end_of_number(0) ? read_left_side(sides, "bound") : std::nullopt;
    last_line_ = line();
    const std::uint32_t column = read_column(false);
    if (!left && place() > 0 && field_is(place(), "free")) {
      sides = {Bound<Exact>::minus_infinity(), Bound<Exact>::infinity()};
      advance();
    } else if (!left || is_relation(kind())) {
      read_right_side(sides, left, "bound");
    }
    if (place() > 0) fail_here("the end of the line after a bound");
    if (sides.lower) builder_.set_bound(column, &Column::lower, *sides.lower);
    if (sides.upper) builder_.set_bound(column, &Column::upper, *sides.upper);
    builder_.columns[column].line = last_line_;
  }

  detail::ProgramBuilder builder_;
  std::size_t last_line_ = 0;  ///< Of the last side of a constraint or a bound.
};

}  // namespace

NamedProgram read_lp(const TextFile& file, const MpsOptions& options, const Warn& warn) {
  return LpReader(file, options, warn).read();
}

}  // namespace paraflow
