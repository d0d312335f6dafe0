/// Makes true answers with the command, and has the checkers judge edited copies of them.
#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "paraflow/catalog/common/problem.hpp"
#include "tests/support/sandbox.hpp"

namespace paraflow::test {

/// A folder with the instances of the first release, and those of later problems.
class Forger : public Sandbox {
 public:
  using Json = nlohmann::ordered_json;

  Forger() {
    run("cp $SOURCE/docs/examples/{circuit.d,crew.min,slide.pmax,summer.min,three.min} "
        "$SOURCE/tests/releases/c0cd20f/instances/* .");
  }

  /// Later answers are judged against the files among these arguments.
  Json solve(const std::string& arguments) {
    files.clear();
    std::istringstream words(arguments);
    for (std::string word; words >> word;) {
      if (word.size() < 100 && exists(*this / word)) files.push_back(word);
    }
    const Ran ran = run("paraflow solve " + arguments + " --json");
    REQUIRE_MESSAGE(ran.code == 0, arguments, ran.err);
    return Json::parse(ran.out);
  }

  /// Empty if the answer is accepted.
  [[nodiscard]] std::string flaw_of(const Json& answer) const {
    try {
      const JsonValue document = JsonValue::parse({"answer", answer.dump()});
      const Question question = read_question(document);
      TaskInput input{{}, Arguments(question)};
      for (const std::string& name : files) input.files.push_back({name, read(name)});
      return find_problem(question.problem)->load(input).verify(document).flaw();
    } catch (const InputError& error) {
      return error.what();
    }
  }

  std::vector<std::string> files;
};

}  // namespace paraflow::test
