/// Ends the process at a deadline. It is for work that never looks at the time: a reader, a single
/// operation on huge numbers, or a user's solver.
#pragma once

#include <chrono>
#include <condition_variable>
#include <cstdlib>
#include <functional>
#include <mutex>
#include <thread>
#include <utility>

#include "cli/command.hpp"

namespace paraflow::cli {

class Watchdog {
 public:
  /// At the deadline, calls `last_words` on another thread and exits.
  Watchdog(std::chrono::steady_clock::time_point deadline, std::function<void()> last_words)
      : thread_([deadline, last_words = std::move(last_words)](const std::stop_token& stop) {
          std::mutex mutex;
          std::unique_lock lock(mutex);
          std::condition_variable_any().wait_until(lock, stop, deadline, [] { return false; });
          if (stop.stop_requested()) return;
          last_words();
          std::_Exit(static_cast<int>(ExitCode::limit));
        }) {}

 private:
  std::jthread thread_;  ///< Destroying it calls the watch off, or waits for the exit.
};

}  // namespace paraflow::cli
