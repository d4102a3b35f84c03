#include "core/survey/row.hpp"

#include <array>
#include <charconv>
#include <cmath>
#include <numbers>

namespace classlab {

double TableRow::class_weight() const {
  if (d == -1 || d == -3) return d == -1 ? 0.5 : 1.0 / 3;
  return regulator;
}

double TableRow::l_value() const {
  return (d > 0 ? 2 : std::numbers::pi) * h * class_weight() / std::sqrt(std::abs(as_double(discriminant())));
}

void append_csv(const TableRow& row, std::string& out) {
  std::array<char, 32> buffer{};
  const auto put = [&](char after, auto... value) {
    out.append(buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), value...).ptr);
    out += after;
  };
  put(',', row.d);
  put(',', row.discriminant());
  put(',', row.h);
  if (row.d > 0) {
    put(',', row.unit_norm());
  } else {
    out += ',';
  }
  put('\n', row.regulator, std::chars_format::general, 12);
}

}  // namespace classlab
