// The cycle with the least ratio of its first cost to its second. All costs are positive integers.
#include <iostream>

#include "experiments/harness/experiment.hpp"
#include "experiments/harness/report.hpp"
#include "paraflow/paraflow.hpp"

using namespace paraflow;
using Cycle = std::vector<Step>;

auto least_ratio(const TaskInput& input) {
  const Network<Exact> network = read_min(input.only_file(), {2, 2});
  const std::vector<Exact>& cost = network.costs[0];
  const std::vector<Exact>& time = network.costs[1];
  // A cycle has a ratio below λ exactly if it is negative under the lengths cost - λ time.
  const auto refute = [=]<OrderedField T>(const T& lambda) {
    std::vector<T> length;
    for (ArcId arc = 0; arc < cost.size(); ++arc)
      length.push_back(number_cast<T>(cost[arc]) - lambda * number_cast<T>(time[arc]));
    ExactOrder<T> order;
    const Cycle cycle = bellman_ford(ArcLengths(network.graph, length), order).negative_cycle;
    return cycle.empty() ? std::nullopt : std::optional(cycle);
  };
  const auto ratio = [=](const Cycle& cycle) {
    Exact total_cost, total_time;
    for (const Step step : cycle) total_cost += cost[step.arc()], total_time += time[step.arc()];
    return total_cost / total_time;
  };
  return Threshold(refute, ratio, std::ranges::max(cost), Sense::maximise);
}

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  harness::Repertoire known;
  known.problems.push_back(make_problem("ratio-cycle", least_ratio));
  const auto outcome = harness::run_experiment(harness::Study(argv[1], known), argv[2]);
  harness::write_report(argv[2], std::cout);
  return outcome.failures.empty() ? 0 : 1;
}
