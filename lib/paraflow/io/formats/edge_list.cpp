#include "paraflow/io/formats/edge_list.hpp"

#include <algorithm>
#include <boost/algorithm/string.hpp>
#include <utility>

#include "paraflow/io/text/decimal_mark.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::detail {
namespace {

bool is_amount(const CsvReader& row, std::size_t place) {
  const std::string cell = tidy_cell(row.cells()[place]);
  try {
    parse_with(decimal_mark_in(cell).value_or(DecimalMark::point), cell);
    return !row.is_quoted(place);
  } catch (const NumberError&) {
    return false;
  }
}

/// The first two rows must be data. Later faults are for the reader to report.
std::optional<EdgeListShape> shape_under(const TextFile& start, char separator, bool is_expected) {
  CsvReader rows(start, separator, CsvReader::Style::edge_list);
  if (!rows.next() || rows.cells().size() < 2) return std::nullopt;
  const std::size_t width = rows.cells().size();
  const EdgeListShape shape{separator, width,
                            width == 3 && tidy_cell(rows.cells()[2]).starts_with('{')};
  const auto is_data = [&] {
    for (std::size_t place = 2; place < rows.cells().size() && !shape.has_attributes; ++place) {
      if (!is_amount(rows, place)) return false;
    }
    return rows.cells().size() == width;
  };
  // From a spreadsheet, two words are most likely a header.
  if (width == 2 && separator != ' ' && !is_expected && !is_amount(rows, 0)) return std::nullopt;
  // A DIMACS file whose problem line is wrong or lost.
  const std::string& letter = rows.cells()[0];
  if (letter == "p" ? width == 4 : (letter == "a" || letter == "n") && is_amount(rows, 1))
    return std::nullopt;
  return is_data() && (!rows.next() || is_data()) ? std::optional(shape) : std::nullopt;
}

std::string python_value(std::string text) {
  boost::trim(text);
  if (text.starts_with("np.") && text.ends_with(')')) {
    text.pop_back();
    text.erase(0, text.find('(') + 1);
  }
  const bool is_string =
      text.size() > 1 && text.front() == text.back() && text.find_first_of("'\"") == 0;
  return is_string ? text.substr(1, text.size() - 2) : text;
}

/// Keys and values in turn.
std::vector<std::string> attributes_of(const CsvReader& row) {
  const std::string text = row.cells().size() == 3 ? tidy_cell(row.cells()[2]) : "";
  std::vector<std::string> parts(1);
  std::string_view quote;  // The one that is open.
  int depth = 0;
  for (std::size_t i = 1; i + 1 < text.size(); ++i) {
    const char c = text[i];
    if (quote.empty() && depth == 0 && c == (parts.size() % 2 == 1 ? ':' : ',')) {
      parts.emplace_back();
      continue;
    }
    parts.back() += c;
    if (!quote.empty() && c == '\\') {
      parts.back() += text[++i];
    } else if (quote.empty() ? c == '\'' || c == '"' : quote.starts_with(c)) {
      quote = std::string_view(text).substr(i, quote.empty() ? 1 : 0);
    } else if (quote.empty()) {
      depth += boost::is_any_of("([{")(c) ? 1 : boost::is_any_of(")]}")(c) ? -1 : 0;
    }
  }
  std::ranges::transform(parts, parts.begin(), python_value);
  if (parts.size() % 2 == 1 && parts.back().empty()) parts.pop_back();
  if (!text.starts_with('{') || !text.ends_with('}') || !quote.empty() || depth != 0 ||
      parts.size() % 2 == 1)
    row.fail("expected two nodes and then attributes, as in: a b {'weight': 2}");
  return parts;
}

}  // namespace

std::optional<EdgeListShape> shape_of_edge_list(const TextFile& file,
                                                const ColumnChoices& choices) {
  const TextFile start{file.name, file.text.substr(0, 1U << 16U)};
  std::optional<EdgeListShape> widest;
  for (const char separator : {'\t', ';', ',', ' '}) {
    try {
      const std::optional<EdgeListShape> shape =
          shape_under(start, separator, choices.contains("tail"));
      if (shape && (!widest || widest->width < shape->width)) widest = shape;
    } catch (const InputError&) {
      continue;
    }
  }
  if (!widest || widest->has_attributes) return widest;
  const TableColumns columns(header_of_edge_list(start, *widest), choices);
  const auto is_there = [&](const auto& choice) {
    return choice.second.empty() || is_for_nodes(choice.first) ||
           !columns.candidates(choice.first).empty();
  };
  return std::ranges::all_of(choices, is_there) ? widest : std::nullopt;
}

std::vector<std::string> header_of_edge_list(const TextFile& file, const EdgeListShape& shape) {
  constexpr std::size_t most_columns = 100;
  CsvReader rows(file, shape.separator, CsvReader::Style::edge_list);
  std::vector<std::string> header{"1", "2"};
  while (shape.has_attributes && rows.next()) {
    const std::vector<std::string> parts = attributes_of(rows);
    for (std::size_t i = 0; i < parts.size(); i += 2) {
      if (std::find(header.begin() + 2, header.end(), parts[i]) == header.end())
        header.push_back(parts[i]);
      if (header.size() > most_columns) rows.fail("too many attributes; expected at most 98");
    }
  }
  if (shape.has_attributes) return header;
  rows.next();
  std::vector<std::string> words;
  boost::split(words,
               boost::trim_copy_if(std::string(rows.last_comment()), boost::is_any_of("# \t")),
               boost::is_any_of(std::string{shape.separator, '\t'}), boost::token_compress_on);
  const TableColumns named(words, {});
  if (words.size() == shape.width && !named.candidates("tail").empty() &&
      !named.candidates("head").empty())
    return words;
  while (header.size() < shape.width) header.push_back(std::to_string(header.size() + 1));
  return header;
}

std::vector<std::string> spread_attributes(const CsvReader& row,
                                           const std::vector<std::string>& header) {
  std::vector<std::string> parts = attributes_of(row);
  std::vector<std::string> cells{row.cells()[0], row.cells()[1]};
  cells.resize(header.size());
  for (std::size_t i = 0; i < parts.size(); i += 2) {
    const auto place = std::find(header.begin() + 2, header.end(), parts[i]) - header.begin();
    cells.at(static_cast<std::size_t>(place)) = std::move(parts[i + 1]);
  }
  return cells;
}

}  // namespace paraflow::detail
