/// What the benchmarks share.
#pragma once

#include <benchmark/benchmark.h>

#include <string>

#include "generators/family.hpp"
#include "paraflow/catalog/common/problem.hpp"

namespace paraflow::bench {

/// Starts a new measurement of the largest resident size of this process.
void reset_peak_memory();
double peak_megabytes();

/// Times a problem of the catalog, with its target in the middle of the frontier unless `input`
/// gives one. Reports the peak memory, reading included, and fails unless the answer is proved.
Solution time_problem(benchmark::State& state, const std::string& problem, TaskInput input,
                      const SolveOptions& options = {});

/// A file under `PARAFLOW_REFERENCE_DATA`. If that is not set, the benchmark is skipped.
std::optional<TextFile> public_file(benchmark::State& state, const std::string& name);

/// Reports the time of QSopt_ex, reading included, and fails unless it has our value.
void compare_with_qsopt(benchmark::State& state, const LinearProgram& program, const Exact& value,
                        double our_seconds);
/// The same for the faster of Clp's default method and its dual simplex, to six digits.
void compare_with_clp(benchmark::State& state, const LinearProgram& program, const Exact& value,
                      double our_seconds);

/// The least value of a program whose variables are all whole, by CBC, and the time that it took
/// beyond the start of its process. There is no value if it finds the program infeasible.
std::pair<std::optional<double>, double> solve_by_cbc(const LinearProgram& program);

/// The least of up to five runs that together take about half a second.
double seconds_of(const std::function<void()>& work);

/// Makes `seconds_of(work)` the benchmark's time, and returns it.
double time_ours(benchmark::State& state, const std::function<void()>& work);

/// Fails the benchmark unless `is_same`.
void agree(benchmark::State& state, bool is_same);

/// The peak memory of a whole process that reads the file and solves it.
void report_bytes_per_arc(benchmark::State& state, const std::string& problem,
                          const TextFile& file);

/// As `solve --json` prints it.
TextFile answer_file(const Solution& solution);

}  // namespace paraflow::bench
