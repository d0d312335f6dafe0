#include "paraflow/io/formats/mop.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <boost/algorithm/string/predicate.hpp>
#include <boost/algorithm/string/trim.hpp>
#include <cstdint>
#include <map>
#include <set>
#include <string_view>
#include <utility>

#include "paraflow/io/formats/mps_lines.hpp"
#include "paraflow/io/formats/program_builder.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow {

namespace {

using detail::MpsSection;

class MpsReader : detail::MpsLines {
 public:
  MpsReader(const TextFile& file, const MpsOptions& options, const Warn& warn)
      : MpsLines(file, warn),
        has_given_sense_(options.sense.has_value()),
        is_named_mps_(boost::icontains(file.name, ".mps")),
        builder_(*this, options) {}

  NamedProgram read() && {
    while (next_data()) {
      switch (section()) {
        case MpsSection::objsense:
          read_sense();
          break;
        case MpsSection::objname:
          chosen_objective_ = {boost::trim_copy(std::string(field(0).data(), text().end())),
                               line()};
          break;
        case MpsSection::rows:
        case MpsSection::usercuts:
          read_row();
          break;
        case MpsSection::columns:
          read_column();
          break;
        case MpsSection::rhs:
          read_values(&RowData::side, "RHS");
          break;
        case MpsSection::ranges:
          read_values(&RowData::width, "RANGES");
          break;
        case MpsSection::bounds:
          read_bound();
          break;
        case MpsSection::sos:
          builder_.relax("a special ordered set");
          break;
        default:
          warn_once("refrow", "REFROW plays no part");
      }
    }
    finish_columns();
    finish_rows();
    finish_objectives();
    return std::move(builder_).finish(sense_.value_or(Sense::minimise));
  }

 private:
  struct RowData {
    char type = 'n';          ///< In lower case. A cut, which is left out, has 'x'.
    std::uint32_t index = 0;  ///< Among the objectives, or among the other rows.
    std::size_t line = 0;     ///< The last that says something of its range.
    std::optional<Bound<Exact>> side;
    std::optional<Bound<Exact>> width;
  };

  using ColumnData = detail::ProgramBuilder::Column;

  void read_sense() {
    const auto says = [this](std::string_view word) { return size() == 1 && field_is(0, word); };
    const bool is_max = says("max") || says("maximize") || says("maximise");
    if (!is_max && !says("min") && !says("minimize") && !says("minimise"))
      fail("expected MIN or MAX");
    sense_ = is_max ? Sense::maximise : Sense::minimise;
  }

  void read_row() {
    auto type = static_cast<char>(field(0).front() | ' ');
    // Gurobi and CPLEX give an objective a priority, a weight and two tolerances.
    const bool has_priority = type == 'n' && size() == 6;
    if (!has_priority) expect_fields(2, 2, "N|L|G|E NAME");
    if (field(0).size() > 1 || std::string_view("nlge").find(type) == std::string_view::npos) {
      fail(fmt::format("the row {} has the type {}; expected N, L, G or E", in_quotes(field(1)),
                       in_quotes(field(0))));
    }
    is_named_mps_ = is_named_mps_ && !has_priority;
    std::uint32_t index = 0;
    if (section() == MpsSection::usercuts) {
      warn_once("cuts", "USERCUTS are left out, since they are no part of the linear program");
      type = 'x';
    } else if (type != 'n') {
      index = program_.add_row({});
    } else if (chosen_objective_ && chosen_objective_->first != field(1)) {
      warn(fmt::format("the row {} is left out, since OBJNAME names another", in_quotes(field(1))));
      type = 'x';
    } else {
      index = add_objective(field(1));
      if (has_priority) builder_.set_weight(index, number(3, "weight"));
    }
    if (!rows_.emplace(field(1), RowData{type, index, line()}).second) {
      fail(fmt::format("the row {} is named a second time", in_quotes(field(1))));
    }
  }

  std::uint32_t add_objective(std::string_view name) {
    if (program_.costs.size() == 1 && is_named_mps_) {
      warn(
          "each N row is taken as an objective, but most solvers keep only the first; OBJNAME "
          "chooses one");
    }
    return builder_.add_objective(name);
  }

  RowData& row_at(std::size_t place) {
    const auto found = rows_.find(field(place));
    if (found == rows_.end()) fail("there is no row " + in_quotes(field(place)));
    return found->second;
  }

  void read_marker() {
    const auto says = [this](std::string_view word) { return field_is(size() - 1, word); };
    if (says("'intorg'") || says("'intend'")) {
      is_among_integers_ = says("'intorg'");
    } else if (says("'sosorg'") || says("'sosend'")) {
      builder_.relax("a special ordered set");
    } else {
      fail(fmt::format("the marker is {}; expected 'INTORG' or 'INTEND'",
                       in_quotes(field(size() - 1))));
    }
  }

