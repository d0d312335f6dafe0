/// The DIMACS formats for graphs with lengths (`p sp`), with costs and times, and with uncertain
/// edges (`p edge`).
#pragma once

#include "paraflow/io/text/text_file.hpp"
#include "paraflow/model/common/roads.hpp"
#include "paraflow/model/ratio_cycle.hpp"
#include "paraflow/model/stochastic_tree.hpp"

namespace paraflow {

/// Each throws `InputError`.
RoadNetwork read_roads(const TextFile& file, const Warn& warn = {});
/// A gr file with the same number of costs on each line. Its arcs have no limits.
Network<Exact> read_road_costs(const TextFile& file, const Warn& warn = {});
UncertainGraph read_uncertain_graph(const TextFile& file, const Warn& warn = {});
/// A gr file, or one of Dasdan's, with a cost and a time on each line.
TimedGraph read_timed_graph(const TextFile& file, const Warn& warn = {});

namespace detail {

/// Either of those with any number of costs, of any sign.
Network<Exact> read_arc_numbers(const TextFile& file, const Warn& warn);

}  // namespace detail

}  // namespace paraflow
