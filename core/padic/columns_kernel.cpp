#include "core/padic/columns_kernel.hpp"

#include <algorithm>
#include <array>

#include "core/arith/simd.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/padic/columns_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace classlab::HWY_NAMESPACE {

void multiplied_codes(u8* HWY_RESTRICT into, const u8* HWY_RESTRICT other, size_t count) {
  for (size_t i = 0; i < count; ++i)
    into[i] = static_cast<u8>((into[i] ^ other[i]) | ((into[i] | other[i]) > 1 ? 3 : 0));
}

// The sum of the products of `count` pairs of codes, at `offset` from each start, which fits in a byte.
HWY_INLINE void add_rows(const u8* const* x, const u8* const* y, size_t count, size_t offset, i8* sums) {
#if HWY_TARGET == HWY_SCALAR || HWY_TARGET == HWY_EMU128
  std::array<i8, column_padding> local{};
  for (size_t j = 0; j < count; ++j) {
    for (size_t i = 0; i < column_padding; ++i)
      local[i] = static_cast<i8>(local[i] + value_of_codes(x[j][offset + i], y[j][offset + i]));
  }
  std::ranges::copy(local, sums);
#else
  namespace hn = hwy::HWY_NAMESPACE;
  const hn::CappedTag<u8, column_padding> bytes;
  alignas(16) static constexpr std::array<u8, 16> products = {1, 255, 1};
  const auto table = hn::LoadDup128(bytes, products.data());
  for (size_t i = 0; i < column_padding; i += hn::Lanes(bytes)) {
    auto sum = hn::Zero(bytes);
    for (size_t j = 0; j < count; ++j) {
      sum =
          sum + hn::TableLookupBytes(table, hn::LoadU(bytes, x[j] + offset + i) + hn::LoadU(bytes, y[j] + offset + i));
    }
    hn::StoreU(sum, bytes, reinterpret_cast<u8*>(sums + i));
  }
#endif
}

void column_sums(const PeriodicTable& first, const PeriodicTable& second, u64 p, u64 row, u64 end_row,
                 std::int32_t* columns) {
  constexpr size_t block = 64;
  std::array<const u8*, block> x{};
  std::array<const u8*, block> y{};
  u64 at_first = row * p % first.period;
  u64 at_second = row * p % second.period;
  const u64 first_step = p % first.period;
  const u64 second_step = p % second.period;
  for (; row < end_row; row += block) {
    const size_t count = std::min<u64>(block, end_row - row);
    for (size_t j = 0; j < count; ++j) {
      x[j] = &first.codes[at_first];
      y[j] = &second.codes[at_second];
      at_first = std::min(at_first + first_step, at_first + first_step - first.period);
      at_second = std::min(at_second + second_step, at_second + second_step - second.period);
    }
    std::array<i8, column_padding> sums{};
    for (size_t r = 0; r < p; r += column_padding) {
      add_rows(x.data(), y.data(), count, r, sums.data());
      for (size_t i = 0; i < column_padding; ++i) columns[r + i] += sums[i];
    }
  }
}

}  // namespace classlab::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace classlab {

HWY_EXPORT(multiplied_codes);
HWY_EXPORT(column_sums);

void multiply_codes(std::span<u8> into, std::span<const u8> other) {
  choose_simd();
  HWY_DYNAMIC_DISPATCH(multiplied_codes)(into.data(), other.data(), into.size());
}

std::vector<std::int32_t> sum_columns(const PeriodicTable& first, const PeriodicTable& second, u64 p, u64 first_row,
                                      u64 end_row) {
  choose_simd();
  std::vector<std::int32_t> columns(p + column_padding);
  HWY_DYNAMIC_DISPATCH(column_sums)(first, second, p, first_row, end_row, columns.data());
  columns.resize(p);
  return columns;
}

}  // namespace classlab
#endif
