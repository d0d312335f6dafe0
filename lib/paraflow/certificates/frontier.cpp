#include "paraflow/certificates/frontier.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "paraflow/certificates/flow_checks.hpp"
#include "paraflow/certificates/hull.hpp"

namespace paraflow {
namespace detail {
namespace {

Verdict check_attained(std::string_view what, const std::vector<Numbers>& outcomes,
                       const std::vector<std::optional<Numbers>>& attained) {
  for (std::size_t i = 0; i < outcomes.size(); ++i) {
    if (i >= attained.size() || attained[i] != outcomes[i]) {
      return Verdict::reject(fmt::format("the certificate does not attain {} {}", what, i + 1));
    }
  }
  return Verdict::accept();
}

/// If rays that are not all zero sum to at most zero, the upper image holds a line along each.
Verdict check_line(const FrontierEvidence& evidence, const FrontierAnswer<Exact>& answer) {
  const auto& solutions = answer.certificate.value().solutions;
  if (solutions.empty() || !evidence.outcome_of_solution(solutions.front())) {
    return Verdict::reject("the certificate has no feasible solution");
  }
  Numbers sum(evidence.criteria);
  for (const Numbers& ray : answer.rays) {
    for (std::size_t k = 0; k < sum.size(); ++k) sum[k] += ray[k];
  }
  const auto is_zero = [&](const Numbers& ray) { return ray == Numbers(evidence.criteria); };
  if (std::ranges::all_of(answer.rays, is_zero) || std::ranges::max(sum) > 0) {
    return Verdict::reject("the rays do not show that there is no vertex");
  }
  return Verdict::accept();
}

/// Whether `flow` is one unit along `path`, and nothing else.
bool follows(const Network<Exact>& network, const std::vector<Node>& path, const Numbers& flow) {
  std::multiset<std::pair<Node, Node>> hops;
  for (std::size_t i = 1; i < path.size(); ++i) hops.emplace(path[i - 1], path[i]);
  for (std::size_t arc = 0; arc < std::min(flow.size(), network.graph.arcs.size()); ++arc) {
    const auto [tail, head] = network.graph.arcs[arc];
    if (flow[arc] != 0 && (flow[arc] != 1 || !hops.extract({tail, head}))) return false;
  }
  return hops.empty();
}

/// Facets and vertices alternate, as the slope of the facets turns. A ray runs along each end
/// facet.
Verdict check_chain(const FrontierAnswer<Exact>& answer) {
  const std::vector<Facet<Exact>>& facets = answer.facets;
  if (answer.vertices.empty() || facets.size() != answer.vertices.size() + 1) {
    return Verdict::reject("there must be a vertex, and one facet more than there are vertices");
  }
  for (std::size_t i = 0; i < answer.vertices.size(); ++i) {
    const auto& [before, after] = std::tie(facets[i], facets[i + 1]);
    const Numbers& vertex = answer.vertices[i];
    if (dot_product(before.weights, vertex) != before.bound ||
        dot_product(after.weights, vertex) != after.bound ||
        before.weights[1] * after.weights[0] >= after.weights[1] * before.weights[0] ||
        (i > 0 && vertex == answer.vertices[i - 1])) {
      return Verdict::reject(
          fmt::format("vertex {} is not the corner of the facets beside it", i + 1));
    }
  }
  auto ray = answer.rays.begin();
  for (const auto& [facet, main] : {std::pair(&facets.front(), 0U), {&facets.back(), 1U}}) {
    if (facet->weights[1 - main] == 0) continue;
    if (ray == answer.rays.end() || dot_product(facet->weights, *ray) != 0 || (*ray)[main] >= 0) {
      return Verdict::reject("no ray runs along an end facet, so the frontier may go on");
    }
    ++ray;
  }
  return ray == answer.rays.end() ? Verdict::accept() : Verdict::reject("a ray is not extreme");
}

}  // namespace

Verdict check_frontier(const FrontierEvidence& evidence, const FrontierAnswer<Exact>& answer) {
  if (auto verdict = check_is_certified(answer); !verdict) return verdict;
  if (!answer.certificate) {
    return Verdict::reject("there is no proof; solve again with --certificate");
  }
  const FrontierCertificate<Exact>& proof = *answer.certificate;
  if (answer.status != Status::optimal && !(answer.vertices.empty() && answer.facets.empty())) {
    return Verdict::reject("only an optimal answer has vertices and facets");
  }
  if (answer.status == Status::infeasible) {
    const bool is_proved =
        answer.rays.empty() && !proof.duals.empty() &&
        evidence.bound_of_dual(Numbers(evidence.criteria), proof.duals.front()) > Exact{};
    return is_proved ? Verdict::accept() : Verdict::reject("the dual does not rule out a solution");
  }
  std::vector<std::optional<Numbers>> attained;
  for (const Numbers& x : proof.directions) attained.push_back(evidence.outcome_of_direction(x));
  auto verdict = check_attained("ray", answer.rays, attained);
  if (!verdict) return verdict;
  if (answer.status == Status::unbounded) return check_line(evidence, answer);
  attained.clear();
  proof.for_each_solution(
      [&](const Numbers& x) { attained.push_back(evidence.outcome_of_solution(x)); });
  verdict = check_attained("vertex", answer.vertices, attained);
  if (!verdict) return verdict;
  for (std::size_t i = 0; i < answer.facets.size(); ++i) {
    const auto& [weights, bound] = answer.facets[i];
    if (weights.size() != evidence.criteria || std::ranges::min(weights) < 0 ||
        i >= proof.duals.size() || evidence.bound_of_dual(weights, proof.duals[i]) != bound) {
      return Verdict::reject(fmt::format("the certificate does not prove facet {}", i + 1));
    }
  }
  return evidence.criteria == 2 ? check_chain(answer) : check_hull(answer, evidence.criteria);
}

}  // namespace detail

Verdict verify_frontier(const Network<Exact>& network, const FrontierAnswer<Exact>& answer) {
  using detail::Numbers;
  validate(network);
  if (network.costs.empty() || answer.sense != Sense::minimise) {
    return Verdict::reject("the answer is not for the costs of a network");
  }
  if (!answer.paths.empty() && answer.certificate &&
      !std::ranges::equal(answer.paths, answer.certificate->all_solutions(),
                          [&](const auto& path, const Numbers& flow) {
                            return detail::follows(network, path, flow);
                          })) {
    return Verdict::reject("a path is not that of its vertex's flow");
  }
  const auto outcome_if = [&](const Verdict& verdict, const Numbers& flow) {
    return verdict ? std::optional(detail::objectives_of(network, flow)) : std::nullopt;
  };
  return detail::check_frontier(
      {network.costs.size(),
       [&](const Numbers& flow) { return outcome_if(detail::check_feasible(network, flow), flow); },
       [&](const Numbers& ray) { return outcome_if(detail::check_ray(network, ray), ray); },
       [&](const Numbers& weights, const Numbers& potentials) {
         return detail::dual_bound(network, weights, potentials);
       }},
      answer);
}

}  // namespace paraflow
