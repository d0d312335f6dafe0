/// How a problem is to be solved. No choice here changes an exact optimal value.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "paraflow/model/common/names.hpp"
#include "paraflow/number/order.hpp"

namespace paraflow {

/// The methods of the library's problems. A user's problem may name others: see `own_method`.
enum class Method : std::uint8_t {
  // The searches for one λ. An oracle gets those that its members allow.
  newton,               ///< Steps to a chord, or to the root of a witness.
  parametric,           ///< The kernel runs at the unknown λ* under Megiddo's order.
  parametric_dns,       ///< `parametric`, with the shortest paths of Dekel, Nassimi and Sahni.
  parametric_kucera,    ///< `parametric`, with Kučera's shortest paths.
  hybrid,               ///< `newton`, guarded by parametric search.
  bisection,            ///< Halves the interval until it can hold only one candidate.
  bisection_early,      ///< Halves it until what is known names λ*.
  bisection_galloping,  ///< `bisection_early`, after doubling or halving from a natural start.
  bisection_log,        ///< `bisection_early`, after a search for the exponent of λ*.
  stern_brocot,         ///< Gallops down the tree of all fractions, with the early stop.
  newton_look_ahead,    ///< For a threshold: tries twice Newton's step first.
  // For a whole frontier.
  parametric_simplex,  ///< By pivots.
  dichotomic,          ///< By solves at chords.
  weight_space,        ///< By solves at the corners of what is known of it.
  // For one problem each.
  expansion,   ///< Newton's method on levels, where each flow starts from the last.
  karp_orlin,  ///< Parametric shortest paths for slopes of 0 and 1.
  closed_form,
  voronoi,  ///< Links only between stations whose regions touch.
  all_pairs,
  exchange,            ///< A spanning tree follows the parameter, one exchange at a time.
  howard,              ///< Policy iteration.
  young_tarjan_orlin,  ///< A tree of shortest paths follows the parameter.
  nested,              ///< Minimum cuts by the engine of lexicographic sharing.
};

template <>
struct Names<Method> {
  static constexpr auto table = std::to_array<Named<Method>>({
      {Method::newton, "newton"},
      {Method::parametric, "parametric"},
      {Method::parametric_dns, "parametric-dns"},
      {Method::parametric_kucera, "parametric-kucera"},
      {Method::hybrid, "hybrid"},
      {Method::bisection, "bisection"},
      {Method::bisection_early, "bisection-early"},
      {Method::bisection_galloping, "bisection-galloping"},
      {Method::bisection_log, "bisection-log"},
      {Method::stern_brocot, "stern-brocot"},
      {Method::newton_look_ahead, "newton-look-ahead"},
      {Method::parametric_simplex, "parametric-simplex"},
      {Method::dichotomic, "dichotomic"},
      {Method::weight_space, "weight-space"},
      {Method::expansion, "expansion"},
      {Method::karp_orlin, "karp-orlin"},
      {Method::closed_form, "closed-form"},
      {Method::voronoi, "voronoi"},
      {Method::all_pairs, "all-pairs"},
      {Method::exchange, "exchange"},
      {Method::howard, "howard"},
      {Method::young_tarjan_orlin, "young-tarjan-orlin"},
      {Method::nested, "nested"},
  });
};

enum class FlowSolver : std::uint8_t {
  simplex,       ///< The network simplex, which stays warm between solves.
  orlin,         ///< Orlin's enhanced capacity scaling.
  rounding,      ///< Capacity rounding, after Fujishige and Galil and Tardos.
  cost_scaling,  ///< Goldberg and Tarjan's cost scaling.
  automatic,     ///< The simplex, helped by cost scaling where its progress is slow.
  dinic,         ///< For maximum flows: Dinic's blocking flows.
  push_relabel,  ///< For maximum flows: Goldberg and Tarjan's preflows.
};

/// The others find flows of least cost.
constexpr bool is_for_max_flows(FlowSolver solver) {
  return solver == FlowSolver::dinic || solver == FlowSolver::push_relabel;
}

template <>
struct Names<FlowSolver> {
  static constexpr auto table = std::to_array<Named<FlowSolver>>({
      {FlowSolver::simplex, "simplex"},
      {FlowSolver::orlin, "orlin"},
      {FlowSolver::rounding, "rounding"},
      {FlowSolver::cost_scaling, "cost-scaling"},
      {FlowSolver::automatic, "auto"},
      {FlowSolver::dinic, "dinic"},
      {FlowSolver::push_relabel, "push-relabel"},
  });
};

/// The numbers that an instance of `Exact` numbers is solved on. Any other instance is solved on
/// its own.
enum class NumberKind : std::uint8_t {
  automatic,  ///< Exact: denominators are cleared, and the narrowest safe integer is used.
  rational,   ///< Exact: GMP rationals.
  floating,   ///< Doubles. The answer is not certified.
};

template <>
struct Names<NumberKind> {
  static constexpr auto table = std::to_array<Named<NumberKind>>({
      {NumberKind::automatic, "auto"},
      {NumberKind::rational, "rational"},
      {NumberKind::floating, "double"},
  });
};

/// The side test of Katoh's parametric methods.
enum class SideTestForm : std::uint8_t {
  symbolic,  ///< One or two solves at λ ± ε, where ε is infinitesimal.
  printed,   ///< The paper's three solves, with ε = 1/(2M² + 1).
};

template <>
struct Names<SideTestForm> {
  static constexpr auto table = std::to_array<Named<SideTestForm>>({
      {SideTestForm::symbolic, "symbolic"},
      {SideTestForm::printed, "printed"},
  });
};

/// One step of a search, as a row of a table. Its numbers are exact text.
struct SearchStep {
  std::vector<std::string> names;
  std::vector<std::string> cells;
};

/// How `hybrid` shares its solves between Newton's method and the guard.
struct HybridPace {
  std::uint64_t opening = 16;        ///< Newton's steps before the guard's first turn.
  std::uint64_t steps_per_turn = 4;  ///< Those of the opening count too.
};

struct SolveOptions {
  /// By default, the problem's fastest.
  std::optional<Method> method;
  /// For the defaults, see `kernel` and `max_flow_kernel`.
  std::optional<FlowSolver> flow_solver;
  NumberKind number = NumberKind::automatic;
  /// Runs on counting numbers, and fills `Stats::counts`.
  bool count = false;
  SideTestForm oracle = SideTestForm::symbolic;
  /// Gets a line for each step of the search, unless it is empty.
  std::function<void(const std::string&)> trace;
  /// For numbers that round, in place of each default. See `Tolerance`.
  std::optional<double> tolerance;
  /// For a problem of the user's: a method that `Method` does not list. Empty if there is none.
  std::string own_method;
  /// In seconds, for each solve. After it the solve returns what it knows, with the status `limit`.
  std::optional<double> time_limit;
  /// Does the same once it returns true. The solving thread asks it often, so it must be quick. It
  /// must not throw.
  std::function<bool()> should_stop;
  /// Gets the rows of the trace before they are laid out, unless it is empty.
  std::function<void(SearchStep)> on_step;
  HybridPace pace;

