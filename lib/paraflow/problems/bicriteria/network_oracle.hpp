/// A network with two costs, as the oracle of a search on its frontier.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

#include "paraflow/problems/bicriteria/katoh_bound.hpp"
#include "paraflow/search/face.hpp"
#include "paraflow/solvers/flow/make_solver.hpp"

namespace paraflow::detail {

/// Throws `std::invalid_argument` if the processors of a parallel scheme would not fit in memory.
void require_room(PathScheme scheme, Node node_count, std::size_t bits);

/// 1 or -1 for each objective. It turns any side of the outcome set into a frontier.
using Orientation = std::array<int, 2>;

template <OrderedField T>
std::vector<T> oriented(std::vector<T> values, const Orientation& signs) {
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (signs[i] < 0) values[i] = -values[i];
  }
  return values;
}

template <OrderedField T>
class NetworkOracle {
 public:
  using Number = T;
  using Witness = LazyResult<T>;

  NetworkOracle(SearchRun<T>& run, WeightedSolver<T>& solver, Orientation signs = {1, 1})
      : run_(run), solver_(solver), network_(solver.network()), signs_(signs) {
    if (network_.costs.size() != 2) {
      throw std::invalid_argument("this problem needs a network with two objectives");
    }
    if (run.options.oracle == SideTestForm::printed) {
      const T bound = katoh_bound(network_);
      epsilon_ = T(1) / (T(2) * bound * bound + T(1));
    }
    const PathScheme scheme = scheme_of(run.options.search_method());
    if (scheme == PathScheme::dijkstra) return;
    std::size_t bits = 64;
    if constexpr (is_rational<T>) bits = bit_length(number_cast<Exact>(katoh_bound(network_)));
    require_room(scheme, network_.graph.node_count, bits);
    note({});
  }

  WeightedResult<T> solve(const std::vector<T>& weights, const std::vector<T>& ties) {
    WeightedResult<T> found = solver_.solve(oriented(weights, signs_), oriented(ties, signs_));
    found.outcome = oriented(std::move(found.outcome), signs_);
    return found;
  }

  /// Joint points lie in [1/M, M], and are at least 1/M² apart (Lemma 5).
  SearchRange<T> range() {
    learnt_ = solver_.learnt_bound();
    const T bound = learnt_ ? number_cast<T>(*learnt_, &run_.tally) : katoh_bound(network_);
    return {bound + T(1), T(1) / bound / bound};
  }
  bool is_outgrown() { return learnt_ != solver_.learnt_bound(); }

  void run_at_unknown(LazyTest<T> test, Method method) {
    const BatchCounts counts = solver_.run_at_unknown_lambda(
        {T(signs_[0]), T{}}, {T{}, T(signs_[1])}, std::move(test), scheme_of(method));
    if (method != Method::parametric) note(counts);
  }

  /// Without a hint from the goal, it is the λ at which a sample of the arcs weighs both costs
  /// alike. The secants work on doubles, which an irrational number is slow to give.
  [[nodiscard]] std::optional<T> warm_guess(const Goal<T>& goal) const {
    const bool is_large = network_.graph.node_count >= 128 && is_rational<T>;
    if (!is_large || !run_.options.has_warm_kernel() || !goal.excess({})) return std::nullopt;
    if (std::optional<T> guess = goal.guess()) return guess;
    const auto& costs = network_.costs;
    Point<T> total{};
    for (std::size_t arc = 0; arc < costs[0].size(); arc += 1 + costs[0].size() / 1024) {
      for (std::size_t i = 0; i < 2; ++i) total[i] += magnitude(costs[i][arc]);
    }
    return total[0] == T{} || total[1] == T{} ? T(1) : total[0] / total[1];
  }

  /// Steps 2 (v) to (vii) of SOLVEBMCP. It is empty unless the run asks for them.
  std::vector<WeightedResult<T>> solve_as_printed(const T& lambda) {
    if (!epsilon_) return {};
    const auto at = [&](const T& x) {
      stop_point();
      ++run_.stats.flow_solves;
      return solve({T(1), x}, {});
    };
    WeightedResult<T> left = at(lambda - *epsilon_);
    WeightedResult<T> middle = at(lambda);
    WeightedResult<T> right = at(lambda + *epsilon_);
    // Lemma 6: λ is a joint point if the solutions on its two sides differ, and tie at λ.
    const auto ties = [&](const WeightedResult<T>& end) {
      const auto value = [&](const std::vector<T>& f) { return f[0] + lambda * f[1]; };
      return value(end.outcome) == (end.status == Status::optimal ? value(middle.outcome) : T{});
    };
    if (middle.status != Status::optimal || left.outcome == right.outcome || !ties(left) ||
        !ties(right)) {
      return {middle};
    }
    for (WeightedResult<T>* end : {&left, &right}) {
      end->witness = [own = std::move(end->witness), at_lambda = middle.witness] {
        auto details = own();
        details.potential = at_lambda().potential;
        return details;
      };
    }
    return {right, left};
  }

 private:
  static PathScheme scheme_of(Method method) {
    if (method == Method::parametric_dns) return PathScheme::dns;
    return method == Method::parametric_kucera ? PathScheme::kucera : PathScheme::dijkstra;
  }

  void note(const BatchCounts& counts) {
    run_.stats.counters = {{"rounds", counts.rounds}, {"largest_batch", counts.largest_batch}};
  }

  SearchRun<T>& run_;
  WeightedSolver<T>& solver_;
  const Network<T>& network_;
  Orientation signs_;
  std::optional<T> epsilon_;
  std::optional<Exact> learnt_;  ///< Behind the last range.
};

}  // namespace paraflow::detail
