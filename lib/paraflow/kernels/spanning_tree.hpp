/// The rooted spanning tree of the network simplex, in flat arrays.
///
/// The nodes are threaded in preorder, so a subtree is one run of the thread. Exchanging an arc
/// costs time in proportion to the depth of the tree, not to the size of the subtree that moves.
#pragma once

#include <concepts>
#include <vector>

#include "paraflow/model/graph.hpp"

namespace paraflow::detail {

class SpanningTree {
 public:
  /// A star. Node i hangs from the root, which is the last node, by `steps_up[i]`.
  explicit SpanningTree(std::vector<Step> steps_up);

  [[nodiscard]] Node root() const { return static_cast<Node>(parent_.size() - 1); }
  [[nodiscard]] Node parent(Node node) const { return parent_[node]; }
  /// The step from a node other than the root to its parent.
  [[nodiscard]] Step step_up(Node node) const { return step_up_[node]; }
  void set_step_up(Node node, Step step) { step_up_[node] = step; }
  /// The nearest common ancestor.
  [[nodiscard]] Node apex(Node a, Node b) const;

  /// Visits `top` and all below it, each node after its parent.
  template <std::invocable<Node> Visit>
  void for_subtree(Node top, Visit visit) const {
    Node node = top;
    for (Node left = size_[top]; left > 0; --left, node = next_[node]) visit(node);
  }

  /// Cuts `old_top` from its parent, and hangs its subtree from `new_parent` by `step`, which
  /// starts at `new_top` inside that subtree.
  void exchange(Node old_top, Node new_top, Node new_parent, Step step);

 private:
  void detach(Node top);
  void make_top(Node old_top, Node new_top);
  void attach(Node top, Node parent);
  void link(Node before, Node after) {
    next_[before] = after;
    previous_[after] = before;
  }

  std::vector<Step> step_up_;
  std::vector<Node> parent_;
  std::vector<Node> size_;      ///< Of the subtree.
  std::vector<Node> last_;      ///< The subtree's last node in preorder.
  std::vector<Node> next_;      ///< In preorder, as a ring.
  std::vector<Node> previous_;  ///< The inverse of `next_`.
};

}  // namespace paraflow::detail
