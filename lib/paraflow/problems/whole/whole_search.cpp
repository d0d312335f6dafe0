#include "paraflow/problems/whole/whole_search.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "paraflow/kernels/flow/whole/triangle_search.hpp"
#include "paraflow/number/content.hpp"
#include "paraflow/number/narrowest.hpp"
#include "paraflow/number/roots.hpp"
#include "paraflow/problems/whole/folding.hpp"
#include "paraflow/solvers/flow/make_solver.hpp"

namespace paraflow::detail {
namespace {

using ExactPair = std::array<Exact, 2>;

Network<Exact> in_units(Network<Exact> network, const ExactPair& units) {
  for (std::size_t k = 0; k < 2; ++k) {
    for (Exact& cost : network.costs[k]) cost /= units[k];
  }
  return network;
}

/// Whole potentials for each cost, with that weighted sum. The weights are coprime.
ExactPair split_potential(const Exact& sum, const ExactPair& weights) {
  if (weights[1] == 0) return {sum, 0};
  Integer inverse;
  mpz_invert(inverse.backend().data(), weights[0].numerator().backend().data(),
             weights[1].numerator().backend().data());
  const Exact first(Integer(sum.numerator() * inverse % weights[1].numerator()));
  return {first, (sum - weights[0] * first) / weights[1]};
}

/// The folded network, with each cost in its own unit, and an optimum to start from.
class WholeSearch {
 public:
  WholeSearch(const WholeQuestion& question, const SolveOptions& options)
      : question_(question),
        options_(options),
        units_{unit_of(question.network.costs[0]), unit_of(question.network.costs[1])},
        scaled_(in_units(question.network, units_)),
        folding_(scaled_),
        reach_{reach_of(scaled_, 0), reach_of(scaled_, 1)} {
    const Exact divisor =
        content_of({question.weights[0] * units_[0], question.weights[1] * units_[1]});
    for (std::size_t k = 0; k < 2; ++k) weights_[k] = question.weights[k] * units_[k] / divisor;
    auto optimum = make_weighted_solver(folding_.network(), {.flow_solver = options.flow_solver})
                       ->solve({weights_[0], weights_[1]})
                       .witness();
    flow_ = std::move(optimum.flow);
    // With whole costs, potentials stay optimal when they are rounded down.
    for (const Exact& sum : optimum.potential)
      potentials_.push_back(split_potential(floor(sum), weights_));
  }

  /// No number of the search is greater. Each is a few products of a reduced cost with another
  /// one, or with a difference of outcomes.
  [[nodiscard]] Exact growth() const {
    const Network<Exact>& folded = folding_.network();
    Exact reduced = weights_[0] + weights_[1];
    for (const ExactPair& pair : potentials_)
      reduced = std::max({reduced, magnitude(pair[0]), magnitude(pair[1])});
    reduced += (folded.graph.node_count + 1) *
               std::max(largest_magnitude(folded.costs[0]), largest_magnitude(folded.costs[1]));
    Exact amount;
    for_each_amount(folded, [&](const Exact& own) { amount = std::max(amount, magnitude(own)); });
    return 32 * reduced * (reduced + reach_[0] + reach_[1] + 1) + 4 * amount;
  }

