#include "paraflow/problems/commodities/column_generation.hpp"

#include <stdexcept>

namespace paraflow::detail {
namespace {

/// A basic flow is the only one that has its empty arcs empty, and its full arcs full.
std::vector<Exact> weights_that_single_out(const SparseVector<double>& flow,
                                           const CommodityNetwork& network, std::size_t commodity) {
  std::vector<Exact> weights(network.graph.arc_count(), 1);
  for (const auto& [arc, amount] : flow) {
    const Bound<Exact> upper = network.upper(commodity, arc);
    const bool is_full = upper.is_finite() && number_cast<double>(upper.value()) <=
                                                  amount * (1 + program_tolerance.relative);
    weights[arc] = is_full ? -1 : 0;
  }
  return weights;
}

}  // namespace

std::optional<FlowMix<double>> mix_on_doubles(const CommodityNetwork& network, const Exact& enough,
                                              Stats& stats) {
  const SolveOptions options;
  FieldRun<double> run(options);
  BasicCommodityNetwork<double> rounded;
  try {
    rounded = working_input<double, Exact>(network, nullptr);
  } catch (const std::invalid_argument&) {
    return std::nullopt;
  }
  std::optional<FlowMix<double>> mix;
  try {
    MixSearch<double> search(run, rounded);
    if (search.find_first_flows()) {
      search.improve(number_cast<double>(enough) * (1 - program_tolerance.relative));
      mix = std::move(search.mix);
    }
  } catch (const PrecisionError&) {
    mix.reset();
  }
  stats += run.stats;
  return mix;
}

void take_over(const FlowMix<double>& guess, const CommodityNetwork& network,
               MixSearch<Exact>& search) {
  FlowMix<Exact>& mix = search.mix;
  mix.place_of_multiple = guess.place_of_multiple;
  for (const auto& row : guess.rows) mix.rows.push_back({row.arc, row.slack});
  for (std::size_t k = 0; k < guess.commodities.size(); ++k) {
    mix.commodities[k].slack = guess.commodities[k].slack;
    for (const auto& column : guess.commodities[k].columns) {
      if (column.place != Place::basic) continue;
      CheapestFlow<Exact> found =
          search.cheapest(k, weights_that_single_out(column.flow, network, k));
      if (found.exists && mix.add_flow(k, std::move(found.flow))) {
        mix.commodities[k].columns.back().place = Place::basic;
      }
    }
  }
}

}  // namespace paraflow::detail
