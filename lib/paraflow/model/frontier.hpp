/// The answer to a frontier problem. It describes the *upper image*: the set of outcomes plus the
/// non-negative orthant.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "paraflow/model/common/answer.hpp"
#include "paraflow/model/common/commodities.hpp"
#include "paraflow/model/common/linear_program.hpp"
#include "paraflow/model/common/verdict.hpp"

namespace paraflow {

inline constexpr std::size_t max_criteria = 64;

/// A certificate holds a solution for each vertex, so it can be far larger than the frontier.
enum class Proof : std::uint8_t {
  omit,
  include,
  compact,  ///< Each solution is a step from the last, and under the parametric simplex each dual
            ///< too.
};

/// No outcome f has weights · f < bound, and the upper image has a facet where the two are equal.
template <OrderedField Number>
struct Facet {
  std::vector<Number> weights;
  Number bound{};

  static auto fields(auto& self) { return std::tie(self.weights, self.bound); }

  friend bool operator==(const Facet&, const Facet&) = default;
};

/// A forest on the nodes of a network: for each node but the roots, the arc to its parent.
using Forest = std::map<Node, ArcId>;

/// `amount` goes along `arc`, and back through the forest. Then `arc` may join the forest.
template <OrderedField Number>
struct ForestPivot {
  ArcId arc = 0;
  Number amount{};
  /// Loses the arc to its parent. One end of `arc` is below it, and now hangs from the other end.
  std::optional<Node> cut;

  static auto fields(auto& self) { return std::tie(self.arc, self.amount, self.cut); }
};

/// For a network, solutions are flows, directions are circulations, and duals are node potentials.
template <OrderedField Number>
struct FrontierCertificate {
  /// One for each vertex. If there is no vertex, any one feasible solution.
  std::vector<std::vector<Number>> solutions;
  std::vector<std::vector<Number>> directions;  ///< One for each ray, with exactly that outcome.
  /// One for each facet. If there is no solution, one that shows it.
  std::vector<std::vector<Number>> duals;
  /// A short way to give more solutions: each is the one before, plus a step.
  std::vector<SparseVector<Number>> steps;
  /// A still shorter way, for a network with two costs: the pivots that lead from each vertex to
  /// the next, starting from `forest`. After them, the potentials under which the forest's arcs
  /// cost nothing are the dual of the facet between the two. `duals` then has only the first and
  /// the last.
  std::vector<std::vector<ForestPivot<Number>>> pivots;
  Forest forest;
  /// It has `steps` or `pivots`, and a file is to keep them so.
  bool is_compact = false;

  static auto fields(auto& self) {
    return std::tie(self.solutions, self.directions, self.duals, self.steps, self.pivots,
                    self.forest, self.is_compact);
  }

  /// Visits `solutions`, and then those that `steps` lead to. It does not follow `pivots`.
  template <std::invocable<const std::vector<Number>&> Visit>
  void for_each_solution(Visit visit) const {
    for (const std::vector<Number>& solution : solutions) visit(solution);
    std::vector<Number> current =
        solutions.empty() || steps.empty() ? std::vector<Number>{} : solutions.back();
    for (const SparseVector<Number>& step : steps) {
      for (const auto& [index, change] : step) current.at(index) += change;
      visit(current);
    }
  }

  [[nodiscard]] std::vector<std::vector<Number>> all_solutions() const {
    std::vector<std::vector<Number>> all;
    for_each_solution([&](const std::vector<Number>& solution) { all.push_back(solution); });
    return all;
  }
};

/// The status is `optimal` if there is a vertex. It is `unbounded` if the upper image holds a whole
/// line; `rays` then has some directions whose sum is at most zero, which prove that.
template <OrderedField Number>
struct FrontierAnswer : AnswerSummary {
  std::vector<std::vector<Number>> vertices;  ///< In lexicographic order.
  std::vector<std::vector<Number>> rays;      ///< The extreme ones, without those of the orthant.
  std::vector<Facet<Number>> facets;
  std::optional<FrontierCertificate<Number>> certificate;
  std::vector<std::vector<Node>> paths;  ///< For a path problem: one for each vertex.
  /// If the objectives are maximised, all is mirrored: the set is the outcomes less the orthant,
  /// and no outcome has weights · f > bound.
  Sense sense = Sense::minimise;

