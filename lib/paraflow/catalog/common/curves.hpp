/// What the entries of the curves in λ share.
#pragma once

#include <optional>
#include <string>

#include "paraflow/catalog/common/entries.hpp"
#include "paraflow/plot/curve.hpp"

namespace paraflow::detail {

void describe_curve(const TextReport& report, const CurveAnswer<Exact>& answer);
std::string curve_text(const Curve<Exact>& curve);
void note_range(Question& question, const std::optional<Range<Exact>>& range);

/// Adds the curve's lines before the problem's own, and its plot and table. `label` names its
/// value.
template <std::derived_from<CurveAnswer<Exact>> Answer>
Task make_curve_task(TaskParts<Answer> parts, const std::string& label) {
  parts.describe = [own = parts.describe](const TextReport& report, const Answer& answer) {
    describe_curve(report, answer);
    own(report, answer);
  };
  parts.plot = [label](const Answer& answer) { return plot_curve(answer, label); };
  parts.essence = curve_text;
  parts.table = [](const Answer& answer, const NodeLabels&) { return curve_table(answer); };
  parts.describes_findings = true;
  return make_task(std::move(parts));
}

}  // namespace paraflow::detail
