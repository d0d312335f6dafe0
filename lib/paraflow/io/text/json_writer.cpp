#include "paraflow/io/text/json_writer.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include <ostream>
#include <utility>

#include "paraflow/number/convert.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow {

JsonWriter& JsonWriter::raw(std::string_view token) {
  if (std::exchange(needs_comma_, true)) *out_ << (depth_ == 1 ? ",\n " : ", ");
  *out_ << token;
  return *this;
}

JsonWriter& JsonWriter::open(char bracket) {
  raw({&bracket, 1});
  ++depth_;
  needs_comma_ = false;
  return *this;
}

JsonWriter& JsonWriter::close(char bracket) {
  *out_ << bracket << (--depth_ == 0 ? "\n" : "");
  needs_comma_ = true;
  return *this;
}

JsonWriter& JsonWriter::key(std::string_view name) {
  text(name);
  *out_ << ": ";
  needs_comma_ = false;
  return *this;
}

JsonWriter& JsonWriter::text(std::string_view value) {
  return raw(nlohmann::json(value).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
}

JsonWriter& JsonWriter::real(double value) { return raw(fmt::format("{}", value)); }

JsonWriter& JsonWriter::number(const Bound<Exact>& value) {
  if (is_exact_ || !value.is_finite()) return raw('"' + to_string(value) + '"');
  return real(number_cast<double>(value.value()));
}

JsonWriter& JsonWriter::numbers(const std::vector<Exact>& values) {
  begin_list();
  for (const Exact& value : values) number(value);
  return end_list();
}

JsonWriter& JsonWriter::table(const std::vector<std::vector<Exact>>& rows) {
  begin_list();
  for (const std::vector<Exact>& row : rows) numbers(row);
  return end_list();
}

JsonWriter& JsonWriter::nodes(const std::vector<Node>& values) {
  begin_list();
  for (const Node node : values) count(std::uint64_t{node} + 1);
  return end_list();
}

}  // namespace paraflow
