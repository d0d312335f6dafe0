/// A smaller network whose whole flows have the same outcomes, but for a constant.
///
/// A search by branching tries each of several equal choices in turn, so that k equal workers can
/// cost it a factor of k!. Here they become one worker with k units.
#pragma once

#include <functional>
#include <optional>
#include <set>
#include <vector>

#include "paraflow/model/common/network.hpp"

namespace paraflow::detail {

class Folding {
 public:
  /// It has two costs. Its supplies and bounds are whole and finite. It must outlive this.
  explicit Folding(const Network<Exact>& original);

  /// Each of its arcs carries the total of a *bundle* of the original's.
  [[nodiscard]] const Network<Exact>& network() const { return folded_; }
  /// One of that bundle.
  [[nodiscard]] ArcId original_arc(ArcId arc) const { return kept_[arc]; }
  /// Those of more than one arc. Some have no arc of their own, since another one's flow is theirs.
  [[nodiscard]] std::vector<std::vector<ArcId>> bundles() const;

  /// A whole flow with these totals.
  [[nodiscard]] std::vector<Exact> unfolded(std::vector<Exact> flow) const;
  /// Potentials under which each arc has the reduced cost of its bundle.
  [[nodiscard]] std::vector<Exact> lifted(const std::array<Exact, 2>& weights,
                                          const std::vector<Exact>& potentials) const;

 private:
  void merge_parallel_arcs();
  void bypass(Node node);
  void detach_from(Node node);
  void merge_twins();
  void merge_twins(const std::vector<Node>& nodes, std::vector<std::vector<ArcId>> arcs);

  void absorb(ArcId kept, ArcId arc);
  void drop(ArcId arc);
  void move(ArcId arc, Arc ends);
  [[nodiscard]] Node other_end(ArcId arc, Node node) const;
  void finish();

  const Network<Exact>& original_;
  /// It has the original's arcs, as far as they are in `arcs_at_`, and one more node. Parts that
  /// meet the rest in only one node hang from that one.
  Network<Exact> work_;
  Node hub_;
  std::vector<std::set<ArcId>> arcs_at_;
  std::vector<std::vector<ArcId>> bundles_;  ///< By the arc that stands for each.
  std::vector<std::function<void(std::vector<Exact>&)>> unfoldings_;
  std::size_t changes_ = 0;

  Network<Exact> folded_;
  std::vector<ArcId> kept_;
  std::vector<std::optional<ArcId>> folded_arc_;  ///< By the original's arcs.
  std::vector<Step> forest_;                      ///< Of the original, from its roots outwards.
};

}  // namespace paraflow::detail
