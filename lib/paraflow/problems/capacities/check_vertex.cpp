#include "paraflow/problems/capacities/check_vertex.hpp"

#include <array>
#include <optional>
#include <vector>

#include "paraflow/problems/capacities/max_flows.hpp"

namespace paraflow {

namespace detail {
namespace {

template <OrderedField T>
class CheckedFlow {
 public:
  /// Each edge becomes two arcs. The three terminals get arcs from a new source and to a new sink.
  CheckedFlow(FieldRun<T>& run, const CapacityNetwork<Exact>& instance, const CheckVertex& check)
      : run_(run),
        edge_count_(instance.graph.arc_count()),
        gain_(run.in(check.gain)),
        network_{instance.graph, run.in(instance.capacity), instance.graph.node_count,
                 instance.graph.node_count + 1} {
    network_.graph.node_count += 2;
    for (ArcId edge = 0; edge < edge_count_; ++edge) {
      network_.graph.arcs.push_back(
          {instance.graph.arcs[edge].head, instance.graph.arcs[edge].tail});
      network_.capacity.push_back(run.in(instance.capacity[edge]));
    }
    for (const Node terminal : {instance.source, check.via, instance.sink}) {
      network_.graph.arcs.push_back({network_.source, terminal});
      network_.graph.arcs.push_back({terminal, network_.sink});
    }
  }

  CheckVertexAnswer solve() {
    const Bound<T> in = Bound<T>::infinity();
    const Bound<T> out = Bound<T>::minus_infinity();
    const Bound<T> none = T{};
    CheckVertexAnswer answer;
    std::optional<T> value;
    const auto limit_by = [&](const Supplies& supplies, const T& crossings) {
      const MaxFlowResult<T> result = ship(supplies);
      if (result.status == Status::unbounded || (value && *value <= result.value / crossings)) {
        return;
      }
      value = result.value / crossings;
      answer.cut = original_nodes(result.cut, network_.source);
    };
    limit_by({in, out, none}, T(1));
    limit_by({none, in, out}, gain_);
    limit_by({in, out, in}, T(1) + gain_);
    answer.status = value ? Status::optimal : Status::unbounded;
    if (value) {
      answer.value = run_.out(*value);
    } else {
      for (Bound<T>& capacity : network_.capacity) capacity = capacity.is_finite() ? none : in;
    }
    const T before = value.value_or(T(1));
    const T after = gain_ * before;
    const std::vector<T> sum = ship({before, after - before, -after}).flow;
    const std::vector<T> difference = ship({before, -before - after, after}).flow;
    for (ArcId edge = 0; edge < edge_count_; ++edge) {
      const T g1 = sum[edge] - sum[edge_count_ + edge];
      const T g2 = difference[edge] - difference[edge_count_ + edge];
      answer.before.push_back(run_.out((g1 + g2) / T(2)));
      answer.after.push_back(run_.out((g1 - g2) / T(2)));
    }
    return answer;
  }

 private:
  /// At the source, the check vertex and the sink.
  using Supplies = std::array<Bound<T>, 3>;

  MaxFlowResult<T> ship(const Supplies& supplies) {
    network_.capacity.resize(2 * std::size_t{edge_count_});
    for (const Bound<T>& supply : supplies) {
      const bool is_demand = supply < T{};
      const Bound<T> size =
          supply.is_finite() ? Bound<T>(magnitude(supply.value())) : Bound<T>::infinity();
      network_.capacity.push_back(is_demand ? Bound<T>() : size);
      network_.capacity.push_back(is_demand ? size : Bound<T>());
    }
    return max_flow(run_, network_);
  }

  FieldRun<T>& run_;
  ArcId edge_count_;
  T gain_;
  CapacityNetwork<T> network_;
};

}  // namespace
}  // namespace detail

CheckVertexAnswer solve_check_vertex(const CapacityNetwork<Exact>& network,
                                     const CheckVertex& check, const SolveOptions& options) {
  validate(network, check);
  return on_field(options,
                  [&](auto& run) { return detail::CheckedFlow(run, network, check).solve(); });
}

}  // namespace paraflow
