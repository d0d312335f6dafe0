#include "paraflow/io/formats/file_kind.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <boost/algorithm/string/predicate.hpp>
#include <map>
#include <string>
#include <utility>

#include "paraflow/io/text/foreign_file.hpp"
#include "paraflow/io/text/line_reader.hpp"

namespace paraflow {

namespace {

bool is_lp_sense(std::string_view word) {
  if (word.ends_with(':')) word.remove_suffix(1);
  return std::ranges::any_of(std::array{"min", "minimize", "minimise", "minimum", "max", "maximize",
                                        "maximise", "maximum"},
                             [&](const char* sense) { return boost::iequals(word, sense); });
}

/// In lp_solve's format, which the reader names, a line ends with a semicolon.
bool follows_lp_objective(const detail::LineReader& line) {
  const auto says = [&](std::string_view word) { return line.field_is(0, word); };
  return says("st") || says("st.") || says("s.t.") || (line.size() == 1 && says("end")) ||
         (says("subject") && line.size() > 1 && boost::istarts_with(line.field(1), "to")) ||
         (says("such") && line.field_is(1, "that")) ||
         (line.field(0).ends_with(':') && line.text().ends_with(';') && !line.is_comment());
}

}  // namespace

FileKind kind_of(const TextFile& file) {
  using enum FileKind;
  const std::size_t start = file.text.find_first_not_of(" \t\n");
  if (start != std::string::npos && file.text[start] == '{') return json;
  const bool has_metadata =
      boost::icontains(std::string_view(file.text).substr(0, 1U << 14U), "metadata");
  bool has_lp_objective = false;
  bool has_constraints = false;
  bool has_problem_line = false;  // Just above this one.
  for (detail::LineReader line(file, {}); line.next();) {
    if (has_metadata && line.field(0).front() == '<') return tntp;
    if (line.size() == 1 && line.field_is(0, "rows")) return mop;
    const auto says = [&](std::string_view word) { return line.field_is(0, word); };
    const std::string_view first = line.field(0);
    const bool may_be_sense = (first.front() | ' ') == 'm';
    has_lp_objective = has_lp_objective || (may_be_sense && is_lp_sense(first));
    has_constraints = has_constraints || (says("subject") && line.field_is(1, "to"));
    if (has_lp_objective && follows_lp_objective(line)) return lp;
    if (has_problem_line && says("a") && line.size() == 5) return timed;
    if (!line.is_comment()) has_problem_line = says("p") && line.size() == 4;
    if (!says("p")) continue;
    for (const auto& [word, kind] : {std::pair("min", min),
                                     {"max", max},
                                     {"pmax", pmax},
                                     {"sp", gr},
                                     {"edge", edge},
                                     {"vlp", vlp}}) {
      if (line.field_is(1, word)) return kind;
    }
  }
  // Its reader says that the objective is missing.
  return has_constraints ? lp : unknown;
}

void detail::refuse_kind(const TextFile& file, FileKind kind, std::string_view expected) {
  static const std::map<FileKind, std::string_view> phrases{
      {FileKind::unknown, "in no format that is known here"},
      {FileKind::min, "a DIMACS min file"},
      {FileKind::max, "a DIMACS max file"},
      {FileKind::pmax, "a pmax file, which 'solve parametric-cut' reads"},
      {FileKind::gr, "a DIMACS gr file"},
      {FileKind::timed, "a file of costs and times, which 'solve ratio-cycle' reads"},
      {FileKind::edge, "a DIMACS edge file"},
      {FileKind::vlp, "a VLP file, which 'solve frontier' reads"},
      {FileKind::mop, "an MPS or MOP file, which 'solve frontier' reads"},
      {FileKind::tntp, "a TNTP file"},
      {FileKind::json, "a JSON file"},
      {FileKind::lp, "an LP file, which 'solve frontier' reads"}};
  if (kind == FileKind::unknown) refuse_foreign_text(file);
  throw InputError(file.name, 1,
                   fmt::format("this is {}; expected {}", phrases.at(kind), expected));
}

}  // namespace paraflow
