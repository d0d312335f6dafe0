/// The objective of the minimax problem: max(g1, g2), where gi = αi fi + βi (Katoh 1987, (10)).
#pragma once

#include <array>
#include <stdexcept>

#include "paraflow/model/common/answer.hpp"
#include "paraflow/model/common/network.hpp"
#include "paraflow/model/common/verdict.hpp"

namespace paraflow {

template <OrderedField Number>
struct Achievement {
  std::array<Number, 2> alpha{Number(1), Number(1)};  ///< Both positive.
  std::array<Number, 2> beta{};

  static auto fields(auto& self) { return std::tie(self.alpha, self.beta); }

  /// The reference point method: gi is -1 at the aspiration level and 0 at the reservation level.
  static Achievement from_levels(const std::array<Number, 2>& aspiration,
                                 const std::array<Number, 2>& reservation) {
    Achievement result;
    for (std::size_t i = 0; i < 2; ++i) {
      if (aspiration[i] >= reservation[i]) {
        throw std::invalid_argument(
            "each aspiration level must be below its reservation level, as costs are minimised");
      }
      result.alpha[i] = Number(1) / (reservation[i] - aspiration[i]);
      result.beta[i] = -reservation[i] * result.alpha[i];
    }
    return result;
  }

  friend bool operator==(const Achievement&, const Achievement&) = default;
};

template <OrderedField Number>
void validate(const Achievement<Number>& goal) {
  if (goal.alpha[0] <= Number{} || goal.alpha[1] <= Number{}) {
    throw std::invalid_argument("both values of alpha must be positive");
  }
}

/// The flow minimises a weighted sum of the objectives, so no flow lowers all those of positive
/// weight. If each of them attains the maximum, no flow lowers the maximum.
Verdict verify_minimax(const Network<Exact>& network, const Achievement<Exact>& goal,
                       const FlowAnswer<Exact>& answer);

}  // namespace paraflow
