// Exact modular arithmetic in vectors of doubles, with a different modulus p < 2^50 in each lane.
// Highway compiles this file once for each instruction set, hence the toggling guard.
#if defined(CLASSLAB_LANES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef CLASSLAB_LANES_INL
#undef CLASSLAB_LANES_INL
#else
#define CLASSLAB_LANES_INL
#endif

#include <hwy/highway.h>

#include <array>
#include <span>

#include "core/arith/simd.hpp"

HWY_BEFORE_NAMESPACE();
namespace classlab::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Doubles = hn::ScalableTag<double>;
using Words = hn::ScalableTag<std::uint64_t>;
using Vector = hn::Vec<Doubles>;
inline constexpr size_t lanes = hn::MaxLanes(Doubles());

// GCC on arm64 compiles std::array and implicit constructors for the baseline processor, and then will not let them
// make this target's vectors. So this type and Modulus write their constructors out.
template <class T, size_t count>
struct Registers {
  T items[count];

  HWY_INLINE Registers() {}
  template <class... Rest>
  HWY_INLINE Registers(T first, Rest... rest) : items{first, rest...} {}

  HWY_INLINE T& operator[](size_t i) { return items[i]; }
  HWY_INLINE const T& operator[](size_t i) const { return items[i]; }
};

HWY_INLINE Vector splat(double x) { return hn::Set(Doubles(), x); }
HWY_INLINE Vector load(const double* from) { return hn::LoadU(Doubles(), from); }
HWY_INLINE void store(Vector v, double* to) { hn::StoreU(v, Doubles(), to); }

HWY_INLINE hn::Vec<Words> load_bits(const u64* from) {
  return hn::LoadU(Words(), reinterpret_cast<const std::uint64_t*>(from));
}

// Words below 2^52, as doubles.
HWY_INLINE Vector load_words(const u64* from) {
  const auto bits = hn::Or(load_bits(from), hn::BitCast(Words(), splat(0x1p52)));
  return hn::BitCast(Doubles(), bits) - splat(0x1p52);
}

// The lanes in which a word has this bit set.
HWY_INLINE hn::Mask<Doubles> has_bit(const u64* words, int bit) {
  return hn::RebindMask(Doubles(), hn::TestBit(load_bits(words), hn::Set(Words(), u64{1} << bit)));
}

// Residues are signed. For |a| <= s p and |b| <= t p with s t p < 2^51, |mul(a, b)| <= (1/2 + s t p/2^52) p.
// For an integer |x| <= 2^52 with |x|/p < 2^51, |reduce(x)| <= p/2 + 1.
struct Modulus {
  Vector p;
  Vector inverse;

  HWY_INLINE Modulus() {}
  HWY_INLINE explicit Modulus(Vector prime) : p(prime), inverse(splat(1) / prime) {}

#if HWY_NATIVE_FMA
  // Adding and removing 3 * 2^51 rounds to the nearest integer.
  [[nodiscard]] HWY_INLINE Vector reduce(Vector x) const {
    const Vector quotient = hn::MulAdd(x, inverse, splat(0x1.8p52)) - splat(0x1.8p52);
    return hn::NegMulAdd(quotient, p, x);
  }

  // The fused multiply-add recovers the bits that the rounded product lost.
  [[nodiscard]] HWY_INLINE Vector mul(Vector a, Vector b) const {
    const Vector high = a * b;
    return reduce(high) + hn::MulSub(a, b, high);
  }
#else
  [[nodiscard]] HWY_INLINE Vector reduce(Vector x) const { return mul(x, splat(1)); }

  // With no true fused multiply-add, the product is taken in integers.
  [[nodiscard]] HWY_INLINE Vector mul(Vector a, Vector b) const {
    std::array<double, lanes> x{};
    std::array<double, lanes> y{};
    std::array<double, lanes> m{};
    store(a, x.data());
    store(b, y.data());
    store(p, m.data());
    for (size_t i = 0; i < lanes; ++i) {
      const auto modulus = static_cast<i64>(m[i]);
      auto r = static_cast<i64>(i128{static_cast<i64>(x[i])} * static_cast<i64>(y[i]) % modulus);
      if (2 * r > modulus) r -= modulus;
      if (2 * r < -modulus) r += modulus;
      x[i] = as_double(r);
    }
    return load(x.data());
  }
#endif

  // The residue of an integer given by lane_digits. Between the steps |r| <= 3p/4 + 2^48, which mul accepts.
  [[nodiscard]] HWY_INLINE Vector of(std::span<const double> digits) const {
    if (digits.empty()) return splat(0);
    const Vector base = reduce(splat(lane_base));
    Vector r = splat(digits.front());
    for (const double digit : digits.subspan(1)) r = mul(r, base) + splat(digit);
    return reduce(r);
  }
};

}  // namespace classlab::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
