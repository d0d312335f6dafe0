/// The DIMACS format for maximum flow, with optional weights on arcs and on sinks.
///
/// Each reader throws `InputError`, and ignores the weights that its problem has no use for.
#pragma once

#include <map>

#include "paraflow/io/text/text_file.hpp"
#include "paraflow/model/minimax_flow.hpp"
#include "paraflow/model/parametric_cut.hpp"
#include "paraflow/model/share.hpp"

namespace paraflow {

CapacityNetwork<Exact> read_max(const TextFile& file, const Warn& warn = {});
WeightedNetwork read_weighted_max(const TextFile& file, const Warn& warn = {});
SharingNetwork read_sharing(const TextFile& file, const Warn& warn = {});
/// Its problem line has `pmax`, and its arcs are `a TAIL HEAD SLOPE CONSTANT`.
SlopedNetwork read_pmax(const TextFile& file, const Warn& warn = {});

namespace detail {

/// For a caller that does not know the problem yet. `network.sink` is the first of the sinks. Of a
/// pmax file, the weights are the slopes.
struct WholeMaxFile {
  WeightedNetwork network;
  std::map<Node, Exact> sinks;
};
WholeMaxFile read_whole_max(const TextFile& file, const Warn& warn);

}  // namespace detail

}  // namespace paraflow
