#include "paraflow/io/formats/table_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string.hpp>
#include <utility>

#include "paraflow/io/text/typography.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::detail {
namespace {

std::string without_padding(std::string text) {
  constexpr const char* spaces = " \t\n";
  return std::move(
      text.erase(text.find_last_not_of(spaces) + 1).erase(0, text.find_first_not_of(spaces)));
}

std::string tidy_cell(const std::string& cell) { return without_padding(without_typography(cell)); }

bool is_header(const std::vector<std::string>& cells, const std::string& first,
               const std::string& second) {
  return std::ranges::count(cells, first, column_key) > 0 &&
         std::ranges::count(cells, second, column_key) > 0;
}

char required_separator(const TextFile& file, const std::string& first, const std::string& second) {
  if (const std::optional<char> separator = find_separator(file, first, second)) return *separator;
  throw InputError(
      file.name, 1,
      fmt::format("there is no header; expected the columns '{}' and '{}'", first, second));
}

}  // namespace

std::string column_key(const std::string& cell) {
  static const std::map<std::string, std::string> usual{
      {"from", "tail"},        {"to", "head"},          {"source", "tail"},
      {"target", "head"},      {"cost", "cost1"},       {"capacity", "upper"},
      {"lowerbound", "lower"}, {"upperbound", "upper"}, {"name", "node"}};
  std::string key = boost::to_lower_copy(tidy_cell(cell));
  std::erase_if(key, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '\n'; });
  return usual.contains(key) ? usual.at(key) : key;
}

std::optional<char> find_separator(const TextFile& file, const std::string& first,
                                   const std::string& second) {
  const TextFile start{file.name, file.text.substr(0, 1U << 16U)};
  for (const char separator : {'\t', ';', ','}) {
    CsvReader reader(start, separator);
    try {
      for (int lines = 0; lines < 30 && reader.next(); ++lines) {
        if (is_header(reader.cells(), first, second)) return separator;
      }
    } catch (const InputError&) {
      continue;
    }
  }
  return std::nullopt;
}

TableReader::TableReader(const TextFile& file, const std::string& first, const std::string& second,
                         Warn warn)
    : CsvReader(file, required_separator(file, first, second)),
      name_(file.name),
      warn_(std::move(warn)) {
  while (next() && !is_header(cells(), first, second)) {
    if (!boost::istarts_with(cells().front(), "sep=")) {
      warning("text above the header is taken as a title");
    }
  }
  if (!is_header(cells(), first, second)) {
    fail("the header is too far from the start; expected it near the top");
  }
  width_ = cells().size();
  for (std::size_t i = 0; i < width_; ++i) {
    const std::string key = column_key(cells()[i]);
    if (key.empty()) continue;
    if (!columns_.emplace(key, i).second) {
      fail(fmt::format("two columns stand for {}; expected one", in_quotes(key)));
    }
    last_named_ = i;
  }
}

void TableReader::fall_back(const std::string& key, const std::string& other) {
  if (!has(key) && has(other)) columns_.emplace(key, columns_.extract(other).mapped());
}

void TableReader::warn_of_all_but(const std::vector<std::string>& keys) const {
  for (const auto& [key, place] : columns_) {
    if (std::ranges::count(keys, key) == 0) {
      warning("the column " + in_quotes(cells()[place]) + " plays no part");
    }
  }
}

bool TableReader::next_row() {
  const auto is_filled = [](const std::string& cell) { return !tidy_cell(cell).empty(); };
  do {
    if (!next()) return false;
  } while (std::ranges::none_of(cells(), is_filled));
  if (cells().size() <= last_named_ ||
      (cells().size() > width_ &&
       std::any_of(cells().begin() + static_cast<std::ptrdiff_t>(last_named_ + 1), cells().end(),
                   is_filled))) {
    fail(fmt::format("the row has {} cells; expected {}, as the header has", cells().size(),
                     width_));
  }
  return true;
}

std::string TableReader::name(const std::string& key) const {
  std::string cell =
      without_padding(boost::replace_all_copy(cells()[columns_.at(key)], "\u00A0", " "));
  if (cell.empty()) fail(fmt::format("the {} is empty; expected a node's name", key));
  return csv_unguarded(std::move(cell));
}

Bound<Exact> TableReader::bound(const std::string& key,
                                const std::optional<Bound<Exact>>& fallback) const {
  const std::string cell = has(key) ? tidy_cell(cells()[columns_.at(key)]) : "";
  if (cell.empty() && fallback) return *fallback;
  try {
    return parse_field(cell);
  } catch (const NumberError& error) {
    fail(fmt::format("bad {}: {}", key, error.what()));
  }
}

Exact TableReader::number(const std::string& key) const {
  const Bound<Exact> value = bound(key, std::nullopt);
  if (!value.is_finite()) fail(fmt::format("the {} is infinite; expected a finite number", key));
  return value.value();
}

void TableReader::warning(const std::string& cause) const {
  if (warn_) warn_(fmt::format("{}:{}: warning: {}", name_, line(), cause));
}

}  // namespace paraflow::detail
