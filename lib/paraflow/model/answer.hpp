/// The answers to flow problems, with their proofs.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "paraflow/model/graph.hpp"
#include "paraflow/model/names.hpp"
#include "paraflow/number/bound.hpp"
#include "paraflow/number/counted.hpp"

namespace paraflow {

enum class Status : std::uint8_t {
  optimal,
  infeasible,  ///< No flow meets the constraints.
  unbounded,   ///< There is a flow, and a circulation that improves it without end.
  limit,       ///< No answer: time ran out, or doubles lacked the precision to go on.
};

template <>
struct Names<Status> {
  static constexpr auto table = std::to_array<Named<Status>>({
      {Status::optimal, "optimal"},
      {Status::infeasible, "infeasible"},
      {Status::unbounded, "unbounded"},
      {Status::limit, "limit"},
  });
};

struct Stats {
  std::uint64_t oracle_calls = 0;  ///< Side tests.
  std::uint64_t flow_solves = 0;   ///< Runs of a kernel.
  double solve_seconds = 0;
  std::optional<Tally> counts;  ///< Present after a run on counting numbers.
  /// What only some methods count, such as `rounds` or `pivots`.
  std::map<std::string, std::uint64_t> counters;
};

/// What every answer has, whatever its problem.
struct AnswerSummary {
  Status status = Status::limit;
  bool exact = true;   ///< False after a run on doubles, which proves nothing.
  std::string reason;  ///< Which limit was reached.
  Stats stats;
};

/// An optimal answer fills `weights` and `potentials`, an infeasible one `cut`, and an unbounded
/// one `ray`. A maximum flow is proved by its `cut`.
template <OrderedField Number>
struct FlowCertificate {
  /// The flow is of least cost when the objectives are added with these weights.
  std::vector<Number> weights;
  /// An arc's reduced cost is its weighted cost + potential(tail) - potential(head).
  std::vector<Number> potentials;
  /// Nodes whose total supply cannot cross their boundary.
  std::vector<Node> cut;
  /// A change of flow that the bounds allow in any amount.
  std::vector<Number> ray;
};

template <OrderedField Number>
struct FlowAnswer : AnswerSummary {
  std::optional<Number> value;
  std::vector<Number> objectives;  ///< Of `flow`, one for each cost of the network.
  std::vector<Number> flow;
  /// The flow minimises f1 + λ f2 at this λ. Infinity stands for f2 alone.
  std::optional<Bound<Number>> lambda;
  /// The sum of all supplies, if it is not zero.
  std::optional<Number> imbalance;
  /// How much of the cut's supply cannot leave it, if the supplies do sum to zero.
  std::optional<Number> shortfall;
  FlowCertificate<Number> certificate;
};

}  // namespace paraflow
