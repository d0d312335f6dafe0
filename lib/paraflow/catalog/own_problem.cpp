#include "paraflow/catalog/own_problem.hpp"

#include "paraflow/catalog/bicriteria.hpp"

namespace paraflow {

namespace {

struct PlainAnswer : ValueAnswer {
  static void members(auto& /*self*/, auto /*visit*/) {}
};

}  // namespace

Problem make_problem(OwnProblem own) {
  const auto load = [own](const TaskInput& input) {
    const detail::SharedNetwork network = detail::read_two_cost_network(input);
    return detail::make_record_task<PlainAnswer>({
        .question = {own.name, {}},
        .size = [=] { return detail::size_of(*network); },
        .solve =
            [=](const SolveOptions& options) { return PlainAnswer{own.solve(*network, options)}; },
        .verify =
            [=](const PlainAnswer& answer) {
              return answer.exact && answer.value && own.is_right(*network, *answer.value)
                         ? Verdict::accept()
                         : Verdict::reject("the value fails its check");
            },
    });
  };
  return {.name = own.name, .methods = own.methods, .load = load};
}

}  // namespace paraflow
