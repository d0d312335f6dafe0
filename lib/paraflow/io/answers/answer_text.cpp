#include "paraflow/io/answers/answer_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <ostream>

#include "paraflow/io/text/plural.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow {
namespace {

std::string short_list(const std::vector<std::uint32_t>& indices,
                       const std::function<std::string(std::uint32_t)>& label) {
  constexpr std::size_t longest = 12;
  std::string text;
  for (std::size_t i = 0; i < std::min(indices.size(), longest); ++i) {
    text += (i == 0 ? "" : ", ") + label(indices[i]);
  }
  if (indices.size() > longest) text += fmt::format(" and {} more", indices.size() - longest);
  return text;
}

}  // namespace

TextReport::TextReport(std::ostream& out, const AnswerSummary& summary,
                       const std::vector<std::string>* node_names)
    : out_(&out), is_exact_(summary.exact), names_(node_names) {
  line("status", name_of(summary.status) + (is_exact_ ? "" : " (on doubles: not certified)"));
  if (!summary.reason.empty()) line("reason", summary.reason);
  if (const auto& interval = summary.interval) {
    line(name_of(interval->of),
         fmt::format("from {} to {}", show(interval->low), show(interval->high)));
  }
}

void TextReport::line(std::string_view label, std::string_view text) const {
  *out_ << fmt::format("{:<12} {}\n", fmt::format("{}:", label), text);
}

std::string TextReport::show(const Bound<Exact>& value) const {
  if (!value.is_finite() || (is_exact_ && value.value().is_integer())) return to_string(value);
  if (!is_exact_) return to_decimal(value.value(), 15);
  return fmt::format("{} ({})", to_string(value), to_decimal(value.value()));
}

std::string TextReport::show(const std::vector<Exact>& values) const {
  std::string text;
  for (const Exact& value : values) text += (text.empty() ? "" : ", ") + show(value);
  return text;
}

std::string TextReport::brief(const Bound<Exact>& value) const {
  return is_exact_ ? to_string(value) : show(value);
}

std::string TextReport::point(const std::vector<Exact>& values) const {
  std::string text;
  for (const Exact& value : values) text += (text.empty() ? "" : ", ") + brief(value);
  return '(' + text + ')';
}

std::string TextReport::nodes(const std::vector<Node>& values) const {
  if (names_ == nullptr || names_->empty()) return list_from_one(values);
  return short_list(values, [this](Node node) { return detail::printable((*names_)[node]); });
}

std::string detail::printable(std::string name) {
  std::ranges::replace_if(
      name, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
  return name;
}

void TextReport::work(const Stats& stats) const {
  std::string text;
  if (stats.oracle_calls > 0) text += detail::counted(stats.oracle_calls, "side test") + ", ";
  if (stats.flow_solves > 0) text += detail::counted(stats.flow_solves, "flow solve") + ", ";
  if (stats.finishing_steps > 0)
    text += detail::counted(stats.finishing_steps, "finishing step") + ", ";
  for (auto [name, count] : std::vector<std::pair<std::string, std::uint64_t>>(
           stats.counters.begin(), stats.counters.end())) {
    std::ranges::replace(name, '_', ' ');
    text += fmt::format("{} {}, ", name, count);
  }
  line("work", fmt::format("{}{:.3g} s", text, stats.solve_seconds));
  if (const auto& counts = stats.counts) {
    line("arithmetic", fmt::format("{} operations, of which {} comparisons, on at most {} bits",
                                   counts->operations, counts->comparisons, counts->max_bits));
  }
}

void describe(const TextReport& report, const FlowAnswer<Exact>& answer) {
  if (answer.value) report.line("value", report.show(*answer.value));
  if (answer.flow_value) report.line("flow value", report.show(*answer.flow_value));
  if (answer.enclosure) {
    report.line("objectives", fmt::format("about {}, {}", to_decimal(answer.objectives[0]),
                                          to_decimal(answer.objectives[1])));
  } else if (!answer.objectives.empty() && answer.status == Status::optimal) {
    report.line("objectives", report.show(answer.objectives));
  }
  if (answer.lambda) report.line("lambda", report.show(*answer.lambda));
  if (answer.imbalance) {
    report.line("reason", "the supplies sum to " + report.show(*answer.imbalance) + ", not to 0");
  }
  if (answer.shortfall) {
    report.line("reason",
                fmt::format("an excess of {} cannot leave the nodes {{{}}}",
                            report.show(*answer.shortfall), report.nodes(answer.certificate.cut)));
  }
  if (answer.status == Status::unbounded) {
    std::vector<ArcId> arcs;
    for (ArcId arc = 0; arc < answer.certificate.ray.size(); ++arc) {
      if (answer.certificate.ray[arc] != 0) arcs.push_back(arc);
    }
    report.line("reason",
                "the value improves without end along the arcs {" + list_from_one(arcs) + "}");
  }
}

std::string list_from_one(const std::vector<std::uint32_t>& indices) {
  return short_list(indices, [](std::uint32_t index) { return std::to_string(index + 1); });
}

}  // namespace paraflow
