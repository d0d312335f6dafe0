#include "paraflow/io/text/csv.hpp"

#include <algorithm>
#include <array>

#include "paraflow/model/common/stop.hpp"

namespace paraflow {
namespace {

bool needs_guard(std::string_view cell) {
  const std::size_t start = cell.find_first_not_of(' ');
  if (start == std::string_view::npos) return false;
  const bool is_negative_number =
      cell.size() > 1 && cell[0] == '-' &&
      (cell == "-inf" || (cell[1] >= '0' && cell[1] <= '9' &&
                          cell.find_first_not_of("0123456789./e+-") == std::string_view::npos));
  return !is_negative_number &&
         std::string_view("=+-@\t\r'").find(cell[start]) != std::string_view::npos;
}

}  // namespace

bool is_missing_mark(std::string_view cell) {
  constexpr auto marks = std::to_array<std::string_view>(
      {"NA", "<NA>", "N/A", "n/a", "NaN", "nan", "NULL", "null", "None", "\\N"});
  return std::ranges::count(marks, cell) > 0;
}

std::string csv_line(std::span<const std::string> cells) {
  std::string line;
  for (const std::string& cell : cells) {
    if (&cell != cells.data()) line += ',';
    const bool needs_quotes =
        cell.find_first_of(",;\"\t\r\n") != std::string::npos || is_missing_mark(cell);
    if (needs_quotes) line += '"';
    if (needs_guard(cell)) line += '\'';
    for (const char c : cell) line.append(c == '"' ? 2 : 1, c);
    if (needs_quotes) line += '"';
  }
  return line + '\n';
}

std::string csv_unguarded(std::string cell) {
  if (cell.starts_with('\'') && needs_guard(std::string_view(cell).substr(1))) cell.erase(0, 1);
  return cell;
}

bool CsvReader::next() {
  stop_point();
  const std::string& text = file_->text;
  while (position_ < text.size()) {
    cells_.clear();
    is_quoted_.clear();
    line_ = ++lines_passed_;
    skip_blanks();
    if (style_ == Style::edge_list && skips_comment()) continue;
    do {
      cells_.push_back(read_cell());
    } while (passes_separator());
    const auto is_blank = [](const std::string& cell) {
      return cell.find_first_not_of(" \t") == std::string::npos;
    };
    if (!std::ranges::all_of(cells_, is_blank)) return true;
  }
  return false;
}

/// It is 0 unless blanks part the cells.
std::size_t CsvReader::length_of_blank() const {
  if (separator_ != ' ') return 0;
  const std::string_view rest = std::string_view(file_->text).substr(position_);
  return rest.starts_with(' ') || rest.starts_with('\t') ? 1 : rest.starts_with("\u00A0") ? 2 : 0;
}

void CsvReader::skip_blanks() {
  while (const std::size_t length = length_of_blank()) position_ += length;
}

/// A line such as `#paris #rome 3` is a row.
bool CsvReader::skips_comment() {
  const std::string_view rest = std::string_view(file_->text).substr(position_);
  if (!rest.starts_with('#')) return false;
  const std::string_view line = rest.substr(0, rest.find('\n'));
  if (line.find_first_of(" \t#", 1) != 1 && line.find_last_of("0123456789}") == line.size() - 1)
    return false;
  comment_ = line;
  position_ += std::min(line.size() + 1, rest.size());
  return true;
}

bool CsvReader::passes_separator() {
  skip_blanks();
  const std::string& text = file_->text;
  if (position_ == text.size()) return false;
  if (separator_ == ' ' && text[position_] != '\n') return true;
  return text[position_++] == separator_;
}

void CsvReader::replace_cells(std::vector<std::string> cells) {
  cells_ = std::move(cells);
  is_quoted_.resize(cells_.size());
}

std::string CsvReader::read_cell() {
  const std::string& text = file_->text;
  const auto is_end = [&] {
    return position_ == text.size() || text[position_] == separator_ || text[position_] == '\n' ||
           length_of_blank() > 0;
  };
  const auto skip_spaces = [&] {
    while (!is_end() && text[position_] == ' ') ++position_;
  };
  const std::size_t start = position_;
  skip_spaces();
  is_quoted_.push_back(!is_end() && text[position_] == '"');
  if (!is_quoted_.back()) {
    if (style_ == Style::edge_list && cells_.size() == 2 && text[position_] == '{')
      position_ = std::min(text.find('\n', position_), text.size());
    while (!is_end()) ++position_;
    return text.substr(start, position_ - start);
  }
  std::string cell;
  for (++position_; position_ < text.size(); ++position_) {
    if (text[position_] == '"' && text[++position_] != '"') {
      skip_spaces();
      if (!is_end()) fail("text follows a closing quote; expected a separator");
      return cell;
    }
    if (text[position_] == '\n') ++lines_passed_;
    cell += text[position_];
  }
  fail("a quote is never closed");
}

void CsvReader::fail(const std::string& cause) const {
  throw InputError(file_->name, std::max<std::size_t>(line_, 1), cause);
}

}  // namespace paraflow
