// The choice of instruction set for the vector kernels, made once at run time.
// CLASSLAB_SIMD=avx2 or CLASSLAB_SIMD=scalar caps it, so that one machine can test every path.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/arith/integer.hpp"

namespace classlab {

// Applies the cap. Every kernel calls this before it dispatches.
void choose_simd();

[[nodiscard]] std::string simd_name();

// The cost of vector work on this path, relative to AVX-512; for estimates of time only.
[[nodiscard]] double simd_slowdown();

// An integer as the kernels read it: signed digits in base 2^48, the most significant first. Zero has none.
inline constexpr double lane_base = 0x1p48;
[[nodiscard]] std::vector<double> lane_digits(const Integer& n);

}  // namespace classlab
