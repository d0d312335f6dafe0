#include "paraflow/model/threshold.hpp"

#include "paraflow/certificates/common/requirements.hpp"

namespace paraflow {

Verdict verify_threshold(const Refuter<Exact>& threshold, const ThresholdAnswer<Exact>& answer) {
  using namespace detail;
  const SolveOptions options;
  const auto root_against = [&](const Exact& trial) {
    return threshold.root_against({{{trial, 0}}, options});
  };
  const std::vector<Form> forms{{Status::optimal, {"value", "refuted"}},
                                {Status::infeasible, {"refuted"}}};
  return judge(answer, forms, [&] {
    Bound<Exact> reached = answer.refuted.value_or(threshold.start);
    require(!threshold.precedes(reached, threshold.start), "the refuted trial is before the start");
    require(!answer.refuted || reached != answer.value, "the value is said to be refuted");
    while (reached.is_finite()) {
      const std::optional<Bound<Exact>> root = root_against(reached.value());
      if (reached == answer.value) return require(!root, "the function refutes the value");
      require(root.has_value(), "the function accepts another trial than the value");
      require(threshold.precedes(reached, *root), "a root is not beyond the trial that it refutes");
      reached = *root;
    }
    require(!answer.value, "the function refutes every trial");
  });
}

}  // namespace paraflow
