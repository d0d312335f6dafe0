#include "experiments/harness/execute/measure.hpp"

#include <fmt/format.h>
#include <sys/resource.h>

#include <algorithm>
#include <chrono>
#include <ctime>

#include "experiments/harness/execute/outside_solver.hpp"
#include "experiments/harness/store/fingerprint.hpp"
#include "paraflow/catalog/common/entries.hpp"
#include "paraflow/number/convert.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::harness {
namespace {

/// A short stand-in for an exact result, which may have thousands of digits.
std::string digest_of(const Solution& solution) {
  const std::string text = name_of(solution.summary.status) + ' ' +
                           (solution.value ? to_string(*solution.value) : "") +
                           (solution.essence ? solution.essence() : "");
  return fmt::format("x{:016x}", detail::checksum(text));
}

std::string short_value(const Exact& value, bool is_exact) {
  const std::string whole = to_string(value);
  return is_exact && whole.size() <= 40 ? whole : to_decimal(value, 17);
}

/// The most that this process has held, with what it inherited from the harness.
std::uint64_t own_peak_bytes() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<std::uint64_t>(usage.ru_maxrss) * 1024;
}

class Stopwatch {
 public:
  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }
  [[nodiscard]] double cpu_seconds() const { return cpu_now() - cpu_start_; }

 private:
  static double cpu_now() {
    timespec time{};
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
  }

  double cpu_start_ = cpu_now();
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

struct Times {
  double solver = 0;  ///< As the solver reports it.
  double whole = 0;
  double cpu = 0;
};

std::pair<Solution, Times> timed_solve(const Task& task, const SolveOptions& options) {
  const Stopwatch watch;
  Solution solution = task.solve(options);
  const Times times{solution.summary.stats.solve_seconds, watch.seconds(), watch.cpu_seconds()};
  return {std::move(solution), times};
}

Times least_times(const Task& task, const Run& run, Times least, double repeat_seconds) {
  const double left = repeat_seconds - least.whole;
  for (const Stopwatch watch; watch.seconds() < left;) {
    const Times again = timed_solve(task, run.options).second;
    least = {std::min(least.solver, again.solver), std::min(least.whole, again.whole),
             std::min(least.cpu, again.cpu)};
  }
  return least;
}

void send_seconds(const Reporter& reporter, std::string_view column, double seconds) {
  reporter.send(column, fmt::format("{:.4g}", seconds));
}

/// An answer is wrong if its status is, or if it lacks the value or misses it by over a billionth.
void compare_with_exact(const Solution& exact, Status status, const std::optional<Exact>& value,
                        const Reporter& reporter) {
  bool is_wrong = exact.summary.status != status || (exact.value && !value);
  if (exact.value) reporter.send("exact_value", short_value(*exact.value, true));
  if (exact.value && value) {
    const Exact scale = *exact.value == 0 ? 1 : magnitude(*exact.value);
    const Exact error = magnitude(*value - *exact.value) / scale;
    reporter.send("relative_error", to_decimal(error, 3));
    is_wrong = is_wrong || error * 1'000'000'000 > 1;
  }
  reporter.send("wrong", is_wrong ? "1" : "0");
}

void report_answer(const Solution& solution, const Spec& spec, const Reporter& reporter) {
  const AnswerSummary& summary = solution.summary;
  Verdict verdict = Verdict::reject(summary.reason);
  if (summary.exact) verdict = solution.verify();
  reporter.send("verified", verdict ? "true" : "false");
  reporter.send("note", verdict.flaw());
  if (solution.value) reporter.send("value", short_value(*solution.value, summary.exact));
  if (summary.exact) reporter.send("digest", digest_of(solution));
  reporter.send("oracle_calls", std::to_string(summary.stats.oracle_calls));
  reporter.send("flow_solves", std::to_string(summary.stats.flow_solves));
  reporter.send("finishing_steps", std::to_string(summary.stats.finishing_steps));
  for (const auto& [name, count] : summary.stats.counters) {
    reporter.send(spec.counter_column(name), std::to_string(count));
  }
}

