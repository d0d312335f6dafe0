#include "paraflow/io/gnuplot.hpp"

namespace paraflow {

// Single quotes would be simpler, but gnuplot 5.4 misreads a doubled apostrophe in them.
std::string gnuplot_string(std::string_view text) {
  std::string literal = "\"";
  for (const char c : text) {
    if (c == '`' || c == '@') {
      literal += c == '`' ? "\\140" : "\\100";
    } else {
      if (c == '"' || c == '\\') literal += '\\';
      literal += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
    }
  }
  return literal + '"';
}

}  // namespace paraflow
