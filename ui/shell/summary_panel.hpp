// The field at a glance, beside every view. It runs the summary, and keeps it in the session.
#pragma once

#include <QTextBrowser>

#include "ui/views/session.hpp"

namespace classlab::ui {

class SummaryPanel : public QTextBrowser {
 public:
  SummaryPanel(Session& session, Update changed);

  void start();  // for the session's field
  void addFirstFactor(const std::string& digits);
  void add(const Answer& answer);  // from a view

 protected:
  void changeEvent(QEvent* event) override;

 private:
  void take(const Summary& summary);
  void redraw();

  Session& session_;
  Update changed_;
  JobSlot job_;
  JobSlot unitJob_;
  std::vector<Answer> reported_;
  std::string firstFactor_;
};

}  // namespace classlab::ui
