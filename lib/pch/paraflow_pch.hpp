// Precompiled: the slow headers that nearly every file of the library includes.
#include <fmt/format.h>

#include <algorithm>
#include <boost/multiprecision/gmp.hpp>
#include <chrono>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>
