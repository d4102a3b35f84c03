#include "core/arith/modular.hpp"

#include <algorithm>
#include <bit>

#include "core/arith/flint.hpp"

namespace classlab {

u64 pow_mod(u64 a, u64 exponent, u64 m) { return n_powmod2_ui_preinv(a % m, exponent, m, n_preinvert_limb(m)); }

u64 inverse_mod(u64 a, u64 m) { return n_invmod(a % m, m); }

u64 sqrt_mod(u64 a, u64 p) { return n_sqrtmod(a % p, p); }

u64 primitive_root(u64 p) {
  attach_flint_thread();
  return n_primitive_root_prime(p);
}

int kronecker(i64 a, u64 n) {
  if (n == 0) return a == 1 || a == -1 ? 1 : 0;
  const int twos = std::countr_zero(n);
  if (twos > 0 && a % 2 == 0) return 0;
  const bool flipped = twos % 2 == 1 && ((a & 7) == 3 || (a & 7) == 5);
  const u64 odd = n >> twos;
  const int symbol = odd == 1 ? 1 : n_jacobi_unsigned(residue(a, odd), odd);
  return flipped ? -symbol : symbol;
}

u64 isqrt(u64 n) { return n_sqrt(n); }

bool is_prime(u64 n) {
  attach_flint_thread();
  return n_is_prime(n) != 0;
}

u64 next_prime(u64 n) {
  attach_flint_thread();
  return n_nextprime(n, 1);
}

std::vector<WordFactor> factor_word(u64 n) {
  std::vector<WordFactor> result;
  if (n < 2) return result;
  attach_flint_thread();
  n_factor_t factors;
  n_factor_init(&factors);
  n_factor(&factors, n, 1);
  result.reserve(static_cast<size_t>(factors.num));
  for (int i = 0; i < factors.num; ++i) result.push_back({factors.p[i], static_cast<unsigned>(factors.exp[i])});
  std::ranges::sort(result, {}, &WordFactor::p);
  return result;
}

}  // namespace classlab
