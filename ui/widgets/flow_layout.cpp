#include "ui/widgets/flow_layout.hpp"

namespace classlab::ui {

void FlowLayout::setGeometry(const QRect& rect) {
  QLayout::setGeometry(rect);
  arrange(rect, true);
}

int FlowLayout::arrange(const QRect& rect, bool move) const {
  constexpr int gap = 10;
  int height = 0;
  for (const QLayoutItem* item : items_) height = std::max(height, item->sizeHint().height());
  QPoint at = rect.topLeft();
  for (QLayoutItem* item : items_) {
    if (item->isEmpty()) continue;
    const int width = std::min(item->sizeHint().width(), rect.width());
    if (at.x() > rect.left() && at.x() + width > rect.right() + 1) at = {rect.left(), at.y() + height + 4};
    if (move) item->setGeometry({at, QSize(width, height)});
    at.rx() += width + gap;
  }
  return at.y() + height - rect.top();
}

}  // namespace classlab::ui
