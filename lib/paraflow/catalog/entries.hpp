/// The entries of the table of problems, and what those with a `FlowAnswer` share.
#pragma once

#include <functional>
#include <memory>

#include "paraflow/catalog/problem.hpp"
#include "paraflow/io/answer_text.hpp"
#include "paraflow/model/network.hpp"

namespace paraflow::detail {

Problem mincost_entry();
Problem maxflow_entry();
Problem minimax_entry();

struct FlowTaskParts {
  Question question;
  std::function<InstanceSize()> size;
  std::function<FlowAnswer<Exact>(const SolveOptions&)> solve;
  std::function<Verdict(const FlowAnswer<Exact>&)> verify;
  /// Lines of the problem's own, after the usual ones. May be empty.
  std::function<void(const TextReport&, const FlowAnswer<Exact>&)> describe;
};

Task make_flow_task(FlowTaskParts parts);

using SharedNetwork = std::shared_ptr<const Network<Exact>>;

SharedNetwork read_two_cost_network(const TaskInput& input);
InstanceSize size_of(const Network<Exact>& network);

/// Of the input's frontier. Where an objective has no range, the two are 1 apart.
std::array<std::array<Exact, 2>, 2> ideal_and_nadir(const TaskInput& input);
std::string list_text(std::span<const Exact> numbers);

/// Every way to search a frontier.
std::vector<Method> bicriteria_methods();

}  // namespace paraflow::detail
