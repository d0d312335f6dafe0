/// Two ways to pose a network that the solvers do not take as they stand, and the plain network
/// that stands for them. Answers go back and forth between the two, with their proofs.
#pragma once

#include <algorithm>
#include <concepts>
#include <numeric>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "paraflow/model/common/answer.hpp"
#include "paraflow/model/common/assume.hpp"
#include "paraflow/model/common/network.hpp"
#include "paraflow/model/frontier.hpp"
#include "paraflow/model/whole_flow.hpp"

namespace paraflow {

struct FlowTerms {
  bool surplus = false;  ///< A positive supply is an upper limit.
  /// Each arc may be used either way, up to its upper bound, at the same costs. Flow against it is
  /// negative. No lower bound may be other than 0, and no cost may be negative.
  bool undirected = false;
};

namespace detail {

/// On the first `count` arcs, less what goes back on their opposites, which come next.
template <OrderedRing T>
std::vector<T> net_flow(std::vector<T> flow, std::size_t count) {
  for (std::size_t arc = 0; arc < count; ++arc) flow[arc] -= flow[count + arc];
  flow.resize(count);
  return flow;
}

template <OrderedRing T>
std::vector<T> split_flow(std::vector<T> flow) {
  const std::size_t count = flow.size();
  flow.resize(2 * count);
  for (std::size_t arc = 0; arc < count; ++arc) {
    if (flow[arc] < T{}) flow[count + arc] = -std::exchange(flow[arc], T{});
  }
  return flow;
}

}  // namespace detail

/// Each undirected arc gets an opposite one. What is not shipped of a supply goes to one more node,
/// the *store*, whose potential is 0.
template <OrderedField T>
class PlainNetwork {
 public:
  PlainNetwork(Network<T> posed, FlowTerms terms)
      : network_(std::move(posed)),
        arc_count_(network_.graph.arc_count()),
        store_(network_.graph.node_count),
        is_undirected_(terms.undirected) {
    validate(network_);
    for (ArcId arc = 0; arc < arc_count_ && is_undirected_; ++arc) add_opposite(arc);
    first_store_arc_ = network_.graph.arc_count();
    const T spare = std::accumulate(network_.supply.begin(), network_.supply.end(), T{});
    // With none to spare, all of each supply must go, as in a plain network.
    if (!terms.surplus || spare <= T{}) return;
    for (Node node = 0; node < store_; ++node) {
      const T& supply = network_.supply[node];
      if (T{} < supply)
        network_.add_arc({node, store_}, T{}, supply, std::vector<T>(network_.costs.size()));
    }
    network_.supply.push_back(-spare);
    ++network_.graph.node_count;
  }

  [[nodiscard]] const Network<T>& network() const { return network_; }

  /// An answer on the plain network, in the terms in which it was posed.
  /// The tree of a proof for whole flows stays on the plain network.
  template <std::derived_from<FlowAnswer<T>> Answer>
  [[nodiscard]] Answer posed(Answer answer) const {
    for_each_flow(answer, [this](std::vector<T>& flow, bool /*is_ray*/) {
      flow = posed_flow(std::move(flow));
    });
    for_each_potentials(answer, [this](std::vector<T>& potentials) { drop_store(potentials); });
    std::erase(answer.certificate.cut, store_);
    // Flow that went both ways has gone, and with it some of the costs that were not minimised.
    for (std::size_t k = 0; k < answer.objectives.size() && is_undirected_; ++k) {
      answer.objectives[k] = dot_product(detail::split_flow(answer.flow), network_.costs[k]);
    }
    return answer;
  }

  /// A compact proof is one of the plain network, and stays as it is.
  [[nodiscard]] FrontierAnswer<T> posed(FrontierAnswer<T> answer) const {
    if (answer.certificate && !answer.is_compact()) {
      answer.certificate->solutions = answer.certificate->all_solutions();
      answer.certificate->steps.clear();
    }
    for_each_flow(answer, [this](std::vector<T>& flow, bool /*is_ray*/) {
      flow = posed_flow(std::move(flow));
    });
    for_each_potentials(answer, [this](std::vector<T>& potentials) { drop_store(potentials); });
    return answer;
  }

