/// What the entries for commodities and linear programs share.
#pragma once

#include <memory>

#include "paraflow/catalog/common/entries.hpp"
#include "paraflow/catalog/common/senses.hpp"
#include "paraflow/io/formats/file_kind.hpp"
#include "paraflow/io/formats/mop.hpp"
#include "paraflow/model/common/commodities.hpp"

namespace paraflow::detail {

OptionSpec trips_option();
OptionSpec relax_option();

inline constexpr const char* program_formats = "an LP, MPS, MOP or VLP file";
/// From one of those. It is minimised, so the objectives that it has negated are the user's maxima.
NamedProgram read_program(const TaskInput& input, FileKind kind);

struct NamedCommodities : CommodityNetwork {
  std::shared_ptr<const NamedNetwork> labels;  ///< The graph and its names, if the nodes have any.
  Senses senses;                               ///< Its costs are turned by these.
};
using SharedCommodities = std::shared_ptr<const NamedCommodities>;

/// From a JSON file, or from a TNTP network. Its trips are a second file, or else `--trips`.
SharedCommodities read_commodity_network(const TaskInput& input, FileKind kind);
inline SharedCommodities read_commodity_network(const TaskInput& input) {
  return read_commodity_network(input, kind_of(main_file(input)));
}

/// Adds the size, the names of the nodes, the file of trips, and the trip that has no route.
Task make_commodity_task(const TaskInput& input, const SharedCommodities& network,
                         TaskParts<CommodityAnswer> parts);

template <class Instance>
std::size_t criteria_of(const Instance& instance) {
  if constexpr (requires { instance.criteria(); }) {
    return instance.criteria();
  } else {
    return instance.costs.size();
  }
}

InstanceSize size_of(const CommodityNetwork& network);
InstanceSize size_of(const LinearProgram& program);

}  // namespace paraflow::detail
