/// Pipes, roads and uncertain edges, each from its own format or from a table of arcs.
#pragma once

#include <map>
#include <string_view>
#include <vector>

#include "paraflow/catalog/common/entries.hpp"
#include "paraflow/catalog/common/table_input.hpp"
#include "paraflow/io/formats/dimacs_max.hpp"
#include "paraflow/model/common/roads.hpp"
#include "paraflow/model/stochastic_tree.hpp"

namespace paraflow::detail {

template <std::movable Instance>
struct Labelled {
  std::shared_ptr<const Instance> instance;
  /// Unless they come from a table, its nodes have only numbers, and it has no arcs.
  std::shared_ptr<const NamedNetwork> labels;
};

/// The nodes that an option lists. An item of the form `NODE=WEIGHT` has a weight other than 1.
std::vector<std::pair<Node, Exact>> weighted_nodes(const Arguments& arguments,
                                                   std::string_view option,
                                                   const NamedNetwork& labels);
std::vector<Node> nodes_option(const Arguments& arguments, std::string_view option,
                               const NamedNetwork& labels);

/// `own`, and then the options for the ends of a flow and for a table.
std::vector<OptionSpec> with_pipe_options(std::vector<OptionSpec> own, MaxUse use);
/// `--source` and `--sink` replace those of a max file. `edges` is for the rows of a table.
Labelled<WholeMaxFile> read_pipes(const TaskInput& input, MaxUse use, Edges edges);
/// Adds what `read_pipes` was told.
Question with_pipe_ends(Question question, const TaskInput& input);

/// In these two, an arc that a table closes becomes a loop, so that it keeps its number.
Labelled<RoadNetwork> read_road_input(const TaskInput& input, const GraphInput& use);
Labelled<UncertainGraph> read_uncertain_input(const TaskInput& input, const GraphInput& use);

/// By their numbers, or else as the option has their names.
Question::Parameter stations_parameter(const Arguments& arguments, const NamedNetwork& labels);

}  // namespace paraflow::detail