  void read_column() {
    if (size() >= 3 && field_is(size() - 2, "'marker'")) return read_marker();
    // In a fixed file, a line without a name carries on the column before.
    const bool has_name = !is_fixed() || size() % 2 == 1 || !current_;
    if (has_name) {
      expect_fields(size() > 3 ? 5 : 3, 5, "COLUMN ROW VALUE [ROW VALUE]");
      enter_column(field(0));
    }
    const std::string& name = program_.column_names[*current_];
    for (std::size_t place = has_name ? 1 : 0; place < size(); place += 2) {
      const RowData& row = row_at(place);
      if (!given_.emplace(&row, *current_).second) {
        fail(fmt::format("the coefficient of the column {} in the row {} is given a second time",
                         in_quotes(name), in_quotes(field(place))));
      }
      Exact value = number(place + 1, "coefficient of the column " + in_quotes(name));
      if (row.type == 'n') {
        program_.costs[row.index][*current_] = std::move(value);
      } else if (row.type != 'x' && value != 0) {
        program_.columns[*current_].push_back({row.index, std::move(value)});
      }
    }
  }

  void enter_column(std::string_view name) {
    std::optional<std::uint32_t> column = builder_.find_column(name);
    if (!column) {
      column = builder_.add_column(name);
      builder_.columns.back().is_integer = is_among_integers_;
      if (is_among_integers_) builder_.relax("integer variables, such as " + in_quotes(name));
    } else if (column != current_) {
      warn_once("scattered",
                fmt::format("the column {} comes again after others; its lines are taken together",
                            in_quotes(name)));
    }
    current_ = column;
  }

  /// A file may hold several sets in a section, for a user to choose from. A line that names no set
  /// belongs to that of the line before.
  bool is_in_first_set(const std::string& heading, std::optional<std::string_view> name) {
    auto& [first, current] = sets_[heading];
    if (name) current = *name;
    if (!first) first = current;
    if (current == *first) return true;
    warn_once(heading + ' ' + current,
              fmt::format("only the first set in {} counts, so {} is left out", heading,
                          in_quotes(current)));
    return false;
  }

  [[nodiscard]] Bound<Exact> limit(std::size_t place, const std::string& what) const {
    return builder_.as_limit(bound(place, what), what);
  }

  void read_values(std::optional<Bound<Exact>> RowData::*member, const std::string& heading) {
    expect_fields(2, 5, "[SET] ROW VALUE [ROW VALUE]");
    if (!is_in_first_set(heading, size() % 2 == 1 ? std::optional(field(0)) : std::nullopt)) return;
    for (std::size_t place = size() % 2; place < size(); place += 2) {
      RowData& row = row_at(place);
      const std::string what = "value of the row " + in_quotes(field(place));
      if (row.*member)
        fail(fmt::format("the row {} gets a second value in {}", in_quotes(field(place)), heading));
      row.*member = row.type == 'n' ? number(place + 1, what) : limit(place + 1, what);
      row.line = line();
    }
  }

  void read_bound() {
    const auto is = [this](std::string_view type) { return field_is(0, type); };
    const bool is_semicontinuous = is("sc") || is("si");
    const bool sets_lower = is("lo") || is("li") || is("fx");
    const bool sets_upper = is("up") || is("ui") || is("fx") || is_semicontinuous;
    const bool needs_value = (sets_lower || sets_upper) && !is_semicontinuous;
    if (!sets_lower && !sets_upper && !is("fr") && !is("mi") && !is("pl") && !is("bv")) {
      fail(fmt::format("the type is {}; expected UP, LO, FX, FR, MI, PL, BV, LI, UI or SC",
                       in_quotes(field(0))));
    }
    expect_fields(needs_value ? 3 : 2, 4, "TYPE [SET] COLUMN [VALUE]");
    const bool has_value =
        needs_value || size() == 4 ||
        (size() == 3 && builder_.find_column(field(1)) && !builder_.find_column(field(2)));
    const std::size_t place = size() - (has_value ? 2 : 1);
    if (!is_in_first_set("BOUNDS", place == 2 ? std::optional(field(1)) : std::nullopt)) return;
    const std::optional<std::uint32_t> column = builder_.find_column(field(place));
    const std::string name = in_quotes(field(place));
    if (!column) fail("there is no column " + name);
    if (is("bv") || is("li") || is("ui")) builder_.relax("integer variables, such as " + name);
    if (is_semicontinuous) builder_.relax("semi-continuous variables, such as " + name);
    const auto set = [&](detail::ProgramBuilder::Side side, Bound<Exact> value) {
      builder_.set_bound(*column, side, std::move(value));
    };
    const auto infinity = Bound<Exact>::infinity();
    if (sets_lower) set(&ColumnData::lower, limit(place + 1, "bound of the column " + name));
    if (sets_upper)
      set(&ColumnData::upper,
          has_value ? limit(place + 1, "bound of the column " + name) : infinity);
    if (is("fr") || is("mi") || is("bv"))
      set(&ColumnData::lower, is("bv") ? 0 : Bound<Exact>::minus_infinity());
    if (is("fr") || is("pl") || is("bv")) set(&ColumnData::upper, is("bv") ? 1 : infinity);
    if (is_semicontinuous) builder_.columns[*column].is_semicontinuous = true;
  }

