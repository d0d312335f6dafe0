#include "paraflow/catalog/common/arguments.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/trim.hpp>
#include <stdexcept>

#include "paraflow/io/text/spelling.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow {

std::vector<std::string> names_of(const std::vector<OptionSpec>& options) {
  std::vector<std::string> names;
  for (const OptionSpec& option : options) names.push_back(option.name);
  return names;
}

Arguments::Arguments(const Question& question) {
  for (const auto& [name, parameter] : question.parameters) {
    if (const auto* const flag = std::get_if<bool>(&parameter)) {
      set(name, *flag ? "true" : "false");
    } else if (const auto* const text = std::get_if<std::string>(&parameter)) {
      set(name, *text);
    } else {
      set(name, fmt::format("{}", fmt::join(std::get<std::vector<std::string>>(parameter), ",")));
    }
  }
}

void Arguments::merge(const Arguments& other) {
  for (const auto& [name, text] : other.values_) set(name, text);
}

Arguments Arguments::select(const std::vector<OptionSpec>& specs) const {
  Arguments selected;
  for (const OptionSpec& spec : specs) {
    if (has(spec.name)) selected.set(spec.name, text(spec.name));
  }
  return selected;
}

std::string Arguments::as_flags() const {
  std::string flags;
  for (const auto& [name, text] : values_) {
    flags += fmt::format(" --{}{}{}", name, text.starts_with('-') ? '=' : ' ', text);
  }
  return flags;
}

void Arguments::require_only(const std::vector<OptionSpec>& known, std::string_view owner) const {
  for (const auto& [name, text] : values_) {
    if (std::ranges::find(known, name, &OptionSpec::name) == known.end()) {
      throw std::invalid_argument(fmt::format("{} has no option {}{}", owner, in_quotes(name),
                                              detail::suggestion(name, names_of(known))));
    }
  }
}

const std::string& Arguments::text(std::string_view name) const {
  const auto found = values_.find(name);
  if (found == values_.end()) fail(name, "this option is required");
  return found->second;
}

bool Arguments::flag(std::string_view name) const {
  if (!has(name) || text(name) == "false") return false;
  if (text(name) != "true") fail(name, "expected true or false, not " + in_quotes(text(name)));
  return true;
}

std::vector<Exact> Arguments::numbers(std::string_view name) const {
  try {
    return parse_numbers(text(name));
  } catch (const NumberError& error) {
    fail(name, error.what());
  }
}

Exact Arguments::number(std::string_view name) const {
  const std::vector<Exact> list = numbers(name);
  if (list.size() != 1) fail(name, "expected one number, not " + in_quotes(text(name)));
  return list.front();
}

Bound<Exact> Arguments::bound(std::string_view name) const {
  try {
    return parse_bound(text(name));
  } catch (const NumberError& error) {
    fail(name, error.what());
  }
}

std::optional<Range<Exact>> Arguments::range(std::string_view name) const {
  if (!has(name)) return std::nullopt;
  const std::string& both = text(name);
  if (std::ranges::count(both, ',') != 1)
    fail(name, "expected LOW,HIGH with one comma between, not " + in_quotes(both));
  const auto end = [&](const std::string& part) {
    return Arguments(Map{{std::string(name), boost::trim_copy(part)}}).bound(name);
  };
  const Range<Exact> range{end(both.substr(0, both.find(','))),
                           end(both.substr(both.find(',') + 1))};
  if (range.is_empty()) fail(name, "no number is in " + in_quotes(both) + "; expected LOW <= HIGH");
  return range;
}

std::optional<Sense> Arguments::sense(std::string_view name) const {
  if (!has(name)) return std::nullopt;
  const std::string& word = text(name);
  if (word != "min" && word != "max") fail(name, "expected min or max, not " + in_quotes(word));
  return word == "min" ? Sense::minimise : Sense::maximise;
}

std::array<Exact, 2> Arguments::pair(std::string_view name) const {
  const std::vector<Exact> list = numbers(name);
  if (list.size() != 2) {
    fail(name, "expected two numbers with a comma between, not " + in_quotes(text(name)));
  }
  return {list[0], list[1]};
}

std::int64_t Arguments::whole(std::string_view name, std::int64_t least, std::int64_t most,
                              std::optional<std::int64_t> fallback) const {
  if (fallback && !has(name)) return *fallback;
  const auto value = number(name).as_int64();
  if (!value || *value < least || *value > most) {
    fail(name, fmt::format("expected a whole number from {} to {}, not {}", least, most,
                           in_quotes(text(name))));
  }
  return *value;
}

void Arguments::require_one_of(std::string_view name,
                               const std::vector<std::string>& allowed) const {
  if (std::ranges::find(allowed, text(name)) != allowed.end()) return;
  fail(name, fmt::format("expected one of {}, not {}{}", fmt::join(allowed, ", "),
                         in_quotes(text(name)), detail::suggestion(text(name), allowed)));
}

void Arguments::fail(std::string_view name, std::string_view cause) {
  throw std::invalid_argument(fmt::format("--{}: {}", name, cause));
}

Question::Parameter list_parameter(std::span<const Exact> numbers) {
  std::vector<std::string> items;
  for (const Exact& number : numbers) items.push_back(to_string(number));
  return items;
}

std::vector<Node> Arguments::nodes(std::string_view name, Node node_count) const {
  std::vector<Node> result;
  if (!has(name) || text(name).empty()) return result;
  for (const Exact& number : numbers(name)) {
    result.push_back(Arguments(Map{{std::string(name), to_string(number)}}).node(name, node_count));
  }
  return result;
}

}  // namespace paraflow
