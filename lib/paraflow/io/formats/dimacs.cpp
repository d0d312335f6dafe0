#include "paraflow/io/formats/dimacs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "paraflow/io/formats/file_kind.hpp"
#include "paraflow/io/text/foreign_file.hpp"
#include "paraflow/io/text/limits.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::detail {

DimacsReader::DimacsReader(const TextFile& file, Warn warn, std::string_view kind,
                           std::string_view arc_letter)
    : LineReader(file, std::move(warn)), arc_letter_(arc_letter) {
  const std::string form = fmt::format("p {} NODES ARCS", kind.empty() ? "NAME" : kind);
  const FileKind found = kind_of(file);
  const bool may_suit =
      kind.empty() ? found == FileKind::gr || found == FileKind::timed : is_dimacs(found);
  if (found == FileKind::unknown) refuse_foreign_text(file);
  if (found != FileKind::unknown && !may_suit) {
    refuse_kind(file, found, fmt::format("one with the line '{}'", form));
  }
  find_problem_line(form, std::string(arc_letter) + 'n');
  if (size() > 1 && !kind.empty() && !field_is(1, kind)) {
    fail(fmt::format("the file is of the kind {}; this problem expects '{}'", in_quotes(field(1)),
                     form));
  }
  expect_fields(4, 4, form);
  node_count_ = count(2, "number of nodes");
  arc_count_ = whole(3, "number of arcs", 0, limits::count);
  arcs_expected_ = std::min<std::size_t>(arc_count_, file.text.size() / 8);
  header_line_ = line();
}

bool DimacsReader::next_record() {
  arc_.reset();
  while (next()) {
    if (is_comment()) continue;
    if (field_is(0, "p")) {
      fail(fmt::format("a second 'p' line; the first is line {}", header_line_));
    }
    if (is_arc() && ++arcs_seen_ > arc_count_) {
      fail(fmt::format("one arc too many; line {} announces {}", header_line_, arc_count_));
    }
    if (is_arc()) arc_ = arcs_seen_ - 1;
    return true;
  }
  if (arcs_seen_ < arc_count_) {
    fail(fmt::format("the file ends after {} arcs; line {} announces {}", arcs_seen_, header_line_,
                     arc_count_));
  }
  return false;
}

Bound<Exact> DimacsReader::capacity(std::size_t index, std::string_view what) const {
  Bound<Exact> value = bound(index, what);
  if (!value.is_finite() || value.value() >= 0) return value;
  warn_once("capacity", "a negative capacity is taken as no limit, as LEMON reads it");
  return Bound<Exact>::infinity();
}

void DimacsReader::fail_unknown_line(std::string_view letters) const {
  fail(fmt::format("a line starts with {}; expected {}", in_quotes(field(0)), letters));
}

std::size_t line_of_arc(const TextFile& file, std::size_t arc) {
  LineReader line(file, {});
  for (std::size_t seen = 0; seen <= arc && line.next();) seen += line.field_is(0, "a") ? 1U : 0U;
  return line.line();
}

}  // namespace paraflow::detail
