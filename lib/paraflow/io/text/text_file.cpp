#include "paraflow/io/text/text_file.hpp"
#include "paraflow/io/text/foreign_file.hpp"
#include "paraflow/io/text/gzip.hpp"
#include "paraflow/io/text/limits.hpp"

#include <fmt/format.h>
#include <sys/stat.h>
#include <unicode/ucnv.h>
#include <unicode/ucsdet.h>
#include <unicode/unistr.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <span>
#include <system_error>
#include <tuple>
#include <utility>

namespace paraflow {
namespace {

using namespace std::string_view_literals;

struct CloseFile {
  void operator()(std::FILE* file) const { static_cast<void>(std::fclose(file)); }
};
using File = std::unique_ptr<std::FILE, CloseFile>;

/// ICU tells the forms of Unicode apart by their structure, and from this confidence on it is sure.
/// Any other encoding it can only guess from the language, which numbers do not have.
const char* encoding_of(const std::string& bytes, UErrorCode& status) {
  constexpr std::int32_t sure = 80;
  const icu::LocalUCharsetDetectorPointer detector(ucsdet_open(&status));
  ucsdet_setText(detector.getAlias(), bytes.data(), static_cast<std::int32_t>(bytes.size()),
                 &status);
  std::int32_t count = 0;
  const UCharsetMatch** const matches = ucsdet_detectAll(detector.getAlias(), &count, &status);
  for (const UCharsetMatch* match : std::span(matches, static_cast<std::size_t>(count))) {
    const char* const name = ucsdet_getName(match, &status);
    if (std::string_view(name).starts_with("UTF") && ucsdet_getConfidence(match, &status) >= sure)
      return name;
  }
  return "windows-1252";
}

std::string to_utf8(const std::string& name, std::string bytes) {
  // ICU would read a large file of plain ASCII many times over.
  if (std::ranges::all_of(bytes, [](char byte) { return static_cast<signed char>(byte) > 0; }))
    return bytes;
  if (bytes.size() > limits::decoded_bytes)
    throw InputError(name, "the file is larger than 1 GiB; expected less, or plain ASCII");
  UErrorCode status = U_ZERO_ERROR;
  const icu::LocalUConverterPointer converter(ucnv_open(encoding_of(bytes, status), &status));
  ucnv_setToUCallBack(converter.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr,
                      &status);
  const icu::UnicodeString text(bytes.data(), static_cast<std::int32_t>(bytes.size()),
                                converter.getAlias(), status);
  if (U_FAILURE(status) != 0)
    throw InputError(name, 1, "the file is not text, or ends in the middle of a character");
  bytes.clear();
  return std::move(text.toUTF8String(bytes));
}

void unify_line_ends(std::string& text) {
  std::size_t kept = text.find('\r');
  if (kept == std::string::npos) return;
  for (std::size_t i = kept; i < text.size(); ++i) {
    // A file converted twice has "\r\r\n".
    const std::string_view rest = std::string_view(text).substr(i);
    if (rest.starts_with("\r\n") || rest.starts_with("\r\r\n")) continue;
    text[kept++] = text[i] == '\r' ? '\n' : text[i];
  }
  text.resize(kept);
}

std::string read_all(std::FILE* file, const std::string& name) {
  struct stat status {};
  const bool has_size = fstat(fileno(file), &status) == 0 && S_ISREG(status.st_mode);
  const std::size_t most = has_size ? limits::file_bytes : limits::streamed_bytes;
  const auto require_room = [&](std::size_t size) {
    if (size <= most) return;
    throw InputError(name, fmt::format("the input is larger than {} MiB; expected {}", most >> 20U,
                                       has_size ? "less" : "it in a file"));
  };
  std::string bytes;
  if (has_size) require_room(static_cast<std::size_t>(status.st_size));
  bytes.reserve(has_size ? static_cast<std::size_t>(status.st_size) : 1U << 16U);
  std::array<char, 1U << 16U> block{};
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), file)) {
    require_room(bytes.size() + count);
    bytes.append(block.data(), count);
  }
  if (std::ferror(file) != 0) {
    throw InputError(name, "cannot be read: " + std::generic_category().message(errno));
  }
  return bytes;
}

/// The owner and the mode of `model`, if it is there, come before the text, which may be private.
bool write_all(const std::filesystem::path& path, std::string_view text,
               const std::filesystem::path& model) {
  struct stat old {};
  const bool is_new = path == model || stat(model.c_str(), &old) != 0;
  if (!is_new && access(model.c_str(), W_OK) != 0) return false;
  File file(std::fopen(path.c_str(), "wb"));
  if (file && !is_new) {
    // Only root can give a file away, and some file systems have no modes.
    const int number = fileno(file.get());
    if (fchown(number, old.st_uid, old.st_gid) != 0)
      std::ignore = fchown(number, geteuid(), old.st_gid);
    fchmod(number, old.st_mode & ALLPERMS);
  }
  return file && std::fwrite(text.data(), 1, text.size(), file.get()) == text.size() &&
         std::fclose(file.release()) == 0;
}

}  // namespace

TextFile decode_text(std::string name, std::string bytes) {
  if (detail::is_gzip(bytes)) bytes = detail::unpack_gzip(name, bytes);
  detail::refuse_foreign_bytes(name, bytes);
  // An editor may keep this mark while it saves the rest in another encoding.
  if (bytes.starts_with("\uFEFF"sv)) bytes.erase(0, 3);
  std::string text = to_utf8(name, std::move(bytes));
  if (text.starts_with("\uFEFF"sv)) text.erase(0, 3);
  // DOS tools end a file with Ctrl-Z.
  if (text.ends_with('\x1A')) text.pop_back();
  unify_line_ends(text);
  if (const std::size_t zero = text.find('\0'); zero != std::string::npos) {
    const auto line = std::ranges::count(std::string_view(text).substr(0, zero), '\n') + 1;
    throw InputError(name, static_cast<std::size_t>(line), "a zero byte; expected text");
  }
  return {std::move(name), std::move(text)};
}

std::string read_bytes(const std::filesystem::path& path) {
  const File file(std::fopen(path.c_str(), "rb"));
  if (!file) throw InputError(path, "cannot be opened: " + std::generic_category().message(errno));
  return read_all(file.get(), path);
}

TextFile read_text_file(const std::filesystem::path& path) {
  if (path == "-") return decode_text("<stdin>", read_all(stdin, "<stdin>"));
  return decode_text(path, read_bytes(path));
}

bool holds_text_of(const std::filesystem::path& path, const TextFile& file) {
  std::error_code missing;
  try {
    return path != "-" && is_regular_file(path, missing) && read_text_file(path).text == file.text;
  } catch (const InputError&) {
    return false;
  }
}

void write_text_file(const std::filesystem::path& path, std::string_view text) {
  namespace fs = std::filesystem;
  // A device or a pipe cannot be replaced, and a link is kept by replacing what it points to.
  const bool is_special = fs::exists(path) && !fs::is_regular_file(path);
  const fs::path target = is_special ? path : fs::weakly_canonical(path);
  const fs::path draft =
      is_special ? path : fs::path(fmt::format("{}.{}.tmp", target.string(), getpid()));
  if (write_all(draft, text, target) &&
      (is_special || std::rename(draft.c_str(), target.c_str()) == 0)) {
    return;
  }
  const int cause = errno;
  if (!is_special) static_cast<void>(std::remove(draft.c_str()));
  throw std::system_error(cause, std::generic_category(), path.string() + ": cannot be written");
}

}  // namespace paraflow
