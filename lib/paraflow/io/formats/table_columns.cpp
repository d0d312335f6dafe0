#include "paraflow/io/formats/table_columns.hpp"

#include <algorithm>
#include <boost/algorithm/string.hpp>
#include <stdexcept>
#include <utility>

#include "paraflow/io/text/csv.hpp"
#include "paraflow/io/text/spelling.hpp"
#include "paraflow/io/text/typography.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow {
namespace {

using Words = std::initializer_list<std::string_view>;

/// In small letters, and without what people put between words.
std::string squeezed(const std::string& cell) {
  std::string key = boost::to_lower_copy(detail::tidy_cell(cell));
  std::erase_if(key, boost::is_any_of(" _-.\n"));
  return key;
}

std::string role_called(std::string key) {
  static const std::map<std::string, std::string> synonyms{
      {"from", "tail"},  {"to", "head"},        {"source", "tail"},      {"target", "head"},
      {"cost", "cost1"}, {"capacity", "upper"}, {"lowerbound", "lower"}, {"upperbound", "upper"}};
  constexpr std::string_view reverse = "reverse";
  if (key.starts_with(reverse) && !key.starts_with("reversed"))
    return "reverse_" + role_called(key.substr(reverse.size()));
  return synonyms.contains(key) ? synonyms.at(key) : key;
}

bool is_one_of(std::string_view key, Words words) { return std::ranges::count(words, key) > 0; }

bool is_role(std::string_view key) {
  if (is_one_of(key, {"tail", "head", "lower", "upper", "reverse_upper", "type", "node", "supply",
                      "demand"})) {
    return true;
  }
  const std::size_t number = std::min(key.find_first_of("123456789"), key.size());
  return is_one_of(key.substr(0, number), {"cost", "reverse_cost"}) && number < key.size() &&
         boost::all(key.substr(number), boost::is_digit());
}

}  // namespace

ColumnChoices parse_column_choices(const std::string& text) {
  static const std::map<std::string, std::string> roles_by_use{{"time", "cost2"},
                                                               {"slope", "cost1"},
                                                               {"constant", "upper"},
                                                               {"mean", "cost1"},
                                                               {"variance", "cost2"}};
  ColumnChoices choices;
  for (const std::string& item : detail::items_of(text, "columns")) {
    const std::size_t equals = item.find('=');
    std::string role = role_called(squeezed(item.substr(0, equals)));
    if (roles_by_use.contains(role)) role = roles_by_use.at(role);
    if (equals == std::string::npos || !is_role(role)) {
      throw std::invalid_argument(
          "expected ROLE=COLUMN, with a role such as tail, head, lower, upper, cost1 or supply, "
          "not " +
          in_quotes(item));
    }
    if (!choices.emplace(role, detail::tidy_cell(item.substr(equals + 1))).second)
      throw std::invalid_argument(in_quotes(role) + " is given twice");
  }
  return choices;
}

