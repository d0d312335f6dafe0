/// A table of arcs as the instance of a problem, with the options that say how to read it.
#pragma once

#include <vector>

#include "paraflow/catalog/common/problem.hpp"
#include "paraflow/io/formats/arc_table.hpp"

namespace paraflow::detail {

OptionSpec supplies_option();
OptionSpec columns_option();
OptionSpec decimal_option();

TableOptions table_options(const Arguments& arguments);

/// Whether the first file is a table of arcs. Throws if it is not, but an option is for one.
bool is_table_input(const TaskInput& input);

/// Its supplies are a second file, or else `--supplies`.
ArcTable read_table_input(const TaskInput& input, CostCount costs, Edges edges,
                          const GraphInput& graph = {});

/// Throws an `InputError` at the line of an arc, in a DIMACS file or else in the table of
/// `network`.
[[noreturn]] void refuse_arc(const TextFile& file, const ArcTable& network, ArcId arc,
                             const std::string& cause);

/// Throws `std::invalid_argument` if the supplies miss a sum of 0 by no more than the rounding of
/// the doubles that some of them seem to be. To call that infeasible would mislead.
void require_unrounded(const std::vector<Exact>& supplies);

}  // namespace paraflow::detail
