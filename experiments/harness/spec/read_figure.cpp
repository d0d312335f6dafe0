#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/case_conv.hpp>

#include "experiments/harness/spec/table_readers.hpp"

namespace paraflow::harness::detail {
namespace {

/// Reads the names of the columns that a spec has.
class ColumnReader {
 public:
  ColumnReader(const Spec& spec, std::optional<ColumnKind> kind)
      : spec_(&spec), known_(column_names(kind)) {
    std::ranges::move(spec.extra_columns(), std::back_inserter(known_));
  }

  [[nodiscard]] std::string name(const TomlValue& item) const {
    const std::string column = as_column_name(item.text());
    return accepts(column) ? column : item.one_of(known_);
  }

  [[nodiscard]] std::vector<std::string> names(const std::vector<TomlValue>& items) const {
    std::vector<std::string> all;
    for (const TomlValue& item : items) all.push_back(name(item));
    return all;
  }

  /// A table of the values that each of some columns may have.
  [[nodiscard]] std::map<std::string, std::vector<std::string>> filter(
      const TomlValue& table) const {
    std::vector<std::string> keys = known_;
    for (const TomlValue& member : table.members()) {
      if (accepts(as_column_name(member.key()))) keys.push_back(member.key());
    }
    std::map<std::string, std::vector<std::string>> rules;
    for (const TomlValue& member : table.members(keys)) {
      std::vector<std::string>& texts = rules[as_column_name(member.key())];
      for (const TomlValue& item : member.values()) texts.push_back(item.text());
    }
    return rules;
  }

 private:
  [[nodiscard]] bool accepts(const std::string& column) const {
    return std::ranges::count(known_, column) > 0 || may_be_column(column, *spec_);
  }

  const Spec* spec_;
  std::vector<std::string> known_;
};

Guide read_guide(const TomlValue& table, const Figure& figure, Spec& spec) {
  table.allow({"y", "formula", "label", "scaled", "series"});
  const TomlValue& formula = table.at("formula");
  const TomlValue* const scaled = table.find("scaled");
  return {table.at("y").one_of(figure.y), read_label(table, "label", formula.text(), spec),
          read_formula(formula, spec), scaled == nullptr || scaled->boolean(),
          table.text("series", "")};
}

FigureKind read_kind(const TomlValue& table) {
  const TomlValue* const item = table.find("kind");
  const FigureKind kind = item == nullptr ? FigureKind::curves : item->choice<FigureKind>();
  const auto only_for = [&](FigureKind owner, const char* key) {
    if (kind == owner || table.find(key) == nullptr) return;
    table.at(key).fail(
        fmt::format("this applies to the kind '{}', not to '{}'", name_of(owner), name_of(kind)));
  };
  for (const char* key : {"x", "fit_from", "guides"}) only_for(FigureKind::curves, key);
  only_for(FigureKind::scatter, "against");
  return kind;
}

/// The name becomes that of files, so it must be harmless anywhere.
std::string read_figure_name(const TomlValue& item, const std::vector<Figure>& earlier) {
  std::string name = boost::to_lower_copy(item.text());
  if (name.empty() || name.size() > 100 || name.front() == '-' ||
      name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_") != std::string::npos) {
    item.fail("expected a file name of small letters, digits, '-' and '_'; 'title' takes any text");
  }
  if (std::ranges::find(earlier, name, &Figure::name) != earlier.end()) {
    item.fail("another figure has this name");
  }
  return name;
}

}  // namespace

Figure read_figure(const TomlValue& table, Spec& spec) {
  table.allow({"name", "title", "x", "y", "series", "panels", "where", "linear", "statistic",
               "fit_from", "guides", "pool", "kind", "against", "drawn"});
  const ColumnReader numeric(spec, ColumnKind::number);
  const ColumnReader all(spec, std::nullopt);
  Figure figure{.line = table.line(), .name = read_figure_name(table.at("name"), spec.figures)};
  figure.title = read_label(table, "title", figure.name, spec);
  figure.options = spec.option_columns;
  figure.kind = read_kind(table);
  const bool has_x = figure.kind == FigureKind::curves;
  if (has_x) figure.x = numeric.name(table.at("x"));
  figure.y = numeric.names(has_x ? table.at("y").items() : table.items("y"));
  if (figure.y.empty()) figure.y = {"seconds"};
  figure.against = table.text("against", "");
  for (const TomlValue& item : table.items("drawn")) figure.drawn.push_back(item.text());
  figure.pool = all.names(table.items("pool"));
  figure.series = all.names(table.items("series"));
  if (figure.series.empty()) figure.series = {"method"};
  if (const TomlValue* const panels = table.find("panels")) figure.panels = all.name(*panels);
  if (const TomlValue* const where = table.find("where")) figure.where = all.filter(*where);
  figure.linear = numeric.names(table.items("linear"));
  if (const TomlValue* const statistic = table.find("statistic")) {
    figure.statistic = statistic->choice<Statistic>();
  }
  if (const TomlValue* const from = table.find("fit_from")) figure.fit_from = from->real(0, 1e18);
  for (const TomlValue& guide : table.items("guides")) {
    figure.guides.push_back(read_guide(guide, figure, spec));
  }
  return figure;
}

}  // namespace paraflow::harness::detail
