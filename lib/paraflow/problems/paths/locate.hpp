/// New facilities in the plane whose largest travel cost is least (Ichimori 1982, Section 4.5).
///
/// In the coordinates x + y and x - y, the problem falls into two problems on a line.
#pragma once

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <vector>

#include "paraflow/model/locate.hpp"
#include "paraflow/problems/paths/line_location.hpp"
#include "paraflow/run/dispatch.hpp"

namespace paraflow {

namespace detail {

inline std::vector<Method> locate_methods() {
  return methods_for<LineLocation<Exact>>({Method::karp_orlin});
}

template <OrderedField T>
LeastLambda<LineLocation<T>> least_cost_on_line(FieldRun<T>& run, LineLocation<T>& line,
                                                Method method, const T& least) {
  ThresholdSearch search(run, line, least);
  if (method == Method::karp_orlin) {
    search.open(method);
    if (const auto trial = search.is_open() ? line.karp_orlin() : std::nullopt) search.test(*trial);
  }
  return std::move(search).run(method);
}

template <OrderedField T>
BasicLocationAnswer<T> locate(FieldRun<T>& run, const BasicFacilities<T>& facilities,
                              Method method) {
  T least{};
  facilities.for_each_travel(
      [&](const BasicTravel<T>& travel) { least = std::max(least, travel.fixed); });
  BasicLocationAnswer<T> answer;
  answer.status = Status::optimal;
  answer.value = least;
  answer.positions.assign(facilities.new_count(), {T{}, T{}});
  for (const int sign : {1, -1}) {
    run.trace(sign > 0 ? "on the line of x + y" : "on the line of x - y");
    std::vector<T> places;
    for (const auto& [x, y] : facilities.existing) places.push_back(sign > 0 ? x + y : x - y);
    const T shift = std::ranges::min(places);
    for (T& place : places) place -= shift;
    run.order.cover(std::ranges::max(places));
    LineLocation<T> line(run, facilities, places, least);
    const auto [cost, witness] = least_cost_on_line(run, line, method, least);
    if (!cost) return {{{.status = Status::infeasible}}, {}, witness->chain};
    if (*cost > *answer.value) {
      answer.value = *cost;
      answer.chain = witness->chain;
    }
    for (Node j = 0; j < facilities.new_count(); ++j) {
      const T half = (line.places()[j] + shift) / T(2);
      answer.positions[j][0] += half;
      answer.positions[j][1] += sign > 0 ? half : -half;
    }
  }
  return answer;
}

PARAFLOW_PRECOMPILED(locate);

}  // namespace detail

/// `parametric` is Algorithm 4.4. `karp-orlin` needs every rate to be 0 or 1.
template <OrderedField T = Exact>
BasicLocationAnswer<T> solve_location(const BasicFacilities<T>& facilities,
                                      const SolveOptions& options = {}) {
  validate(facilities);
  const Method method = choose_method(options, detail::locate_methods());
  facilities.for_each_travel([&](const BasicTravel<T>& travel) {
    if (method != Method::karp_orlin || travel.rate == T{} || travel.rate == T(1)) return;
    throw std::invalid_argument("the method 'karp-orlin' needs every rate to be 0 or 1");
  });
  const auto solve = [&](auto& run, const auto&... own) {
    return detail::locate(run, own..., method);
  };
  return solve_on<T>(options, solve, facilities);
}

extern PARAFLOW_INSTANCE(solve_location, Exact);

}  // namespace paraflow
