#include "core/arith/simd.hpp"

#include <hwy/targets.h>

#include <algorithm>
#include <cstdlib>

#include "core/base/errors.hpp"

namespace classlab {
namespace {

// Highway numbers its targets by bits, a lower bit for a better target.
i64 chosen_target() {
  static const i64 target = [] {
    const char* setting = std::getenv("CLASSLAB_SIMD");
    const std::string cap = setting == nullptr ? "" : setting;
    if (cap == "avx2") {
      hwy::DisableTargets(HWY_AVX2 - 1);
    } else if (cap == "scalar") {
      hwy::DisableTargets(~i64{HWY_SCALAR | HWY_EMU128});
    } else if (!cap.empty() && cap != "avx512") {
      throw InputError("CLASSLAB_SIMD must be scalar, avx2 or avx512.");
    }
    const i64 usable = hwy::SupportedTargets() & HWY_TARGETS;
    hwy::GetChosenTarget().Update(usable);
    return usable & -usable;
  }();
  return target;
}

}  // namespace

void choose_simd() { chosen_target(); }

std::string simd_name() { return hwy::TargetName(chosen_target()); }

double simd_slowdown() {
  if (chosen_target() < HWY_AVX2) return 1;
  return chosen_target() == HWY_AVX2 ? 1.7 : 10;
}

std::vector<double> lane_digits(const Integer& n) {
  std::vector<double> digits;
  for (Integer rest = abs(n); rest != 0; rest >>= 48) digits.push_back(sgn(n) * as_double(residue(rest, u64{1} << 48)));
  std::ranges::reverse(digits);
  return digits;
}

}  // namespace classlab
