#include "paraflow/io/formats/vlp.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "paraflow/io/formats/lp_format.hpp"
#include "paraflow/io/text/line_reader.hpp"
#include "paraflow/model/frontier.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow {

namespace {

class VlpReader : detail::LineReader {
 public:
  using LineReader::LineReader;

  LinearProgram read() && {
    read_header();
    while (next_data_line() && !field_is(0, "e")) {
      if (field_is(0, "a") || field_is(0, "o")) {
        read_coefficient(field_is(0, "a"));
      } else if (field_is(0, "i") || field_is(0, "j")) {
        read_range(field_is(0, "i") ? program_.rows : program_.variables);
      } else if (field_is(0, "k")) {
        read_generator();
      } else {
        fail(fmt::format("a line starts with {}; expected c, a, o, i, j, k or e",
                         in_quotes(field(0))));
      }
    }
    if (size() == 0) fail("the file ends without the line 'e'; expected it after the data");
    for (const std::size_t kind : {0U, 1U}) {
      refuse_repeats(seen_[kind], kind == 0 ? "row" : "objective");
      if (announced_[kind] == 0 || announced_[kind] == seen_[kind].size()) continue;
      warn(fmt::format("there are {} '{}' lines, but the 'p' line announces {}", seen_[kind].size(),
                       "ao"[kind], announced_[kind]));
    }
    require_orthant();
    if (next_data_line()) warn("what follows the line 'e' is ignored");
    return std::move(program_);
  }

 private:
  bool next_data_line() {
    while (next() && is_comment()) {
    }
    return size() > 0;
  }

  /// A column, a row or an objective, and the line that gives their coefficient.
  using Mention = std::array<std::uint32_t, 3>;

  void refuse_repeats(std::vector<Mention>& mentions, std::string_view what) const {
    if (!std::ranges::is_sorted(mentions)) std::ranges::sort(mentions);
    const auto repeat = std::ranges::adjacent_find(
        mentions, [](const Mention& a, const Mention& b) { return a[0] == b[0] && a[1] == b[1]; });
    if (repeat != mentions.end()) {
      fail_at((*std::next(repeat))[2],
              fmt::format("the coefficient of column {} in {} {} is given a second time",
                          (*repeat)[0] + 1, what, (*repeat)[1] + 1));
    }
  }

  void read_header() {
    constexpr std::string_view form = "p vlp min|max ROWS COLUMNS NONZEROS OBJECTIVES NONZEROS";
    find_problem_line(form, "aoijk");
    const bool has_cone = field_is(8, "cone") || field_is(8, "dualcone");
    expect_fields(has_cone ? 11 : 8, has_cone ? 11 : 8,
                  has_cone ? "p vlp ... cone GENERATORS NONZEROS" : form);
    if (has_cone) generators_.emplace(count(9, "number of generators"));
    header_line_ = line();
    if (!field_is(1, "vlp") || !(field_is(2, "min") || field_is(2, "max"))) {
      fail(fmt::format("expected '{}'", form));
    }
    program_.sense = field_is(2, "min") ? Sense::minimise : Sense::maximise;
    program_.rows.resize(count(3, "number of rows"));
    program_.variables.assign(count(4, "number of columns"), {0, 0});
    program_.columns.resize(program_.variables.size());
    is_bounded_.resize(program_.rows.size() + program_.variables.size());
    const std::size_t objectives = whole(6, "number of objectives", 1, max_criteria);
    expect_table(objectives, program_.variables.size(), "objectives and columns");
    program_.costs.assign(objectives, std::vector<Exact>(program_.variables.size()));
    announced_ = {whole(5, "number of nonzeros", 0, UINT32_MAX),
                  whole(7, "number of nonzeros", 0, UINT32_MAX)};
  }

  [[nodiscard]] std::uint32_t index(std::size_t place, std::string_view what,
                                    std::size_t size) const {
    return node(place, what, static_cast<Node>(size));
  }

  void read_coefficient(bool is_row) {
    expect_fields(4, 4, is_row ? "a ROW COLUMN VALUE" : "o OBJECTIVE COLUMN VALUE");
    const std::uint32_t i = is_row ? index(1, "row", program_.rows.size())
                                   : index(1, "objective", program_.costs.size());
    const std::uint32_t j = index(2, "column", program_.variables.size());
    seen_[is_row ? 0 : 1].push_back({j, i, static_cast<std::uint32_t>(line())});
    Exact value = number(3, "coefficient");
    if (!is_row) {
      program_.costs[i][j] = std::move(value);
    } else if (value != 0) {
      program_.columns[j].push_back({i, std::move(value)});
    }
  }

