/// Makes an algorithm of your own into a problem that the experiment harness can run.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "paraflow/catalog/problem.hpp"
#include "paraflow/model/network.hpp"
#include "paraflow/model/record.hpp"

namespace paraflow {

/// It takes a network with two costs, and finds one number.
struct OwnProblem {
  std::string name;
  std::vector<Method> methods;
  std::function<ValueAnswer(const Network<Exact>&, const SolveOptions&)> solve;
  /// Whether an exact value is right. An experiment fails if one is not.
  std::function<bool(const Network<Exact>&, const Exact& value)> is_right;
};

Problem make_problem(OwnProblem own);

}  // namespace paraflow
