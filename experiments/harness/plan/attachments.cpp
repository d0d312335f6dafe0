#include "experiments/harness/plan/attachments.hpp"

#include <fmt/format.h>
#include <fnmatch.h>
#include <glob.h>
#include <unistd.h>

#include <algorithm>
#include <set>

#include "experiments/harness/process/system.hpp"
#include "experiments/harness/store/manifest.hpp"

namespace paraflow::harness::detail {

namespace fs = std::filesystem;

namespace {

std::optional<Attachment::Stamp> stamp_of(const fs::path& path) {
  std::error_code fault;
  if (!is_regular_file(path, fault)) return std::nullopt;
  return Attachment::Stamp{file_size(path, fault), last_write_time(path, fault)};
}

bool is_same_file(const fs::path& a, const fs::path& b) {
  return equivalent(a, b) || (file_size(a) == file_size(b) && read_bytes(a) == read_bytes(b));
}

Fingerprint content_of(const fs::path& path, Content kind) {
  return Fingerprint().add(kind == Content::text ? read_text_file(path).text : read_bytes(path));
}

/// Whether an experiment wrote it. A pattern such as `*.json` or `*/*.min` must not match that.
bool is_output(const fs::path& folder, const fs::path& name) {
  static const std::set<fs::path> outputs{"spec.toml",   "manifest.json", "runs.csv", "journal.csv",
                                          "retired.csv", "report.html",   "inputs",   "history",
                                          "figures",     "shards",        "slurm"};
  fs::path start = folder;
  for (const fs::path& part : name) {
    if (outputs.contains(part) && exists(start / "manifest.json") && exists(start / "spec.toml")) {
      return true;
    }
    start /= part;
  }
  return false;
}

}  // namespace

void Attachment::require_unchanged() const {
  const std::optional<Stamp> now = stamp_of(path);
  if (now == stamp || (now && stamp && content_of(path, kind) == content)) return;
  throw InputError(name, "the file changed while the experiment ran; run it again, with --retry");
}

fs::path copy_name(const std::string& name) {
  fs::path copy = "inputs";
  for (const fs::path& part : fs::path(name).lexically_normal()) {
    copy /= part == ".." ? "__parent__" : part == "/" ? "__root__" : part;
  }
  return copy;
}

Attachments::Attachments(const fs::path& spec_path, Source source, fs::path bundle)
    : folder_(spec_path.parent_path()), bundle_(std::move(bundle)), source_(source) {
  if (spec_path.filename() != "spec.toml" || !exists(folder_ / "manifest.json")) return;
  Manifest manifest = read_manifest(read_text_file(folder_ / "manifest.json"));
  copied_ = std::move(manifest.inputs);
  stored_plan_ = std::move(manifest.plan);
}

/// The user's own files may be in a folder named `inputs` too.
bool Attachments::is_copy(const std::string& name) const {
  const fs::path path = fs::path(name).lexically_normal();
  return is_stored() && !path.empty() && *path.begin() == "inputs" &&
         std::ranges::count(*copied_, path, copy_name) > 0;
}

bool Attachments::prefers_original(const std::string& name) const {
  const fs::path path = fs::path(name).lexically_normal();
  const bool is_inside = path.is_relative() && !path.empty() && *path.begin() != "..";
  return !is_stored() || (source_ == Source::current && is_inside && !is_copy(name));
}

fs::path Attachments::locate(const std::string& name) const {
  if (source_ == Source::current && !bundle_.empty() && stamp_of(bundle_ / name))
    return bundle_ / name;
  fs::path original = folder_ / name;
  // To the readers, a bare dash is standard input.
  if (original == "-") original = "./-";
  if (!is_stored() || (prefers_original(name) && stamp_of(original))) return original;
  const fs::path copy = folder_ / copy_name(name);
  return stamp_of(copy) ? copy : original;
}

std::vector<std::string> Attachments::originals_like(const std::string& pattern) const {
  const std::string start = pattern.starts_with('/') ? "" : (folder_ / "").string();
  std::string escaped;
  for (const char c : start) escaped += c == '/' ? std::string{c} : std::string{'\\', c};
  glob_t found{};
  glob((escaped + pattern).c_str(), GLOB_NOSORT, nullptr, &found);
  const std::vector<std::string> paths(found.gl_pathv, found.gl_pathv + found.gl_pathc);
  globfree(&found);
  const bool asks_for_output = is_output(folder_, pattern);
  std::vector<std::string> names;
  for (const std::string& path : paths) {
    std::string name = path.substr(start.size());
    if (stamp_of(path) && (asks_for_output ? !is_copy(name) : !is_output(folder_, name))) {
      names.push_back(std::move(name));
    }
  }
  return names;
}

std::vector<std::string> Attachments::expand(const std::string& pattern) const {
  const bool is_plain = pattern.find_first_of("*?[") == std::string::npos;
  if (is_plain || stamp_of(locate(pattern))) return {pattern};
  std::vector<std::string> names;
  if (prefers_original(pattern)) names = originals_like(pattern);
  if (names.empty() && is_stored()) {
    std::ranges::copy_if(*copied_, std::back_inserter(names), [&](const std::string& name) {
      return fnmatch(pattern.c_str(), name.c_str(), FNM_PATHNAME | FNM_PERIOD) == 0;
    });
    if (names.empty()) names = originals_like(pattern);
  }
  if (names.empty()) return {pattern};
  std::ranges::sort(names);
  return names;
}

const Attachment& Attachments::add(const std::string& name, const fs::path& path, Content content) {
  if (const auto known = files_.find({name, content}); known != files_.end()) return known->second;
  Attachment file{name, absolute(path), {}, stamp_of(path), content};
  if (file.stamp) file.content = content_of(path, content);
  return files_.emplace(std::pair(name, content), std::move(file)).first->second;
}

std::pair<Fingerprint, TextFile> Attachments::read(const std::string& name, const fs::path& path) {
  Attachment file{name, absolute(path), {}, stamp_of(path), Content::text};
  TextFile text = read_text_file(path);
  file.content.add(text.text);
  files_.try_emplace({name, Content::text}, file);
  return {file.content, std::move(text)};
}

std::vector<std::string> Attachments::names() const {
  std::set<std::string> all;
  for (const auto& [key, file] : files_) all.insert(file.name);
  return {all.begin(), all.end()};
}

void Attachments::require_room_in(const fs::path& folder, bool is_new_folder) const {
  std::set<fs::path> originals;
  for (const auto& [key, file] : files_) originals.insert(weakly_canonical(file.path));
  for (const auto& [key, file] : files_) {
    const fs::path copy = folder / copy_name(file.name);
    if (!file.stamp || !exists(copy)) continue;
    if ((is_new_folder || originals.contains(canonical(copy))) && !is_same_file(file.path, copy)) {
      throw InputError(copy, "this file would be replaced; expected a new folder");
    }
  }
}

void Attachments::copy_to(const fs::path& folder) const {
  for (const auto& [key, file] : files_) {
    const fs::path copy = folder / copy_name(file.name);
    if (!file.stamp || (exists(copy) && is_same_file(file.path, copy))) continue;
    const fs::path draft = fmt::format("{}.{}.tmp", copy.string(), getpid());
    create_directories(copy.parent_path());
    copy_file(file.path, draft, fs::copy_options::overwrite_existing);
    file.require_unchanged();
    if (exists(copy)) {
      const fs::path kept = folder / "history" / Fingerprint().add(read_bytes(copy)).text();
      create_directories(kept);
      copy_file(copy, kept / copy.filename(), fs::copy_options::skip_existing);
    }
    rename(draft, copy);
  }
}

}  // namespace paraflow::harness::detail
