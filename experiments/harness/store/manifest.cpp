#include "experiments/harness/store/manifest.hpp"

#include <fmt/chrono.h>
#include <fmt/format.h>
#include <gmp.h>
#include <sys/utsname.h>

#include <algorithm>
#include <boost/version.hpp>
#include <charconv>
#include <ctime>
#include <fstream>
#include <set>
#include <sstream>
#include <stdexcept>

#include "experiments/harness/store/build_info.hpp"
#include "paraflow/io/text/json.hpp"
#include "paraflow/number/text.hpp"

namespace paraflow::harness {
namespace {

std::string processor_name() {
  std::ifstream info("/proc/cpuinfo");
  for (std::string line; std::getline(info, line);) {
    const std::size_t colon = line.find(": ");
    if (line.starts_with("model name") && colon != std::string::npos) return line.substr(colon + 2);
  }
  return "unknown";
}

void write_names(JsonWriter& json, std::string_view key, const std::vector<std::string>& names) {
  json.key(key).begin_list();
  for (const std::string& name : names) json.text(name);
  json.end_list();
}

void write_environments(JsonWriter& json, std::string_view key,
                        const std::vector<Environment>& environments) {
  json.key(key).begin_list();
  for (const Environment& environment : environments) {
    json.begin_object();
    for (const auto& [name, text] : environment) json.key(name).text(text);
    json.end_object();
  }
  json.end_list();
}

std::vector<JsonValue> items_if_any(const JsonValue& object, std::string_view key) {
  const std::optional<JsonValue> list = object.find(key);
  return list ? list->items() : std::vector<JsonValue>{};
}

}  // namespace

Shard Shard::parse(std::string_view text) {
  Shard shard{0, 0};
  const char* const slash = std::from_chars(text.begin(), text.end(), shard.index).ptr;
  if (slash == text.end() || *slash != '/' ||
      std::from_chars(slash + 1, text.end(), shard.count).ptr != text.end() || shard.index == 0 ||
      shard.index > shard.count || shard.count > 1'000'000) {
    throw std::invalid_argument("expected a shard I/N with 1 <= I <= N <= 1000000, not " +
                                in_quotes(text));
  }
  return shard;
}

Environment this_environment() {
  const BuildInfo build = build_info();
  return {{"paraflow", build.version},
          {"commit", build.commit},
          {"compiler", build.compiler},
          {"flags", build.flags},
          {"gmp", gmp_version},
          {"boost", fmt::format("{}.{}", BOOST_VERSION / 100'000, BOOST_VERSION / 100 % 1000)},
          {"fmt", fmt::format("{}.{}", FMT_VERSION / 10'000, FMT_VERSION / 100 % 100)},
          {"processor", processor_name()}};
}

Environment read_environment(const JsonValue& object) {
  Environment environment;
  for (const JsonValue& member : object.members())
    environment.emplace_back(member.key(), member.text());
  return environment;
}

Sitting Sitting::now(unsigned jobs) {
  utsname system{};
  uname(&system);
  return {fmt::format("{:%Y-%m-%dT%H:%M:%SZ}", fmt::gmtime(std::time(nullptr))), system.nodename,
          jobs};
}

void Manifest::include_origins(const Manifest& other) {
  for (const Environment& environment : other.environments) include(environment);
  for (const Environment& versions : other.software) {
    if (std::ranges::count(software, versions) == 0) software.push_back(versions);
  }
  for (const Sitting& sitting : other.sittings) {
    if (std::ranges::count(sittings, sitting) == 0) sittings.push_back(sitting);
  }
}

void Manifest::include(const Environment& environment) {
  if (std::ranges::count(environments, environment) == 0) environments.push_back(environment);
}

bool Manifest::has_several_builds() const {
  std::set<Environment> builds;
  for (Environment build : environments) {
    std::erase_if(build, [](const auto& entry) { return entry.first == "processor"; });
    builds.insert(std::move(build));
  }
  return builds.size() > 1;
}

std::string to_json(const Manifest& manifest) {
  std::ostringstream out;
  JsonWriter json(out);
  json.begin_object().key("format").count(folder_format);
  json.key("shard").text(fmt::format("{}/{}", manifest.shard.index, manifest.shard.count));
  write_environments(json, "environments", manifest.environments);
  write_environments(json, "software", manifest.software);
  json.key("sittings").begin_list();
  for (const Sitting& sitting : manifest.sittings) {
    json.begin_object().key("date").text(sitting.date).key("host").text(sitting.host);
    json.key("jobs").count(sitting.jobs).end_object();
  }
  json.end_list().key("plan").text(manifest.plan);
  write_names(json, "inputs", manifest.inputs);
  write_names(json, "derived", manifest.derived);
  if (manifest.own) manifest.own->write(json.key("own"));
  json.end_object();
  return std::move(out).str();
}

Manifest read_manifest(const TextFile& file) {
  const JsonValue root = JsonValue::parse(file);
  if (const JsonValue format = root.at("format"); format.count() > folder_format) {
    format.fail(fmt::format("this build knows the versions up to {}", folder_format));
  }
  Manifest manifest;
  try {
    manifest.shard = Shard::parse(root.at("shard").text());
  } catch (const std::invalid_argument& error) {
    root.at("shard").fail(error.what());
  }
  for (const JsonValue& item : root.at("environments").items())
    manifest.environments.push_back(read_environment(item));
  for (const JsonValue& item : items_if_any(root, "software"))
    manifest.software.push_back(read_environment(item));
  if (const auto own = root.find("own")) manifest.own = detail::OwnEntries::read(*own);
  for (const JsonValue& item : items_if_any(root, "sittings")) {
    manifest.sittings.push_back({item.at("date").text(), item.at("host").text(),
                                 static_cast<unsigned>(item.at("jobs").count())});
  }
  if (const auto plan = root.find("plan")) manifest.plan = plan->text();
  for (const JsonValue& name : items_if_any(root, "inputs")) manifest.inputs.push_back(name.text());
  for (const JsonValue& name : items_if_any(root, "derived")) {
    manifest.derived.push_back(name.text());
  }
  return manifest;
}

}  // namespace paraflow::harness
