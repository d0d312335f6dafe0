#include "paraflow/io/formats/lp_tokens.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <boost/algorithm/string/case_conv.hpp>
#include <boost/algorithm/string/predicate.hpp>
#include <map>
#include <string>
#include <utility>

#include "paraflow/number/text.hpp"

namespace paraflow::detail {
namespace {

constexpr std::string_view lp_blanks = " \t\v\f";

std::string_view after_blanks(std::string_view text) {
  return text.substr(std::min(text.find_first_not_of(lp_blanks), text.size()));
}

std::string_view first_word(std::string_view text) {
  return text.substr(0, text.find_first_of(" \t\v\f:"));
}

bool has_digit_at(std::string_view text, std::size_t place) {
  return place < text.size() && text[place] >= '0' && text[place] <= '9';
}

/// With a decimal comma or a denominator, if it has one.
std::size_t length_of_number(std::string_view text) {
  std::size_t end = 0;
  while (end < text.size()) {
    const bool is_exponent = text[end] == 'e' || text[end] == 'E';
    const bool has_sign = is_exponent && text.substr(end + 1, 1).find_first_of("+-") == 0;
    const std::size_t digit = end + (has_sign ? 2 : 1);
    if (has_digit_at(text, end) || text[end] == '.') {
      ++end;
    } else if ((is_exponent || text[end] == ',' || text[end] == '/') && has_digit_at(text, digit)) {
      end = digit;
    } else {
      break;
    }
  }
  return end;
}

std::optional<std::pair<std::string_view, LpToken>> operator_at(std::string_view text) {
  using enum LpToken;
  static constexpr auto all =
      std::to_array<std::pair<std::string_view, LpToken>>({{"+", sign},
                                                           {"-", sign},
                                                           {"*", times},
                                                           {"<=", at_most},
                                                           {"=<", at_most},
                                                           {"<", at_most},
                                                           {"\u2264", at_most},
                                                           {">=", at_least},
                                                           {"=>", at_least},
                                                           {">", at_least},
                                                           {"\u2265", at_least},
                                                           {"==", equals},
                                                           {"=", equals}});
  for (const auto& one : all) {
    if (text.front() == one.first.front() && text.starts_with(one.first)) return one;
  }
  return std::nullopt;
}

std::optional<LpSection> section_called(std::string_view phrase) {
  using enum LpSection;
  static const std::map<std::string, LpSection> sections{{"minimize", minimise},
                                                         {"minimise", minimise},
                                                         {"minimum", minimise},
                                                         {"min", minimise},
                                                         {"maximize", maximise},
                                                         {"maximise", maximise},
                                                         {"maximum", maximise},
                                                         {"max", maximise},
                                                         {"subjectto", constraints},
                                                         {"suchthat", constraints},
                                                         {"st", constraints},
                                                         {"st.", constraints},
                                                         {"s.t.", constraints},
                                                         {"lazyconstraints", constraints},
                                                         {"usercuts", cuts},
                                                         {"bounds", bounds},
                                                         {"bound", bounds},
                                                         {"generals", generals},
                                                         {"general", generals},
                                                         {"gen", generals},
                                                         {"integers", generals},
                                                         {"integer", generals},
                                                         {"int", generals},
                                                         {"binaries", binaries},
                                                         {"binary", binaries},
                                                         {"bin", binaries},
                                                         {"semi-continuous", semicontinuous},
                                                         {"semis", semicontinuous},
                                                         {"semi", semicontinuous},
                                                         {"sos", sos},
                                                         {"generalconstraints", not_linear},
                                                         {"gencons", not_linear},
                                                         {"pwlobj", not_linear},
                                                         {"pwl", not_linear},
                                                         {"end", end}};
  std::string key = boost::to_lower_copy(std::string(phrase), std::locale::classic());
  std::erase_if(key, [](char c) { return lp_blanks.find(c) != std::string_view::npos; });
  const auto found = sections.find(key);
  return found == sections.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace

void LpTokens::advance() {
  const bool has_ended = section_ == LpSection::end;
  for (++place_; place_ >= kinds_.size(); place_ = 0) {
    if (!next()) {
      if (has_ended) return;
      fail(section_ == LpSection::title
               ? "the file has no objective; expected a line that starts with Minimize or Maximize"
               : "the file ends without the line 'End'; expected it after the data");
    }
    split_line();
  }
  if (has_ended) fail("there is more after the line 'End'");
}

void LpTokens::split_line() {
  fields().clear();
  kinds_.clear();
  if (text().starts_with("\\* constant term"))
    warn("this constant is only a comment, so it plays no part; GLPK reads it so too");
  const std::string_view whole = after_blanks(text().substr(0, text().find('\\')));
  std::string_view rest = take_keyword(whole);
  if (section_ == LpSection::title && !whole.empty())
    return warn_once("title", "text above the objective is taken as a title");
  while (!(rest = after_blanks(rest)).empty()) rest.remove_prefix(take_token(rest));
}

/// A variable may have the name of a keyword. So the short ones count only alone on a line, but for
/// the two with which an objective or the constraints can start.
std::string_view LpTokens::take_keyword(std::string_view rest) {
  using enum LpSection;
  std::string_view phrase = first_word(rest);
  if (phrase.empty() || phrase.front() < 'A') return rest;
  const std::string_view second = first_word(after_blanks(rest.substr(phrase.size())));
  const std::string_view both(phrase.data(), second.data() + second.size());
  std::optional<LpSection> found = second.empty() ? std::nullopt : section_called(both);
  if (found) phrase = both;
  if (!found && !(found = section_called(phrase))) return rest;
  std::string_view after = after_blanks(rest.substr(phrase.size()));
  const bool has_colon = after.starts_with(':');
  after = after_blanks(after.substr(has_colon ? 1 : 0));
  const bool is_objective = *found == minimise || *found == maximise;
  if (section_ == title) {
    if (!is_objective) return rest;
    if (has_colon && after.ends_with(';'))
      fail("this is lp_solve's own format; expected that of CPLEX, or MPS from 'lp_solve -wfmps'");
    if (boost::iequals(first_word(after), "multi-objectives")) after.remove_prefix(16);
  } else if (*found != constraints || section_ > maximise) {
    const bool opens_list = phrase.size() > 5 && !has_colon && !after.empty() &&
                            after.front() >= 'A' && !boost::iequals(first_word(after), "free");
    if (!opens_list && (!after.empty() || (has_colon && phrase.size() <= 5))) return rest;
    if (is_objective)
      fail("a second sense; expected all objectives under one, and --sense for those that differ");
  }
  if (*found == not_linear)
    fail(fmt::format("the section {} is not linear; expected a linear program", in_quotes(phrase)));
  section_ = *found;
  add(LpToken::keyword, phrase);
  return after;
}

std::size_t LpTokens::add(LpToken kind, std::string_view token) {
  fields().push_back(token);
  kinds_.push_back(kind);
  return token.size();
}

std::size_t LpTokens::take_token(std::string_view rest) {
  if (section_ == LpSection::sos) return add(LpToken::name, rest);
  // At the start of a line, a label may have any characters.
  const std::string_view start = kinds_.empty() ? first_word(rest) : std::string_view();
  if (!start.empty() && rest.substr(start.size()).starts_with(':'))
    return add(LpToken::label, start) + 1;
  if (rest.starts_with('[') || rest.starts_with('^'))
    fail("the file has quadratic terms; expected a linear program");
  if (rest.starts_with("->") || rest.starts_with("<->"))
    fail("the file has an indicator constraint; expected a linear program");
  if (const auto found = operator_at(rest))
    return add(found->second, rest.substr(0, found->first.size()));
  if (has_digit_at(rest, rest.starts_with('.') ? 1 : 0))
    return add(LpToken::number, rest.substr(0, length_of_number(rest)));
  const std::string_view name = rest.substr(0, length_of_name(rest));
  const std::string_view after = after_blanks(rest.substr(name.size()));
  if (after.starts_with(':')) {
    add(LpToken::label, name);
    return rest.size() - after.size() + 1;
  }
  const bool is_infinity = (name.front() | ' ') == 'i' &&
                           (boost::iequals(name, "inf") || boost::iequals(name, "infinity"));
  return add(is_infinity ? LpToken::number : LpToken::name, name);
}

/// Between brackets, as in `flow[New-York,2]`, any character but a blank belongs to the name.
std::size_t LpTokens::length_of_name(std::string_view rest) const {
  std::size_t end = 0;
  int depth = 0;
  for (; end < rest.size() && lp_blanks.find(rest[end]) == std::string_view::npos; ++end) {
    const char c = rest[end];
    if (depth == 0 && (c == ':' || c == '^' || operator_at(rest.substr(end)))) break;
    depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
  }
  const std::string_view name = rest.substr(0, std::max<std::size_t>(end, 1));
  if (depth != 0 || name.starts_with('('))
    fail(fmt::format("{} is no name; expected no brackets round a sum", in_quotes(name)));
  if (name.find_first_of(":,./;") == 0 || name.ends_with(';') || name.ends_with(','))
    fail(fmt::format("{} is no name; expected terms such as '2.5 x', with + or - between",
                     in_quotes(name)));
  if (const std::size_t stroke = name.rfind('/');
      stroke != std::string_view::npos && has_digit_at(name, stroke + 1))
    warn_once("stroke",
              fmt::format("{} is the name of a variable, and no quotient", in_quotes(name)));
  return end;
}

}  // namespace paraflow::detail
