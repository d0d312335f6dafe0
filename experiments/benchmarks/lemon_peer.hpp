/// LEMON's network simplex and cost scaling on 64-bit integers, and the searches that a user would
/// write over the simplex. Its capacity scaling is the peer of the kernels that work by shortest
/// paths.
///
/// LEMON builds only as C++17, so nothing of paraflow crosses this header.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace paraflow::bench {

struct PeerArc {
  int tail;
  int head;
  std::optional<std::int64_t> capacity;
  std::array<std::int64_t, 2> costs;
};

using PeerPoint = std::array<std::int64_t, 2>;

/// The graph and the solver are set up once, as a careful user would. The instance must be feasible
/// and bounded.
class LemonPeer {
 public:
  LemonPeer(const std::vector<std::int64_t>& supply, const std::vector<PeerArc>& arcs);
  LemonPeer(const LemonPeer&) = delete;
  LemonPeer& operator=(const LemonPeer&) = delete;
  ~LemonPeer();

  /// Both costs of a flow that is least under the weights.
  PeerPoint solve(const PeerPoint& weights);

  /// The least first cost, by `CapacityScaling`.
  std::int64_t solve_by_capacity_scaling();
  /// The same by `CostScaling`.
  std::int64_t solve_by_cost_scaling();

  /// The ends of the edge on which `is_past` starts to hold, by chords.
  std::array<PeerPoint, 2> find_edge(const std::function<bool(const PeerPoint&)>& is_past);

  /// By the dichotomic search of Aneja and Nair. It may include points inside an edge.
  std::vector<PeerPoint> frontier();

  [[nodiscard]] std::size_t solves() const { return solves_; }

 private:
  struct State;

  /// Empty if the two are on one edge.
  std::optional<PeerPoint> below_chord(const PeerPoint& left, const PeerPoint& right);

  std::unique_ptr<State> state_;
  std::size_t solves_ = 0;
};

}  // namespace paraflow::bench
