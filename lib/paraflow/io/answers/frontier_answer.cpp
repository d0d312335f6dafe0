#include "paraflow/io/answers/frontier_answer.hpp"

#include <fmt/format.h>

namespace paraflow {
namespace {

bool has_two_objectives(const FrontierAnswer<Exact>& answer) {
  return !answer.vertices.empty() && answer.vertices.front().size() == 2;
}

}  // namespace

void describe(const TextReport& report, const FrontierAnswer<Exact>& answer) {
  constexpr std::size_t longest = 40;
  if (answer.status == Status::infeasible) {
    report.line("reason", "no solution meets the constraints");
  }
  if (answer.status == Status::unbounded) {
    const bool has_one_objective = !answer.rays.empty() && answer.rays.front().size() == 1;
    report.line("reason",
                has_one_objective
                    ? "the objective improves without end"
                    : "the outcomes and the orthant hold a whole line, so there is no vertex");
  }
  if (!answer.vertices.empty()) {
    report.line(answer.status == Status::optimal ? "frontier" : "so far",
                fmt::format("{} vertices, {} rays, {} facets", answer.vertices.size(),
                            answer.rays.size(), answer.facets.size()));
  }
  for (std::size_t i = 0; i < answer.vertices.size(); ++i) {
    if (i == longest) {
      report.line("vertex",
                  fmt::format("and {} more; --json lists all", answer.vertices.size() - i));
      break;
    }
    std::string range;
    if (has_two_objectives(answer) && answer.status == Status::optimal) {
      const auto lambda = [&](const Facet<Exact>& facet) {
        const std::vector<Exact>& w = facet.weights;
        return report.brief(w[0] == 0 ? Bound<Exact>::infinity() : magnitude(w[1] / w[0]));
      };
      range = fmt::format(" for lambda from {} to {}", lambda(answer.facets[i]),
                          lambda(answer.facets[i + 1]));
    }
    report.line("vertex", report.point(answer.vertices[i]) + range);
    if (!answer.paths.empty()) report.line("  path", report.nodes(answer.paths[i]));
  }
  if (!answer.paths.empty()) {
    report.line("note",
                "these are the efficient paths at the hull's vertices; 'solve paths' lists all");
  }
  for (const std::vector<Exact>& ray : answer.rays) report.line("ray", report.point(ray));
}

}  // namespace paraflow
