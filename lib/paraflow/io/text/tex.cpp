#include "paraflow/io/text/tex.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <boost/locale/encoding_utf.hpp>
#include <cctype>
#include <map>
#include <stdexcept>
#include <utility>

#include "paraflow/number/text.hpp"

namespace paraflow {
namespace {

using boost::locale::conv::utf_to_utf;

struct Symbol {
  std::string_view character;
  std::string_view command;
};

constexpr auto symbols = std::to_array<Symbol>({
    {"α", "alpha"},      {"β", "beta"},       {"γ", "gamma"},
    {"δ", "delta"},      {"ε", "varepsilon"}, {"ϵ", "epsilon"},
    {"ζ", "zeta"},       {"η", "eta"},        {"θ", "theta"},
    {"ϑ", "vartheta"},   {"ι", "iota"},       {"κ", "kappa"},
    {"λ", "lambda"},     {"μ", "mu"},         {"µ", "mu"},
    {"ν", "nu"},         {"ξ", "xi"},         {"π", "pi"},
    {"ρ", "rho"},        {"σ", "sigma"},      {"ς", "varsigma"},
    {"τ", "tau"},        {"υ", "upsilon"},    {"φ", "varphi"},
    {"ϕ", "phi"},        {"χ", "chi"},        {"ψ", "psi"},
    {"ω", "omega"},      {"Γ", "Gamma"},      {"Δ", "Delta"},
    {"Θ", "Theta"},      {"Λ", "Lambda"},     {"Ξ", "Xi"},
    {"Π", "Pi"},         {"Σ", "Sigma"},      {"Υ", "Upsilon"},
    {"Φ", "Phi"},        {"Ψ", "Psi"},        {"Ω", "Omega"},
    {"≤", "le"},         {"≤", "leq"},        {"≥", "ge"},
    {"≥", "geq"},        {"≠", "ne"},         {"≠", "neq"},
    {"≈", "approx"},     {"∼", "sim"},        {"≃", "simeq"},
    {"≡", "equiv"},      {"∝", "propto"},     {"≪", "ll"},
    {"≫", "gg"},         {"∈", "in"},         {"∉", "notin"},
    {"⊂", "subset"},     {"⊆", "subseteq"},   {"∪", "cup"},
    {"∩", "cap"},        {"∅", "emptyset"},   {"∞", "infty"},
    {"±", "pm"},         {"×", "times"},      {"·", "cdot"},
    {"⋅", "cdot"},       {"÷", "div"},        {"∘", "circ"},
    {"∗", "ast"},        {"⋆", "star"},       {"∑", "sum"},
    {"∏", "prod"},       {"∂", "partial"},    {"∇", "nabla"},
    {"∀", "forall"},     {"∃", "exists"},     {"¬", "neg"},
    {"∧", "wedge"},      {"∨", "vee"},        {"→", "to"},
    {"→", "rightarrow"}, {"←", "leftarrow"},  {"↔", "leftrightarrow"},
    {"⇒", "Rightarrow"}, {"⌊", "lfloor"},     {"⌋", "rfloor"},
    {"⌈", "lceil"},      {"⌉", "rceil"},      {"⟨", "langle"},
    {"⟩", "rangle"},     {"ℓ", "ell"},        {"…", "ldots"},
    {"√", "surd"},
});
constexpr auto function_names =
    std::to_array<std::string_view>({"log", "ln", "lg", "exp", "min", "max", "deg", "gcd"});
constexpr std::u32string_view raised_digits = U"⁰¹²³⁴⁵⁶⁷⁸⁹";
constexpr std::u32string_view lowered_digits = U"₀₁₂₃₄₅₆₇₈₉";

/// LaTeX's default fonts have these, or build them with an accent.
bool is_in_default_fonts(char32_t code) {
  constexpr std::u32string_view lacking = U"ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";
  constexpr std::u32string_view punctuation = U"\u00A0¡£§°¿–—‘’“”";
  return (0xC0 <= code && code < 0x180 && lacking.find(code) == std::u32string_view::npos) ||
         punctuation.find(code) != std::u32string_view::npos;
}

std::string latex_of(char32_t code) {
  static const std::map<char32_t, std::string_view> escapes{{'\\', R"(\textbackslash{})"},
                                                            {'{', R"(\{)"},
                                                            {'}', R"(\})"},
                                                            {'$', R"(\$)"},
                                                            {'&', R"(\&)"},
                                                            {'#', R"(\#)"},
                                                            {'_', R"(\_)"},
                                                            {'%', R"(\%)"},
                                                            {'~', R"(\textasciitilde{})"},
                                                            {'^', R"(\textasciicircum{})"},
                                                            {'<', R"(\textless{})"},
                                                            {'>', R"(\textgreater{})"},
                                                            {'|', R"(\textbar{})"},
                                                            {'[', "{[}"},
                                                            {'*', "{*}"},
                                                            {U'−', "$-$"},
                                                            {U'′', "$'$"}};
  if (escapes.contains(code)) return std::string(escapes.at(code));
  if (code < ' ' || (0x7F <= code && code < 0xA0)) return " ";
  std::string character = utf_to_utf<char>(std::u32string{code});
  const auto* const symbol = std::ranges::find(symbols, character, &Symbol::character);
  if (symbol != symbols.end()) return fmt::format("$\\{}$", symbol->command);
  for (const auto& [digits, sign] : {std::pair(raised_digits, '^'), {lowered_digits, '_'}}) {
    if (const std::size_t digit = digits.find(code); digit != std::u32string_view::npos)
      return fmt::format("${}{}$", sign, digit);
  }
  if (code < 0x80 || is_in_default_fonts(code)) return character;
  return fmt::format(R"({{\ifdefined\Umathchar {}\else[U+{:04X}]\fi}})", character,
                     static_cast<std::uint32_t>(code));
}

/// A formula is a list of atoms, each of which may have a raised and a lowered one.
class MathReader {
 public:
  struct Text {
    std::string plain;
    std::string enhanced;
  };

