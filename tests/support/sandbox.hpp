/// A temporary folder in which to run the command as a user would.
#pragma once

#include <doctest/doctest.h>

#include <filesystem>
#include <stdexcept>
#include <string>

#include "paraflow/io/text/json.hpp"

namespace paraflow::test {

struct Ran {
  int code = 0;
  std::string out;
  std::string err;

  [[nodiscard]] JsonValue json() const { return JsonValue::parse({"output", out}); }
};

class Sandbox {
 public:
  Sandbox();
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;
  ~Sandbox();

  [[nodiscard]] std::filesystem::path operator/(const std::string& name) const {
    return path_ / name;
  }
  void write(const std::string& name, const std::string& bytes) const;
  /// The file must be there.
  [[nodiscard]] std::string read(const std::string& name) const;
  /// In a shell, with `paraflow` on the path, and the project's folder in `$SOURCE`. A pipe fails
  /// if any of its commands does.
  Ran run(const std::string& script) const;
  /// What a script prints, for comparing. Each of its commands must succeed, and it must print.
  [[nodiscard]] std::string output(const std::string& script) const;

 private:
  std::filesystem::path path_;
};

inline bool has(const std::string& text, const std::string& part) {
  if (part.empty()) throw std::logic_error("every text has the empty one");
  return text.find(part) != std::string::npos;
}

}  // namespace paraflow::test

/// The text is made once, before the check: a `REQUIRE` that fails inside a message hangs doctest.
#define CHECK_HAS(text, part)                                           \
  [&](const std::string& whole_text) {                                  \
    CHECK_MESSAGE(::paraflow::test::has(whole_text, part), whole_text); \
  }(std::string(text))