  template <OrderedRing T>
  WholeFindings run(Tally* tally) {
    const auto in = [&](const ExactPair& pair) {
      return std::array{number_cast<T>(pair[0], tally), number_cast<T>(pair[1], tally)};
    };
    WholeAmounts<T> amounts(numbers_cast<T>(folding_.network(), tally),
                            numbers_cast<T>(flow_, tally));
    std::vector<std::array<T, 2>> potentials(potentials_.size());
    std::ranges::transform(potentials_, potentials.begin(), in);
    const std::vector<Exact> flow = folding_.unfolded(flow_);
    const ExactPair start{dot_product(flow, scaled_.costs[0]), dot_product(flow, scaled_.costs[1])};
    TriangleSearch<T> search(amounts, {amounts, in(start), in(weights_), std::move(potentials)},
                             in(ceiling_at(std::nullopt)));
    WholeFindings findings;
    TraceTable table;
    search.on_point = [&](const std::array<T, 2>& point) {
      if (!question_.goal) return require_room(search.found.witnesses.size());
      const Exact value = value_under(*question_.goal, outcome_of(point)).value();
      search.ceiling = in(ceiling_at(value));
      table.row(options_, "best value|branchings", value, Exact(search.branchings));
    };
    search.on_edge = [&](const T& count) {
      if (!question_.goal) require_room(number_cast<Exact>(count));
    };
    search.on_settled = [&](const T& cost) {
      if (question_.goal) return;
      findings.settled = std::max(*findings.settled, number_cast<Exact>(cost) * units_[0]);
      table.row(options_, "settled up to f1|points|branchings", *findings.settled,
                Exact(search.found.witnesses.size()), Exact(search.branchings));
    };
    std::vector<TreeStep<T>> tree;
    try {
      const Exact lowest = -reach_[0] - 2;
      search.find_supported();
      findings.settled = lowest * units_[0];
      search.search_triangles(number_cast<T>(lowest, tally));
      if (question_.proof != Proof::omit)
        search.search_triangles(number_cast<T>(lowest, tally), &tree);
      findings.answer.status = Status::optimal;
    } catch (const Stopped& stopped) {
      stopped.mark(findings.answer);
      tree.clear();
    }
    WholeAnswer& answer = findings.answer;
    answer.stats.counters = {{"branchings", search.branchings}, {"pivots", search.pivots}};
    for (auto& [point, own] : search.found.witnesses) {
      answer.points.push_back(outcome_of(point));
      answer.flows.push_back(folding_.unfolded(numbers_cast<Exact>(std::exchange(own, {}))));
    }
    for (TreeStep<T>& step : tree)
      answer.tree.push_back(unfolded(numbers_cast<Exact>(std::exchange(step, {}))));
    if (!tree.empty()) answer.bundles = folding_.bundles();
    return findings;
  }

 private:
  template <OrderedRing T>
  [[nodiscard]] std::vector<Exact> outcome_of(const std::array<T, 2>& point) const {
    return {number_cast<Exact>(point[0]) * units_[0], number_cast<Exact>(point[1]) * units_[1]};
  }

  /// The most that each cost can be in a flow that has at most that value.
  [[nodiscard]] ExactPair ceiling_at(const std::optional<Exact>& value) const {
    ExactPair ceiling = reach_;
    for (std::size_t k = 0; k < 2 && question_.goal; ++k) {
      const auto& [base, direction] = *question_.goal;
      if (!base[k].is_finite() || (!value && direction[k] > 0)) continue;
      const Exact limit = base[k].value() + value.value_or(0) * direction[k];
      ceiling[k] = std::min(ceiling[k], floor(limit / units_[k]));
    }
    return ceiling;
  }

  /// A point takes about as much memory as 32 amounts, beside those of its flow.
  void require_room(const Exact& points) const {
    if (points * (scaled_.graph.arcs.size() + 32) > 1 << 27)
      throw_stopped("the points and their flows would fill more than 1 GB");
  }

  [[nodiscard]] TreeStep<Exact> unfolded(TreeStep<Exact> step) const {
    step.potentials = folding_.lifted(step.weights, step.potentials);
    for (std::size_t k = 0; k < 2; ++k) {
      step.weights[k] /= units_[k];
      if (step.branching) step.branching->within[k] *= units_[k];
    }
    if (step.branching) step.branching->arc = folding_.original_arc(step.branching->arc);
    return step;
  }

  const WholeQuestion& question_;
  const SolveOptions& options_;
  ExactPair units_;
  Network<Exact> scaled_;
  Folding folding_;
  ExactPair reach_;
  ExactPair weights_;
  std::vector<Exact> flow_;
  std::vector<ExactPair> potentials_;
};

}  // namespace

WholeFindings search_whole_flows(const WholeQuestion& question, const SolveOptions& options,
                                 Tally* tally) {
  WholeSearch search(question, options);
  if (tally != nullptr) return search.run<Counted<Integer>>(tally);
  if (options.number == NumberKind::rational) return search.run<Integer>(nullptr);
  return with_narrowest<std::int64_t, Int128, Integer>(
      search.growth(), [&]<class T>(std::type_identity<T>) { return search.run<T>(nullptr); });
}

}  // namespace paraflow::detail
