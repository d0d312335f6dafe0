/// Networks as a spreadsheet holds them: a table of arcs between named nodes, in CSV or TSV.
#pragma once

#include <string>
#include <vector>

#include "paraflow/io/formats/dimacs_min.hpp"

namespace paraflow {

struct NamedNetwork : Network<Exact> {
  std::vector<std::string> names;  ///< Of the nodes. Empty if they only have numbers.
};

/// Whether the file has a header with the columns `tail` and `head`.
bool is_arc_table(const TextFile& file);

/// `supplies`, which may be null, has the columns `node`, and `supply` or `demand`. The nodes are
/// numbered as the arcs first name them. Throws `InputError`.
NamedNetwork read_arc_table(const TextFile& arcs, const TextFile* supplies, CostCount costs = {},
                            const Warn& warn = {});

namespace detail {

/// The `terminals` are nodes at which flow starts or ends without a supply.
NamedNetwork read_arc_table(const TextFile& arcs, const TextFile* supplies, CostCount costs,
                            const Warn& warn, const std::vector<std::string>& terminals);

}  // namespace detail

}  // namespace paraflow
