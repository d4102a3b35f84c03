// Uses the real window as a person would, with clicks and keys.
#pragma once

#include <QTest>
#include <random>

#include "tests/support/scratch.hpp"
#include "ui/shell/menus.hpp"

namespace classlab::ui {

// An application with no display, whose settings and state live in a scratch folder.
class TestApplication {
 public:
  TestApplication(int& argc, char** argv);

 private:
  test::ScratchFolder home_;
  std::unique_ptr<QApplication> application_;
};

class Driver {
 public:
  Driver();

  // Throws if that does not come about in five minutes.
  static void waitUntil(const std::function<bool()>& condition);
  void settle();

  void typeField(const QString& text);
  void clickView(const std::string& name);
  void typeInto(const QString& editName, const QString& text);
  void clickButton(const QString& name);
  void clickCell(const QString& tableName, int row, int x);
  void clickPoint(const QString& plotName, size_t series, size_t point);

  // In the current view, or else anywhere in the window.
  template <class Widget>
  [[nodiscard]] Widget* find(const QString& name) {
    auto* found = current().findChild<Widget*>(name);
    if (found == nullptr) found = window.findChild<Widget*>(name);
    if (found == nullptr) throw std::runtime_error("There is no widget " + name.toStdString());
    return found;
  }
  [[nodiscard]] View& current() const { return window.view(window.workspace().view); }
  [[nodiscard]] std::string text(const QString& labelName) { return plainText(*find<QLabel>(labelName)).toStdString(); }
  [[nodiscard]] PlotWidget& plot(const QString& name) const;
  [[nodiscard]] TableView& table(const QString& name) { return dynamic_cast<TableView&>(*find<QTableView>(name)); }

  // An edit, a change of view, a click, a key or a cancel.
  void actAtRandom(std::mt19937& random);

  MainWindow window;
  Documents documents;
};

}  // namespace classlab::ui
