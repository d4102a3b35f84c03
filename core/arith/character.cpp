#include "core/arith/character.hpp"

#include <algorithm>
#include <cmath>

#include "core/arith/character_kernel.hpp"
#include "core/arith/modular.hpp"
#include "core/arith/primes.hpp"
#include "core/arith/simd.hpp"

namespace classlab {

Character::Character(Integer discriminant)
    : discriminant_(std::move(discriminant)), digits_(lane_digits(discriminant_)) {}

void Character::over_primes(std::span<const u64> primes, std::span<double> out) const {
  if (euler_criterion(digits_, primes, out)) return;
  for (size_t i = 0; i < primes.size(); ++i) out[i] = (*this)(primes[i]) / as_double(primes[i]);
}

CharacterSieve::CharacterSieve(const Integer& discriminant, u64 limit)
    : chi_(discriminant), primes_(primes_between(2, isqrt(limit) + 1)) {
  for (const u64 p : primes_) signed_primes_.push_back(chi_(p) * as_double(p));
}

void CharacterSieve::fill(u64 first, std::span<i8> out) const {
  const size_t count = out.size();
  const u64 last = first + count - 1;
  // Kept from call to call: memory of this size would come fresh from the system each time.
  thread_local std::vector<double> smooth_memory(run_length);
  thread_local std::vector<u64> large_memory(run_length);
  thread_local std::vector<u32> position_memory(run_length);
  const std::span<double> smooth(smooth_memory.data(), count);  // chi(m) m, for the part m of n made of small primes
  const std::span<u64> large(large_memory);
  const std::span<u32> position(position_memory);
  std::ranges::fill(smooth, 1);
  for (size_t k = 0; k < primes_.size(); ++k) {
    const double factor = signed_primes_[k];
    for (u64 q = primes_[k]; q <= last; q *= primes_[k]) {
      for (size_t i = q - 1 - (first - 1) % q; i < count; i += q) smooth[i] *= factor;
    }
  }

  size_t found = 0;
  for (size_t i = 0; i < count; ++i) {
    out[i] = static_cast<i8>(static_cast<int>(smooth[i] > 0) - static_cast<int>(smooth[i] < 0));
    const double rest = as_double(static_cast<i64>(first + i)) / std::max(std::abs(smooth[i]), 1.0);
    large[found] = static_cast<u64>(static_cast<i64>(rest));
    position[found] = static_cast<u32>(i);
    found += static_cast<size_t>(rest > 1) & static_cast<size_t>(out[i] != 0);
  }
  chi_.over_primes({large.data(), found}, smooth);
  for (size_t k = 0; k < found; ++k) {
    out[position[k]] =
        static_cast<i8>(out[position[k]] * (static_cast<int>(smooth[k] > 0) - static_cast<int>(smooth[k] < 0)));
  }
}

}  // namespace classlab
