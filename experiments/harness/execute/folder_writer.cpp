#include "experiments/harness/execute/folder_writer.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <malloc.h>
#include <sys/file.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <set>
#include <thread>

namespace paraflow::harness {

namespace fs = std::filesystem;

namespace {

std::vector<std::string> derived_names(const Spec& spec) {
  std::vector<std::string> names;
  for (const DerivedColumn& column : spec.derived) names.push_back(column.name);
  return names;
}

detail::OwnEntries own_entries_of(const Study& study) {
  return detail::OwnEntries::among(study.repertoire().problems, study.repertoire().families);
}

void keep_in_history(const fs::path& folder, const std::string& spec) {
  const fs::path path = folder / "history" / detail::Fingerprint().add(spec).text() / "spec.toml";
  create_directories(path.parent_path());
  if (!exists(path)) write_text_file(path, spec);
}

}  // namespace

FolderWriter::FolderWriter(const fs::path& path, const Study& study, Shard shard,
                           detail::KnownRows offer, CutShort cut_short)
    : path_(path), study_(&study), manifest_{.shard = shard} {
  create_directories(path);
  lock();
  require_room();
  // The manifest comes first, since it marks all else in the folder as the experiment's.
  if (!exists(path / "manifest.json")) {
    manifest_.plan = study.plan();
    manifest_.own = own_entries_of(study);
    write_text_file(path / "manifest.json", to_json(manifest_));
  }
  manifest_ = Folder(path).manifest();
  if (manifest_.shard != shard) {
    throw InputError(path, fmt::format("this folder holds shard {}/{}; expected a folder for each "
                                       "shard",
                                       manifest_.shard.index, manifest_.shard.count));
  }
  detail::KnownRows held;
  held.add_folder(path, study.repertoire(), detail::SideFiles::doubted);
  held.add(std::move(offer));
  manifest_.include_origins(held.origins());
  sort_out(std::move(held), cut_short);
  store_study();
}

void FolderWriter::lock() {
  lock_ = Descriptor(path_, O_RDONLY);
  // The children of a process that was killed hold its lock for a moment longer. Some network file
  // systems have no locks, and there the user has to take care.
  for (int tries = 1; flock(lock_.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK; ++tries) {
    if (tries == 20) throw InputError(path_, "another experiment is running in this folder");
    std::this_thread::sleep_for(std::chrono::milliseconds(50));
  }
}

void FolderWriter::require_room() const {
  const bool is_new = !exists(path_ / "manifest.json");
  study_->attachments().require_room_in(path_, is_new);
  for (const std::string name : {"spec.toml", "runs.csv", "journal.csv", "retired.csv"}) {
    if (!is_new || !exists(path_ / name)) continue;
    if (name == "spec.toml" && read_text_file(path_ / name).text == study_->text().text) continue;
    throw InputError(path_ / name, "this file would be replaced; expected a new folder");
  }
}

void FolderWriter::sort_out(detail::KnownRows held, CutShort cut_short) {
  if (held.recognised() > 0) {
    remarks_.push_back(fmt::format(
        "{} rows of format 1 were kept; they record no options, so the folder's spec was trusted",
        held.recognised()));
  }
  if (held.unrecognised() > 0) {
    remarks_.push_back(
        fmt::format("{} rows of format 1 fit no run, or used a side file that was not copied",
                    held.unrecognised()));
  }
  for (const Run* run : detail::runs_of(*study_, manifest_.shard)) {
    std::optional<Row> row = held.take(*run);
    if (row && (cut_short == CutShort::kept || !row->is_cut_short())) {
      rows_.push_back(std::move(*row));
    } else {
      missing_.push_back(run);
    }
  }
  std::vector<Row> retired = held.take_rest();
  const fs::path path = path_ / "retired.csv";
  const bool is_settled = missing_.empty() && manifest_.plan == study_->plan() &&
                          manifest_.derived == derived_names(study_->spec()) &&
                          exists(path_ / "runs.csv");
  if (!retired.empty()) {
    remarks_.push_back(fmt::format("{} rows that this spec does not ask for are kept in {}",
                                   retired.size(), path.string()));
    // Rows enter `retired.csv` before they leave the other tables, and leave it only once the
    // journal has them. So for a moment it has them all.
    const auto count = std::ssize(retired);
    std::ranges::move(rows_, std::back_inserter(retired));
    write_text_file(path, to_csv(retired));
    std::move(retired.begin() + count, retired.end(), rows_.begin());
    retired.erase(retired.begin() + count, retired.end());
  }
  if (!is_settled || exists(path)) open_journal(rows_);
  if (retired.empty()) {
    fs::remove(path);
  } else {
    write_text_file(path, to_csv(retired));
  }
}

void FolderWriter::store_study() {
  const std::string& text = study_->text().text;
  const fs::path spec = path_ / "spec.toml";
  study_->attachments().copy_to(path_);
  // The user may edit the folder's own spec, so each version is kept as soon as it is run.
  keep_in_history(path_, text);
  if (!exists(spec)) write_text_file(spec, text);
  manifest_.plan = study_->plan();
  manifest_.derived = derived_names(study_->spec());
  manifest_.own = own_entries_of(*study_);
  const std::vector<std::string> inputs = study_->attachments().names();
  if (const std::string old = read_text_file(spec).text; old != text) {
    // A kill may leave either spec, so the manifest lists the files of both for a moment.
    std::set both(inputs.begin(), inputs.end());
    both.insert(manifest_.inputs.begin(), manifest_.inputs.end());
    manifest_.inputs.assign(both.begin(), both.end());
    write_text_file(path_ / "manifest.json", to_json(manifest_));
    keep_in_history(path_, old);
    write_text_file(spec, text);
  }
  manifest_.inputs = inputs;
  write_text_file(path_ / "manifest.json", to_json(manifest_));
}

void FolderWriter::open_journal(const std::vector<Row>& rows) {
  own_columns_ = detail::own_columns_of(rows, study_->spec().extra_columns());
  write_text_file(path_ / "journal.csv", to_csv(rows, own_columns_));
  fs::remove(path_ / "runs.csv");
  journal_ = Descriptor(path_ / "journal.csv", O_WRONLY | O_APPEND);
}

void FolderWriter::note(const Environment& environment) {
  manifest_.include(environment);
  write_text_file(path_ / "manifest.json", to_json(manifest_));
}

void FolderWriter::note_sitting(const Sitting& sitting) {
  manifest_.sittings.push_back(sitting);
  const fs::path& bundle = study_->repertoire().bundle;
  if (!bundle.empty() && exists(bundle / "versions.json")) {
    const JsonValue versions = JsonValue::parse(read_text_file(bundle / "versions.json"));
    manifest_.include_origins({.software = {read_environment(versions)}});
  }
  note(this_environment());
}

void FolderWriter::forget_rows() {
  if (journal_.get() < 0) open_journal(rows_);
  rows_ = std::vector<Row>();
  has_forgotten_ = true;
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

void FolderWriter::append(Row row) {
  if (journal_.get() < 0) open_journal(rows_);
  const auto is_known = [&](const std::string& name) {
    return std::ranges::count(own_columns_, name) > 0;
  };
  if (std::ranges::all_of(row.own_columns(), is_known)) {
    journal_.write(row.to_csv(own_columns_));
  } else {
    std::vector<Row> all = detail::read_table(path_ / "journal.csv");
    all.push_back(row);
    open_journal(all);
  }
  if (!has_forgotten_) rows_.push_back(std::move(row));
}

void FolderWriter::finish() {
  if (std::exchange(has_forgotten_, false)) rows_ = detail::read_table(path_ / "journal.csv");
  std::ranges::stable_sort(rows_, {}, &Row::run);
  for (Row& row : rows_) study_->spec().derive(row);
  write_text_file(path_ / "runs.csv", to_csv(rows_, study_->spec().extra_columns()));
  fs::remove(path_ / "journal.csv");
  journal_ = Descriptor();
}

}  // namespace paraflow::harness
