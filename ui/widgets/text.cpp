#include "ui/widgets/text.hpp"

#include <QTextDocumentFragment>

namespace classlab::ui {

QLabel* makeLabel(const QString& objectName, Qt::TextFormat format) {
  auto* label = new QLabel;
  label->setObjectName(objectName);
  label->setTextFormat(format);
  label->setWordWrap(true);
  label->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::LinksAccessibleByMouse);
  QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  policy.setHeightForWidth(true);
  label->setSizePolicy(policy);
  return label;
}

QTextBrowser* makeBrowser(const QString& accessibleName) {
  auto* browser = new QTextBrowser;
  browser->setAccessibleName(accessibleName);
  browser->setOpenLinks(false);
  browser->setFrameShape(QFrame::NoFrame);
  browser->document()->setDocumentMargin(10);
  return browser;
}

QString plainText(const QLabel& label) {
  return label.textFormat() == Qt::PlainText ? label.text()
                                             : QTextDocumentFragment::fromHtml(label.text()).toPlainText();
}

}  // namespace classlab::ui
