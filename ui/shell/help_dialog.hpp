// The help that comes with the program: a page for each view, and the spellings, the symbols and the keys.
#pragma once

#include <QWidget>

namespace classlab::ui {

// `page` is the name of a view, or fields, glossary or keys.
void showHelp(QWidget* parent, const QString& page);

}  // namespace classlab::ui
