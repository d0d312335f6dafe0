/// Tables as comma-separated values (RFC 4180), in which text stays text.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "paraflow/io/text/text_file.hpp"

namespace paraflow {

/// One line, with its end. Text that a spreadsheet would run as a formula gets an apostrophe in
/// front, and so does text that starts with one.
std::string csv_line(std::span<const std::string> cells);

/// Takes off the apostrophe that `csv_line` may have put on.
std::string csv_unguarded(std::string cell);

/// Whether the text, unless it is in quotes, is what R, pandas or a database write for no value.
bool is_missing_mark(std::string_view cell);

class CsvReader {
 public:
  /// An edge list has comments after `#`, and a cell that starts with `{` runs to the line's end.
  enum class Style : std::uint8_t { table, edge_list };

  /// The file must outlive the reader. The separator ' ' stands for any run of blanks.
  explicit CsvReader(const TextFile& file, char separator = ',', Style style = Style::table)
      : file_(&file), separator_(separator), style_(style) {}

  /// Moves to the next record that is not empty. False at the end of the text.
  bool next();

  [[nodiscard]] const std::vector<std::string>& cells() const { return cells_; }
  [[nodiscard]] bool is_quoted(std::size_t cell) const { return is_quoted_[cell]; }
  [[nodiscard]] char separator() const { return separator_; }
  /// Where the record starts.
  [[nodiscard]] std::size_t line() const { return line_; }
  [[nodiscard]] std::string_view last_comment() const { return comment_; }
  [[noreturn]] void fail(const std::string& cause) const;

 protected:
  /// Further cells count as not in quotes.
  void replace_cells(std::vector<std::string> cells);

 private:
  [[nodiscard]] std::size_t length_of_blank() const;
  void skip_blanks();
  bool skips_comment();
  bool passes_separator();
  std::string read_cell();

  const TextFile* file_;
  char separator_;
  Style style_;
  std::string_view comment_;
  std::size_t position_ = 0;
  std::size_t line_ = 0;
  std::size_t lines_passed_ = 0;
  std::vector<std::string> cells_;
  std::vector<bool> is_quoted_;
};

}  // namespace paraflow
