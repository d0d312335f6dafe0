/// What the searches on a function of the user's share: the numbers that it gets, and its methods.
#pragma once

#include <concepts>
#include <stdexcept>
#include <type_traits>
#include <vector>

#include "paraflow/model/common/query.hpp"
#include "paraflow/run/dispatch.hpp"
#include "paraflow/search/methods.hpp"

namespace paraflow::detail {

/// Calls `use` with the query's numbers as a list of the working type, or of `Unknown`s on that.
template <OrderedField T, class Use>
auto in_working_type(const Query<T>& query, Use use) {
  return with_working_type<T>(query.options, [&]<class Working>(std::type_identity<Working>) {
    const auto in = [&](const T& x) { return input_cast<Working>(x, query.tally); };
    if (query.sign == nullptr) {
      std::vector<Working> numbers;
      for (const Linear<T>& number : query.numbers) numbers.push_back(in(number.constant));
      return use(numbers);
    }
    const SignAtUnknown<Working> sign = [&](const Linear<Working>& function) {
      if constexpr (is_counted<Working>) *query.tally += {.comparisons = 1, .operations = 1};
      return (*query.sign)({number_cast<T>(function.constant), number_cast<T>(function.slope)});
    };
    std::vector<Unknown<Working>> numbers;
    for (const auto& [constant, slope] : query.numbers)
      numbers.emplace_back(Linear<Working>{in(constant), in(slope)}, &sign);
    return use(numbers);
  });
}

/// The same if `use` is generic. If not, it gets the numbers as they are in the query.
template <bool IsGeneric, OrderedField T, class Use>
auto answer_query(const Query<T>& query, Use use) {
  if constexpr (IsGeneric) {
    return in_working_type(query, use);
  } else {
    std::vector<T> numbers;
    for (const Linear<T>& number : query.numbers) numbers.push_back(number.constant);
    return use(numbers);
  }
}

/// Those of `methods` that run one algorithm, and that only on numbers which it takes.
inline std::vector<Method> own_methods(std::vector<Method> methods, bool takes_unknown) {
  std::erase_if(methods, [&](Method method) {
    return is_parametric(method) && !(takes_unknown && is_serial(method));
  });
  return methods;
}

/// The library's kernels never leave a search unfinished, but a user's function can.
template <std::invocable Solve>
auto blaming_the_function(Solve solve) {
  try {
    return solve();
  } catch (const Unfinished&) {
    throw std::invalid_argument(
        "the function does not do on the unknown what it does on numbers; it must get its result "
        "by comparing them, and must keep its state to itself, since a comparison calls it again");
  }
}

}  // namespace paraflow::detail