  /// The bounds that only this format implies.
  void finish_columns() {
    std::array<bool, 2> has_warned{};
    for (std::size_t j = 0; j < builder_.columns.size(); ++j) {
      ColumnData& column = builder_.columns[j];
      const std::string name = in_quotes(program_.column_names[j]);
      if (!column.lower && column.upper.value_or(0) < 0) {
        column.lower = Bound<Exact>::minus_infinity();
        if (!std::exchange(has_warned[0], true))
          warn_at(column.line,
                  "a negative upper bound takes away the lower bound of 0, here from " + name);
      }
      if (column.is_integer && !column.lower && !column.upper) {
        column.upper = 1;
        if (!std::exchange(has_warned[1], true))
          warn_at(
              column.line,
              fmt::format("an integer column without bounds, such as {}, lies from 0 to 1", name));
      }
    }
  }

  void finish_rows() {
    for (const auto& [name, row] : rows_) {
      if (row.type == 'n' || row.type == 'x') continue;
      const Bound<Exact> side = row.side.value_or(0);
      Range<Exact>& range = program_.rows[row.index];
      if (row.type != 'l') range.lower = side;
      if (row.type != 'g') range.upper = side;
      if (row.width && side.is_finite()) {
        const bool reaches_down = row.type == 'l' || (row.type == 'e' && *row.width < 0);
        Bound<Exact>& far = reaches_down ? range.lower : range.upper;
        far = reaches_down ? Bound<Exact>::minus_infinity() : Bound<Exact>::infinity();
        if (row.width->is_finite())
          far = side.value() + magnitude(row.width->value()) * (reaches_down ? -1 : 1);
      }
      if (range.is_empty() || (row.width && !side.is_finite())) {
        fail_at(row.line,
                fmt::format("the row {} needs a finite right-hand side", in_quotes(name)));
      }
    }
  }

  void finish_objectives() {
    if (chosen_objective_ && program_.objective_names != std::vector{chosen_objective_->first}) {
      fail_at(chosen_objective_->second,
              fmt::format("OBJNAME is {}; expected an N row that comes after it",
                          in_quotes(chosen_objective_->first)));
    }
    if (program_.costs.empty()) {
      warn("there is no row of the type N, so the objective is 0");
      add_objective("none");
    }
    for (const auto& [name, row] : rows_) {
      if (row.type != 'n') continue;
      if (row.width)
        warn_at(row.line,
                fmt::format("a range on the objective {} plays no part", in_quotes(name)));
      if (row.side.value_or(0) == 0) continue;
      builder_.add_constant(row.index, -row.side->value());
      warn_at(row.line, fmt::format("the right-hand side of the objective {} is subtracted from "
                                    "it, as most solvers do; GLPK adds it",
                                    in_quotes(name)));
    }
    if (const auto comment = maximum_comment(); comment && !has_given_sense_ && !sense_) {
      if (!comment->is_binding) {
        fail_at(comment->line,
                "this comment speaks of a maximum, but the objective may be negated already; "
                "expected --sense max or --sense min");
      }
      sense_ = Sense::maximise;
    }
  }

  bool has_given_sense_;
  bool is_named_mps_;  ///< Such a file is seldom meant to have several objectives.
  detail::ProgramBuilder builder_;
  NamedProgram& program_ = builder_.program;
  std::optional<Sense> sense_;
  std::optional<std::pair<std::string, std::size_t>> chosen_objective_;  ///< With its line.
  std::map<std::string, RowData, std::less<>> rows_;
  std::optional<std::uint32_t> current_;
  bool is_among_integers_ = false;
  std::set<std::pair<const RowData*, std::size_t>> given_;
  /// By section: the first set, and that of the last line.
  std::map<std::string, std::pair<std::optional<std::string>, std::string>> sets_;
};

}  // namespace

NamedProgram read_mps(const TextFile& file, const MpsOptions& options, const Warn& warn) {
  return MpsReader(file, options, warn).read();
}

}  // namespace paraflow
