/// The frontier of any number of criteria, from any solver of the weighted problem.
///
/// It keeps the least weighted value of the outcomes found so far, as a function of the weights,
/// and solves at each corner of that function. A solve either proves the corner to be a facet of
/// the frontier, or finds an outcome that cuts it off. This replaces Algorithm 2 of Yang and Goh
/// (1999), which can miss vertices and need not stop.
#pragma once

#include <algorithm>
#include <functional>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "paraflow/model/common/stop.hpp"
#include "paraflow/model/frontier.hpp"
#include "paraflow/problems/multicriteria/weight_cone.hpp"
#include "paraflow/problems/multicriteria/weighted_optimum.hpp"
#include "paraflow/run/dispatch.hpp"
#include "paraflow/solvers/lp/lp_solver.hpp"

namespace paraflow {

namespace detail {

/// Shares of the rays, not all zero, whose sum is at most zero. There are some exactly if the upper
/// image holds a line.
template <OrderedField T>
std::optional<std::vector<T>> shares_of_line(const std::vector<BasicWeightedOptimum<T>>& rays,
                                             const SolveOptions& options) {
  using Row = std::vector<T>;
  BasicLinearProgram<T> program;
  for (std::size_t j = 0; j < rays.size(); ++j) program.add_variable({.lower = T{}});
  program.add_row({T(1), T(1)}, Row(rays.size(), T(1)));
  for (std::size_t i = 0; i < rays.front().outcome.size(); ++i) {
    Row row;
    for (const BasicWeightedOptimum<T>& ray : rays) row.push_back(ray.outcome[i]);
    program.add_row({.upper = T{}}, row);
  }
  LpResult<T> result = make_lp_solver<T>(program, options)->minimise({});
  return result.status == Status::optimal ? std::optional(std::move(result.solution))
                                          : std::nullopt;
}

template <OrderedField T>
class WeightSpace {
 public:
  WeightSpace(FieldRun<T>& run, BasicWeightedOracle<T> oracle, Proof proof)
      : oracle_(std::move(oracle)), options_(run.options), proof_(proof), one_(run.in(Exact(1))) {}

  FrontierAnswer<T> search(std::size_t criteria) && {
    if (criteria == 0 || criteria > max_criteria) {
      throw std::invalid_argument("there are " + std::to_string(criteria) +
                                  " criteria; expected from 1 to " + std::to_string(max_criteria));
    }
    try {
      explore(criteria);
      if (answer_.status == Status::optimal) collect(criteria);
      if (proof_ != Proof::omit) answer_.certificate = std::move(evidence_);
    } catch (const Stopped& stopped) {
      stopped.mark(answer_);
      if (cone_) collect(criteria);
    }
    answer_.stats.counters["criteria"] = criteria;
    return std::move(answer_);
  }

 private:
  using Cone = WeightCone<T>;
  using Row = std::vector<T>;

  void explore(std::size_t criteria) {
    BasicWeightedOptimum<T> first = solve(Row(criteria, one_));
    const bool is_first_optimal = first.status != Status::unbounded;
    if (!is_first_optimal) first = solve(Row(criteria));
    answer_.status = first.status;
    if (first.status == Status::infeasible) return evidence_.duals.push_back(std::move(first.dual));
    cone_.emplace(first.outcome, options_.tolerance_on<T>(program_tolerance));
    found_.push_back(std::move(first));
    if (criteria == 1 && is_first_optimal) return prove_only_corner();
    // The newest corners go first, since they are near the last solve.
    while (const std::optional<CornerId> corner = cone_->take_newest()) {
      if (!is_at_infinity(cone_->corners()[*corner])) try_corner(*corner);
      if (answer_.status != Status::optimal) return;
    }
  }

  static Row weights_of(const typename Cone::Corner& corner) {
    Row weights = corner.coordinates;
    weights.pop_back();
    return weights;
  }

  static bool is_at_infinity(const typename Cone::Corner& corner) {
    return std::all_of(corner.coordinates.begin(), corner.coordinates.end() - 1,
                       [](const T& w) { return w == T{}; });
  }

  std::vector<T> cut_of(const BasicWeightedOptimum<T>& found) {
    return Cone::cut_of(found.outcome, found.status == Status::unbounded);
  }

  void trace(const Row& weights, const BasicWeightedOptimum<T>& result) {
    std::string header;
    std::vector<std::string> cells;
    for (const T& weight : weights) {
      cells.push_back(trace_text(weight));
      header += 'w' + std::to_string(cells.size()) + '|';
    }
    header += "status";
    for (std::size_t k = 1; k <= weights.size(); ++k) header += "|f" + std::to_string(k);
    cells.push_back(name_of(result.status));
    for (const T& value : result.outcome) cells.push_back(trace_text(value));
    table_.add(options_, header, std::move(cells));
  }

  BasicWeightedOptimum<T> solve(const Row& weights) {
    stop_point();
    ++answer_.stats.oracle_calls;
    BasicWeightedOptimum<T> result = oracle_(weights);
    if (proof_ == Proof::omit) result.solution = result.dual = Row();
    if (options_.is_watched()) trace(weights, result);
    return result;
  }

  /// With one criterion, the first solve was at that corner already, but for the size of its
  /// weight.
  void prove_only_corner() {
    typename Cone::Corner& corner = cone_->corners().front();
    corner.proof = 0;
    scale_all(duals_.emplace_back(found_.front().dual), corner.coordinates.front());
  }

