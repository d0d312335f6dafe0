#include "paraflow/plot/script.hpp"

#include <fmt/format.h>

#include <boost/algorithm/string/case_conv.hpp>
#include <stdexcept>

#include "paraflow/number/text.hpp"

namespace paraflow::detail {
namespace {

std::string ending_of(const std::filesystem::path& path) {
  return boost::to_lower_copy(path.extension().string());
}

std::string terminal_for(const std::filesystem::path& path, const Plot& plot) {
  const std::string ending = ending_of(path);
  if (ending == ".svg") return fmt::format("svg size {},{}", plot.width, plot.height);
  if (ending == ".png") {
    return fmt::format("pngcairo size {},{} fontscale 0.75", plot.width, plot.height);
  }
  if (ending == ".pdf") return "pdfcairo size 3.4in,3in";
  throw std::invalid_argument("expected a plot's name to end in .svg, .pdf or .png, not " +
                              in_quotes(path.string()));
}

}  // namespace

Plot plot_of_text(std::string_view text) {
  return {900, 200,
          fmt::format("unset border\nunset tics\nset label {} noenhanced at screen 0.5,0.5 center\n"
                      "plot [0:1][0:1] -1\n",
                      gnuplot_string(text))};
}

std::string plot_script(const std::filesystem::path& name, const Plot& plot) {
  const std::string terminal = terminal_for(name, plot);
  const bool is_on_paper = terminal.starts_with("pdf");
  const bool has_layout = !is_on_paper && !plot.layout.empty();
  return fmt::format(
      "set encoding utf8\nset terminal {} font 'sans-serif,12' background rgb 'white'\n"
      "on_paper = {:d}\nunset key\nset border 3 front\nset tics out nomirror\n{}{}{}",
      terminal, is_on_paper, has_layout ? "set multiplot " + plot.layout + '\n' : "", plot.commands,
      has_layout ? "unset multiplot\n" : "");
}

bool is_for_networks(const std::filesystem::path& name) {
  return ending_of(name) == ".dot" || ending_of(name) == ".tex";
}

Printing printing_of(const std::filesystem::path& name, const Plot& plot) {
  return {gnuplot_command(), plot_script(name, plot)};
}

Printing printing_of(const std::filesystem::path& name, const NetworkPicture& picture) {
  const std::string ending = ending_of(name);
  if (ending == ".dot") return {{}, dot_text(picture)};
  if (ending == ".tex") {
    return {{"dot", "-Tplain"}, dot_outline(picture), [picture](const std::string& layout) {
              return tikz_text(picture, layout);
            }};
  }
  if (ending == ".svg" || ending == ".pdf" || ending == ".png")
    return {{"dot", "-T" + ending.substr(1)}, dot_text(picture)};
  throw std::invalid_argument(
      "expected a picture's name to end in .svg, .pdf, .png, .dot or .tex, not " +
      in_quotes(name.string()));
}

}  // namespace paraflow::detail
