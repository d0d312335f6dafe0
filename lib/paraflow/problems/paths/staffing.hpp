/// The fewest workers who cover a cyclic demand (Ichimori 1982, Section 4.4).
///
/// The partial sums of the roster obey difference constraints whose lengths are linear in the
/// number of workers. The answer is the least number that leaves no negative cycle.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <stdexcept>
#include <string_view>
#include <utility>
#include <vector>

#include "paraflow/kernels/paths/bellman_ford.hpp"
#include "paraflow/model/staffing.hpp"
#include "paraflow/problems/paths/road_view.hpp"
#include "paraflow/run/dispatch.hpp"
#include "paraflow/search/threshold.hpp"

namespace paraflow {

namespace detail {

/// Times y, less the demands of the days listed, which count from 1 as in the thesis.
struct WeekTerm {
  int times;
  std::string_view days;
};

/// Formula (4.4), with y4 corrected.
inline const std::array<std::vector<WeekTerm>, 6> partial_sum_terms{{
    {{1, "6"}, {1, "7"}, {3, "2467"}},
    {{1, "7"}, {2, "16"}},
    {{1, ""}, {2, "16"}, {2, "17"}, {2, "27"}, {4, "12467"}},
    {{1, ""}, {2, "27"}, {3, "126"}, {3, "136"}, {3, "137"}},
    {{1, ""}, {3, "136"}, {3, "137"}, {3, "237"}, {3, "247"}, {5, "123467"}},
    {{1, ""}, {3, "247"}, {4, "1347"}},
}};

template <OrderedField T>
class StaffingOracle {
 public:
  using Number = T;

  /// No worker is there on more than `most` of the `days`.
  struct Witness {
    std::vector<Node> days;
    T most;

    bool operator==(const Witness& other) const { return days == other.days; }
  };

  StaffingOracle(FieldRun<T>& run, const BasicStaffingNeeds<T>& needs)
      : run_(run),
        demand_(needs.demand),
        days_(static_cast<Node>(demand_.size())),
        graph_{days_, {}} {
    add_constraints(days_ - needs.days_off, demand_);
    add_constraints(1, std::vector<T>(days_));
  }

  /// A fraction of a worker is of no use, but Megiddo's order needs the truth about each real
  /// number.
  std::optional<Witness> refute(const T& lambda) {
    const T workers = is_under_order_ ? lambda : floor_of(lambda);
    std::vector<T> lengths;
    for (const Linear<T>& length : lengths_) lengths.push_back(length.at(workers));
    const auto result = bellman_ford(RoadView(graph_, std::move(lengths), Traffic::one_way),
                                     std::array<Node, 1>{0}, run_.order);
    if (!result.negative_cycle.empty()) return witness_of(result.negative_cycle);
    sums.clear();
    for (const std::optional<T>& sum : result.tree.distance) sums.push_back(*sum);
    return std::nullopt;
  }

  [[nodiscard]] T real_root(const Witness& witness) const {
    T total{};
    for (const Node day : witness.days) total += demand_[day];
    return total / witness.most;
  }
  [[nodiscard]] T root(const Witness& witness) const { return ceil_of(real_root(witness)); }

  void report(const T& workers, bool is_enough) {
    run_.trace_row("workers|verdict", workers, is_enough ? "enough" : "too few");
    is_enough ? run_.value_is_at_most(ceil_of(workers))
              : run_.value_is_at_least(floor_of(workers) + T(1));
  }

  /// As many as the busiest day needs could start on each day.
  [[nodiscard]] SearchRange<T> range() const {
    return {std::ranges::max(demand_) * T(static_cast<int>(days_)), T(1)};
  }

  std::optional<Witness> run_at_unknown(MegiddoOrder<T>& order) {
    is_under_order_ = true;
    const auto result =
        bellman_ford(RoadView(graph_, lengths_, Traffic::one_way), std::array<Node, 1>{0}, order);
    if (result.negative_cycle.empty()) return std::nullopt;
    return witness_of(result.negative_cycle);
  }

  std::vector<T> sums;  ///< Of those who start before each day, at the last trial that was enough.

 private:
  /// Those who start in the `span` days up to each day number at least `least`.
  void add_constraints(Node span, const std::vector<T>& least) {
    for (Node end = 1; end <= days_; ++end) {
      graph_.arcs.push_back({end % days_, (end + days_ - span) % days_});
      const bool wraps = end < span || (end == days_);
      lengths_.push_back({-least[end - 1], T(wraps ? 1 : 0)});
    }
  }

