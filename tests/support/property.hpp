/// Seeded property tests. RapidCheck draws and shrinks, behind this small header.
#pragma once

#include <doctest/doctest.h>

#include <functional>
#include <sstream>
#include <stdexcept>
#include <string>

#include "paraflow/number/text.hpp"

namespace paraflow::test {

/// Both ends are included. A failing case shrinks towards `least`.
int draw(int least, int most);
inline bool one_in(int count) { return draw(1, count) == count; }

/// Shown if the case fails.
void note(const std::string& text);

/// `PARAFLOW_CASES_PERCENT` scales the number of cases, and so what a test may expect to have met.
int share_of(int cases);

/// Fails the test if `property` throws. `PARAFLOW_SEED` chooses other cases than the usual ones.
void for_all(int cases, const std::function<void()>& property);

template <class A, class B>
void expect_equal(const A& a, const B& b, const char* text, int line) {
  if (a == b) return;
  std::ostringstream message;
  message << "line " << line << ": " << text;
  if constexpr (requires { message << a << b; }) message << ", but " << a << " is not " << b;
  throw std::runtime_error(message.str());
}

}  // namespace paraflow::test

#define EXPECT_EQ(a, b) ::paraflow::test::expect_equal(a, b, "expected " #a " == " #b, __LINE__)
#define EXPECT(...) \
  ::paraflow::test::expect_equal(bool(__VA_ARGS__), true, "expected " #__VA_ARGS__, __LINE__)
#define EXPECT_PROVED(...) \
  ::paraflow::test::expect_equal((__VA_ARGS__).flaw(), std::string(), #__VA_ARGS__, __LINE__)
