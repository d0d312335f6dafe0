#include "paraflow/model/commodities.hpp"

#include <cstdint>
#include <stdexcept>
#include <utility>

namespace paraflow {

Network<Exact> CommodityNetwork::alone(std::size_t commodity) const {
  const Commodity& own = commodities[commodity];
  Network<Exact> network;
  static_cast<Transshipment<Exact>&>(network) = {
      graph, std::vector<Bound<Exact>>(graph.arcs.size()), own.upper, own.supply};
  network.costs = own.costs;
  return network;
}

void validate(const CommodityNetwork& network) {
  validate(network.graph);
  if (network.capacity.size() != network.graph.arcs.size() ||
      std::ranges::any_of(network.capacity, [](const Bound<Exact>& c) { return c < 0; })) {
    throw std::invalid_argument("each arc needs a capacity that is not negative");
  }
  for (std::size_t k = 0; k < network.commodities.size(); ++k) {
    validate(network.alone(k));
    if (network.commodities[k].costs.size() != network.criteria()) {
      throw std::invalid_argument("all commodities need the same number of criteria");
    }
  }
}

LinearProgram as_program(const CommodityNetwork& network) {
  LinearProgram program;
  program.costs.resize(network.criteria());
  for (std::size_t k = 0; k < network.commodities.size(); ++k) {
    LinearProgram part = as_program(network.alone(k));
    for (std::size_t arc = 0; arc < part.columns.size(); ++arc) {
      for (Entry<Exact>& entry : part.columns[arc]) {
        entry.index += static_cast<std::uint32_t>(program.rows.size());
      }
      program.add_variable(part.variables[arc], std::move(part.columns[arc]));
      for (std::size_t i = 0; i < part.costs.size(); ++i) {
        program.costs[i].back() = part.costs[i][arc];
      }
    }
    program.rows.insert(program.rows.end(), part.rows.begin(), part.rows.end());
  }
  for (std::size_t arc = 0; arc < network.capacity.size(); ++arc) {
    if (!network.capacity[arc].is_finite()) continue;
    const std::uint32_t row = program.add_row({.upper = network.capacity[arc]});
    for (std::size_t j = arc; j < program.columns.size(); j += network.capacity.size()) {
      program.columns[j].push_back({row, 1});
    }
  }
  return program;
}

}  // namespace paraflow