  static auto fields(auto& self) {
    return std::tuple_cat(
        AnswerSummary::fields(self),
        std::tie(self.vertices, self.rays, self.facets, self.certificate, self.paths, self.sense));
  }

  [[nodiscard]] bool is_compact() const { return certificate && certificate->is_compact; }

  static void members(auto& self, auto visit) {
    using Evidence = FrontierCertificate<Number>;
    visit(Part::result, "sense", self.sense);
    visit(Part::fixed_result, "vertices", self.vertices);
    visit(Part::fixed_result, "rays", self.rays);
    visit(Part::fixed_result, "facets", self.facets);
    visit(Part::result, "paths", self.paths);
    // With no field named, the struct as a whole stands for its solutions.
    visit(Part::certificate, "solutions", detail::fields_of<>(self.certificate));
    visit(Part::certificate, "directions",
          detail::fields_of<&Evidence::directions>(self.certificate));
    visit(Part::certificate, "duals", detail::fields_of<&Evidence::duals>(self.certificate));
    visit(Part::certificate, "steps", detail::compact_field<&Evidence::steps>(self.certificate));
    visit(Part::certificate, "forest", detail::compact_field<&Evidence::forest>(self.certificate));
    visit(Part::certificate, "pivots", detail::compact_field<&Evidence::pivots>(self.certificate));
  }
};

/// The answer for the negated objectives, with the other sense.
template <OrderedField T>
FrontierAnswer<T> mirrored(FrontierAnswer<T> frontier) {
  for (auto* points : {&frontier.vertices, &frontier.rays}) {
    for (std::vector<T>& point : *points) {
      for (T& value : point) value = -value;
    }
  }
  for (Facet<T>& facet : frontier.facets) facet.bound = -facet.bound;
  frontier.sense = frontier.sense == Sense::minimise ? Sense::maximise : Sense::minimise;
  return frontier;
}

/// With two objectives: the λ = |w2 / w1| of each facet that has both weights, in rising order.
template <OrderedField T>
std::vector<T> joint_points(const FrontierAnswer<T>& frontier) {
  std::vector<T> joints;
  for (const auto& [weights, bound] : frontier.facets) {
    if (weights[0] != T{} && weights[1] != T{})
      joints.push_back(magnitude(T(weights[1] / weights[0])));
  }
  return joints;
}

/// The network whose flows are the mixes of paths from `source` to `sink`. `upper` is 0 on the arcs
/// that no path may take, and infinite on the others.
template <OrderedField T>
Network<T> path_network(Digraph graph, std::vector<Bound<T>> upper,
                        std::vector<std::vector<T>> costs, Node source, Node sink) {
  Network<T> network(graph.node_count, 0);
  network.lower.resize(graph.arcs.size());
  network.graph = std::move(graph);
  network.upper = std::move(upper);
  network.costs = std::move(costs);
  network.supply.at(source) = T(1);
  network.supply.at(sink) -= T(1);
  return network;
}

/// Solutions show that the vertices and rays belong to the upper image, and duals show that no
/// outcome is beyond a facet. If the facets bound exactly the hull of the vertices and rays, the
/// two descriptions meet, and nothing was left out.
Verdict verify_frontier(const Network<Exact>& network, const FrontierAnswer<Exact>& answer);
Verdict verify_frontier(const LinearProgram& program, const FrontierAnswer<Exact>& answer);
Verdict verify_frontier(const CommodityNetwork& network, const FrontierAnswer<Exact>& answer);

}  // namespace paraflow
