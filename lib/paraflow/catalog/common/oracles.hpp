/// The problems whose instance is a function of the user's, which `TaskInput::held` brings.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "paraflow/catalog/common/entries.hpp"
#include "paraflow/plot/frontier_plot.hpp"
#include "paraflow/problems/own/ratio.hpp"

namespace paraflow {

/// The five for an `Oracle`, and `threshold`.
const std::vector<Problem>& oracle_problems();

/// A problem for a study, with every method. `read` makes an `Oracle` of each instance, and `goal`
/// names one of its five problems.
Problem make_problem(std::string name, std::string_view goal,
                     std::function<Minimiser<Exact>(const TaskInput&)> read);
/// The same for a `Threshold`.
Problem make_problem(std::string name, std::function<Refuter<Exact>(const TaskInput&)> read);

namespace detail {

using SharedOracle = std::shared_ptr<const Minimiser<Exact>>;

/// Its plot is the frontier, with the answer's outcome and the other marks.
Task make_mix_task(const SharedOracle& oracle, TaskParts<MixAnswer<Exact>> parts,
                   const std::vector<PlotMark>& marks, const std::optional<PlotLine>& line);

}  // namespace detail

}  // namespace paraflow
