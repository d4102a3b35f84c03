#include "ui/plot/canvas.hpp"

#include "ui/plot/tickers.hpp"
#include "ui/widgets/text.hpp"
#include "ui/widgets/theme.hpp"

namespace classlab::ui {
namespace {

QCPRange padded(QCPRange range, bool logarithmic, double share) {
  if (logarithmic) {
    const double factor = std::max(1.15, std::pow(range.upper / range.lower, share));
    return {range.lower / factor, range.upper * factor};
  }
  const double margin = range.size() > 0 ? range.size() * share : std::max(1.0, std::abs(range.upper) / 10);
  return {range.lower - margin, range.upper + margin};
}

}  // namespace

Canvas::Canvas() {
  setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
  setFocusPolicy(Qt::StrongFocus);
  setMinimumSize(160, 110);
  setViewport({{}, minimumSize()});  // QCustomPlot fills its buffers once even if it is never shown, as most are not
  setAutoAddPlottableToLegend(false);
  plotLayout()->insertRow(0);
  plotLayout()->addElement(0, 0, legend);
  plotLayout()->setRowStretchFactor(0, 0.001);
  plotLayout()->setRowSpacing(0);
  axisRect()->setMinimumMargins({10, 6, 18, 4});
  legend->setBorderPen(Qt::NoPen);
  legend->setBrush(Qt::NoBrush);
  legend->setMargins({12, 4, 6, 0});
  legend->setRowSpacing(0);
  connect(this, &QCustomPlot::legendClick, this, [this](QCPLegend* /*legend*/, QCPAbstractLegendItem* item) {
    if (auto* entry = qobject_cast<QCPPlottableLegendItem*>(item))
      QTimer::singleShot(0, this, [this, name = entry->plottable()->name().toStdString()] { toggle(name); });
  });
  for (QCPAxis* axis : {xAxis, yAxis}) {
    connect(axis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this, [this] { zoomed_ = zoomed_ || !fitting_; });
  }
}

Figure Canvas::zoomedFigure() const {
  Figure shown = figure_;
  if (!zoomed_) return shown;
  shown.x.range = {xAxis->range().lower, xAxis->range().upper};
  shown.y.range = {yAxis->range().lower, yAxis->range().upper};
  return shown;
}

void Canvas::toggle(const std::string& name) {
  if (hidden_.erase(name) == 0) hidden_.insert(name);
  rebuild();
}

void Canvas::setFigure(Figure figure) {
  figure_ = std::move(figure);
  if (figure_.series.empty()) zoomed_ = false;
  rebuild();
}

void Canvas::replotSoon() {
  if (isVisible()) replot(rpQueuedReplot);
}

void Canvas::setUpAxis(QCPAxis* axis, const Axis& wanted) {
  const QColor ink = palette().color(QPalette::Text);
  QColor faint = ink;
  faint.setAlpha(26);
  const QPen pen = wanted.bare ? QPen(Qt::NoPen) : QPen(colourOf(greyColour, palette()), 1);
  axis->setVisible(!figure_.series.empty());
  axis->setLabel(qs(wanted.label));
  axis->setLabelFont(font());
  axis->setTickLabelFont(font());
  axis->setLabelColor(ink);
  axis->setTickLabelColor(ink);
  axis->setLabelPadding(3);
  axis->setBasePen(pen);
  axis->setTickPen(pen);
  axis->setTicks(!wanted.bare);
  axis->setTickLabels(!wanted.bare);
  axis->setNumberFormat("g");
  axis->grid()->setVisible(!wanted.bare && !figure_.series.empty());
  axis->grid()->setPen(QPen(faint, 1));
  axis->grid()->setZeroLinePen(QPen(faint, 1));
  axis->setScaleType(wanted.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
  axis->setTicker(makeTicker(wanted, axis));
  axis->ticker()->setTickCount(axis == xAxis ? 6 : 4);

  std::optional<QCPRange> range;
  for (const SeriesPlottable* plottable : wanted.range ? std::vector<SeriesPlottable*>() : plottables_) {
    bool found = false;
    const QCP::SignDomain domain = wanted.logarithmic ? QCP::sdPositive : QCP::sdBoth;
    const QCPRange own =
        axis == xAxis ? plottable->getKeyRange(found, domain) : plottable->getValueRange(found, domain, {});
    if (found) range = range ? range->expanded(own) : own;
  }
  // A few points are drawn large, and need room at the ends even of a narrow plot.
  const bool hasLargePoints = std::ranges::any_of(figure_.series, [](const auto& series) {
    return series->style == Style::points && !series->x.empty() && series->x.size() < 50;
  });
  const double share = axis == yAxis ? 0.07 : (hasLargePoints ? 0.05 : 0.02);
  home_.at(axis == xAxis ? 0 : 1) = wanted.range ? QCPRange(wanted.range->lower, wanted.range->upper)
                                                 : padded(range.value_or(QCPRange(1, 10)), wanted.logarithmic, share);
}

void Canvas::addMark(const Mark& mark, int row) {
  const QColor ink = palette().color(QPalette::Text);
  const auto place = [&](QCPItemPosition* position, double across) {
    position->setTypeX(mark.vertical ? QCPItemPosition::ptPlotCoords : QCPItemPosition::ptAxisRectRatio);
    position->setTypeY(mark.vertical ? QCPItemPosition::ptAxisRectRatio : QCPItemPosition::ptPlotCoords);
    position->setCoords(mark.vertical ? QPointF(mark.at, across) : QPointF(across, mark.at));
  };
  auto* line = new QCPItemStraightLine(this);
  line->setPen(QPen(ink, lineScale(font()), Qt::DotLine));
  place(line->point1, 0);
  place(line->point2, 1);
  if (mark.text.empty()) return;
  auto* text = new QCPItemText(this);
  QColor paper = palette().color(QPalette::Base);
  paper.setAlpha(215);
  text->setText(qs(mark.text));
  text->setFont(font());
  text->setColor(ink);
  text->setBrush(paper);
  text->setPadding({4, 0, 4, 0});
  text->setPositionAlignment(Qt::AlignRight | Qt::AlignBottom);
  if (mark.vertical && !mark.atFoot) text->setPositionAlignment(Qt::AlignTop);
  place(text->position, mark.vertical && !mark.atFoot ? 0.01 + 0.11 * row : 0.995);
  if (mark.vertical) markTexts_.emplace_back(text, mark.at);
}

void Canvas::rebuild() {
  const QScopedValueRollback guard(fitting_, true);
  clearPlottables();
  clearItems();
  plottables_.clear();
  markTexts_.clear();
  captions_.clear();
  setBackground(palette().color(QPalette::Base));
  legend->setFont(font());
  legend->setTextColor(palette().color(QPalette::Text));
  legend->setIconSize(28, fontMetrics().height());
  for (const auto& series : figure_.series) {
    plottables_.push_back(new SeriesPlottable(this, series));
    if (series->name.empty()) continue;
    plottables_.back()->addToLegend();
    if (!hidden_.contains(series->name)) continue;
    plottables_.back()->setVisible(false);
    legend->itemWithPlottable(plottables_.back())->setTextColor(palette().color(QPalette::Disabled, QPalette::Text));
    QFont struck = font();
    struck.setStrikeOut(true);
    legend->itemWithPlottable(plottables_.back())->setFont(struck);
  }
  if (!figure_.title.empty() && title_ == nullptr) {
    title_ = new QCPTextElement(this, qs(figure_.title), QFont(font().family(), font().pointSize(), QFont::Bold));
    plotLayout()->insertRow(0);
    plotLayout()->addElement(0, 0, title_);
  }
  legend->setVisible(legend->itemCount() > 0);
  setUpAxis(xAxis, figure_.x);
  setUpAxis(yAxis, figure_.y);
  for (const Mark& mark : figure_.marks) addMark(mark, static_cast<int>(markTexts_.size()));
  for (const Caption& caption : figure_.captions) {
    auto* text = new QCPItemText(this);
    text->setText(qs(caption.text));
    text->setFont(font());
    text->setColor(colourOf(caption.colour, palette()));
    if (caption.boxed) text->setBrush(palette().color(QPalette::Base));
    text->position->setCoords(caption.x, caption.y);
    captions_.push_back(text);
  }
  tracer_ = new QCPItemTracer(this);
  tracer_->setLayer("overlay");
  tracer_->setStyle(QCPItemTracer::tsCircle);
  tracer_->setSize(12);
  tracer_->setPen(QPen(palette().color(QPalette::Text), 1.5));
  tracer_->setVisible(false);
  setAccessibleDescription(qs(figure_.y.label + " against " + figure_.x.label));
  replotSoon();
}

// As many entries in a row as fit, and packed to the left.
void Canvas::wrapLegend() {
  std::vector<int> widths;
  for (int i = 0; i < legend->elementCount(); ++i) {
    if (auto* item = qobject_cast<QCPPlottableLegendItem*>(legend->elementAt(i)))
      widths.push_back(fontMetrics().horizontalAdvance(item->plottable()->name()) + 48);
  }
  size_t columns = std::max<size_t>(widths.size(), 1);
  int total = 0;
  for (;; --columns) {
    std::vector<int> widest(columns);
    for (size_t i = 0; i < widths.size(); ++i) widest[i % columns] = std::max(widest[i % columns], widths[i]);
    total = std::reduce(widest.begin(), widest.end());
    if (columns == 1 || total + 18 <= viewport().width()) break;
  }
  legend->setWrap(static_cast<int>(columns));
  legend->setFillOrder(QCPLayoutGrid::foColumnsFirst, true);
  legend->setMargins({12, 4, std::max(0, viewport().width() - total - 18), 0});
}

// A label that is too long for the horizontal axis takes two lines.
void Canvas::wrapLabel() {
  QString label = qs(figure_.x.label);
  const qsizetype space = label.indexOf(' ', label.size() / 2);
  if (space > 0 && fontMetrics().horizontalAdvance(label) > viewport().width() - 4 * fontMetrics().height())
    label[space] = '\n';
  xAxis->setLabel(label);
}

void Canvas::fitAxes() {
  if (!zoomed_) {
    xAxis->setRange(home_[0]);
    yAxis->setRange(home_[1]);
  }
  QCustomPlot::updateLayout();
  if (!figure_.x.names.empty() || !figure_.y.names.empty())
    QCustomPlot::updateLayout();  // their ticks depend on the size
  if (!figure_.equalAspect || axisRect()->width() < 1 || axisRect()->height() < 1) return;
  const bool widen = xAxis->range().size() / axisRect()->width() < yAxis->range().size() / axisRect()->height();
  widen ? xAxis->setScaleRatio(yAxis) : yAxis->setScaleRatio(xAxis);
  QCustomPlot::updateLayout();
}

// A caption at the edge moves inside. One that would run into an earlier one waits until the plot is zoomed.
void Canvas::thinCaptions() {
  std::vector<QRectF> taken;
  for (size_t i = 0; i < captions_.size(); ++i) {
    QCPItemText* text = captions_[i];
    const double room = figure_.captions[i].room * axisRect()->width() / xAxis->range().size();
    text->position->setCoords(figure_.captions[i].x, figure_.captions[i].y);
    QRectF rect;

    rect.moveCenter(text->position->pixelPosition());
    if (axisRect()->rect().contains(rect.center().toPoint())) {
      const double half = fontMetrics().horizontalAdvance(text->text()) / 2.0 + 2;
      const double inside = std::max(axisRect()->left() + half, std::min(rect.x(), axisRect()->right() - half));
      if (room == 0 && inside != rect.x()) {
        rect.moveLeft(inside);
        text->position->setPixelPosition(rect.center());
      }
      if (room == 0 || 2 * half <= room)
        rect.adjust(-half, -0.42 * fontMetrics().height(), half, 0.42 * fontMetrics().height());
    }
    text->setVisible(!rect.isEmpty() &&
                     std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(rect); }));
    if (text->visible()) taken.push_back(rect);
  }
}

