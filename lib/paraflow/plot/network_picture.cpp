#include "paraflow/plot/network_picture.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <boost/locale/encoding_utf.hpp>
#include <sstream>
#include <stdexcept>

#include "paraflow/io/text/tex.hpp"

namespace paraflow {

void NetworkPicture::require_readable(std::size_t nodes, std::size_t arcs) {
  constexpr std::size_t max_nodes = 100;
  constexpr std::size_t max_arcs = 200;
  if (nodes <= max_nodes && arcs <= max_arcs) return;
  throw std::invalid_argument(
      fmt::format("a picture of {} nodes and {} arcs could not be read; expected at most {} and {}",
                  nodes, arcs, max_nodes, max_arcs));
}

NetworkPicture::NetworkPicture(const Digraph& shape) {
  require_readable(shape.node_count, shape.arcs.size());
  graph = shape;
  nodes.resize(shape.node_count);
  arcs.resize(shape.arcs.size());
}

namespace detail {
namespace {

using Item = NetworkPicture::Item;

struct Ink {
  std::string_view colour;
  std::string_view fill;
  double width;  ///< In points.
};

/// By look. A reader without colours can tell them by their widths.
constexpr auto inks = std::to_array<Ink>({{"333333", "FFFFFF", 0.9},
                                          {"888888", "FFFFFF", 0.6},
                                          {"0072B2", "D6E8F4", 1.8},
                                          {"D55E00", "FBE3D0", 2.8}});

const Ink& ink_of(const Item& item) { return inks.at(static_cast<std::size_t>(item.look)); }

std::string dot_label(const std::vector<std::string>& lines) {
  std::string label;
  for (const std::string& line : lines) {
    if (&line != lines.data()) label += "\\n";
    for (const char c : line) {
      if (c == '"' || c == '\\') label += '\\';
      label += c == '&' ? "&amp;" : static_cast<unsigned char>(c) < ' ' ? " " : std::string{c};
    }
  }
  return '"' + label + '"';
}

/// In an outline the colour of an arc is its number, since Graphviz prints them in another order.
std::string dot_graph(const NetworkPicture& picture, bool is_outline) {
  std::string text = fmt::format(
      "digraph network {{\n  rankdir=LR; nodesep=0.25; ranksep=0.3; fontname=Helvetica; "
      "fontsize=10; label={};\n"
      "  node [shape=box, style=\"rounded,filled\", fontname=Helvetica, fontsize=11, width=0.35, "
      "height=0.35];\n"
      "  edge [fontname=Helvetica, fontsize=10, arrowsize=0.7];\n",
      dot_label(picture.caption));
  for (std::size_t node = 0; node < picture.nodes.size(); ++node) {
    const Item& item = picture.nodes[node];
    text += fmt::format("  {} [label={}, fillcolor=\"#{}\"];\n", node + 1, dot_label(item.lines),
                        ink_of(item).fill);
  }
  for (std::size_t arc = 0; arc < picture.arcs.size(); ++arc) {
    const Item& item = picture.arcs[arc];
    const Ink& ink = ink_of(item);
    text += fmt::format(
        "  {} -> {} [label={}, color=\"#{}\", fontcolor=\"#{}\", penwidth={}, dir={}];\n",
        picture.graph.arcs[arc].tail + 1, picture.graph.arcs[arc].head + 1, dot_label(item.lines),
        is_outline ? fmt::format("{:06}", arc) : ink.colour, ink.colour, ink.width,
        item.has_arrow && !is_outline ? "forward" : "none");
  }
  return text + "}\n";
}

std::string tikz_label(const std::vector<std::string>& lines) {
  std::vector<std::string> safe;
  for (const std::string& line : lines) safe.push_back('{' + latex_escaped(line) + '}');
  return fmt::format("{{{}}}", fmt::join(safe, "\\\\"));
}

std::string read_place(std::istream& words) {
  std::string x;
  std::string y;
  words >> x >> y;
  return fmt::format("({},{})", x, y);
}

std::string tikz_node(const NetworkPicture& picture, std::istream& words) {
  std::size_t number = 0;
  std::string width;
  std::string height;
  words >> number;
  const std::string place = read_place(words);
  words >> width >> height;
  const Item& item = picture.nodes.at(number - 1);
  return fmt::format(
      "\\node[draw, rounded corners, fill=pf{}, inner sep=1pt, minimum width={}in, minimum "
      "height={}in] at {} {};\n",
      ink_of(item).fill, width, height, place, tikz_label(item.lines));
}

std::string tikz_arc(const NetworkPicture& picture, const std::string& line, std::istream& words) {
  const Item& item = picture.arcs.at(std::stoul(line.substr(line.rfind('#') + 1)));
  std::string word;
  std::size_t points = 0;
  words >> word >> word >> points;
  std::string path = read_place(words);
  for (std::size_t point = 1; point < points; point += 3) {
    const std::array<std::string, 3> next{read_place(words), read_place(words), read_place(words)};
    path += fmt::format(" .. controls {} and {} .. {}", next[0], next[1], next[2]);
  }
  const Ink& ink = ink_of(item);
  std::string text = fmt::format("\\draw[{}pf{}, line width={}pt] {};\n",
                                 item.has_arrow ? "-stealth, " : "", ink.colour, ink.width, path);
  if (item.lines.empty()) return text;
  words >> word;
  return text + fmt::format("\\node[pf{}] at {} {};\n", ink.colour, read_place(words),
                            tikz_label(item.lines));
}

}  // namespace

std::string dot_text(const NetworkPicture& picture) { return dot_graph(picture, false); }

std::string dot_outline(const NetworkPicture& picture) {
  NetworkPicture outline = picture;
  outline.caption.clear();
  for (auto* items : {&outline.nodes, &outline.arcs}) {
    for (Item& item : *items) {
      for (std::string& line : item.lines)
        line.assign(1 + boost::locale::conv::utf_to_utf<char32_t>(line).size(), 'x');
    }
  }
  return dot_graph(outline, true);
}

std::string tikz_text(const NetworkPicture& picture, const std::string& layout) {
  std::string text =
      "% It needs \\usepackage{tikz}.\n"
      "\\begin{tikzpicture}[x=1in, y=1in, every node/.style={align=center, font=\\small}]\n";
  for (const Ink& ink : inks)
    text +=
        fmt::format("\\definecolor{{pf{0}}}{{HTML}}{{{0}}}\\definecolor{{pf{1}}}{{HTML}}{{{1}}}\n",
                    ink.colour, ink.fill);
  std::istringstream lines(layout);
  for (std::string line; std::getline(lines, line);) {
    std::istringstream words(line);
    std::string kind;
    words >> kind;
    if (kind == "node") text += tikz_node(picture, words);
    if (kind == "edge") text += tikz_arc(picture, line, words);
  }
  return text + fmt::format(
                    "\\node[below, font=\\footnotesize] at (current bounding box.south) "
                    "{};\n\\end{{tikzpicture}}\n",
                    tikz_label(picture.caption));
}

}  // namespace detail
}  // namespace paraflow
