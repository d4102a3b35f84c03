// The menu bar, and with it every shortcut.
#pragma once

#include "ui/shell/documents.hpp"

namespace classlab::ui {

void addMenus(MainWindow& window, Documents& documents);

}  // namespace classlab::ui
