#include "paraflow/io/formats/table_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <boost/algorithm/string.hpp>
#include <utility>

#include "paraflow/number/text.hpp"

namespace paraflow::detail {
namespace {

bool is_header(const CsvReader& row, const std::string& first, const std::string& second,
               const ColumnChoices& choices) {
  const TableColumns columns(row.cells(), choices);
  if (row.cells().size() < 2 || columns.candidates(first).empty() ||
      columns.candidates(second).empty())
    return false;
  // Any sentence has blanks, so there the next row must fit.
  CsvReader below = row;
  return row.separator() != ' ' || !below.next() || below.cells().size() == row.cells().size() ||
         below.cells().size() == row.cells().size() + 1;
}

char required_separator(const TextFile& file, const std::string& first, const std::string& second,
                        const ColumnChoices& choices) {
  if (const auto separator = find_separator(file, first, second, choices)) return *separator;
  const auto header = [&](const std::string& role) {
    return in_quotes(choices.contains(role) ? choices.at(role) : role);
  };
  const std::optional<TableColumns> own = unknown_header(file);
  throw InputError(file.name, 1,
                   own ? fmt::format("the columns are {}; expected {} and {} among them, or "
                                     "--columns {}=COLUMN,{}=COLUMN",
                                     own->listed(), header(first), header(second), first, second)
                       : fmt::format("there is no header; expected the columns {} and {}",
                                     header(first), header(second)));
}

/// A row of two cells may just as well be a header.
std::optional<EdgeListShape> shape_without_header(const TextFile& file, const std::string& first,
                                                  const std::string& second,
                                                  const ColumnChoices& choices) {
  const auto shape = is_for_nodes(first) ? std::nullopt : shape_of_edge_list(file, choices);
  return shape && shape->width == 2 && find_separator(file, first, second, choices) ? std::nullopt
                                                                                    : shape;
}

bool is_spreadsheet_error(std::string_view cell) {
  constexpr auto errors = std::to_array<std::string_view>(
      {"#N/A", "#REF!", "#VALUE!", "#NAME?", "#NUM!", "#DIV/0!", "#NULL!"});
  return std::ranges::count(errors, cell) > 0;
}

}  // namespace

std::optional<char> find_separator(const TextFile& file, const std::string& first,
                                   const std::string& second, const ColumnChoices& choices) {
  const TextFile start{file.name, file.text.substr(0, 1U << 16U)};
  for (const char separator : {'\t', ';', ',', ' '}) {
    CsvReader reader(start, separator);
    try {
      for (int lines = 0; lines < 30 && reader.next(); ++lines) {
        if (is_header(reader, first, second, choices)) return separator;
      }
    } catch (const InputError&) {
      continue;
    }
  }
  return std::nullopt;
}

std::optional<TableColumns> unknown_header(const TextFile& file) {
  const TextFile start{file.name, file.text.substr(0, 1U << 16U)};
  for (const char separator : {'\t', ';', ',', ' '}) {
    CsvReader rows(start, separator);
    try {
      const std::vector<std::string> first =
          rows.next() ? rows.cells() : std::vector<std::string>();
      // Lines of a DIMACS file start with one letter.
      const bool may_be_lines = separator == ' ' && (first.size() < 3 || first.front().size() == 1);
      if (first.size() > 1 && !may_be_lines && rows.next() && rows.cells().size() == first.size())
        return TableColumns(first, {});
    } catch (const InputError&) {
      continue;
    }
  }
  return std::nullopt;
}

TableReader::TableReader(const TextFile& file, const std::string& first, const std::string& second,
                         const TableOptions& options, Warn warn)
    : TableReader(file, first, second, options, std::move(warn),
                  shape_without_header(file, first, second, options.columns)) {}

TableReader::TableReader(const TextFile& file, const std::string& first, const std::string& second,
                         const TableOptions& options, Warn warn, std::optional<EdgeListShape> shape)
    : CsvReader(file,
                shape ? shape->separator : required_separator(file, first, second, options.columns),
                shape ? Style::edge_list : Style::table),
      name_(file.name),
      warn_(std::move(warn)),
      shape_(shape),
      columns_(shape ? columns_of_edge_list(file, options.columns)
                     : find_header(first, second, options.columns)),
      at_header_(*this),
      given_mark_(shape && shape->has_attributes ? DecimalMark::point : options.decimal_mark) {
  for (std::size_t i = 0; i < columns_.header().size(); ++i) {
    if (!tidy_cell(columns_.header()[i]).empty()) last_named_ = i;
  }
  for (const auto& [role, header] : options.columns) {
    if (is_for_nodes(role) != is_for_nodes(first) || header.empty()) continue;
    if (columns_.candidates(role).empty())
      fail(fmt::format("there is no column {} among {}; expected it as {}", in_quotes(header),
                       columns_.listed(), role));
  }
}

TableColumns TableReader::columns_of_edge_list(const TextFile& file, ColumnChoices choices) const {
  std::vector<std::string> header = header_of_edge_list(file, *shape_);
  CsvReader first = *this;
  if (separator() != ' ' && first.next() &&
      first.cells() == std::vector<std::string>{"0", "1", "2"} && !choices.contains("tail")) {
    first.fail(
        "is this line a header, as pandas writes one? Expected --columns tail=0,head=1,cost1=2 if "
        "it is, "
        "and --columns tail=1,head=2 if it is an arc");
  }
  if (header.front() == "1") choices.insert({{"tail", "1"}, {"head", "2"}});
  return {std::move(header), std::move(choices)};
}

bool TableReader::has_bare_columns() const {
  return shape_ && !shape_->has_attributes && columns_.header().front() == "1";
}

/// R's `write.table` gives them no header. Unless they are in quotes, they must count the rows.
bool TableReader::has_row_names() const {
  CsvReader rows = *this;
  std::size_t count = 0;
  while (rows.next()) {
    const std::string& name = rows.cells().front();
    const bool is_number = rows.is_quoted(0)
                               ? boost::all(name, boost::is_digit())
                               : separator() != ',' && name == std::to_string(count + 1);
    if (!is_number || rows.cells().size() != cells().size() + 1 ||
        (count == 0 && tidy_cell(rows.cells().back()).empty()))
      return false;
    ++count;
  }
  return count > 0;
}

void TableReader::fail_for_lack_of(const std::string& role) const {
  fail(fmt::format("there is no column '{0}' among {1}; expected it, or --columns {0}=COLUMN", role,
                   columns_.listed()));
}

TableColumns TableReader::find_header(const std::string& first, const std::string& second,
                                      const ColumnChoices& choices) {
  while (next()) {
    if (is_header(*this, first, second, choices)) {
      std::vector<std::string> header = cells();
      if (has_row_names()) {
        warning(
            "each row has one more cell than the header, so its first is taken as R's name for it");
        header.emplace(header.begin());
      }
      return {std::move(header), choices};
    }
    if (!boost::istarts_with(cells().front(), "sep="))
      warning("text above the header is taken as a title");
  }
  fail("the header is too far from the start; expected it near the top");
}

std::optional<TableReader::Column> TableReader::take(const std::string& role, Cells cells) {
  const std::vector<std::size_t> found = columns_.candidates(role);
  if (found.empty()) return std::nullopt;
  if (found.size() > 1) {
    fail(fmt::format("two columns stand for {}, {} and {}; expected one, or --columns {}=COLUMN",
                     in_quotes(role), in_quotes(columns_.header()[found[0]]),
                     in_quotes(columns_.header()[found[1]]), role));
  }
  taken_.insert(found.front());
  if (cells == Cells::numbers) numeric_.insert(found.front());
  return Column{role, found.front()};
}

void TableReader::require_no_look_alike(const std::string& role) const {
  for (std::size_t i = 0; i <= last_named_ && !columns_.is_chosen(role); ++i) {
    if (taken_.contains(i) || !columns_.may_be(i, role)) continue;
    const std::string header = tidy_cell(columns_.header()[i]);
    const std::string what = role == "upper"   ? "the capacity"
                             : role == "lower" ? "the lower bound"
                                               : in_quotes(role) + ", which is missing";
    fail(
        fmt::format("is the column {} {}? Expected --columns {} if it is, and --columns {}= if not",
                    in_quotes(header), what, in_quotes(role + '=' + header), role));
  }
}

void TableReader::warn_of_the_rest() const {
  for (std::size_t i = 0; i <= last_named_; ++i) {
    const std::string& header = columns_.header()[i];
    if (!taken_.contains(i) && !tidy_cell(header).empty())
      warning("the column " + in_quotes(header) + " plays no part");
  }
}

bool TableReader::next_row() {
  const auto is_filled = [](const std::string& cell) { return !tidy_cell(cell).empty(); };
  do {
    if (!next()) return false;
  } while (std::ranges::none_of(cells(), is_filled));
  if (shape_ && shape_->has_attributes) replace_cells(spread_attributes(*this, columns_.header()));
  const std::size_t width = columns_.header().size();
  if (cells().size() <= last_named_ ||
      (cells().size() > width &&
       std::any_of(cells().begin() + static_cast<std::ptrdiff_t>(last_named_ + 1), cells().end(),
                   is_filled))) {
    fail(fmt::format("the row has {} cells; expected {}, as the {} has", cells().size(), width,
                     shape_ ? "first" : "header"));
  }
  return true;
}

bool TableReader::is_missing(const Column& column) const {
  const std::string cell = tidy_cell(cells()[column.place]);
  return cell.empty() ||
         (is_missing_mark(cell) && (!is_quoted(column.place) || numeric_.contains(column.place)));
}

std::string TableReader::name(const Column& column) const {
  std::string cell = boost::replace_all_copy(cells()[column.place], "\u00A0", " ");
  boost::trim_if(cell, [](char c) { return c == ' ' || c == '\t' || c == '\n'; });
  if (cell.empty()) fail(fmt::format("the {} is empty; expected a node's name", column.role));
  if (!is_quoted(column.place) && (is_missing_mark(cell) || is_spreadsheet_error(cell))) {
    fail(
        fmt::format("the {} is {}, which marks a missing value; expected a node's name, and "
                    "double quotes round it if that is the name",
                    column.role, cell));
  }
  return csv_unguarded(std::move(cell));
}

/// The table's other numbers settle it if they agree. If they show nothing, a point is a decimal
/// one where commas or blanks part the cells, since no spreadsheet groups thousands there.
DecimalMark TableReader::mark_for(const std::string& doubtful) {
  if (given_mark_) return *given_mark_;
  if (!shown_marks_) {
    shown_marks_.emplace();
    for (CsvReader rows = at_header_; rows.next();) {
      for (const std::size_t place : numeric_) {
        if (place >= rows.cells().size()) continue;
        if (const auto mark = decimal_mark_in(tidy_cell(rows.cells()[place])))
          shown_marks_->insert(*mark);
      }
    }
  }
  if (shown_marks_->size() == 1) return *shown_marks_->begin();
  const bool has_point = doubtful.find('.') != std::string::npos;
  if (shown_marks_->empty() && has_point && (separator() == ',' || separator() == ' '))
    return DecimalMark::point;
  throw NumberError(fmt::format(
      "the {} in {} is ambiguous, as it may group thousands; expected --decimal point or --decimal "
      "comma, for the mark that decimals have in this table",
      has_point ? "point" : "comma", in_quotes(doubtful)));
}

Bound<Exact> TableReader::bound(const Column& column) {
  const std::string cell = tidy_cell(cells()[column.place]);
  try {
    if (has_doubtful_mark(cell)) return parse_with(mark_for(cell), cell);
    return parse_with(decimal_mark_in(cell).value_or(DecimalMark::point), cell);
  } catch (const NumberError& error) {
    if (is_missing(column)) {
      fail(fmt::format("the column {} is {}; expected a number",
                       in_quotes(columns_.header()[column.place]), cell.empty() ? "empty" : cell));
    }
    fail(fmt::format("bad {}: {}", column.role, error.what()));
  }
}

Exact TableReader::number(const Column& column) {
  const Bound<Exact> value = bound(column);
  if (!value.is_finite())
    fail(fmt::format("the {} is infinite; expected a finite number", column.role));
  return value.value();
}

void TableReader::warning(const std::string& cause) const {
  if (warn_)
    warn_(fmt::format("{}:{}: warning: {}", name_, std::max<std::size_t>(line(), 1), cause));
}

}  // namespace paraflow::detail
