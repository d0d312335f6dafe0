/// A network with its solver, for one problem or for a series of them.
///
/// Under the simplex, each problem starts from the tree that the one before left.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>

#include "paraflow/model/frontier.hpp"
#include "paraflow/solvers/flow/make_solver.hpp"

namespace paraflow {

template <OrderedField T>
class BasicPreparedNetwork {
 public:
  /// The network must outlive this object. Throws `std::invalid_argument` if it is not valid.
  BasicPreparedNetwork(const Network<T>& network, SolveOptions options)
      : network_(&network), options_(std::move(options)) {
    validate(network);
  }
  BasicPreparedNetwork(Network<T>&&, SolveOptions) = delete;
  BasicPreparedNetwork(BasicPreparedNetwork&&) noexcept = default;
  BasicPreparedNetwork& operator=(BasicPreparedNetwork&&) noexcept = default;

  /// From now on each solve is by `Kernel<Flow>`, which must be a `FlowKernel`. The searches treat
  /// it as they treat capacity rounding: as a kernel that starts afresh each time.
  template <template <class> class Kernel>
  void use_kernel() {
    options_.flow_solver = FlowSolver::rounding;
    open_ = open<detail::OwnKernel<Kernel>>;
    solver_.reset();
  }

  /// From now on each solve is by `solver`, which may stand for more than this network.
  void use_solver(const std::shared_ptr<WeightedSolver<T>>& solver) {
    open_ = [solver](const Network<T>& /*network*/, const SolveOptions& options) {
      return detail::with_working_type<T>(options, [&]<class Working>(std::type_identity<Working>) {
        return std::shared_ptr<void>(detail::seen_as<Uncounted<Working>>(solver, nullptr));
      });
    };
    solver_.reset();
  }

  /// Calls `solve` with a time limit that is `seconds` shorter, for a problem of several solves.
  template <std::invocable Solve>
  auto having_spent(double seconds, Solve solve) {
    struct Restorer {
      SolveOptions& options;
      std::optional<double> limit;
      ~Restorer() { options.time_limit = limit; }
    };
    const Restorer restorer{options_,
                            std::exchange(options_.time_limit, options_.time_left_after(seconds))};
    return solve();
  }

  [[nodiscard]] const Network<T>& network() const { return *network_; }
  [[nodiscard]] const SolveOptions& options() const { return options_; }

  /// As `solve_on`, but it calls `solve(run, solver, inputs...)`.
  template <class Solve, class... Inputs>
  auto solve_with(Solve solve, const Inputs&... inputs) {
    const auto with_solver = [&]<class Working>(FieldRun<Working>& run, const auto&... own) {
      const auto solver = solver_on<Working, Working>(&run.tally);
      auto answer = on_lent_solver([&] { return solve(run, *solver, own...); });
      run.stats += solver->take_stats();
      return answer;
    };
    return solve_on<T>(options_, with_solver, inputs...);
  }

 private:
  /// A kernel that was stopped may be in any state, so the next solve gets a new one.
  template <std::invocable Work>
  auto on_lent_solver(Work work) {
    std::shared_ptr<void> lent = std::exchange(solver_, nullptr);
    auto answer = work();
    if (answer.status != Status::limit) solver_ = std::move(lent);
    return answer;
  }

  template <class Kernels>
  static std::shared_ptr<void> open(const Network<T>& network, const SolveOptions& options) {
    return detail::with_working_type<T>(options, [&]<class Working>(std::type_identity<Working>) {
      return std::shared_ptr<void>(detail::open_solver<Working, Kernels>(network, options));
    });
  }

  template <OrderedField Seen, OrderedField Working>
  std::shared_ptr<WeightedSolver<Seen>> solver_on(Tally* tally) {
    if (!solver_)
      solver_ =
          open_ ? open_(*network_, options_) : open<detail::NamedKernels>(*network_, options_);
    return detail::seen_as<Seen>(
        std::static_pointer_cast<WeightedSolver<Uncounted<Working>>>(solver_), tally);
  }

  const Network<T>* network_;
  SolveOptions options_;
  std::function<std::shared_ptr<void>(const Network<T>&, const SolveOptions&)> open_;
  /// Its number type follows from the options, which do not change it.
  std::shared_ptr<void> solver_;
};
using PreparedNetwork = BasicPreparedNetwork<Exact>;

}  // namespace paraflow
