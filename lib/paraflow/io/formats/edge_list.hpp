/// Tables without a header, as NetworkX writes them. A row has the two ends of an arc, and then
/// numbers, or attributes as in `{'weight': 2}`.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "paraflow/io/formats/table_columns.hpp"
#include "paraflow/io/text/csv.hpp"

namespace paraflow::detail {

struct EdgeListShape {
  char separator = ' ';
  std::size_t width = 0;
  bool has_attributes = false;
};

/// By the first rows. Empty if they are no such list, or if `choices` name what it cannot have.
std::optional<EdgeListShape> shape_of_edge_list(const TextFile& file, const ColumnChoices& choices);

/// The columns are called 1, 2 and so on, or by their attributes. A last comment above the rows is
/// their header if it names the two ends.
std::vector<std::string> header_of_edge_list(const TextFile& file, const EdgeListShape& shape);

/// The cells of a row with attributes, in the order of that header.
std::vector<std::string> spread_attributes(const CsvReader& row,
                                           const std::vector<std::string>& header);

}  // namespace paraflow::detail
