// Knows no problem: it changes each result of a true answer, and adds each member of all the
// others.

#include <fstream>

#include "paraflow/number/text.hpp"
#include "tests/certificates/forger.hpp"

namespace paraflow::test {
namespace {

using Pointer = Forger::Json::json_pointer;

/// Each problem and status: the later ones, and those of the release, of which two have no proof.
std::vector<std::string> proved_questions() {
  std::vector<std::string> all{"paths town.tntp --source 1 --sink 4",
                               "paths routes.csv --source Osaka --sink Nagoya",
                               "paths apart.gr --source 1 --sink 3",
                               "mincost routes.min --cost 2,1 --surplus",
                               "mincost routes.csv --source Osaka --sink Nagoya",
                               "maxflow pipes.max --undirected",
                               "frontier routes.min --compact",
                               "frontier routes.min --compact --method dichotomic",
                               "frontier routes.min --compact --surplus --undirected",
                               "share towns.max --rule lexicographic --proof levels",
                               "minimax three.min",
                               "budget three.min --limit 1,1",
                               "minimax diet.mop",
                               "budget commodities.json --limit 100",
                               "frontier crew.min --integer --certificate",
                               "minimax crew.min --integer --certificate",
                               "mincost routes.min --partial",
                               "budget routes.min --sense min,max --limit 100",
                               "ratio-cycle circuit.d",
                               "ratio-cycle circuit.d --mean --sense max",
                               "parametric-cut slide.pmax",
                               "parametric-cut slide.pmax --method dichotomic",
                               "value-curve routes.min summer.min --range -inf,inf"};
  std::ifstream file(PARAFLOW_SOURCE "/tests/releases/c0cd20f/questions.txt");
  for (std::string name, arguments; file >> name >> std::ws && std::getline(file, arguments);) {
    if (name != "minimax-limit" && name != "minimax-double") all.push_back(arguments);
  }
  return all;
}

bool is_result(const std::string& key) {
  return key != "format" && key != "problem" && key != "parameters" && key != "exact" &&
         key != "stats" && key != "certificate";
}

/// What might stand in the place of `value`. Amounts change by little as well as by much.
std::vector<Forger::Json> stand_ins(const Forger::Json& value) {
  if (value.is_array()) {
    Forger::Json longer = value;
    longer.push_back(value.empty() ? Forger::Json("1") : value.back());
    if (value.empty()) return {longer};
    return {longer, Forger::Json(value.begin(), value.end() - 1)};
  }
  if (value.is_object()) {
    Forger::Json wider = value;
    wider["99"] = "1";
    return {wider};
  }
  if (value.is_number_float()) return {value.get<double>() - 1e-9};
  if (value.is_number()) return {value.get<int>() + 1, value.get<int>() + 1000};
  try {
    const Exact number = parse_number(value.get<std::string>());
    return {to_string(number + Exact(1) / 1000), to_string(number - Exact(1) / 1000),
            to_string(number + 1000)};
  } catch (const NumberError&) {
    return {"optimal", "infeasible", "unbounded", "feasible", "1"};
  }
}

/// Changes that leave an answer true, by the start of their description.
constexpr std::array harmless{
    // A multiple of the inequality f2 >= 0.
    "frontier diet.mop --certificate: /facets/2/weights/1 = ",
    "frontier diet.vlp --certificate: /facets/3/weights/1 = ",
    // An empty list is the same as none, and the paths may be left out.
    "frontier town.tntp --source 1 --sink 4 --certificate: /paths = []",
    // Another optimum: this facility has room to move.
    "locate facilities.json: /positions/1/0 = \"16897/3000\"",
    // A way that is listed twice.
    "refuel-range roads.gr --depot 1 --stations 5: /approaches = [[2,5],[3,2],[4,3],[4,3]]",
    "refuel-range roads.gr --depot 1 --stations 5: /links = [[1,2,5],[1,2,5]]",
};

void for_each_place(const Forger::Json& value, const Pointer& place, const auto& visit) {
  visit(place);
  if (!value.is_structured()) return;
  for (const auto& item : value.items()) for_each_place(item.value(), place / item.key(), visit);
}

}  // namespace

TEST_CASE("no result of a true answer can be changed unnoticed") {
  Forger forger;
  std::set<std::string> problems_seen;
  std::set<std::string> unnoticed;
  for (const std::string& question : proved_questions()) {
    const Forger::Json truth = forger.solve(question);
    REQUIRE(forger.flaw_of(truth) == "");
    problems_seen.insert(truth["problem"]);
    for (const auto& member : truth.items()) {
      if (!is_result(member.key())) continue;
      for_each_place(member.value(), Pointer() / member.key(), [&](const Pointer& place) {
        for (const Forger::Json& other : stand_ins(truth[place])) {
          Forger::Json forged = truth;
          forged[place] = other;
          if (other == truth[place] || !forger.flaw_of(forged).empty()) continue;
          unnoticed.insert(question + ": " + place.to_string() + " = " + other.dump());
        }
      });
    }
  }
  CHECK(problems_seen.size() == problems().size());
  for (const char* start : harmless) {
    const auto is_meant = [&](const std::string& change) { return change.starts_with(start); };
    CHECK_MESSAGE(std::erase_if(unnoticed, is_meant) > 0, start);
  }
  for (const std::string& change : unnoticed) FAIL_CHECK(change);
}

TEST_CASE("no member of another answer can be added unnoticed") {
  Forger forger;
  std::set<std::pair<std::string, std::string>> members;
  for (const std::string& question : proved_questions()) {
    const Forger::Json truth = forger.solve(question);
    for (const auto& member : truth.items()) {
      if (!member.value().empty()) members.emplace('/' + member.key(), member.value().dump());
    }
    for (const auto& member : truth["certificate"].items()) {
      if (member.value().empty()) continue;
      members.emplace("/certificate/" + member.key(), member.value().dump());
    }
  }
  CHECK(members.size() > 200);
  for (const std::string& question : proved_questions()) {
    const Forger::Json truth = forger.solve(question);
    for (const auto& member : members) {
      Forger::Json forged = truth;
      if (forged.contains(Pointer(member.first))) continue;
      forged[Pointer(member.first)] = Forger::Json::parse(member.second);
      CHECK_MESSAGE(forger.flaw_of(forged) != "", question, ": ", member.first, " = ",
                    member.second);
    }
  }
}

TEST_CASE("verify says what it has proved") {
  const Forger box;
  const auto verified = [&](const std::string& question, const std::string& files) {
    return box
        .run("paraflow solve " + question + " --json > a.json; paraflow verify a.json " + files)
        .out;
  };
  CHECK(verified("minimax routes.csv --supplies supplies.csv --alpha 2,2", "routes.csv") ==
        "verified: the minimax answer 'optimal' is proved\n"
        "parameters:  alpha 2,2; beta 0,0\n"
        "files:       routes.csv, supplies.csv\n"
        "value:       820/7\n");
  CHECK_HAS(verified("frontier diet.vlp --certificate", "diet.vlp"),
            "frontier:    3 vertices, 0 rays, 7 facets\n");
  CHECK_HAS(verified("nearest routes.min --point 40,30 --p 3", "routes.min"),
            "value:       irrational, in [18616.177008491131308496, 18616.177008491131308497]\n");
}

}  // namespace paraflow::test
