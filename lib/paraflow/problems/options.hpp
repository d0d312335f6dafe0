/// How a problem is to be solved. No choice here changes an exact optimal value.
#pragma once

#include <cstdint>
#include <optional>

#include "paraflow/model/names.hpp"

namespace paraflow {

/// The search for λ*.
enum class Method : std::uint8_t {
  newton,           ///< Chord steps.
  parametric,       ///< The kernel runs at the unknown λ* under Megiddo's order.
  bisection,        ///< Halves the interval until it can hold only one joint point.
  bisection_early,  ///< Halves it until its ends give neighbouring vertices.
};

template <>
struct Names<Method> {
  static constexpr auto table = std::to_array<Named<Method>>({
      {Method::newton, "newton"},
      {Method::parametric, "parametric"},
      {Method::bisection, "bisection"},
      {Method::bisection_early, "bisection-early"},
  });
};

enum class FlowSolver : std::uint8_t { simplex, orlin };

template <>
struct Names<FlowSolver> {
  static constexpr auto table = std::to_array<Named<FlowSolver>>({
      {FlowSolver::simplex, "simplex"},
      {FlowSolver::orlin, "orlin"},
  });
};

/// The numbers that the kernels run on.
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

struct SolveOptions {
  /// By default, the problem's fastest.
  std::optional<Method> method;
  /// By default the simplex under `newton`, and Orlin's algorithm under the other methods.
  std::optional<FlowSolver> flow_solver;
  NumberKind number = NumberKind::automatic;
  /// Runs on counting numbers, and fills `Stats::counts`.
  bool count = false;

  [[nodiscard]] Method search_method() const { return method.value_or(Method::newton); }
  [[nodiscard]] FlowSolver kernel() const {
    const bool is_newton = search_method() == Method::newton;
    return flow_solver.value_or(is_newton ? FlowSolver::simplex : FlowSolver::orlin);
  }
};

}  // namespace paraflow
