/// Lets a checker read as a list of what must hold.
#pragma once

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "paraflow/certificates/flow_checks.hpp"

namespace paraflow::detail {

/// The first requirement that failed. It does not leave `judge`.
struct Flaw {
  std::string text;
};

inline void require(bool holds, const char* flaw) {
  if (!holds) throw Flaw{flaw};
}

inline void require(const Verdict& verdict) {
  if (!verdict) throw Flaw{verdict.flaw()};
}

/// Marks the nodes of a set that an answer gives.
inline std::vector<bool> require_set(const std::vector<Node>& nodes, Node node_count) {
  auto members = members_of(nodes, node_count);
  require(members.has_value(), "a set names a node twice, or one that is not there");
  return *std::move(members);
}

/// Runs `check` on an answer that is exact, has one of `statuses`, and has a value just if it is
/// optimal.
template <std::derived_from<AnswerSummary> Answer, std::invocable Check>
Verdict judge(const Answer& answer, std::initializer_list<Status> statuses, Check check) {
  try {
    require(check_is_certified(answer));
    require(std::ranges::count(statuses, answer.status) > 0, "the problem cannot have this status");
    require(answer.value.has_value() == (answer.status == Status::optimal),
            "an answer has a value exactly if it is optimal");
    check();
  } catch (const Flaw& flaw) {
    return Verdict::reject(flaw.text);
  }
  return Verdict::accept();
}

/// The marked nodes are some but not all, and no edge leaves them.
inline void require_component(const Digraph& graph, const std::vector<bool>& inside) {
  const auto crosses = [&](const Arc& arc) { return inside[arc.tail] != inside[arc.head]; };
  require(std::ranges::count(inside, true) > 0 && std::ranges::count(inside, false) > 0 &&
              std::ranges::none_of(graph.arcs, crosses),
          "the cut does not split the graph");
}

}  // namespace paraflow::detail
