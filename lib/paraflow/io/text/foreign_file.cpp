#include "paraflow/io/text/foreign_file.hpp"

#include <fmt/format.h>

#include <boost/algorithm/string/predicate.hpp>
#include <sstream>

namespace paraflow::detail {
namespace {

[[noreturn]] void refuse_foreign(const std::string& name, std::string_view format,
                                 std::string_view reader, std::string_view otherwise = "") {
  throw InputError(
      name, 1,
      fmt::format("this is {}, which is not read. {}In Python, give paraflow.solve what {} returns",
                  format, otherwise, reader));
}

}  // namespace

void refuse_foreign_bytes(const std::string& name, std::string_view bytes) {
  if (bytes.substr(0, 4096).find('\0') == std::string_view::npos) return;
  const auto has = [&](std::string_view part) {
    return bytes.find(part) != std::string_view::npos;
  };
  const bool is_zip = bytes.starts_with("PK\3\4");
  if ((is_zip && has("xl/workbook")) || bytes.starts_with("\xD0\xCF\x11\xE0"))
    refuse_foreign(name, "an Excel workbook", "pandas.read_excel", "Save the sheet as CSV. ");
  if (is_zip && has("opendocument.spreadsheet"))
    refuse_foreign(name, "an OpenDocument spreadsheet", "pandas.read_excel",
                   "Save the sheet as CSV. ");
  if (is_zip) throw InputError(name, 1, "this is a zip archive; expected the file inside it");
  if (bytes.starts_with("PAR1")) refuse_foreign(name, "a Parquet file", "pandas.read_parquet");
  if (bytes.starts_with("ARROW1")) refuse_foreign(name, "a Feather file", "pandas.read_feather");
  if (bytes.starts_with('\x80') && bytes.ends_with('.'))
    refuse_foreign(name, "a pickle", "pickle.load",
                   "To open one runs its code, so be sure of its source. ");
}

void refuse_foreign_text(const TextFile& file) {
  const std::string start = file.text.substr(0, 4096);
  const auto has = [&](std::string_view part) { return start.find(part) != std::string::npos; };
  if (has("<graphml")) refuse_foreign(file.name, "a GraphML file", "networkx.read_graphml");
  if (has("<gexf")) refuse_foreign(file.name, "a GEXF file", "networkx.read_gexf");
  if (start.starts_with("%%MatrixMarket"))
    refuse_foreign(file.name, "a Matrix Market file", "networkx.DiGraph(scipy.io.mmread(...))");
  std::istringstream words(start);
  for (std::string before, word; words >> word; before = word) {
    if (word == "graph[" || (before == "graph" && word == "["))
      refuse_foreign(file.name, "a GML file", "networkx.read_gml");
    if (boost::iequals(word, "*vertices"))
      refuse_foreign(file.name, "a Pajek file", "networkx.read_pajek");
    if (word == "{" && has("digraph"))
      refuse_foreign(file.name, "a DOT file", "networkx.nx_pydot.read_dot");
  }
}

}  // namespace paraflow::detail