  void try_corner(CornerId id) {
    typename Cone::Corner& corner = cone_->corners()[id];
    const auto cuts = [&](const BasicWeightedOptimum<T>& found) {
      return cone_->slack(corner.coordinates, cut_of(found)) < T{};
    };
    const Row weights = weights_of(corner);
    BasicWeightedOptimum<T> found = solve(weights);
    if (found.status == Status::infeasible) {
      throw PrecisionError("rounding has lost the feasible solutions");
    }
    if (!cuts(found)) {
      corner.proof = duals_.size();
      duals_.push_back(std::move(found.dual));
      return;
    }
    // At a zero weight the solver may return any of many dominated points. A small tilt avoids
    // them.
    if (found.status == Status::optimal && std::ranges::count(weights, T{}) > 0) {
      BasicWeightedOptimum<T> tilted = solve(tilt(weights));
      if (tilted.status == Status::optimal && cuts(tilted)) found = std::move(tilted);
    }
    if (found.status == Status::unbounded && closes_line(found)) return;
    cone_->add(cut_of(found), id);
    found_.push_back(std::move(found));
  }

  static Row tilt(Row weights) {
    const T factor = HasDenominators<T> ? T(1 << 16) : T(1 << 16) / std::ranges::max(weights);
    for (std::size_t i = 0; i < weights.size(); ++i) {
      weights[i] = weights[i] * factor + T(static_cast<int>(1 + i * i % 13));
    }
    return weights;
  }

  bool closes_line(const BasicWeightedOptimum<T>& ray) {
    rays_.push_back(ray);
    const std::optional<Row> shares = shares_of_line(rays_, options_);
    for (std::size_t j = 0; shares && j < rays_.size(); ++j) {
      if ((*shares)[j] == T{}) continue;
      scale_all(answer_.rays.emplace_back(rays_[j].outcome), (*shares)[j]);
      scale_all(evidence_.directions.emplace_back(rays_[j].solution), (*shares)[j]);
    }
    if (!shares) return false;
    answer_.status = Status::unbounded;
    evidence_.solutions.push_back(found_.front().solution);
    return true;
  }

  /// A later outcome could hide a point that is extreme among those found so far. None can once
  /// the facets through it that are proved leave it no freedom.
  bool is_surely_extreme(std::size_t cut, const BasicWeightedOptimum<T>& found) {
    const std::size_t needed = found.outcome.size() - (found.status == Status::optimal ? 0 : 1);
    return cone_->has_proved_rank(static_cast<CutId>(cut), needed);
  }

  void collect(std::size_t criteria) {
    const std::vector<bool> is_extreme = cone_->find_extreme_cuts();
    std::map<Row, BasicWeightedOptimum<T>*> vertices;
    std::map<Row, BasicWeightedOptimum<T>*> rays;
    for (std::size_t i = 0; i < found_.size(); ++i) {
      if (is_extreme[criteria + i] &&
          (answer_.status != Status::limit || is_surely_extreme(criteria + i, found_[i]))) {
        (found_[i].status == Status::optimal ? vertices : rays)[found_[i].outcome] = &found_[i];
      }
    }
    for (const auto& [outcome, found] : vertices) {
      answer_.vertices.push_back(outcome);
      evidence_.solutions.push_back(std::move(found->solution));
    }
    for (const auto& [outcome, found] : rays) {
      answer_.rays.push_back(outcome);
      evidence_.directions.push_back(std::move(found->solution));
    }
    std::map<Row, const typename Cone::Corner*, std::greater<>> facets;
    for (const auto& corner : cone_->corners()) {
      if (!corner.proof) continue;
      Row shares = weights_of(corner);
      const T total = dot_product(shares, Row(criteria, one_));
      for (T& share : shares) share = share / total;
      facets[std::move(shares)] = &corner;
    }
    for (const auto& [shares, corner] : facets) {
      answer_.facets.push_back({weights_of(*corner), corner->coordinates.back()});
      evidence_.duals.push_back(std::move(duals_[*corner->proof]));
    }
    if (answer_.status == Status::limit) return;
    if (answer_.vertices.empty() || (criteria == 2 && facets.size() != vertices.size() + 1)) {
      throw PrecisionError("rounding has torn the frontier");
    }
  }

  BasicWeightedOracle<T> oracle_;
  const SolveOptions& options_;
  Proof proof_;
  T one_;  ///< Unlike the constant, it passes on a count.
  std::optional<Cone> cone_;
  std::vector<BasicWeightedOptimum<T>> found_;  ///< In the order of their cuts.
  std::vector<BasicWeightedOptimum<T>> rays_;
  std::vector<Row> duals_;
  FrontierCertificate<T> evidence_;
  FrontierAnswer<T> answer_;
  TraceTable table_;
};

template <OrderedField T>
FrontierAnswer<T> weight_space(FieldRun<T>& run, std::size_t criteria,
                               BasicWeightedOracle<T> oracle, Proof proof) {
  return WeightSpace<T>(run, std::move(oracle), proof).search(criteria);
}

PARAFLOW_PRECOMPILED(weight_space);

}  // namespace detail

/// The geometry is on the working type. With two criteria, facets come in the order of their λ.
template <OrderedField T = Exact>
FrontierAnswer<T> search_weight_space(std::size_t criteria,
                                      const std::type_identity_t<BasicWeightedOracle<T>>& oracle,
                                      const SolveOptions& options = {},
                                      Proof proof = Proof::include) {
  FrontierAnswer<T> answer = solve_on<T>(options, [&]<class Working>(FieldRun<Working>& run) {
    const auto converting = [&](const std::vector<Working>& weights) {
      return numbers_cast<Working>(oracle(numbers_cast<T>(weights)), &run.tally);
    };
    return detail::weight_space<Working>(run, criteria, converting, proof);
  });
  detail::to_lowest_terms(answer);
  return answer;
}

}  // namespace paraflow
