/// A table from a spreadsheet, whose columns are found by their names.
#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "paraflow/io/text/csv.hpp"
#include "paraflow/number/bound.hpp"
#include "paraflow/number/exact.hpp"

namespace paraflow::detail {

/// Small letters and digits only, and the usual name for each of its kind.
std::string column_key(const std::string& cell);

/// The separator under which one of the first lines is a header with both keys.
std::optional<char> find_separator(const TextFile& file, const std::string& first,
                                   const std::string& second);

class TableReader : public CsvReader {
 public:
  /// Reads up to the header, which is the first line with both keys.
  TableReader(const TextFile& file, const std::string& first, const std::string& second, Warn warn);

  [[nodiscard]] bool has(const std::string& key) const { return columns_.contains(key); }
  /// Lets the column `other` stand for `key`, if there is none of that name.
  void fall_back(const std::string& key, const std::string& other);
  void warn_of_all_but(const std::vector<std::string>& keys) const;

  /// Moves to the next row that is not blank. False at the end of the table.
  bool next_row();
  /// Only the spaces round a name are taken off, of whatever kind.
  [[nodiscard]] std::string name(const std::string& key) const;
  [[nodiscard]] Bound<Exact> bound(const std::string& key,
                                   const std::optional<Bound<Exact>>& fallback) const;
  [[nodiscard]] Exact number(const std::string& key) const;

  void warning(const std::string& cause) const;

 private:
  std::string name_;
  Warn warn_;
  std::map<std::string, std::size_t> columns_;
  std::size_t width_ = 0;
  std::size_t last_named_ = 0;
};

}  // namespace paraflow::detail
