/// What a user asks of an experiment: grids of runs, their limits, and the figures to draw.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "experiments/harness/process/limits.hpp"
#include "experiments/harness/spec/formula.hpp"
#include "generators/family.hpp"
#include "paraflow/catalog/common/problem.hpp"
#include "paraflow/io/text/tex.hpp"

namespace paraflow::harness {

/// The version of the specs that this build knows. It reads this one and all before.
inline constexpr int spec_format = 2;

/// What a spec may name. A program of your own may add to both lists.
struct Repertoire {
  std::vector<Problem> problems = paraflow::problems();
  std::vector<Family> families = paraflow::families();
  /// If it is not empty, a folder in which files are looked for first. Its `versions.json` goes
  /// into the manifest.
  std::filesystem::path bundle;
};

enum class Target : std::uint8_t {
  given,    ///< The problem's options come from the spec, or else from the family.
  central,  ///< Where neither has any, they aim at the middle of the frontier.
};

/// Another program, as a solver, as a generator, or as a problem with all its methods.
struct Program {
  std::size_t line = 0;
  std::string name;
  std::vector<std::string> command;   ///< Its words, with placeholders such as `{instance}`.
  std::vector<std::string> files;     ///< Those that it needs and its words do not name.
  std::vector<std::string> options;   ///< Of a generator. Each is one more placeholder.
  std::vector<std::string> optional;  ///< The placeholders that a grid may leave empty.

  [[nodiscard]] bool uses(std::string_view placeholder) const;
};

/// Every combination of these lists is a run.
struct Grid {
  std::size_t line = 0;
  std::string label;
  std::vector<Family> families;
  std::vector<std::string> files;  ///< Names or patterns, as the spec writes them.
  bool is_as_made = false;         ///< Each file brings the options of its line `c made for:`.
  /// Options for a family: each size, with each number of bits, and each of `variants`.
  std::vector<Arguments> sizes;
  std::vector<std::string> bits;
  std::vector<Arguments> variants;
  std::vector<std::string> seeds;
  bool has_arcs_per_node = false;
  /// Each size and bit length draws its own instances, rather than one seed's in more detail.
  bool is_independent = false;
  std::vector<Problem> problems;
  Arguments options;  ///< Those with one value.
  /// Each combination of the problems' options that have several values.
  std::vector<Arguments> sweeps = std::vector<Arguments>(1);
  Target target = Target::given;
  /// An empty list stands for the default alone.
  std::vector<std::string> methods;  ///< These may name other programs too, and `default`.
  std::vector<FlowSolver> flow_solvers;
  std::vector<NumberKind> numbers;
  /// For the runs on doubles. One that is empty stands for the default.
  std::vector<std::optional<double>> tolerances;
  std::vector<SideTestForm> oracles;
  bool count = true;
  /// The column of each option that is given.
  std::map<std::string, std::string> family_columns;
  std::map<std::string, std::string> problem_columns;
};

/// A column that a formula fills from the others.
struct DerivedColumn {
  std::string name;
  Formula formula;
};

/// A line to compare the measurements with.
struct Guide {
  std::string y;
  std::string label;
  Formula formula;
  /// For a bound that hides a constant: it is drawn through the highest of the first points.
  bool is_scaled = true;
  /// If not empty, the one series that it is about. It starts there, and is as long as that is.
  std::string series;
};

enum class Statistic : std::uint8_t { median, mean };

enum class FigureKind : std::uint8_t {
  curves,   ///< `y` against `x`.
  profile,  ///< The share of instances solved within a factor of the best (Dolan and Moré 2002).
  cactus,   ///< The `y` of the solved instances, sorted.
  scatter,  ///< For each instance, the `y` of each series against that of one of them.
};

/// Panels side by side for the columns in `y`, and one above the other for the values of `panels`.
struct Figure {
  std::size_t line = 0;
  std::string name;
  std::string title;
  std::string x;
  std::vector<std::string> y;
  std::vector<std::string> series;
  std::string panels;  ///< May be empty.
  std::map<std::string, std::vector<std::string>> where;
  std::vector<std::string> linear;  ///< The columns whose axes are not logarithmic.
  Statistic statistic = Statistic::median;
  double fit_from = 0;
  std::vector<Guide> guides;
  /// The spec's `option_columns`.
  std::vector<std::string> options;
  /// Settings that may differ behind one point. Any other that does splits the series.
  std::vector<std::string> pool;
  FigureKind kind = FigureKind::curves;
  std::string against;  ///< The series on the x axis of a scatter plot. Empty for the first.
  std::vector<std::string> drawn;  ///< The other series are only in the tables. Empty for all.
  std::vector<MathLabel> math;     ///< The spec's.
};

struct Spec {
  std::string file_name;
  /// Format 1, which a spec has unless it says otherwise, runs Katoh's methods on `orlin`.
  int format = 1;
  std::string title;
  Limits limits;
  /// A quicker run is repeated for this long, and its least time is kept.
  double repeat_seconds = 0;
  std::vector<Grid> grids;
  std::vector<Figure> figures;
  /// The counters of its problems that are not among the usual columns.
  std::vector<std::string> own_columns;
  /// The options that it gives to families and problems.
  std::vector<std::string> option_columns;
  std::vector<DerivedColumn> derived;
  std::vector<Program> solvers;
  std::vector<Program> generators;
  std::vector<Program> problems;
  std::vector<MathLabel> math;

  /// The counters, the options and the derived columns.
  [[nodiscard]] std::vector<std::string> extra_columns() const;
  /// Fills the derived columns.
  void derive(Row& row) const;
  /// The column for a counter of any name: in small letters, with `own_` in front if it is taken.
  [[nodiscard]] std::string counter_column(const std::string& name) const;
};

namespace detail {

/// The text in small letters, with `_` for all but letters and digits.
std::string as_column_name(std::string_view text);
/// Whether a formula would read it as one name.
bool is_column_name(std::string_view text);

}  // namespace detail
}  // namespace paraflow::harness

namespace paraflow {

template <>
struct Names<harness::Target> {
  static constexpr auto table = std::to_array<Named<harness::Target>>({
      {harness::Target::given, "given"},
      {harness::Target::central, "central"},
  });
};

template <>
struct Names<harness::FigureKind> {
  static constexpr auto table = std::to_array<Named<harness::FigureKind>>({
      {harness::FigureKind::curves, "curves"},
      {harness::FigureKind::profile, "profile"},
      {harness::FigureKind::cactus, "cactus"},
      {harness::FigureKind::scatter, "scatter"},
  });
};

template <>
struct Names<harness::Statistic> {
  static constexpr auto table = std::to_array<Named<harness::Statistic>>({
      {harness::Statistic::median, "median"},
      {harness::Statistic::mean, "mean"},
  });
};

}  // namespace paraflow
