#include "cli/line_editor.hpp"

#include <unistd.h>

#include <clocale>
#include <cstdlib>
#include <iostream>
#include <memory>

#ifdef PARAFLOW_HAS_LIBEDIT
#include <editline/readline.h>
#endif

namespace paraflow::cli {

std::optional<std::string> read_line(const char* prompt) {
  const bool is_terminal = isatty(STDIN_FILENO) == 1;
  std::cout.flush();
#ifdef PARAFLOW_HAS_LIBEDIT
  if (is_terminal && isatty(STDOUT_FILENO) == 1) {
    // Without the user's locale it would drop each letter that is not ASCII.
    static_cast<void>(std::setlocale(LC_CTYPE, ""));
    const std::unique_ptr<char, void (*)(void*)> typed(readline(prompt), std::free);
    if (!typed) return std::nullopt;
    if (*typed != '\0') add_history(typed.get());
    return typed.get();
  }
#endif
  if (is_terminal) std::cout << prompt << std::flush;
  std::string line;
  return std::getline(std::cin, line) ? std::optional(line) : std::nullopt;
}

}  // namespace paraflow::cli
