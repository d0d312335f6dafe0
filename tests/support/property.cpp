#include "tests/support/property.hpp"

#include <rapidcheck.h>

#include <cstdlib>

namespace paraflow::test {

int draw(int least, int most) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
}

void note(const std::string& text) { RC_LOG() << text << '\n'; }

int share_of(int cases) {
  const char* const percent = std::getenv("PARAFLOW_CASES_PERCENT");
  return percent == nullptr ? cases : cases * std::stoi(percent) / 100;
}

void for_all(int cases, const std::function<void()>& property) {
  const char* const seed = std::getenv("PARAFLOW_SEED");
  rc::detail::TestParams parameters;
  parameters.seed = seed == nullptr ? 1 : std::strtoull(seed, nullptr, 10);
  parameters.maxSuccess = share_of(cases);
  const auto result =
      rc::detail::checkTestable([&] { property(); }, rc::detail::TestMetadata(), parameters);
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  // The long list of the integers drawn says less than the notes do.
  std::string text = message.str();
  for (std::size_t at = 0; (at = text.find("\nint:\n")) != std::string::npos;) {
    text.erase(at, text.find('\n', at + 6) + 1 - at);
  }
  CHECK_MESSAGE(result.is<rc::detail::SuccessResult>(), text);
}

}  // namespace paraflow::test
