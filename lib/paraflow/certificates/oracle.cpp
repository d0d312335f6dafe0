// A mix of solutions is a flow of one unit over parallel arcs, one for each. Once the oracle has
// shown that no arc which is left out would be cheaper, the checkers of flows do the rest.

#include "paraflow/model/oracle.hpp"

#include "paraflow/certificates/common/requirements.hpp"
#include "paraflow/model/budget.hpp"

namespace paraflow {

namespace detail {
namespace {

const Numbers& require_weights(const Minimiser<Exact>& oracle, const Numbers& weights) {
  require(weights.size() == oracle.costs.size(), "each cost of the oracle needs a weight");
  return weights;
}

std::optional<Numbers> reply_to(const Minimiser<Exact>& oracle, const Numbers& weights) {
  return oracle.best({oracle.weigh(require_weights(oracle, weights)), SolveOptions{}});
}

/// The potentials of the two nodes, which prove that no solution costs less than `level`.
Numbers require_least(const Minimiser<Exact>& oracle, const Numbers& weights, const Exact& level) {
  const std::optional<Numbers> reply = reply_to(oracle, weights);
  require(reply.has_value(), "the oracle now has no solution");
  const Exact least = dot_product(weights, oracle.outcome_of(*reply));
  require(least >= level, "at the answer's weights, the oracle has a cheaper solution");
  require(least <= level, "at the answer's weights, the oracle's solution is dearer");
  return {0, level};
}

void require_no_solution(const Minimiser<Exact>& oracle) {
  require(!reply_to(oracle, Numbers(oracle.costs.size())), "the oracle does have a solution");
}

Network<Exact> network_of(const Minimiser<Exact>& oracle, const std::vector<Numbers>& solutions) {
  Network<Exact> network(2, oracle.costs.size());
  network.supply = {1, -1};
  for (const Numbers& solution : solutions) {
    require(solution.size() == oracle.costs.front().size(), "a solution has the wrong length");
    network.add_arc({0, 1}, 0, Bound<Exact>::infinity(), oracle.outcome_of(solution));
  }
  return network;
}

Numbers unit_on(std::size_t arc, std::size_t arc_count) {
  Numbers flow(arc_count);
  flow[arc] = 1;
  return flow;
}

void require_accepted(const Verdict& verdict) {
  if (!verdict) refuse(verdict.flaw());
}

/// Returns the network of the answer's solutions, and then of those at the ends of its edge.
Network<Exact> require_mix(const Minimiser<Exact>& oracle, const MixAnswer<Exact>& answer) {
  std::vector<Numbers> solutions = answer.solutions;
  if (answer.enclosure) {
    for (const EdgeEnd<Exact>& end : answer.enclosure->edge) solutions.push_back(end.flow);
  }
  Network<Exact> network = network_of(oracle, solutions);
  require(answer.shares.size() == answer.solutions.size(), "each solution needs a share");
  Numbers amounts(oracle.costs.front().size());
  for (std::size_t k = 0; k < answer.shares.size(); ++k) {
    for (std::size_t i = 0; i < amounts.size(); ++i)
      amounts[i] += answer.shares[k] * solutions[k][i];
  }
  require(amounts == answer.amounts, "the amounts are not the mix of the solutions");
  require(answer.objectives == oracle.outcome_of(amounts),
          "the objectives given are not those of the amounts");
  return network;
}

template <std::invocable<const Network<Exact>&, const FlowAnswer<Exact>&> Verify>
Verdict judge_as_flow(const Minimiser<Exact>& oracle, const MixAnswer<Exact>& answer,
                      Verify verify) {
  validate(oracle);
  if (answer.solutions.empty())
    return judge(answer, {{Status::infeasible, {}}}, [&] { require_no_solution(oracle); });
  // Which of these go with which status is for the checker of flows to say.
  Form any{answer.status,
           {"enclosure", "edge", "objectives", "amounts", "solutions", "shares", "lambda",
            "weights", "roots"}};
  if (answer.value) any.members.emplace_back("value");
  return judge(answer, {any}, [&] {
    const Network<Exact> network = require_mix(oracle, answer);
    FlowAnswer<Exact> flow{answer,        answer.value, answer.enclosure, answer.objectives,
                           answer.shares, answer.lambda};
    for (std::size_t end = 0; flow.flow.size() < network.graph.arcs.size(); ++end) {
      flow.enclosure->edge[end].flow = unit_on(flow.flow.size(), network.graph.arcs.size());
      flow.flow.emplace_back();
    }
    if (!answer.weights.empty()) {
      const Exact level = dot_product(require_weights(oracle, answer.weights), answer.objectives);
      flow.certificate = {answer.weights, require_least(oracle, answer.weights, level)};
    }
    require_accepted(verify(network, flow));
  });
}

}  // namespace
}  // namespace detail

Verdict verify_minimax(const Minimiser<Exact>& oracle, const Achievement<Exact>& goal,
                       const MixAnswer<Exact>& answer) {
  return detail::judge_as_flow(oracle, answer, [&](const auto& network, const auto& flow) {
    return verify_minimax(network, goal, flow);
  });
}

Verdict verify_budget(const Minimiser<Exact>& oracle, const Exact& limit,
                      const MixAnswer<Exact>& answer) {
  return detail::judge_as_flow(oracle, answer, [&](const auto& network, const auto& flow) {
    return verify_budget(network, limit, flow);
  });
}

Verdict verify_goal(const Minimiser<Exact>& oracle, const CostGoal<Exact>& goal,
                    const MixAnswer<Exact>& answer) {
  return detail::judge_as_flow(oracle, answer, [&](const auto& network, const auto& flow) {
    return verify_goal(network, goal, flow);
  });
}

Verdict verify_nearest(const Minimiser<Exact>& oracle, const Distance& distance,
                       const MixAnswer<Exact>& answer, unsigned digits) {
  return detail::judge_as_flow(oracle, answer, [&](const auto& network, const auto& flow) {
    return verify_nearest(network, distance, flow, digits);
  });
}

Verdict verify_ratio(const Minimiser<Exact>& oracle, const MixAnswer<Exact>& answer) {
  using namespace detail;
  const Form one{Status::optimal,
                 {"value", "objectives", "amounts", "solutions", "shares", "weights"}};
  return judge(answer, {one, {Status::infeasible, {}}}, [&] {
    validate(oracle);
    if (answer.status == Status::infeasible) return require_no_solution(oracle);
    require_mix(oracle, answer);
    require(answer.shares == Numbers{1}, "a ratio is that of one whole solution");
    require(answer.weights == Numbers{1, -*answer.value}, "the weights are not those of the ratio");
    require_least(oracle, answer.weights, 0);
    require(answer.objectives[1] > 0, "the second cost of the solution is not positive");
    require_equal(answer.value, answer.objectives[0] / answer.objectives[1],
                  "the ratio of the solution is {}");
  });
}

Verdict verify_frontier(const Minimiser<Exact>& oracle, const FrontierAnswer<Exact>& answer) {
  using namespace detail;
  validate(oracle);
  const std::vector<Form> forms{
      {Status::optimal, {"vertices", "facets", "solutions", "directions", "duals"}},
      {Status::infeasible, {"solutions", "directions", "duals"}}};
  return judge(answer, forms, [&] {
    if (answer.status == Status::infeasible) return require_no_solution(oracle);
    FrontierAnswer<Exact> flows = answer;
    FrontierCertificate<Exact>& proof = flows.certificate.emplace();
    const Network<Exact> network =
        network_of(oracle, answer.certificate.value_or(FrontierCertificate<Exact>{}).solutions);
    for (std::size_t arc = 0; arc < network.graph.arcs.size(); ++arc)
      proof.solutions.push_back(unit_on(arc, network.graph.arcs.size()));
    for (const auto& [weights, bound] : answer.facets)
      proof.duals.push_back(require_least(oracle, weights, bound));
    require_accepted(verify_frontier(network, flows));
  });
}

}  // namespace paraflow
