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

/// What the reader's problem has a use for.
struct MaxUse {
  bool arc_weights = false;
  bool sink_weights = false;  ///< And so several sinks.
  bool slopes = false;        ///< It is a pmax file, and they take the place of the arcs' weights.
  bool several_ends = false;  ///< Sources too.
};

/// `network` has the first of the sources, and the first of the sinks.
struct WholeMaxFile {
  WeightedNetwork network;
  std::vector<Node> sources;
  std::map<Node, Exact> sinks;
};
WholeMaxFile read_max_file(const TextFile& text, const Warn& warn, MaxUse use);

}  // namespace detail

}  // namespace paraflow
