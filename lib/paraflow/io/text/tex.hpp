/// Between a user's labels and TeX.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace paraflow {

/// Any text, so that pdflatex prints it without a package. A character that its fonts lack becomes
/// its code point, except under an engine that knows Unicode.
std::string latex_escaped(std::string_view text);

/// A label that a spec marks as mathematics.
struct MathLabel {
  /// Throws `std::invalid_argument` unless it has only known symbols, and balanced braces. So it
  /// compiles, and can do nothing but print.
  explicit MathLabel(std::string source);

  std::string tex;
  std::string plain;     ///< In Unicode, for the rows and all else that is text.
  std::string enhanced;  ///< In gnuplot's notation.
};

/// A name may be a list of labels, with ", " or ": " between them. This puts `marked` in the place
/// of each that is one of `math`, and `other` in that of the text around them.
std::string set_label(std::string_view name, const std::vector<MathLabel>& math,
                      const std::function<std::string(const MathLabel&)>& marked,
                      const std::function<std::string(std::string_view)>& other);

}  // namespace paraflow
