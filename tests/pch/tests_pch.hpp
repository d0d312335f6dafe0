// Precompiled: the slow headers that most tests include.
#include <fmt/format.h>

#include <boost/multiprecision/gmp.hpp>
#include <chrono>
#include <filesystem>
#include <fstream>
#include <functional>
#include <map>
#include <set>
#include <span>
#include <sstream>
#include <variant>
