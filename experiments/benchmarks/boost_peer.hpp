/// Boost.Graph's push-relabel on 64-bit integers, and its Howard on doubles, over the fastest of
/// its graph types.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

namespace paraflow::bench {

struct PeerPipe {
  std::uint32_t tail;
  std::uint32_t head;
  std::int64_t capacity;
};

/// The graph, with the reverse of each arc, is built once and is not timed.
class BoostPeer {
 public:
  BoostPeer(std::uint32_t node_count, const std::vector<PeerPipe>& arcs);
  BoostPeer(const BoostPeer&) = delete;
  BoostPeer& operator=(const BoostPeer&) = delete;
  ~BoostPeer();

  std::int64_t max_flow(std::uint32_t source, std::uint32_t sink);

 private:
  struct State;

  std::unique_ptr<State> state_;
};

struct PeerTimedArc {
  std::uint32_t tail;
  std::uint32_t head;
  double cost;
  double time;
};

/// Builds the graph, and returns the work to be timed. That finds a cycle, and gives its ratio.
std::function<double()> boost_least_ratio(std::uint32_t node_count,
                                          const std::vector<PeerTimedArc>& arcs);

}  // namespace paraflow::bench
