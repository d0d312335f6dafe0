#include "paraflow/io/frontier_answer.hpp"
#include "paraflow/io/record.hpp"

#include <fmt/format.h>

namespace paraflow {
namespace {

bool has_two_objectives(const FrontierAnswer<Exact>& answer) {
  return !answer.vertices.empty() && answer.vertices.front().size() == 2;
}

}  // namespace

void write_answer(std::ostream& out, const Question& question,
                  const FrontierAnswer<Exact>& answer) {
  write_answer(out, question, answer, [&](JsonWriter& json) {
    if (answer.sense == Sense::maximise) json.key("sense").text("max");
    json.key("vertices").table(answer.vertices).key("rays").table(answer.rays);
    json.key("facets").begin_list();
    for (const auto& [weights, bound] : answer.facets) {
      json.begin_object().key("weights").numbers(weights).key("bound").number(bound).end_object();
    }
    json.end_list();
    if (!answer.paths.empty()) detail::write_member(json.key("paths"), answer.paths);
    if (has_two_objectives(answer)) json.key("joint_points").numbers(joint_points(answer));
    if (!answer.certificate || !answer.exact) return;
    json.key("certificate").begin_object().key("solutions").begin_list();
    answer.certificate->for_each_solution(
        [&](const std::vector<Exact>& solution) { json.numbers(solution); });
    json.end_list();
    json.key("directions").table(answer.certificate->directions);
    json.key("duals").table(answer.certificate->duals).end_object();
  });
}

FrontierAnswer<Exact> read_frontier_answer(const JsonValue& document) {
  FrontierAnswer<Exact> answer;
  static_cast<AnswerSummary&>(answer) = read_summary(document);
  answer.vertices = document.table("vertices");
  if (const auto paths = document.find("paths")) detail::read_member(*paths, answer.paths);
  if (const auto sense = document.find("sense"); sense && sense->text() == "max") {
    answer.sense = Sense::maximise;
  }
  answer.rays = document.table("rays");
  if (const auto facets = document.find("facets")) {
    for (const JsonValue& facet : facets->items()) {
      answer.facets.push_back({facet.at("weights").numbers(), facet.at("bound").number()});
    }
  }
  if (const auto proof = document.find("certificate")) {
    answer.certificate = {proof->table("solutions"), proof->table("directions"),
                          proof->table("duals")};
  }
  return answer;
}

void describe(const TextReport& report, const FrontierAnswer<Exact>& answer) {
  constexpr std::size_t longest = 40;
  if (answer.status == Status::infeasible) {
    report.line("reason", "no solution meets the constraints");
  }
  if (answer.status == Status::unbounded) {
    report.line("reason", "the outcomes and the orthant hold a whole line, so there is no vertex");
  }
  if (answer.status == Status::optimal) {
    report.line("frontier", fmt::format("{} vertices, {} rays, {} facets", answer.vertices.size(),
                                        answer.rays.size(), answer.facets.size()));
  }
  for (std::size_t i = 0; i < answer.vertices.size(); ++i) {
    if (i == longest) {
      report.line("vertex",
                  fmt::format("and {} more; --json lists all", answer.vertices.size() - i));
      break;
    }
    std::string range;
    if (has_two_objectives(answer)) {
      const auto lambda = [&](const Facet<Exact>& facet) {
        const std::vector<Exact>& w = facet.weights;
        return report.brief(w[0] == 0 ? Bound<Exact>::infinity() : w[1] / w[0]);
      };
      range = fmt::format(" for lambda from {} to {}", lambda(answer.facets[i]),
                          lambda(answer.facets[i + 1]));
    }
    report.line("vertex", report.point(answer.vertices[i]) + range);
    if (!answer.paths.empty()) report.line("  path", list_from_one(answer.paths[i]));
  }
  if (!answer.paths.empty()) {
    report.line("note",
                "these are the efficient paths at the hull's vertices, not all efficient paths");
  }
  for (const std::vector<Exact>& ray : answer.rays) report.line("ray", report.point(ray));
}

}  // namespace paraflow