namespace detail {

std::string tidy_cell(const std::string& cell) {
  return boost::trim_copy_if(without_typography(cell),
                             [](char c) { return c == ' ' || c == '\t' || c == '\n'; });
}

std::vector<std::string> items_of(const std::string& text, std::string_view option) {
  const TextFile line{"--" + std::string(option), text};
  std::vector<std::string> all;
  for (CsvReader items(line); items.next();) {
    for (const std::string& item : items.cells()) all.push_back(boost::trim_copy(item));
  }
  return all;
}

bool is_for_nodes(const std::string& role) { return is_one_of(role, {"node", "supply", "demand"}); }

std::string TableColumns::listed() const {
  constexpr std::size_t longest = 20;
  std::string text;
  for (std::size_t i = 0; i < std::min(header_.size(), longest); ++i) {
    const std::string name = tidy_cell(header_[i]);
    if (!name.empty()) text += (text.empty() ? "" : ", ") + in_quotes(name);
  }
  return header_.size() > longest ? text + " and more" : text;
}

TableColumns::TableColumns(std::vector<std::string> header, ColumnChoices choices)
    : header_(std::move(header)), choices_(std::move(choices)) {
  for (const std::string& cell : header_) claims_.push_back(claim_of(cell));
}

TableColumns::Claim TableColumns::claim_of(const std::string& cell) {
  static const std::map<std::string, std::string> stand_ins{
      {"weight", "cost1"}, {"name", "node"}, {"directed", "type"}, {"u", "tail"}, {"v", "head"}};
  std::string key = squeezed(cell);
  const std::size_t unit = key.find_first_of("([");
  const bool has_unit = unit != std::string::npos && (key.ends_with(')') || key.ends_with(']'));
  if (has_unit) key.resize(unit);
  const bool stands_in = stand_ins.contains(key);
  return {stands_in ? stand_ins.at(key) : role_called(key),
          (has_unit ? 1 : 0) + (stands_in ? 2 : 0)};
}

std::vector<std::size_t> TableColumns::called(const std::string& name) const {
  std::vector<std::size_t> found;
  for (const auto spelling : {tidy_cell, squeezed}) {
    for (std::size_t i = 0; i < header_.size() && !name.empty(); ++i) {
      if (spelling(header_[i]) == spelling(name)) found.push_back(i);
    }
    if (!found.empty()) break;
  }
  return found;
}

std::vector<std::size_t> TableColumns::candidates(const std::string& role) const {
  if (is_chosen(role)) return called(choices_.at(role));
  std::vector<std::size_t> best;
  for (std::size_t i = 0; i < header_.size(); ++i) {
    // A column that is chosen for one role loses its usual one, except that a bound may be a cost.
    const auto takes_it = [&](const auto& choice) {
      return std::ranges::count(called(choice.second), i) > 0 &&
             !(choice.first.starts_with("cost") && is_one_of(role, {"lower", "upper"}));
    };
    if (claims_[i].role != role || std::ranges::any_of(choices_, takes_it)) continue;
    if (!best.empty() && claims_[i].weakness < claims_[best.front()].weakness) best.clear();
    if (best.empty() || claims_[i].weakness == claims_[best.front()].weakness) best.push_back(i);
  }
  return best;
}

bool TableColumns::may_be(std::size_t column, const std::string& role) const {
  const std::string& key = usual_role(column);
  std::vector<std::string> words;
  boost::split(words, boost::to_lower_copy(header_[column]), !boost::is_lower());
  const auto has = [&](Words parts) {
    return std::ranges::any_of(parts, [&](auto part) { return boost::contains(key, part); });
  };
  const bool is_capacity = has({"capac", "kapaz"}) || std::ranges::count(words, "cap") > 0 ||
                           (key.size() > 6 && key.starts_with("ca") && key != "capital" &&
                            !suggestion(key, {"capacity"}).empty());
  const bool is_least = key.starts_with("min") || key.starts_with("low");
  const bool is_reverse = has({"rev", "back", "return"}) && !has({"revenue"});
  if (role == "lower") {
    return (is_least && is_capacity) || key.starts_with("lower") ||
           is_one_of(key,
                     {"lb", "lo", "low", "lbound", "min", "minimum", "minflow", "minimumflow"});
  }
  if (role == "upper") {
    return (is_capacity && !is_least) || key.starts_with("upper") ||
           is_one_of(key, {"ub", "up", "ubound", "caps", "maxcap", "max", "maximum", "maxflow",
                           "maximumflow", "limit", "bandwidth"});
  }
  if (role == "reverse_upper") return is_reverse && is_capacity;
  if (role == "reverse_cost1") return key == "rcost" || (is_reverse && has({"cost", "weight"}));
  if (role == "cost1") return has({"cost", "weight"});
  // Any later cost.
  const std::size_t number = key.find_first_of("0123456789");
  return number != std::string::npos && boost::all(key.substr(number), boost::is_digit()) &&
         key != "cost1" && is_one_of(key.substr(0, number), {"cost", "costs", "weight"});
}

}  // namespace detail

}  // namespace paraflow