void report_claim(const detail::Claim& claim, const Spec& spec, const Reporter& reporter) {
  for (const auto& [name, text] : claim.counters) reporter.send(spec.counter_column(name), text);
  if (claim.status == Status::limit) {
    reporter.send("note", "the program gave up");
  } else {
    send_seconds(reporter, "seconds", claim.usage.seconds);
    send_seconds(reporter, "total_seconds", claim.usage.seconds);
    send_seconds(reporter, "cpu_seconds", claim.usage.cpu_seconds);
  }
  if (claim.usage.peak_bytes > 0) {
    reporter.send("peak_bytes", std::to_string(claim.usage.peak_bytes));
  }
  if (claim.value) reporter.send("value", short_value(*claim.value, !claim.is_decimal));
  reporter.send("status", name_of(claim.status));
}

/// The claim is verified if it is exactly our answer, and that is proved.
void check_claim(const detail::Claim& claim, const Solution& exact, const Reporter& reporter) {
  if (const Verdict verdict = exact.verify(); !verdict) {
    reporter.send("note", fmt::format("{}: {}", detail::unproved_reference, verdict.flaw()));
    return;
  }
  const bool has_same_status = claim.status == exact.summary.status;
  if (has_same_status && claim.status == Status::optimal && !exact.value) {
    reporter.send("note", "this problem has no one value to check");
    return;
  }
  compare_with_exact(exact, claim.status, claim.value, reporter);
  if (has_same_status && (!exact.value || claim.value == exact.value)) {
    reporter.send("verified", "true");
    reporter.send("digest", digest_of(exact));
    if (exact.value) reporter.send("value", short_value(*exact.value, true));
  }
}

/// `reference` gives the answer that the other program's is held against.
void measure_rival(const Run& run, const TaskInput& input, const Task& task,
                   const std::function<Solution()>& reference, const Reporter& reporter) {
  const Spec& spec = *run.spec;
  const detail::Claim claim =
      detail::ask_program(*run.solver, input, task, {}, spec.limits, spec.repeat_seconds);
  report_claim(claim, spec, reporter);
  reporter.restart_clock();
  if (claim.status != Status::limit) check_claim(claim, reference(), reporter);
}

void require_same_answer(const Solution& timed, const Solution& counted, const Reporter& reporter) {
  if (!timed.summary.exact || digest_of(counted) == digest_of(timed)) return;
  reporter.send("verified", "false");
  reporter.send("note", "the counting pass gave another answer");
}

/// The program of a problem checks its own answer. This takes its verdict out of the counters.
Solution take_solution(detail::Claim& claim) {
  const auto take = [&](const char* name) {
    auto member = claim.counters.extract(name);
    return member ? std::move(member.mapped()) : std::string();
  };
  const std::string note = take("note");
  const Verdict verdict =
      take("verified") == "1"
          ? Verdict::accept()
          : Verdict::reject(note.empty() ? "the program does not say so" : note);
  return {.summary = {.status = claim.status},
          .value = claim.value,
          .essence = [essence = take("digest")] { return essence; },
          .verify = [verdict] { return verdict; }};
}

void send_members(detail::Claim& claim, std::initializer_list<const char*> columns,
                  const Reporter& reporter) {
  for (const char* column : columns) {
    if (const auto member = claim.counters.extract(column)) reporter.send(column, member.mapped());
  }
}

