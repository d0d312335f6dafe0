#include "paraflow/io/formats/tntp_lines.hpp"

#include <fmt/format.h>

#include <boost/algorithm/string/case_conv.hpp>

#include "paraflow/number/text.hpp"

namespace paraflow::detail {

TextFile spaced_tntp(const TextFile& file) {
  TextFile spaced{file.name, {}};
  bool is_comment = false;
  for (const char c : file.text) {
    is_comment = c == '~' || (is_comment && c != '\n');
    if (is_comment) continue;
    if (std::string_view("<>:;").find(c) == std::string_view::npos) {
      spaced.text += c;
    } else {
      spaced.text += {' ', c, ' '};
    }
  }
  return spaced;
}

void read_metadata(LineReader& reader,
                   const std::function<void(const std::string&, std::size_t)>& visit) {
  while (reader.next()) {
    if (!reader.field_is(0, "<")) {
      reader.warn("text among the metadata is taken as a title");
      continue;
    }
    std::string key;
    std::size_t place = 1;
    for (; place < reader.size() && !reader.field_is(place, ">"); ++place) {
      key += (place == 1 ? "" : " ") + std::string(reader.field(place));
    }
    boost::to_lower(key);
    if (key == "end of metadata") return;
    if (place + 1 < reader.size()) visit(key, place + 1);
  }
  reader.fail("the file has no line '<END OF METADATA>'; expected a TNTP file");
}

std::uint64_t read_label(const LineReader& reader, std::size_t place, std::string_view what) {
  const auto label = reader.number(place, what).as_int64();
  if (!label || *label < 0) {
    reader.fail(fmt::format("the {} is {}; expected the number of a node", what,
                            in_quotes(reader.field(place))));
  }
  return static_cast<std::uint64_t>(*label);
}

}  // namespace paraflow::detail
