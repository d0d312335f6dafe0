#include "paraflow/catalog/common/senses.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string.hpp>
#include <string>
#include <utility>

#include "paraflow/model/common/curve.hpp"

namespace paraflow::detail {

OptionSpec sense_option() {
  return {"sense", "min|max", "For all objectives, or for each with commas between, as in max,min"};
}

void note_sense(Question& question, const Arguments& arguments) {
  if (arguments.has("sense")) question.parameters.emplace_back("sense", arguments.text("sense"));
}

std::vector<bool> maximised_by(const Arguments& arguments) {
  std::vector<std::string> words;
  if (arguments.has("sense")) boost::split(words, arguments.text("sense"), boost::is_any_of(","));
  std::vector<bool> is_maximised;
  for (const std::string& word : words) {
    const Arguments one(Arguments::Map{{"sense", boost::trim_copy(word)}});
    is_maximised.push_back(one.sense("sense") == Sense::maximise);
  }
  return is_maximised;
}

Senses::Senses(const Arguments& arguments, std::size_t count)
    : is_maximised_(maximised_by(arguments)) {
  if (is_maximised_.size() == 1) is_maximised_.assign(count, bool(is_maximised_.front()));
  if (is_maximised_.empty() || is_maximised_.size() == count) return;
  Arguments::fail("sense",
                  fmt::format("expected one for all objectives, or one for each of the {}, not {}",
                              count, is_maximised_.size()));
}

bool Senses::has_maximum() const { return std::ranges::count(is_maximised_, true) > 0; }

int Senses::common_sign() const {
  return has_maximum() && std::ranges::count(is_maximised_, false) == 0 ? -1 : 1;
}

int Senses::sign_of_value(const CostGoal<Exact>& goal) const {
  for (std::size_t k = 0; k < goal.direction.size(); ++k) {
    if (goal.direction[k] > 0 && sign(k) > 0) return 1;
  }
  return -1;
}

void Senses::turn_costs(std::vector<std::vector<Exact>>& costs) const {
  for (std::size_t k = 0; k < costs.size(); ++k) {
    for (Exact& cost : costs[k]) cost *= sign(k);
  }
}

std::vector<Exact> Senses::turned(std::vector<Exact> outcome) const {
  for (std::size_t k = 0; k < outcome.size(); ++k) outcome[k] *= sign(k);
  return outcome;
}

CostGoal<Exact> Senses::turned(CostGoal<Exact> goal) const {
  for (std::size_t k = 0; k < goal.base.size(); ++k)
    goal.base[k] = goal.base[k].transform([&](const Exact& base) { return sign(k) * base; });
  return goal;
}

FrontierAnswer<Exact> Senses::turned(FrontierAnswer<Exact> answer, int /*value_sign*/) const {
  if (common_sign() < 0) return mirrored(std::move(answer));
  for (auto* points : {&answer.vertices, &answer.rays}) {
    for (std::vector<Exact>& point : *points) point = turned(std::move(point));
  }
  for (Facet<Exact>& facet : answer.facets) facet.weights = turned(std::move(facet.weights));
  return answer;
}

void Senses::negate_value(std::optional<Exact>& value, std::optional<KnownInterval>& interval) {
  if (value) value = -*value;
  if (interval && interval->of == Sought::value)
    interval = {Sought::value, negated(interval->high), negated(interval->low)};
}

LinearProgram Senses::as_maximised(LinearProgram program) {
  Senses(std::vector(program.costs.size(), true)).turn_costs(program.costs);
  program.sense = Sense::maximise;
  return program;
}

}  // namespace paraflow::detail
