/// The reference point method of Katoh's Section 1: a series of minimax problems on one instance.
#pragma once

#include <iosfwd>
#include <memory>
#include <vector>

#include "paraflow/catalog/common/goals.hpp"
#include "paraflow/plot/frontier_plot.hpp"

namespace paraflow::detail {

class Exploration {
 public:
  struct Round {
    Scales scales;
    FlowAnswer<Exact> answer;  ///< It has a flow and a proof only if the instance is a network.
  };

  /// Reads the instance as `minimax` does. The input must outlive this object.
  Exploration(const TaskInput& input, const SolveOptions& options);
  ~Exploration();

  [[nodiscard]] const GoalInstance& instance() const;
  /// On a network, each round starts from the tree that the one before left.
  Round solve(std::vector<Exact> aspiration, std::vector<Exact> reservation);
  /// The round as an answer of `minimax`, in JSON.
  void write(const Round& round, std::ostream& out) const;
  Plot plot(const std::vector<PlotMark>& marks);

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace paraflow::detail
