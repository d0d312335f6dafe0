#define DOCTEST_CONFIG_IMPLEMENT
#include <doctest/doctest.h>

#include <iostream>

namespace {

struct Totals {
  int passed = 0;
  int failed = 0;
  int skipped = 0;
};
Totals totals;

/// Unlike doctest's own summary, it does not count a test that a filter leaves out as skipped.
struct Counter : doctest::IReporter {
  explicit Counter(const doctest::ContextOptions& /*options*/) {}
  void test_case_end(const doctest::CurrentTestCaseStats& stats) override {
    ++(stats.testCaseSuccess ? totals.passed : totals.failed);
  }
  void test_case_skipped(const doctest::TestCaseData& test) override {
    totals.skipped += test.m_skip ? 1 : 0;
  }
  void report_query(const doctest::QueryData& /*data*/) override {}
  void test_run_start() override {}
  void test_run_end(const doctest::TestRunStats& /*stats*/) override {}
  void test_case_start(const doctest::TestCaseData& /*test*/) override {}
  void test_case_reenter(const doctest::TestCaseData& /*test*/) override {}
  void test_case_exception(const doctest::TestCaseException& /*error*/) override {}
  void subcase_start(const doctest::SubcaseSignature& /*subcase*/) override {}
  void subcase_end() override {}
  void log_assert(const doctest::AssertData& /*data*/) override {}
  void log_message(const doctest::MessageData& /*data*/) override {}
};

}  // namespace

REGISTER_LISTENER("counter", 1, Counter);

int main(int argc, char** argv) {
  // RapidCheck announces a random seed, which `for_all` would not use, unless it is given one.
  setenv("RC_PARAMS", "seed=1", 0);
  const int code = doctest::Context(argc, argv).run();
  std::cout << totals.passed << " passed, " << totals.failed << " failed";
  if (totals.skipped > 0) std::cout << ", " << totals.skipped << " skipped";
  std::cout << '\n';
  return code;
}
