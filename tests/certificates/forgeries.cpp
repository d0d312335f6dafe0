// Runs `forgeries.txt`, and requires that it sets off every refusal that a checker has.

#include <fmt/format.h>

#include <boost/algorithm/string/replace.hpp>
#include <fstream>
#include <iostream>
#include <regex>

#include "paraflow/model/frontier.hpp"
#include "paraflow/model/goal.hpp"
#include "paraflow/model/mincost.hpp"
#include "paraflow/model/minimax.hpp"
#include "tests/certificates/forger.hpp"
#include "tests/certificates/own_functions.hpp"

namespace paraflow::test {
namespace {

using Json = Forger::Json;

void apply_edit(Json& answer, std::string edit) {
  if (edit == "clear") {
    const Json old = std::exchange(answer, Json::object());
    for (const char* key : {"format", "problem", "parameters", "status", "exact"}) {
      answer[key] = old.at(key);
    }
    return;
  }
  const bool removes = edit.starts_with('-');
  const std::size_t equals = edit.find('=');
  std::string path = edit.substr(removes ? 1 : 0, equals);
  if (path.starts_with("c/")) path.replace(0, 1, "certificate");
  if (removes) {
    answer = answer.patch(Json::array({{{"op", "remove"}, {"path", '/' + path}}}));
    return;
  }
  const std::string text = edit.substr(equals + 1);
  answer[Json::json_pointer('/' + path)] = Json::accept(text) ? Json::parse(text) : Json(text);
}

struct Refused {
  std::string place;
  std::string flaw;
};

/// These need an instance that no reader gives.
std::vector<Refused> refusals_of_instances() {
  FlowAnswer<Exact> none;
  none.status = Status::infeasible;
  FrontierAnswer<Exact> no_frontier;
  no_frontier.status = Status::infeasible;
  const std::string place = "forgeries.cpp";
  // The one flow is least under any weights, but the goal sets no limit on the second cost.
  FlowAnswer<Exact> idle{{Status::optimal}, 0, {}, {0, 0}};
  idle.certificate = {{1, 1}, {0}};
  const CostGoal<Exact> first_alone{{0, Bound<Exact>::infinity()}, {1, 0}};
  CHECK_HAS(verify_goal(Network<Exact>(1, 2), first_alone, idle).flaw(),
            "a cost that has no limit");
  return {{place, verify_mincost(Network<Exact>(1, 1), 1, none).flaw()},
          {place, verify_minimax(Network<Exact>(1, 3), {}, none).flaw()},
          {place, verify_frontier(Network<Exact>(1, 0), no_frontier).flaw()}};
}

std::vector<Refused> run_forgeries() {
  std::vector<Refused> all = refusals_of_instances();
  for (const std::string& flaw : refusals_on_own_functions())
    all.push_back({"own_functions.cpp", flaw});
  Forger forger;
  Json truth;
  std::ifstream script(PARAFLOW_SOURCE "/tests/certificates/forgeries.txt");
  int number = 0;
  for (std::string line; ++number, std::getline(script, line);) {
    const std::string place = fmt::format("forgeries.txt:{}", number);
    INFO(place);
    std::istringstream words(line);
    std::string word;
    if (!(words >> word) || word == "#") continue;
    if (word == "file") {
      std::string text;
      std::getline(words >> word >> std::ws, text);
      forger.write(word, boost::replace_all_copy(text, "; ", "\n") + '\n');
    } else if (word == "solve") {
      truth = forger.solve(line.substr(word.size() + 1));
      CHECK(forger.flaw_of(truth) == "");
    } else if (word == "against") {
      words >> forger.files.at(0);
    } else {
      Json forged = truth;
      for (; word != "=>" && words; words >> word) apply_edit(forged, word);
      all.push_back({place, forger.flaw_of(forged)});
      CHECK_HAS(all.back().flaw, line.substr(line.find("=> ") + 3));
    }
  }
  return all;
}

/// Each literal with a space in it is the text of a refusal, by its place in `certificates/`.
std::multimap<std::string, std::string> refusals_in_source() {
  std::multimap<std::string, std::string> places;
  const std::regex literal(R"re("([^"]*)")re");
  const auto folder = std::filesystem::path(PARAFLOW_SOURCE) / "lib/paraflow/certificates";
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
    std::ifstream file(entry.path());
    int number = 0;
    for (std::string line; ++number, std::getline(file, line);) {
      line = line.substr(0, line.find("//"));
      for (std::smatch match; std::regex_search(line, match, literal); line = match.suffix()) {
        if (!has(match[1], " ")) continue;
        places.emplace(match[1], fmt::format("{}:{}", entry.path().filename().string(), number));
      }
    }
  }
  return places;
}

/// Whether `flaw` starts with `text`, in which `{}` stands for anything.
bool is_instance_of(const std::string& flaw, const std::string& text) {
  std::string pattern = std::regex_replace(text, std::regex(R"([\[\]().*+?])"), R"(\$&)");
  return std::regex_search(flaw, std::regex('^' + boost::replace_all_copy(pattern, "{}", ".+")));
}

}  // namespace

TEST_CASE("each forgery is refused for its own fault, and each refusal has a forgery") {
  const std::vector<Refused> refused = run_forgeries();
  const auto refusals = refusals_in_source();
  CHECK(refusals.size() > 100);
  for (const auto& refusal : refusals) {
    const auto& [text, place] = refusal;
    const auto forgery = std::ranges::find_if(
        refused, [&](const Refused& one) { return is_instance_of(one.flaw, refusal.first); });
    CHECK_MESSAGE(refusals.count(text) == 1, "another refusal has the text of ", refusal.second);
    CHECK_MESSAGE(forgery != refused.end(), "no forgery sets off ", refusal.second);
    if (forgery == refused.end() || std::getenv("PARAFLOW_LIST_REFUSALS") == nullptr) continue;
    std::cout << fmt::format("{:<25} {:<18} {}\n", place, forgery->place, text);
  }
}

}  // namespace paraflow::test
