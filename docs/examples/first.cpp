// The README's example. Run it from the project's folder.
#include <iostream>

#include "paraflow/paraflow.hpp"

using namespace paraflow;

int main() {
  const Network<Exact> network = read_min(read_text_file("docs/examples/routes.min"));
  const FlowAnswer<Exact> answer = solve_minimax(network, {}, {.method = Method::parametric});
  std::cout << *answer.value << '\n';  // 410/7
  return verify_minimax(network, {}, answer) ? 0 : 1;
}
