/// A table from a spreadsheet, whose columns are found by their roles.
#pragma once

#include <cstddef>
#include <optional>
#include <set>
#include <string>

#include "paraflow/io/formats/edge_list.hpp"
#include "paraflow/io/formats/table_columns.hpp"
#include "paraflow/io/text/csv.hpp"
#include "paraflow/io/text/decimal_mark.hpp"

namespace paraflow {

/// What a user says of a table that does not say it itself.
struct TableOptions {
  ColumnChoices columns;
  std::optional<DecimalMark> decimal_mark;  ///< For numbers such as `1.500`.
};

namespace detail {

/// The separator under which one of the first lines is a header with both roles.
std::optional<char> find_separator(const TextFile& file, const std::string& first,
                                   const std::string& second, const ColumnChoices& choices = {});

/// The first row, if it may be a header with names of its own: the second has as many cells.
std::optional<TableColumns> unknown_header(const TextFile& file);

class TableReader : public CsvReader {
 public:
  struct Column {
    std::string role;
    std::size_t place = 0;
  };
  enum class Cells : std::uint8_t { text, numbers };

  /// Reads up to the header, which is the first line with both roles. A list of edges has none.
  TableReader(const TextFile& file, const std::string& first, const std::string& second,
              const TableOptions& options, Warn warn);

  // These come before the first row.
  [[nodiscard]] const TableColumns& columns() const { return columns_; }
  /// Whether they are known only by their numbers.
  [[nodiscard]] bool has_bare_columns() const;
  [[nodiscard]] bool is_edge_list() const { return shape_.has_value(); }
  [[noreturn]] void fail_for_lack_of(const std::string& role) const;
  std::optional<Column> take(const std::string& role, Cells cells);
  /// For a role that no column has: fails if one that is left over may well be meant for it.
  void require_no_look_alike(const std::string& role) const;
  void warn_of_the_rest() const;

  /// Moves to the next row that is not blank. False at the end of the table.
  bool next_row();
  /// Whether the cell is empty, or has a mark such as `NA` that is not in quotes.
  [[nodiscard]] bool is_missing(const Column& column) const;
  /// Only the spaces round a name are taken off, of whatever kind.
  [[nodiscard]] std::string name(const Column& column) const;
  Bound<Exact> bound(const Column& column);
  Exact number(const Column& column);

  void warning(const std::string& cause) const;

 private:
  TableReader(const TextFile& file, const std::string& first, const std::string& second,
              const TableOptions& options, Warn warn, std::optional<EdgeListShape> shape);

  TableColumns columns_of_edge_list(const TextFile& file, ColumnChoices choices) const;
  [[nodiscard]] bool has_row_names() const;
  TableColumns find_header(const std::string& first, const std::string& second,
                           const ColumnChoices& choices);
  DecimalMark mark_for(const std::string& doubtful);

  std::string name_;
  Warn warn_;
  std::optional<EdgeListShape> shape_;
  TableColumns columns_;
  CsvReader at_header_;
  std::size_t last_named_ = 0;
  std::set<std::size_t> taken_;
  std::set<std::size_t> numeric_;
  std::optional<DecimalMark> given_mark_;
  /// Those that the table's numbers show, once a doubtful one has needed them.
  std::optional<std::set<DecimalMark>> shown_marks_;
};

}  // namespace detail

}  // namespace paraflow