void Canvas::updateLayout() {
  const QScopedValueRollback guard(fitting_, true);
  wrapLegend();
  wrapLabel();
  fitAxes();
  thinCaptions();
  for (const auto& [text, at] : markTexts_) {
    const double width = fontMetrics().horizontalAdvance(text->text()) + 10;
    const double line = xAxis->coordToPixel(at);
    const bool fitsRight = line + width < axisRect()->right();
    const bool inside = axisRect()->left() <= line && line <= axisRect()->right();
    const double shifted = std::min<double>(axisRect()->left() + width, axisRect()->right());
    text->position->setCoords(!fitsRight && inside && line < shifted ? xAxis->pixelToCoord(shifted) : at,
                              text->position->value());
    text->setPositionAlignment((fitsRight ? Qt::AlignLeft : Qt::AlignRight) |
                               (text->positionAlignment() & Qt::AlignVertical_Mask));
  }
}

void Canvas::resetZoom() {
  zoomed_ = false;
  replotSoon();
}

void Canvas::zoomBy(double factor) {
  xAxis->scaleRange(factor);
  yAxis->scaleRange(factor);
  replotSoon();
}

std::optional<Canvas::Hit> Canvas::hitAt(const QPointF& pixel) const {
  std::optional<Hit> hit;
  double least = HUGE_VAL;
  for (size_t s = 0; s < plottables_.size() && axisRect()->rect().contains(pixel.toPoint()); ++s) {
    const auto found = plottables_[s]->nearest(pixel);
    if (!found || found->second >= least || !plottables_[s]->visible()) continue;
    least = found->second;
    hit = {s, found->first};
  }
  return hit;
}

