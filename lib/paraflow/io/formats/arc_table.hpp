/// Networks as a spreadsheet holds them: a table of arcs between named nodes, in CSV or TSV.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "paraflow/io/formats/dimacs_min.hpp"
#include "paraflow/io/formats/table_reader.hpp"

namespace paraflow {

struct NamedNetwork : Network<Exact> {
  std::vector<std::string> names;  ///< Of the nodes. Empty if they only have numbers.
  bool is_undirected = false;      ///< The file says that each arc may be used either way.
};

/// Whether the file has a header with the columns `tail` and `head`, or is a list of edges.
bool is_arc_table(const TextFile& file);

/// `supplies`, which may be null, has the columns `node`, and `supply` or `demand`. The nodes are
/// numbered as the arcs first name them. Each row is an arc, and after them comes one more for each
/// row that has a way back. Throws `InputError`.
NamedNetwork read_arc_table(const TextFile& arcs, const TextFile* supplies, CostCount costs = {},
                            const Warn& warn = {}, const TableOptions& options = {});

namespace detail {

/// What a caller can make of rows that are undirected.
enum class Edges : std::uint8_t {
  as_two_arcs,
  kept,  ///< If all rows are, they stay single, and the network `is_undirected`.
  all,   ///< It uses each arc either way, whatever the table says.
};

struct ArcTableUse {
  CostCount costs;
  Edges edges = Edges::as_two_arcs;
  std::vector<std::string> terminals;  ///< Where flow starts or ends without a supply.
  ColumnChoices
      usual;  ///< For the roles that the user leaves open, if the table has these columns.
  /// The first cost is the slope of the capacity, so the upper bound may be negative.
  bool has_slopes = false;
  bool needs_capacity = false;  ///< That is also what a lone column without a name then holds.
  bool counts_hops = false;     ///< In a list of edges that has only their ends, each costs 1.
  bool has_leaves = false;      ///< A node that one row alone names is nothing odd.
};

/// With where its parts stand in the file.
struct ArcTable : NamedNetwork {
  std::vector<std::size_t> lines;              ///< Of the rows.
  std::map<std::string, std::size_t> columns;  ///< Of the ends and the costs, by their roles.
};

ArcTable read_arc_table(const TextFile& arcs, const TextFile* supplies, const ArcTableUse& use,
                        const TableOptions& options, const Warn& warn);

}  // namespace detail

}  // namespace paraflow