void measure_own_problem(const Run& run, const TaskInput& input, const Reporter& reporter) {
  const Spec& spec = *run.spec;
  if (const InstanceSize size = paraflow::detail::stated_size(input.only_file()); size.nodes > 0) {
    reporter.send("nodes", std::to_string(size.nodes));
    reporter.send("arcs", std::to_string(size.arcs));
  }
  Task task{.question = {run.problem->name, {}}};
  for (const auto& [name, text] : input.arguments.values())
    task.question.parameters.emplace_back(name, text);
  const auto ask = [&](const std::string& method, bool counts, double repeat_seconds) {
    const Arguments values({{"method", method}, {"count", counts ? "true" : "false"}});
    return detail::ask_program(*run.own_problem, input, task, values, spec.limits, repeat_seconds);
  };
  if (run.solver != nullptr) {
    const auto reference = [&] {
      detail::Claim claim = ask(run.problem->methods.front(), false, 0);
      return take_solution(claim);
    };
    return measure_rival(run, input, task, reference, reporter);
  }
  detail::Claim claim = ask(run.options.method_name(), false, spec.repeat_seconds);
  const Solution timed = take_solution(claim);
  reporter.send("verified", timed.verify() ? "true" : "false");
  reporter.send("note", timed.verify().flaw());
  if (claim.status != Status::limit) reporter.send("digest", digest_of(timed));
  const auto counts = {"comparisons", "operations", "max_bits"};
  send_members(claim, counts, reporter);
  send_members(claim, {"oracle_calls", "flow_solves", "finishing_steps"}, reporter);
  const auto own_seconds = claim.counters.extract("seconds");
  report_claim(claim, spec, reporter);
  if (claim.status == Status::limit) return;
  if (own_seconds)
    send_seconds(reporter, "seconds", number_cast<double>(parse_number(own_seconds.mapped())));
  if (!run.grid->count || !run.own_problem->program().uses("count")) return;
  claim = ask(run.options.method_name(), true, 0);
  require_same_answer(timed, take_solution(claim), reporter);
  send_members(claim, counts, reporter);
}

}  // namespace

void measure(const Run& run, const Spec& spec, const Reporter& reporter) {
  const std::uint64_t inherited_bytes = own_peak_bytes();
  reporter.restart_clock();
  TaskInput input = run.pose();
  if (run.generator != nullptr && !input.files.empty()) {
    reporter.send("generated", detail::Fingerprint().add(input.files.front().text).text());
  }
  if (run.own_problem != nullptr) return measure_own_problem(run, input, reporter);
  const Stopwatch reading;
  const Task task = run.problem->load(input);
  const double read_seconds = reading.seconds();
  const InstanceSize size = task.size();
  reporter.send("nodes", std::to_string(size.nodes));
  reporter.send("arcs", std::to_string(size.arcs));
  if (size.log_m) reporter.send("log_m", fmt::format("{:.1f}", *size.log_m));

  reporter.restart_clock();
  if (run.solver != nullptr)
    return measure_rival(
        run, input, task, [&] { return task.solve({}); }, reporter);
  input = {};
  const auto [timed, first] = timed_solve(task, run.options);
  const std::uint64_t peak_bytes = own_peak_bytes() - inherited_bytes;
  const Times times = least_times(task, run, first, spec.repeat_seconds);
  report_answer(timed, spec, reporter);
  send_seconds(reporter, "seconds", times.solver);
  send_seconds(reporter, "total_seconds", read_seconds + times.whole);
  send_seconds(reporter, "cpu_seconds", times.cpu);
  reporter.send("peak_bytes", std::to_string(peak_bytes));
  reporter.send("status", name_of(timed.summary.status));
  if (!timed.summary.exact) {
    reporter.restart_clock();
    compare_with_exact(task.solve({}), timed.summary.status, timed.value, reporter);
  }
  if (!run.grid->count) return;

  reporter.restart_clock();
  SolveOptions counting = run.options;
  counting.count = true;
  const Solution counted = task.solve(counting);
  require_same_answer(timed, counted, reporter);
  if (const auto& counts = counted.summary.stats.counts) {
    reporter.send("comparisons", std::to_string(counts->comparisons));
    reporter.send("operations", std::to_string(counts->operations));
    reporter.send("max_bits", std::to_string(counts->max_bits));
  }
}

}  // namespace paraflow::harness
