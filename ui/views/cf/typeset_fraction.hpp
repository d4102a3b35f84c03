// A continued fraction as a staircase of fraction bars, with as many terms as fit.
#pragma once

#include <QWidget>

#include "core/quadratic/continued_fraction.hpp"

namespace classlab::ui {

class TypesetFraction : public QWidget {
 public:
  TypesetFraction();

  // The term at `step` is picked out, and is always among those shown.
  void setFraction(std::shared_ptr<const ContinuedFraction> fraction, size_t step);

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  std::shared_ptr<const ContinuedFraction> fraction_;
  size_t step_ = 0;
};

}  // namespace classlab::ui
