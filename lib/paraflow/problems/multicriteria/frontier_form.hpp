/// The one form in which frontiers are given, whichever method found them.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "paraflow/model/frontier.hpp"
#include "paraflow/number/content.hpp"

namespace paraflow::detail {

/// The positive factor that turns a vector other than zero into coprime integers. If the numbers
/// round, or may be irrational, it makes the largest magnitude 1.
template <OrderedField T>
T primitive_factor(const std::vector<T>& values) {
  if constexpr (HasDenominators<T>) {
    return number_cast<T>(1 / content_of(numbers_cast<Exact>(values)));
  } else {
    return T(1) / magnitude(std::ranges::max(values, {}, magnitude<T>));
  }
}

template <OrderedField T>
void scale_all(std::vector<T>& values, const T& factor) {
  if (number_cast<Uncounted<T>>(factor) == Uncounted<T>(1)) return;
  for (T& value : values) value = value * factor;
}

/// Scales the rays and weights of an exact frontier to coprime integers, and their proofs with
/// them. Also counts the vertices in its stats.
template <OrderedField T>
void to_lowest_terms(FrontierAnswer<T>& frontier) {
  frontier.stats.counters["vertices"] = frontier.vertices.size();
  if (!frontier.exact || frontier.status == Status::unbounded) return;
  for (std::size_t i = 0; i < frontier.rays.size(); ++i) {
    const T factor = primitive_factor(frontier.rays[i]);
    scale_all(frontier.rays[i], factor);
    if (frontier.certificate) scale_all(frontier.certificate->directions[i], factor);
  }
  for (std::size_t i = 0; i < frontier.facets.size(); ++i) {
    Facet<T>& facet = frontier.facets[i];
    const T factor = primitive_factor(facet.weights);
    scale_all(facet.weights, factor);
    facet.bound = facet.bound * factor;
    if (!frontier.certificate) continue;
    std::vector<std::vector<T>>& duals = frontier.certificate->duals;
    if (i == 0 || frontier.certificate->pivots.empty()) {
      scale_all(duals[i], factor);
    } else if (i + 1 == frontier.facets.size()) {
      scale_all(duals.back(), factor);
    }
  }
}

/// Gives each solution but the first as a step from the last, if `proof` asks for that.
template <OrderedField T>
FrontierAnswer<T> in_form(Proof proof, FrontierAnswer<T> frontier) {
  if (proof != Proof::compact || !frontier.certificate) return frontier;
  FrontierCertificate<T>& evidence = *frontier.certificate;
  std::vector<std::vector<T>>& solutions = evidence.solutions;
  for (std::size_t i = 1; i < solutions.size(); ++i) {
    SparseVector<T>& step = evidence.steps.emplace_back();
    for (std::uint32_t j = 0; j < solutions[i].size(); ++j) {
      if (solutions[i][j] != solutions[i - 1][j])
        step.push_back({j, T(solutions[i][j] - solutions[i - 1][j])});
    }
  }
  if (!solutions.empty()) solutions.resize(1);
  evidence.is_compact = !evidence.steps.empty() || !evidence.pivots.empty();
  return frontier;
}

}  // namespace paraflow::detail
