#include "paraflow/problems/flow/max_flow_solver.hpp"

#include <cstdint>
#include <type_traits>

#include "paraflow/number/narrowest.hpp"

namespace paraflow::detail {

MaxFlowResult<Exact> max_flow_by(FlowSolver kernel, const CapacityNetwork<Exact>& network,
                                 ExactOrder<Exact>& order) {
  // Unlike denominators multiply up, until the fractions themselves are the shorter numbers.
  constexpr std::size_t longest_factor = 512;
  CommonDenominator common;
  bool has_unlimited = false;
  for (const Bound<Exact>& capacity : network.capacity) {
    has_unlimited = has_unlimited || !capacity.is_finite();
    if (!capacity.is_finite() || capacity.value().is_integer()) continue;
    common.include(capacity.value());
    if (bit_length(common.value()) > longest_factor) {
      return max_flow_by<Exact, ExactOrder<Exact>>(kernel, network, order);
    }
  }
  Exact total;
  for (const Bound<Exact>& capacity : network.capacity) {
    if (capacity.is_finite()) total += capacity.value();
  }
  // An excess passes an arc once for each label at most, and without a capacity that can add up.
  if (has_unlimited) total *= network.graph.node_count;
  const Exact factor = common.value();
  return with_narrowest<std::int64_t, Int128, Integer>(
      total * factor, [&]<class Flow>(std::type_identity<Flow>) {
        return whole_max_flow<Flow>(kernel, network, factor);
      });
}

}  // namespace paraflow::detail