  explicit MathReader(std::string_view source) : rest_(source) {}

  Text read_all() {
    Text text = read_list();
    if (!rest_.empty()) fail("a brace closes nothing");
    return text;
  }

 private:
  [[noreturn]] static void fail(const std::string& cause) { throw std::invalid_argument(cause); }

  Text read_list() {
    Text text;
    for (std::string scripts; !rest_.empty() && rest_.front() != '}';) {
      const char sign = rest_.front();
      const bool is_script = sign == '^' || sign == '_';
      if (is_script && scripts.find(sign) != std::string::npos)
        fail(fmt::format("one symbol has '{}' twice; expected braces", sign));
      if (sign != ' ') scripts = is_script ? scripts + sign : "";
      const Text next = is_script ? read_script() : read_atom();
      text = {text.plain + next.plain, text.enhanced + next.enhanced};
    }
    return text;
  }

  Text read_script() {
    const char sign = take();
    const Text script = read_argument();
    std::u32string small;
    for (const char c : script.plain) {
      if ('0' <= c && c <= '9')
        small += (sign == '^' ? raised_digits : lowered_digits)[static_cast<std::size_t>(c - '0')];
    }
    return {small.size() == script.plain.size() ? utf_to_utf<char>(small)
                                                : sign + grouped(script.plain),
            fmt::format("{}{{{}}}", sign, script.enhanced)};
  }

  Text read_argument() {
    while (rest_.starts_with(' ')) take();
    if (rest_.starts_with('\\') && std::ranges::any_of(function_names, [&](std::string_view name) {
          return rest_.substr(1).starts_with(name);
        }))
      fail("expected braces round a function there");
    return read_atom();
  }

  Text read_atom() {
    const char first = rest_.empty() ? '}' : take();
    if (first == '\\') return read_command();
    if (first == '{') {
      if (++depth_ > 20) fail("expected at most 20 braces inside each other");
      Text inner = read_list();
      if (rest_.empty()) fail("a brace is not closed");
      take();
      --depth_;
      return inner;
    }
    if (std::isalnum(static_cast<unsigned char>(first)) != 0 ||
        std::string_view(" +-*/=<>()[]|,.:;!").find(first) != std::string_view::npos)
      return {{first}, {first}};
    fail("expected letters, digits, operators and commands of TeX, without '$'");
  }

  Text read_command() {
    std::string name;
    while (!rest_.empty() && std::isalpha(static_cast<unsigned char>(rest_.front())) != 0)
      name += take();
    if (name.empty() && rest_.starts_with(',')) return take(), Text{" ", " "};
    if (name == "sqrt") {
      if (!rest_.starts_with('{')) fail("expected braces after \\sqrt");
      const Text inner = read_atom();
      return {"√" + grouped(inner.plain), "√" + grouped(inner.enhanced)};
    }
    if (std::ranges::count(function_names, name) > 0) return {name, name};
    const auto* const symbol = std::ranges::find(symbols, name, &Symbol::command);
    if (symbol == symbols.end()) {
      fail("the command " + in_quotes('\\' + name) +
           " is unknown; expected a Greek letter, a common symbol, \\sqrt, or a function such as "
           "\\log");
    }
    return {std::string(symbol->character), std::string(symbol->character)};
  }

  static std::string grouped(const std::string& text) {
    return utf_to_utf<char32_t>(text).size() == 1 ? text : '(' + text + ')';
  }

  char take() { return std::exchange(rest_, rest_.substr(1)).front(); }

  std::string_view rest_;
  int depth_ = 0;
};

}  // namespace

std::string latex_escaped(std::string_view text) {
  std::string latex;
  for (const char32_t code : utf_to_utf<char32_t>(std::string(text))) latex += latex_of(code);
  return latex;
}

MathLabel::MathLabel(std::string source) : tex(std::move(source)) {
  MathReader::Text text = MathReader(tex).read_all();
  if (text.plain.empty()) throw std::invalid_argument("expected a formula");
  plain = std::move(text.plain);
  enhanced = std::move(text.enhanced);
}

std::string set_label(std::string_view name, const std::vector<MathLabel>& math,
                      const std::function<std::string(const MathLabel&)>& marked,
                      const std::function<std::string(std::string_view)>& other) {
  const auto parts_at = [&](std::size_t place) {
    const std::string_view rest = name.substr(place);
    return rest.empty() || rest.starts_with(", ") || rest.starts_with(": ");
  };
  std::string text;
  while (!name.empty()) {
    const auto label = std::ranges::find_if(math, [&](const MathLabel& one) {
      return name.starts_with(one.plain) && parts_at(one.plain.size());
    });
    std::size_t end = label == math.end() ? 0 : label->plain.size();
    while (!parts_at(end)) ++end;
    text += label == math.end() ? other(name.substr(0, end)) : marked(*label);
    text += name.substr(end, 2);
    name.remove_prefix(std::min(end + 2, name.size()));
  }
  return text;
}

}  // namespace paraflow
