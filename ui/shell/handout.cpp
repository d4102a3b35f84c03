#include "ui/shell/handout.hpp"

#include <QBuffer>
#include <QEventLoop>
#include <QPdfWriter>
#include <QTextDocument>

#include "ui/widgets/text.hpp"

namespace classlab::ui {

std::string handoutPdf(Document document, const std::map<std::string, QImage>& pictures) {
  std::erase_if(document.blocks,
                [&](const Block& block) { return block.kind == Block::figure && !pictures.contains(block.text); });
  const QEventLoop dispatcher;  // a text's layout starts timers, which a bare thread does not have
  QBuffer buffer;
  buffer.open(QBuffer::WriteOnly);
  {
    QPdfWriter writer(&buffer);
    writer.setCreator("Classlab");
    writer.setTitle(qs(plain_text(document.blocks.at(0).text)));
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({});
    writer.setResolution(300);
    QTextDocument text;
    text.setDefaultFont(QFont("DejaVu Sans", 9));
    for (const auto& [name, image] : pictures) text.addResource(QTextDocument::ImageResource, QUrl(qs(name)), image);
    text.setHtml(qs(to_html(document, 600)));
    text.print(&writer);
  }
  return buffer.data().toStdString();
}

}  // namespace classlab::ui