  [[nodiscard]] bool is_watched() const { return trace || on_step; }
  /// What is left of the time limit, if there is one, once `seconds` are spent.
  [[nodiscard]] std::optional<double> time_left_after(double seconds) const {
    return time_limit ? std::optional(std::max(*time_limit - seconds, 0.0)) : std::nullopt;
  }

  template <OrderedRing T>
  [[nodiscard]] Tolerance tolerance_on(Tolerance default_for_doubles = {}) const {
    return tolerance ? Tolerance{*tolerance} : tolerance_for<T>(default_for_doubles);
  }

  /// The name of either kind of method. Empty for the default.
  [[nodiscard]] std::string method_name() const { return method ? name_of(*method) : own_method; }
  void set_method(const std::string& name) {
    method = from_name<Method>(name);
    own_method = method ? "" : name;
  }

  [[nodiscard]] Method search_method() const { return method.value_or(Method::newton); }
  /// For flows of least cost. The searches that are set against Katoh's run on capacity rounding by
  /// default.
  [[nodiscard]] FlowSolver kernel() const {
    const Method chosen = search_method();
    const bool is_warm = chosen == Method::newton || chosen == Method::parametric_simplex ||
                         chosen == Method::dichotomic || chosen == Method::weight_space;
    return flow_solver.value_or(is_warm ? FlowSolver::automatic : FlowSolver::rounding);
  }
  /// For maximum flows on an instance of `T`s. Push-relabel moves amounts far above the value of
  /// the flow, so numbers that round get Dinic's method by default.
  template <OrderedRing T = Exact>
  [[nodiscard]] FlowSolver max_flow_kernel() const {
    if (flow_solver && is_for_max_flows(*flow_solver)) return *flow_solver;
    const bool rounds = std::same_as<T, Exact> ? number == NumberKind::floating : !is_exact<T>;
    return rounds ? FlowSolver::dinic : FlowSolver::push_relabel;
  }
  /// Whether a solve is cheap if its costs are near those of the last.
  [[nodiscard]] bool has_warm_kernel() const {
    return kernel() == FlowSolver::simplex || kernel() == FlowSolver::automatic;
  }
};

}  // namespace paraflow
