#include "tests/support/reference_lp.hpp"

#include <stdexcept>

#define GMPRATIONAL
// clang-format off
#include <cddlib/setoper.h>
#include <cddlib/cdd.h>
// clang-format on

namespace paraflow::test {

Numbers unit(std::size_t index, const Exact& value) {
  Numbers numbers(index);
  numbers.push_back(value);
  return numbers;
}

Numbers times(const Exact& factor, Numbers numbers, const Numbers& tail) {
  for (Exact& number : numbers) number *= factor;
  numbers.insert(numbers.end(), tail.begin(), tail.end());
  return numbers;
}

ReferenceLp::ReferenceLp(const Transshipment<Exact>& network, std::size_t extra)
    : variables_(network.graph.arcs.size() + extra) {
  std::vector<Numbers> outflow(network.graph.node_count, Numbers(variables_));
  for (ArcId arc = 0; arc < network.graph.arc_count(); ++arc) {
    outflow[network.graph.arcs[arc].tail][arc] += 1;
    outflow[network.graph.arcs[arc].head][arc] -= 1;
    between(network.lower[arc], unit(arc), network.upper[arc]);
  }
  for (Node node = 0; node < network.graph.node_count; ++node) {
    between(network.supply[node], outflow[node], network.supply[node]);
  }
}

void ReferenceLp::at_most(Numbers coefficients, const Bound<Exact>& limit) {
  if (limit.is_finite()) rows_.emplace_back(std::move(coefficients), limit.value());
}

void ReferenceLp::between(const Bound<Exact>& least, const Numbers& coefficients,
                          const Bound<Exact>& most) {
  at_most(coefficients, most);
  if (least.is_finite()) at_most(times(-1, coefficients), -least.value());
}

Optimum ReferenceLp::minimise(const Numbers& objective) const {
  // cddlib does not tell an unbounded program from one that is infeasible in both senses.
  if (run({}).status != Status::optimal) return {};
  const Optimum optimum = run(objective);
  return optimum.value ? optimum : Optimum{Status::unbounded, {}};
}

Optimum ReferenceLp::run(const Numbers& objective) const {
  static const bool is_ready = (dd_set_global_constants(), true);
  static_cast<void>(is_ready);
  const auto set = [](mpq_t target, const Exact& value) {
    mpq_set(target, value.as_rational().backend().data());
  };
  // One more row and one more column, so that neither is ever missing.
  dd_MatrixPtr matrix =
      dd_CreateMatrix(static_cast<long>(rows_.size() + 1), static_cast<long>(variables_ + 2));
  set(matrix->matrix[rows_.size()][variables_ + 1], 1);
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    set(matrix->matrix[i][0], rows_[i].second);
    for (std::size_t j = 0; j < rows_[i].first.size(); ++j) {
      set(matrix->matrix[i][j + 1], -rows_[i].first[j]);
    }
  }
  for (std::size_t j = 0; j < objective.size(); ++j) set(matrix->rowvec[j + 1], objective[j]);
  matrix->objective = dd_LPmin;
  dd_ErrorType error = dd_NoError;
  dd_LPPtr program = dd_Matrix2LP(matrix, &error);
  dd_LPSolve(program, dd_DualSimplex, &error);
  Optimum optimum;
  if (program->LPS == dd_Optimal) optimum = {Status::optimal, Exact(Rational(program->optvalue))};
  dd_FreeLPData(program);
  dd_FreeMatrix(matrix);
  if (error != dd_NoError) throw std::runtime_error("cddlib has failed");
  return optimum;
}

}  // namespace paraflow::test
