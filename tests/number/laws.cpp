// One suite of laws, on every number type. GMP's rationals say what each result should be.

#include "paraflow/number/linear.hpp"
#include "paraflow/number/roots.hpp"
#include "tests/support/property.hpp"

namespace paraflow::test {
namespace {

template <class T>
struct Samples {
  static T next() {
    // Doubles get integers whose products they hold exactly. Unbounded types get some long ones.
    Exact value = draw(-1000, 1000);
    if constexpr (is_exact<T> && !MachineInteger<T>)
      value *= power(2, static_cast<unsigned>(draw(0, 3) * 27));
    if constexpr (is_exact<T> && !is_whole<T>) value /= draw(1, 6);
    return number_cast<T>(value);
  }
};

template <class T>
struct Samples<Linear<T>> {
  static Linear<T> next() { return {Samples<T>::next(), Samples<T>::next()}; }
};

template <AdditiveGroup T, Order<T> O>
void check_ordered_group(O order) {
  const T a = Samples<T>::next();
  const T b = one_in(5) ? a : Samples<T>::next();
  const T c = Samples<T>::next();
  EXPECT(a + b == b + a);
  EXPECT((a + b) + c == a + (b + c));
  EXPECT(a + T{} + b == a + b);
  EXPECT(a + -a == T{});
  EXPECT(a - b == a + -b);
  T sum = a;
  sum += b;
  sum -= c;
  EXPECT(sum == a + b - c);
  EXPECT(order.compare(a, b) == -order.compare(b, a));
  EXPECT(order.compare(a, b) == order.sign(a - b));
  EXPECT(order.compare(a + c, b + c) == order.compare(a, b));
  EXPECT(!(is_less(a, b, order) && is_less(b, c, order)) || is_less(a, c, order));
}

template <class T>
concept HasLess = requires(T a) { a < a; };
template <class T>
concept HasProduct = requires(T a) { a* a; };
static_assert(!HasLess<Linear<Rational>> && !HasProduct<Linear<Rational>>);
static_assert(OrderedField<Rational> && !OrderedField<Integer> && !OrderedField<std::int64_t>);

}  // namespace

TEST_CASE_TEMPLATE("a number type is an ordered ring that agrees with GMP's rationals", T, double,
                   std::int64_t, Int128, Integer, Rational, Exact, Counted<double>,
                   Counted<Integer>, Counted<Rational>) {
  for_all(200, [] {
    check_ordered_group<T>(NaturalOrder<T>());
    const T a = Samples<T>::next();
    const T b = Samples<T>::next();
    const T c = Samples<T>::next();
    const auto truth = [](const T& value) { return number_cast<Rational>(value); };
    EXPECT(a * (b + c) == a * b + a * c);
    EXPECT((a * b) * c == a * (b * c));
    EXPECT(a * T(1) == a);
    EXPECT(truth(a * b - c) == truth(a) * truth(b) - truth(c));
    EXPECT((a < b) == (truth(a) < truth(b)));
    if constexpr (OrderedField<T>) EXPECT(b == T{} || (a * b) / b == a);
  });
}

TEST_CASE_TEMPLATE("linear functions are an ordered group, ordered as at a nearby point", T,
                   std::int64_t, Int128, Integer, Rational, Counted<Integer>) {
  for_all(200, [] {
    const int top = draw(-5, 5);
    const int bottom = draw(1, 4);
    const auto tilt = static_cast<Tilt>(draw(-1, 1));
    const NearOrder<T> order(Ratio<T>(T(top), T(bottom)), tilt);
    check_ordered_group<Linear<T>>(order);
    check_ordered_group<Linear<T>>(LexicographicOrder<T>());
    const int constant = draw(-6, 6);
    const int slope = draw(-4, 4);
    const Exact value =
        constant + slope * (Exact(top) / bottom + Exact(static_cast<int>(tilt)) / 1000);
    EXPECT(order.sign({T(constant), T(slope)}) == ExactOrder<Exact>().sign(value));
  });
}

TEST_CASE("linear functions of doubles are an ordered group") {
  for_all(200, [] { check_ordered_group<Linear<double>>(LexicographicOrder<double>()); });
}

TEST_CASE("Exact leaves the machine word at its edges, and comes back") {
  const Exact most = INT64_MAX;
  const Exact least = INT64_MIN;
  CHECK(to_string(most + 1) == "9223372036854775808");
  CHECK(to_string(-least) == "9223372036854775808");
  CHECK(to_string(least / -1) == "9223372036854775808");
  CHECK(to_string(least * least) == "85070591730234615865843651857942052864");
  CHECK((most + 1 - 1).as_int64() == INT64_MAX);
  CHECK(number_cast<Exact>(number_cast<Int128>(least * most)) == least * most);
  CHECK_THROWS_AS(number_cast<std::int64_t>(most + 1), std::range_error);
  CHECK_THROWS_AS(number_cast<Int128>(least * least * 2), std::range_error);
  CHECK_THROWS_AS(most / 0, std::domain_error);
}

TEST_CASE("a counting number counts each operation, and the longest result") {
  Tally tally;
  const Counted<Integer> a(255, &tally);
  const Counted<Integer> b(2, &tally);
  CHECK(bool(a * a + b > a));
  CHECK(tally.operations == 3);
  CHECK(tally.comparisons == 1);
  CHECK(tally.max_bits == 16);
}

TEST_CASE("a tolerance hides rounding, and nothing larger") {
  ToleranceOrder<double> order;
  order.cover(1);
  CHECK(order.compare(0.1 + 0.2, 0.3) == Sign::zero);
  CHECK(order.compare(0.3 + 1e-9, 0.3) == Sign::positive);
}

TEST_CASE("numbers are read exactly, and printed in lowest terms") {
  for (const auto& [text, expected] :
       std::vector<std::pair<std::string, std::string>>{{"0.1", "1/10"},
                                                        {"2/4", "1/2"},
                                                        {"-6.0E+00", "-6"},
                                                        {"1e30", "1" + std::string(30, '0')},
                                                        {"+.5", "1/2"},
                                                        {"010", "10"},
                                                        {"1e-2", "1/100"},
                                                        {"-Infinity", "-inf"},
                                                        {"-0", "0"}}) {
    CHECK(to_string(parse_bound(text)) == expected);
  }
  for (const char* text :
       {"", "1/0", "nan", "0x10", "1e", "--1", "1.2.3", "1e100001", ".", "inf"}) {
    CHECK_THROWS_AS(parse_number(text), NumberError);
  }
  CHECK(to_decimal(Exact(8) / 3) == "2.666666667");
}

TEST_CASE("a root is exact if it is rational, and enclosed if not") {
  const RootBounds exact = root_bounds(Exact(8) / 27, 3, 10);
  CHECK(exact.low == Exact(2) / 3);
  CHECK(exact.high == exact.low);
  const RootBounds two = root_bounds(2, 2, 60);
  CHECK(two.low * two.low < 2);
  CHECK(two.high * two.high > 2);
  CHECK(two.high - two.low < 1 / power(2, 60));
  CHECK(floor(Exact(-1) / 2) == -1);
  CHECK(ceil(Exact(-1) / 2) == 0);
}

TEST_CASE("the simplest fraction in an interval has the least denominator") {
  for_all(200, [] {
    const Exact low = Exact(draw(0, 90)) / draw(1, 40);
    const Exact high = low + Exact(draw(0, 3)) / draw(1, 200);
    int denominator = 1;
    while (ceil(low * denominator) > high * denominator) ++denominator;
    EXPECT_EQ(simplest_between(low, high), ceil(low * denominator) / denominator);
  });
}

}  // namespace paraflow::test