QPointF Canvas::pixelOf(const Hit& hit) const {
  const Series& series = *figure_.series.at(hit.series);
  return {xAxis->coordToPixel(series.x.at(hit.point)), yAxis->coordToPixel(series.y.at(hit.point))};
}

void Canvas::pointAt(const std::optional<Hit>& hit) {
  if (tracer_ == nullptr || (!hit && !tracer_->visible())) return;
  tracer_->setVisible(hit.has_value());
  if (hit) tracer_->position->setPixelPosition(pixelOf(*hit));
  tracer_->layer()->replot();
}

void Canvas::changeEvent(QEvent* event) {
  QCustomPlot::changeEvent(event);
  if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) rebuild();
}

// QCustomPlot reads the pixel ratio only once, and the window may have moved to a projector since.
void Canvas::showEvent(QShowEvent* event) {
  QCustomPlot::showEvent(event);
  setBufferDevicePixelRatio(devicePixelRatioF());
  replotSoon();
}

void Canvas::keyPressEvent(QKeyEvent* event) {
  const auto pan = [this](QCPAxis* axis, double pixels) {
    axis->setRange(axis->pixelToCoord(axis->coordToPixel(axis->range().lower) + pixels),
                   axis->pixelToCoord(axis->coordToPixel(axis->range().upper) + pixels));
    replotSoon();
  };
  switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal:
      return zoomBy(0.8);
    case Qt::Key_Minus:
      return zoomBy(1.25);
    case Qt::Key_0:
      return resetZoom();
    case Qt::Key_Left:
      return pan(xAxis, -40);
    case Qt::Key_Right:
      return pan(xAxis, 40);
    case Qt::Key_Up:
      return pan(yAxis, -40);
    case Qt::Key_Down:
      return pan(yAxis, 40);
    default:
      QCustomPlot::keyPressEvent(event);
  }
}

}  // namespace classlab::ui
