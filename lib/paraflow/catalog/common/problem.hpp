/// Problems by name, for callers that learn at run time which one they want.
///
/// An entry joins a problem's reader, solver, checker and printers. The command line and the
/// experiment harness know problems only through this table.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "paraflow/catalog/common/arguments.hpp"
#include "paraflow/io/formats/arc_table.hpp"
#include "paraflow/io/formats/file_kind.hpp"
#include "paraflow/model/common/linear_program.hpp"
#include "paraflow/model/common/options.hpp"
#include "paraflow/model/common/verdict.hpp"
#include "paraflow/model/oracle.hpp"
#include "paraflow/model/threshold.hpp"
#include "paraflow/plot/gnuplot.hpp"

namespace paraflow {

/// A result that an answer can have. The JSON leaves it out if it is empty.
struct ResultKey {
  enum class Shape : std::uint8_t { single, list, by_node };
  /// The JSON counts nodes and arcs from 1. A text may look like a number.
  enum class Items : std::uint8_t { numbers, nodes, arcs, texts };

  std::string name;
  Shape shape = Shape::single;
  Items items = Items::numbers;
};

/// A name for each node. If it is empty, the nodes keep those of the instance, or their numbers.
using NodeLabels = std::vector<std::string>;

struct MinimumCut {
  std::vector<Node> nodes;
  std::vector<ArcId> arcs;
};

struct Solution {
  AnswerSummary summary;
  std::optional<Exact> value;
  /// What all exact methods must agree on, besides the status and the value. May be empty.
  std::function<std::string()> essence;
  std::function<void(std::ostream&)> write_text;
  std::function<void(std::ostream&)> write_json;
  /// The same without the flow, the potentials and `cut`, and so quickly.
  std::function<void(std::ostream&)> write_brief_json;
  std::function<MinimumCut()> cut;  ///< Only for a maximum flow.
  std::function<Verdict()> verify;
  /// May be empty. Throws `std::invalid_argument` if there is nothing to draw.
  std::function<Plot()> plot;
  /// May be empty. A table in CSV, which has no rows if there is nothing to list.
  std::function<std::string(const NodeLabels&)> table;
  std::vector<ResultKey> result_keys;
};

struct InstanceSize {
  std::size_t nodes = 0;
  std::size_t arcs = 0;
  /// log2 of the M that a bisection on this instance starts from, if there is one.
  std::optional<double> log_m;
};

/// An instance that has been read, with the question asked of it.
struct Task {
  Question question;
  std::function<InstanceSize()> size;
  std::function<Solution(const SolveOptions&)> solve;
  std::function<Verdict(const JsonValue& answer)> verify;
  std::function<LinearProgram()> program;  ///< Empty unless the problem `is_linear`.
  std::function<Solution(const JsonValue& answer)> restore;  ///< It does not judge the answer.
  std::size_t whole_variables = 0;  ///< So many of the program's first variables must be whole.
};

/// An instance in place of the files. Only `mincost` and `maxflow` take a network so, and only the
/// `oracle_problems` a function.
using HeldInstance =
    std::variant<std::monostate, std::shared_ptr<const NamedNetwork>,
                 std::shared_ptr<const CapacityNetwork<Exact>>,
                 std::shared_ptr<const Minimiser<Exact>>, std::shared_ptr<const Refuter<Exact>>>;

struct TaskInput {
  std::vector<TextFile> files;
  Arguments arguments;
  Warn warn;
  bool needs_proof = false;  ///< Even where a certificate is optional.
  HeldInstance held;

  /// Null unless that is what it holds.
  template <class Instance>
  [[nodiscard]] std::shared_ptr<const Instance> held_as() const {
    const auto* const instance = std::get_if<std::shared_ptr<const Instance>>(&held);
    return instance == nullptr ? nullptr : *instance;
  }
  /// Throws `std::invalid_argument` unless there is exactly one.
  [[nodiscard]] const TextFile& only_file() const;
};

/// How a problem takes a graph, for a caller that holds one and has no file.
struct GraphInput {
  FileKind kind = FileKind::unknown;  ///< To write it as. Unknown if the problem takes no graph.
  bool has_arc_weights = false;       ///< In a max file.
  bool is_undirected = false;         ///< It reads each arc as an edge.
  std::size_t cost_count = 2;         ///< The usual one, where its kind of file has costs.
  bool has_weighted_sinks = false;
  bool has_times = false;  ///< As its second cost.
  bool moves = false;      ///< It takes two networks, for λ = 0 and for λ = 1.
};

struct Problem {
  std::string name;
  std::string summary;
  std::string example;  ///< A command line.
  std::vector<OptionSpec> options;
  /// The default comes first. Empty if there is no choice.
  std::vector<std::string> methods;
  bool chooses_method = false;  ///< The default method depends on the instance.
  bool has_flow_solver = false;
  bool has_max_flow_solver = false;  ///< As `has_flow_solver` is for flows of least cost.
  bool has_oracle = false;
  bool has_plot = false;
  bool is_linear = false;  ///< It can be exported as a linear program.
  bool reads_files = true;
  GraphInput graph;
  /// For a problem of the user's: the keys of `Stats::counters` that an experiment is to keep.
  std::vector<std::string> counters;
  /// Adds the options that put the optimum near the middle of the frontier, unless the input has
  /// a target already. May be empty.
  std::function<void(TaskInput&)> aim_at_middle;
  /// Throws `InputError` for a bad file, and `std::invalid_argument` for a bad option.
  std::function<Task(const TaskInput&)> load;

  [[nodiscard]] bool can_run_on(FlowSolver solver) const {
    return is_for_max_flows(solver) ? has_max_flow_solver : has_flow_solver;
  }
  /// The one that `chosen` lead to. Empty if the problem has none.
  [[nodiscard]] std::optional<FlowSolver> flow_solver(const SolveOptions& chosen) const {
    if (has_max_flow_solver) return chosen.max_flow_kernel();
    return has_flow_solver ? std::optional(chosen.kernel()) : std::nullopt;
  }
};

const std::vector<Problem>& problems();

/// Null if there is none of that name.
const Problem* find_problem(std::string_view name);

namespace detail {

/// The options that name a file which goes with the instance.
inline constexpr std::array side_file_options{"supplies", "trips", "towards", "towards-supplies"};

/// Asks the question of a stored answer. The arguments of `input` replace those that it names.
Task task_answered_by(const JsonValue& answer, TaskInput input,
                      const std::vector<Problem>& table = problems());

}  // namespace detail

}  // namespace paraflow
