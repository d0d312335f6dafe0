/// From the choice of a maximum-flow kernel to a run of it, on the quickest numbers that will do.
#pragma once

#include <utility>

#include "paraflow/kernels/flow/dinic.hpp"
#include "paraflow/kernels/flow/push_relabel.hpp"
#include "paraflow/problems/weighted/scaling.hpp"
#include "paraflow/run/options.hpp"

namespace paraflow::detail {

template <AdditiveGroup Flow, Order<Flow> O>
MaxFlowResult<Flow> max_flow_by(FlowSolver kernel, const CapacityNetwork<Flow>& network, O& order) {
  return kernel == FlowSolver::dinic ? dinic(network, order) : push_relabel(network, order);
}

/// On machine integers, if they can hold the capacities once those are whole.
MaxFlowResult<Exact> max_flow_by(FlowSolver kernel, const CapacityNetwork<Exact>& network,
                                 ExactOrder<Exact>& order);

/// The kernel runs on `factor` times the capacities, which must be whole, as `Flow`s.
template <OrderedRing Flow, OrderedField T>
MaxFlowResult<T> whole_max_flow(FlowSolver kernel, const CapacityNetwork<T>& network,
                                const Exact& factor, Tally* tally = nullptr) {
  const bool is_scaled = factor != 1;
  const auto scale = [&](const T& x) {
    return is_scaled ? number_cast<Flow>(number_cast<Exact>(x) * factor, tally)
                     : number_cast<Flow>(x, tally);
  };
  ExactOrder<Flow> order;
  MaxFlowResult<Flow> result =
      max_flow_by(kernel,
                  CapacityNetwork<Flow>{network.graph, transform_bounds(network.capacity, scale),
                                        network.source, network.sink},
                  order);
  const auto divisor = number_cast<T>(factor);
  return {result.status, number_cast<T>(result.value) / divisor, divided(result.flow, divisor),
          std::move(result.cut), std::move(result.path)};
}

}  // namespace paraflow::detail