  [[nodiscard]] Witness witness_of(const std::vector<Step>& cycle) const {
    Witness witness{};
    for (const Step step : cycle) {
      if (step.arc() < days_) witness.days.push_back(step.arc());
      witness.most += lengths_[step.arc()].slope;
    }
    return witness;
  }

  FieldRun<T>& run_;
  const std::vector<T>& demand_;
  Node days_;
  Digraph graph_;
  std::vector<Linear<T>> lengths_;
  bool is_under_order_ = false;
};

inline std::vector<Method> staffing_methods() {
  return methods_for<StaffingOracle<Exact>>({Method::closed_form});
}

/// Algorithm 4.3. It leaves the partial sums with the oracle, as a search does.
template <OrderedField T>
LeastLambda<StaffingOracle<T>> staff_week(FieldRun<T>& run, StaffingOracle<T>& oracle,
                                          const std::vector<T>& demand) {
  LeastLambda<StaffingOracle<T>> best{T{}, {}};
  const auto bound_by = [&](typename StaffingOracle<T>::Witness witness) {
    T bound = oracle.real_root(witness);
    if (*best.lambda < bound) best = {ceil_of(bound), std::move(witness)};
    return bound;
  };
  T alpha{};
  T beta{};
  for (Node day = 0; day < 7; ++day) {
    alpha = std::max(alpha, bound_by({{day}, T(1)}));
    beta = std::max(beta, bound_by({{day, (day + 2) % 7, (day + 4) % 7, (day + 6) % 7}, T(3)}));
  }
  run.trace("y_alpha {}, y_beta {}, y_gamma {}", alpha, beta,
            bound_by({{0, 1, 2, 3, 4, 5, 6}, T(5)}));
  std::vector<T>& sums = oracle.sums;
  sums.resize(1);
  for (const std::vector<WeekTerm>& terms : partial_sum_terms) {
    std::vector<T> values;
    for (const auto& [times, days] : terms) {
      T& value = values.emplace_back(T(times) * *best.lambda);
      for (const char day : days) value -= demand[static_cast<std::size_t>(day - '1')];
    }
    sums.push_back(std::ranges::min(values));
  }
  run.trace("partial sums {}, {}, {}, {}, {}, {}", sums[1], sums[2], sums[3], sums[4], sums[5],
            sums[6]);
  return best;
}

template <OrderedField T>
BasicStaffingAnswer<T> staff(FieldRun<T>& run, const BasicStaffingNeeds<T>& needs, Method method) {
  StaffingOracle<T> oracle(run, needs);
  const auto [workers, witness] = method == Method::closed_form
                                      ? staff_week(run, oracle, needs.demand)
                                      : ThresholdSearch(run, oracle, T{}).run(method);
  BasicStaffingAnswer<T> answer;
  answer.status = Status::optimal;
  answer.value = workers;
  if (witness) answer.days = witness->days;
  std::vector<T>& sums = oracle.sums;
  sums.push_back(*workers);
  const std::size_t days = needs.demand.size();
  const std::size_t shift = days - needs.days_off;
  for (std::size_t end = 1; end <= days; ++end) {
    answer.roster.push_back(sums[end] - sums[end - 1]);
    const T earlier = end >= shift ? sums[end - shift] : sums[end + days - shift] - *workers;
    answer.cover.push_back(sums[end] - earlier);
  }
  return answer;
}

PARAFLOW_PRECOMPILED(staff);

}  // namespace detail

/// `closed-form` is Algorithm 4.3, and is the default where it applies: seven days, with two off.
/// The other methods run Bellman–Ford.
template <OrderedField T = Exact>
BasicStaffingAnswer<T> solve_staffing(const BasicStaffingNeeds<T>& needs,
                                      const SolveOptions& options = {}) {
  validate(needs);
  const bool is_week = needs.demand.size() == 7 && needs.days_off == 2;
  const Method method = is_week && !options.method
                            ? Method::closed_form
                            : choose_method(options, detail::staffing_methods());
  if (method == Method::closed_form && !is_week) {
    throw std::invalid_argument(
        "the closed form is for seven days with two off; expected another method, such as newton");
  }
  const auto solve = [&](auto& run, const auto&... own) {
    return detail::staff(run, own..., method);
  };
  return solve_on<T>(options, solve, needs);
}

extern PARAFLOW_INSTANCE(solve_staffing, Exact);

}  // namespace paraflow
