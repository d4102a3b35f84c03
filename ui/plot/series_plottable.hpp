// Draws a series in QCustomPlot straight from its data, thinned to the pixels.
// QCustomPlot's own sampling draws false bands in dense scatter plots, so those are binned here.
#pragma once

#include <qcustomplot.h>

#include "ui/plot/figure.hpp"

namespace classlab::ui {

class SeriesPlottable : public QCPAbstractPlottable {
 public:
  SeriesPlottable(QCustomPlot* plot, std::shared_ptr<const Series> series);

  [[nodiscard]] const Series& series() const { return *series_; }

  // The point nearest to a pixel, and its distance. A line answers for every pixel above and below it.
  [[nodiscard]] std::optional<std::pair<size_t, double>> nearest(const QPointF& pixel) const;

  double selectTest(const QPointF& /*pos*/, bool /*onlySelectable*/, QVariant* /*details*/) const override {
    return -1;
  }
  QCPRange getKeyRange(bool& found, QCP::SignDomain domain) const override;
  QCPRange getValueRange(bool& found, QCP::SignDomain domain, const QCPRange& keys) const override;

 protected:
  void draw(QCPPainter* painter) override;
  void drawLegendIcon(QCPPainter* painter, const QRectF& rect) const override;

 private:
  [[nodiscard]] QColor colourAt(size_t i) const;
  [[nodiscard]] QPen linePen() const;
  [[nodiscard]] double markerRadius() const;
  void drawMarker(QCPPainter* painter, const QPointF& at, const QColor& colour, double radius) const;
  void drawLine(QCPPainter* painter) const;
  void drawBand(QCPPainter* painter) const;
  void drawStems(QCPPainter* painter) const;
  void drawPoints(QCPPainter* painter) const;

  std::shared_ptr<const Series> series_;
  double scale_;
};

}  // namespace classlab::ui
