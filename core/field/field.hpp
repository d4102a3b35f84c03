// A number field as the user named it. docs/fields.md lists the spellings.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/field/quadratic_field.hpp"

namespace classlab {

struct Field {
  std::string name;  // which read_field accepts
  u64 degree = 0;
  std::optional<QuadraticField> quadratic;
  Polynomial polynomial;           // primitive; empty for a cyclotomic field past limits::degree
  u64 conductor = 0;               // of a cyclotomic field, never 2 mod 4; otherwise 0
  std::vector<std::string> notes;  // where the reading differs from what was typed

  [[nodiscard]] bool is_real_quadratic() const { return quadratic && quadratic->is_real(); }

  // The name with the discriminant or the degree, on one line.
  [[nodiscard]] std::string echo() const;
};

// Calls PARI only to factor a long radicand.
[[nodiscard]] Field read_field(std::string_view text, const Context& context = {});

[[nodiscard]] Field field_of(const QuadraticField& quadratic);
[[nodiscard]] Field cyclotomic_field(u64 order);

// The next or the previous quadratic field, or cyclotomic field of prime conductor.
[[nodiscard]] std::optional<Field> neighbour(const Field& field, int direction, const Context& context);

}  // namespace classlab