  /// Has `verify` judge the answer on the plain network that `answer` stands for.
  template <class Answer, std::invocable<const Answer&> Verify>
  Verdict judge(Answer answer, Verify verify) const {
    for_each_flow(answer, [this](std::vector<T>& flow, bool is_ray) {
      flow = plain_flow(std::move(flow), is_ray);
    });
    for_each_potentials(answer, [this](std::vector<T>& potentials) {
      if (has_store()) potentials.emplace_back();
    });
    if constexpr (requires { answer.certificate.cut; }) {
      // A posed cut does not say on which side the store is. With it there twice, none is proved.
      std::vector<Node>& cut = answer.certificate.cut;
      if (has_store() && !cut.empty() && (std::ranges::count(cut, store_) > 0 || !verify(answer)))
        cut.push_back(store_);
    }
    return verify(answer);
  }

 private:
  [[nodiscard]] bool has_store() const { return network_.graph.node_count > store_; }

  void add_opposite(ArcId arc) {
    std::vector<T> costs;
    for (const std::vector<T>& column : network_.costs) costs.push_back(column[arc]);
    if (network_.lower[arc] != T{} || !detail::has_no_negative(costs)) {
      throw std::invalid_argument(
          "arc " + std::to_string(arc + 1) +
          " has a lower bound or a negative cost; an undirected arc can have neither");
    }
    const auto [tail, head] = network_.graph.arcs[arc];
    network_.add_arc({head, tail}, T{}, network_.upper[arc], std::move(costs));
  }

  static void for_each_flow(FlowAnswer<T>& answer, auto visit) {
    if (answer.status == Status::limit ||
        (answer.status == Status::infeasible && answer.objectives.empty()))
      return;
    visit(answer.flow, false);
    if (answer.status == Status::unbounded) visit(answer.certificate.ray, true);
    if (!answer.enclosure) return;
    for (EdgeEnd<T>& end : answer.enclosure->edge) visit(end.flow, end.is_ray);
  }
  static void for_each_flow(WholeAnswer& answer, auto visit) {
    if (!answer.objectives.empty()) visit(answer.flow, false);
    for (std::vector<Exact>& flow : answer.flows) visit(flow, false);
  }
  static void for_each_flow(FrontierAnswer<T>& answer, auto visit) {
    if (!answer.certificate || answer.is_compact()) return;
    for (std::vector<T>& flow : answer.certificate->solutions) visit(flow, false);
    for (std::vector<T>& ray : answer.certificate->directions) visit(ray, true);
  }

  static void for_each_potentials(FlowAnswer<T>& answer, auto visit) {
    if (!answer.certificate.potentials.empty()) visit(answer.certificate.potentials);
    std::ranges::for_each(answer.certificate.tie_potentials, visit);
  }
  static void for_each_potentials(FrontierAnswer<T>& answer, auto visit) {
    if (answer.certificate && !answer.is_compact())
      std::ranges::for_each(answer.certificate->duals, visit);
  }

  void drop_store(std::vector<T>& potentials) const {
    if (!has_store()) return;
    for (Node node = 0; node < store_; ++node) potentials[node] -= potentials[store_];
    potentials.pop_back();
  }

  [[nodiscard]] std::vector<T> posed_flow(std::vector<T> flow) const {
    if (is_undirected_) return detail::net_flow(std::move(flow), arc_count_);
    flow.resize(arc_count_);
    return flow;
  }

  /// A flow of the wrong length gives one of the wrong length.
  [[nodiscard]] std::vector<T> plain_flow(std::vector<T> flow, bool is_ray) const {
    if (flow.size() != arc_count_) return std::vector<T>(network_.graph.arcs.size() + 1);
    if (is_undirected_) flow = detail::split_flow(std::move(flow));
    std::vector<T> kept = is_ray ? std::vector<T>(store_) : network_.supply;
    for (ArcId arc = 0; arc < first_store_arc_; ++arc) {
      kept[network_.graph.arcs[arc].tail] -= flow[arc];
      kept[network_.graph.arcs[arc].head] += flow[arc];
    }
    for (ArcId arc = first_store_arc_; arc < network_.graph.arc_count(); ++arc)
      flow.push_back(kept[network_.graph.arcs[arc].tail]);
    return flow;
  }

  Network<T> network_;
  ArcId arc_count_;  ///< As posed.
  ArcId first_store_arc_ = 0;
  Node store_;
  bool is_undirected_;
};

}  // namespace paraflow
