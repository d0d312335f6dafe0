#include "paraflow/catalog/common/curves.hpp"

#include <fmt/format.h>

#include "paraflow/catalog/common/bicriteria.hpp"
#include "paraflow/io/text/plural.hpp"

namespace paraflow::detail {

void describe_curve(const TextReport& report, const CurveAnswer<Exact>& answer) {
  constexpr std::size_t longest = 40;
  if (answer.range.empty()) return;
  report.line(
      answer.status == Status::limit ? "so far" : "curve",
      fmt::format("{}, for lambda from {} to {}", counted(answer.breakpoints.size(), "breakpoint"),
                  report.brief(answer.range[0]), report.brief(answer.range[1])));
  const std::size_t skipped = answer.range[0].is_finite() ? 0 : 1;
  if (skipped == 1 && !answer.pieces.empty()) {
    report.line("first piece",
                fmt::format("slope {}, constant {}", report.brief(answer.pieces[0][0]),
                            report.brief(answer.pieces[0][1])));
  }
  for (std::size_t i = 0; i < answer.vertices.size(); ++i) {
    if (i == longest) {
      return report.line("vertex",
                         fmt::format("and {} more; --json lists all", answer.vertices.size() - i));
    }
    const bool is_last = i + skipped >= answer.pieces.size();
    report.line("vertex",
                report.point(answer.vertices[i]) +
                    (is_last ? "" : ", then slope " + report.brief(answer.pieces[i + skipped][0])));
  }
}

std::string curve_text(const Curve<Exact>& curve) {
  return points_text(curve.vertices) + points_text(curve.pieces);
}

void note_range(Question& question, const std::optional<Range<Exact>>& range) {
  if (!range) return;
  question.parameters.emplace_back("range",
                                   std::vector{to_string(range->lower), to_string(range->upper)});
}

}  // namespace paraflow::detail