  void read_generator() {
    expect_fields(4, 4, "k OBJECTIVE GENERATOR VALUE");
    const std::uint32_t objective = index(1, "objective", program_.costs.size());
    const std::uint32_t generator =
        whole(2, "generator", 0, static_cast<std::uint32_t>(generators_ ? generators_->size() : 0));
    if (generator == 0) return warn_once("duality", "the duality parameter plays no part");
    if (!(*generators_)[generator - 1].emplace(objective, number(3, "coefficient")).second) {
      fail(
          fmt::format("entry {} of generator {} is given a second time", objective + 1, generator));
    }
  }

  /// The orthant is its own dual, so both ways to give a cone have the same test.
  void require_orthant() {
    if (!generators_) return;
    std::set<std::uint32_t> axes;
    bool is_inside = true;
    for (auto& generator : *generators_) {
      std::erase_if(generator, [](const auto& entry) { return entry.second == 0; });
      for (const auto& [objective, value] : generator) is_inside = is_inside && value > 0;
      if (generator.size() == 1) axes.insert(generator.begin()->first);
    }
    if (is_inside && axes.size() == program_.costs.size()) return;
    fail_at(header_line_,
            "the file asks for another ordering cone; expected the usual one, in which each "
            "objective counts by itself");
  }

  void read_range(std::vector<Range<Exact>>& ranges) {
    const bool is_both = field_is(2, "d");
    const std::size_t fields = field_is(2, "f") ? 3 : is_both ? 5 : 4;
    expect_fields(fields, fields, "i|j INDEX f', '... l|u|s VALUE' or '... d LOWER UPPER");
    const std::size_t place = index(1, "index", ranges.size());
    Range<Exact>& range = ranges[place];
    auto is_bounded = is_bounded_[place + (field_is(0, "i") ? 0 : program_.rows.size())];
    const auto name = [&] {
      return fmt::format("{} {}", field_is(0, "i") ? "row" : "column", place + 1);
    };
    if (is_bounded) fail(fmt::format("the bounds of {} are given a second time", name()));
    is_bounded = true;
    range = {};
    if (is_both || field_is(2, "l") || field_is(2, "s")) range.lower = bound(3, "bound");
    if (is_both || field_is(2, "u") || field_is(2, "s")) range.upper = bound(fields - 1, "bound");
    if (fields == 4 && !field_is(2, "l") && !field_is(2, "u") && !field_is(2, "s")) {
      fail(fmt::format("the type is {}; expected f, l, u, d or s", in_quotes(field(2))));
    }
    if (range.is_empty()) fail("no number lies between the bounds of " + name());
  }

  LinearProgram program_;
  std::array<std::size_t, 2> announced_{};
  std::array<std::vector<Mention>, 2> seen_;
  std::vector<bool> is_bounded_;  ///< The rows, and then the columns.
  std::optional<std::vector<std::map<std::uint32_t, Exact>>>
      generators_;  ///< Of the ordering cone.
  std::size_t header_line_ = 0;
};

void write_vlp_ranges(std::ostream& out, char letter, const std::vector<Range<Exact>>& ranges) {
  for (std::size_t i = 0; i < ranges.size(); ++i) {
    const auto& [lower, upper] = ranges[i];
    out << letter << ' ' << i + 1 << ' ';
    if (lower == upper) {
      out << "s " << detail::decimal_field(lower);
    } else if (lower.is_finite() && upper.is_finite()) {
      out << "d " << detail::decimal_field(lower) << ' ' << detail::decimal_field(upper);
    } else if (lower.is_finite() || upper.is_finite()) {
      out << (lower.is_finite() ? "l " : "u ")
          << detail::decimal_field(lower.is_finite() ? lower : upper);
    } else {
      out << 'f';
    }
    out << '\n';
  }
}

}  // namespace

LinearProgram read_vlp(const TextFile& file, const Warn& warn) {
  return VlpReader(file, warn).read();
}

void write_vlp(std::ostream& out, const LinearProgram& program) {
  const LinearProgram written = detail::in_decimals(program);
  std::string entries;
  std::string costs;
  for (std::size_t j = 0; j < written.columns.size(); ++j) {
    for (const auto& [i, value] : written.columns[j]) {
      entries += fmt::format("a {} {} {}\n", i + 1, j + 1, detail::decimal_field(value));
    }
    for (std::size_t k = 0; k < written.costs.size(); ++k) {
      if (written.costs[k][j] != 0) {
        costs +=
            fmt::format("o {} {} {}\n", k + 1, j + 1, detail::decimal_field(written.costs[k][j]));
      }
    }
  }
  out << fmt::format("p vlp {} {} {} {} {} {}\n", written.sense == Sense::minimise ? "min" : "max",
                     written.rows.size(), written.columns.size(), std::ranges::count(entries, '\n'),
                     written.costs.size(), std::ranges::count(costs, '\n'))
      << entries << costs;
  write_vlp_ranges(out, 'i', written.rows);
  write_vlp_ranges(out, 'j', written.variables);
  out << "e\n";
}

}  // namespace paraflow
