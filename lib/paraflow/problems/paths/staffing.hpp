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
#include "paraflow/run/finishing.hpp"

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
class Staffing {
 public:
  Staffing(FieldRun<T>& run, const BasicStaffingNeeds<T>& needs)
      : run_(run),
        demand_(needs.demand),
        days_(static_cast<Node>(demand_.size())),
        shift_(days_ - needs.days_off),
        graph_{days_, {}} {}

  BasicStaffingAnswer<T> solve(Method method) && {
    if (method == Method::closed_form) {
      closed_form();
    } else {
      add_constraints(shift_, demand_);
      add_constraints(1, std::vector<T>(days_));
      if (method == Method::parametric && !is_enough(T{})) parametric();
      // Newton's method. The parametric run leaves the optimum, which one step confirms.
      std::uint64_t steps = 1;
      for (; !is_enough(workers_); ++steps) ++run_.stats.counters["iterations"];
      record_finishing_steps<T>(run_.stats, method, steps, 1);
    }
    answer_.status = Status::optimal;
    answer_.value = workers_;
    sums_.push_back(workers_);
    for (Node day = 0; day < days_; ++day) {
      answer_.roster.push_back(sums_[day + 1] - sums_[day]);
    }
    for (Node end = 1; end <= days_; ++end) {
      const T earlier =
          end >= shift_ ? sums_[end - shift_] : sums_[end + days_ - shift_] - workers_;
      answer_.cover.push_back(sums_[end] - earlier);
    }
    return std::move(answer_);
  }

 private:
  /// No worker is there on more than `most` of `days`. Returns the bound that this gives.
  T bound_by(std::vector<Node> days, const T& most) {
    T total{};
    for (const Node day : days) total += demand_[day];
    T bound = total / most;
    if (workers_ < bound) {
      workers_ = ceil_of(bound);
      answer_.days = std::move(days);
    }
    return bound;
  }

  void closed_form() {
    T alpha{};
    T beta{};
    for (Node day = 0; day < 7; ++day) {
      alpha = std::max(alpha, bound_by({day}, T(1)));
      beta = std::max(beta, bound_by({day, (day + 2) % 7, (day + 4) % 7, (day + 6) % 7}, T(3)));
    }
    run_.trace("y_alpha {}, y_beta {}, y_gamma {}", alpha, beta,
               bound_by({0, 1, 2, 3, 4, 5, 6}, T(5)));
    sums_.resize(1);
    for (const std::vector<WeekTerm>& terms : partial_sum_terms) {
      std::vector<T> values;
      for (const auto& [times, days] : terms) {
        T& value = values.emplace_back(T(times) * workers_);
        for (const char day : days) value -= demand_[static_cast<std::size_t>(day - '1')];
      }
      sums_.push_back(std::ranges::min(values));
    }
    run_.trace("partial sums {}, {}, {}, {}, {}, {}", sums_[1], sums_[2], sums_[3], sums_[4],
               sums_[5], sums_[6]);
  }

  /// Those who start in the `span` days up to each day number at least `least`.
  void add_constraints(Node span, const std::vector<T>& least) {
    for (Node end = 1; end <= days_; ++end) {
      graph_.arcs.push_back({end % days_, (end + days_ - span) % days_});
      const bool wraps = end < span || (end == days_);
      lengths_.push_back({-least[end - 1], T(wraps ? 1 : 0)});
    }
  }

  void bound_by_cycle(const std::vector<Step>& cycle) {
    std::vector<Node> days;
    T turns{};
    for (const Step step : cycle) {
      if (step.arc() < days_) days.push_back(step.arc());
      turns += lengths_[step.arc()].slope;
    }
    bound_by(std::move(days), turns);
  }

  /// The side test. A number that is not enough raises the lower bound `workers_`.
  bool is_enough(T workers) {
    ++run_.stats.oracle_calls;
    std::vector<T> lengths;
    for (const Linear<T>& length : lengths_) lengths.push_back(length.at(workers));
    const auto result = bellman_ford(RoadView(graph_, std::move(lengths), Traffic::one_way),
                                     std::array<Node, 1>{0}, run_.order);
    run_.trace_row("workers|verdict", workers,
                   result.negative_cycle.empty() ? "enough" : "too few");
    if (!result.negative_cycle.empty()) {
      bound_by_cycle(result.negative_cycle);
      require_progress(workers, workers_);
      run_.value_is_at_least(workers_);
      return false;
    }
    sums_.clear();
    for (const std::optional<T>& sum : result.tree.distance) sums_.push_back(*sum);
    return true;
  }

  void parametric() {
    MegiddoOrder<T> order =
        run_.order_below_least([this](const T& y) { return is_enough(y); }, T{});
    const auto result =
        bellman_ford(RoadView(graph_, lengths_, Traffic::one_way), std::array<Node, 1>{0}, order);
    if (!result.negative_cycle.empty()) bound_by_cycle(result.negative_cycle);
  }

  FieldRun<T>& run_;
  std::vector<T> demand_;
  Node days_;
  Node shift_;  ///< The days that a worker works in a row.
  Digraph graph_;
  std::vector<Linear<T>> lengths_;
  T workers_{};
  std::vector<T> sums_;  ///< Of those who start before each day.
  BasicStaffingAnswer<T> answer_;
};

}  // namespace detail

/// `closed-form` is Algorithm 4.3, and is the default where it applies: seven days, with two off.
/// `newton` and `parametric` run Bellman–Ford.
template <OrderedField T = Exact>
BasicStaffingAnswer<T> solve_staffing(const BasicStaffingNeeds<T>& needs,
                                      const SolveOptions& options = {}) {
  validate(needs);
  const bool is_week = needs.demand.size() == 7 && needs.days_off == 2;
  const Method method =
      detail::choose_method(options, {is_week ? Method::closed_form : Method::newton,
                                      Method::newton, Method::parametric, Method::closed_form});
  if (method == Method::closed_form && !is_week) {
    throw std::invalid_argument(
        "the closed form is for seven days with two off; expected the method newton or parametric");
  }
  const auto solve = [&](auto& run, const auto&... own) {
    return detail::Staffing(run, own...).solve(method);
  };
  return solve_on<T>(options, solve, needs);
}

PARAFLOW_PRECOMPILED(solve_staffing);

}  // namespace paraflow
