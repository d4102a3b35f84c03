#include "ui/shell/lesson_panel.hpp"

#include <QDir>
#include <QLineEdit>
#include <QScrollBar>
#include <QShortcut>
#include <QVBoxLayout>

#include "core/classroom/quantities.hpp"
#include "core/classroom/tutor.hpp"
#include "core/input/numbers.hpp"
#include "core/text/notation.hpp"
#include "ui/widgets/text.hpp"
#include "ui/widgets/theme.hpp"

namespace classlab::ui {

QStringList builtInLessons() {
  QStringList paths;
  for (const QFileInfo& file : QDir(":/lessons").entryInfoList(QDir::Files, QDir::Name)) paths.append(file.filePath());
  return paths;
}

LessonPanel::LessonPanel(JobRunner& runner)
    : runner_(runner),
      heading_(makeLabel("lessonHeading")),
      body_(new QScrollArea),
      back_(new QPushButton("Back (F7)")),
      next_(new QPushButton) {
  setAccessibleName("Lesson");
  body_->setWidgetResizable(true);
  body_->setFrameShape(QFrame::NoFrame);
  body_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  auto* close = new QPushButton("Close");
  close->setObjectName("lessonClose");
  back_->setObjectName("lessonBack");
  next_->setObjectName("lessonNext");

  // A button's own shortcut clicks late, and loses a second press.
  connect(new QShortcut(Qt::Key_F7, this), &QShortcut::activated, back_, &QPushButton::click);
  connect(new QShortcut(Qt::Key_F8, this), &QShortcut::activated, next_, &QPushButton::click);
  connect(back_, &QPushButton::clicked, this, [this] {
    leaveStep();
    showStep(index_ - 1);
  });
  connect(next_, &QPushButton::clicked, this, [this] {
    leaveStep();
    index_ + 1 < lesson_.steps.size() ? showStep(index_ + 1) : showSummary();
  });
  connect(close, &QPushButton::clicked, this, [this] { onClose(); });
  connect(new QShortcut(Qt::Key_F6, this), &QShortcut::activated, this, &LessonPanel::focusAnswer);

  auto* buttons = new QHBoxLayout;
  for (QPushButton* button : {close, back_, next_}) {
    button->setAutoDefault(true);
    buttons->addWidget(button);
  }
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(0, 4, 8, 0);
  layout->addWidget(heading_);
  layout->addWidget(body_, 1);
  layout->addLayout(buttons);
}

void LessonPanel::play(Lesson lesson) {
  lesson_ = std::move(lesson);
  attempts_.clear();
  for (const LessonStep& step : lesson_.steps) attempts_.emplace_back(step.questions.size());
  showStep(0);
}

void LessonPanel::showStep(size_t index) {
  index_ = index;

  const LessonStep& step = lesson_.steps.at(index);
  heading_->setText(
      QString("<b>%1</b><br>Page %2 of %3")
          .arg(html(elided(lesson_.title, 200)), QString::number(index + 1), QString::number(lesson_.steps.size())));
  back_->setEnabled(index > 0);
  next_->setText(index + 1 < lesson_.steps.size() ? "Next (F8)" : "Finish (F8)");

  next_->setEnabled(true);
  QVBoxLayout* layout = newPage(Document().add(Block::heading, step.title).append(step.text));
  for (size_t k = 0; k < step.questions.size(); ++k)
    layout->addWidget(makeQuestion(step.questions[k], attempts_[index][k]));
  layout->addStretch();
  body_->setWidget(layout->parentWidget());
  onStep(step);
  focusAnswer();
}

void LessonPanel::leaveStep() {
  if (index_ < lesson_.steps.size()) onLeave(lesson_.steps[index_]);
}

// As by the Tab key, which selects an earlier answer.
void LessonPanel::focusAnswer() {
  QWidget* guess = body_->widget()->findChild<QLineEdit*>();
  (guess != nullptr ? guess : next_)->setFocus(Qt::TabFocusReason);
}

QVBoxLayout* LessonPanel::newPage(const Document& text) {
  auto* page = new QWidget;
  page->setAutoFillBackground(true);
  page->setBackgroundRole(QPalette::Base);
  auto* layout = new QVBoxLayout(page);
  QLabel* label = makeLabel("lessonText");
  label->setText(qs(to_html(text)));
  layout->addWidget(label);
  return layout;
}

void LessonPanel::showSummary() {
  index_ = lesson_.steps.size();
  Document lines;
  size_t asked = 0;
  size_t solved = 0;
  for (size_t i = 0; i < lesson_.steps.size(); ++i) {
    std::string line = fmt::format("**{}.** {}", i + 1, lesson_.steps[i].title);
    for (const Attempt& attempt : attempts_[i]) {
      ++asked;
      solved += attempt.right ? 1 : 0;
      if (attempt.right)
        line += attempt.wrong == 0 ? ": ✓ right at once"
                                   : ": ✓ right after " + counted(static_cast<u64>(attempt.wrong), "wrong answer");
      else if (attempt.shown)
        line += ": the answer was shown";
      else
        line += attempt.wrong > 0 ? ": ✗ not solved, after " + counted(static_cast<u64>(attempt.wrong), "wrong answer")
                                  : ": not answered";
    }
    lines.say(line);
  }
  Document text;
  text.add(Block::heading, "Summing up");
  if (asked > 0) text.say(fmt::format("You solved {} of {}.", solved, counted(asked, "question")));
  QVBoxLayout* layout = newPage(text.append(lines).say(
      "Back returns to any page, with your answers. The Lessons menu has the rest of the course."));
  layout->addStretch();
  body_->setWidget(layout->parentWidget());
  heading_->setText("<b>" + html(elided(lesson_.title, 200)) + "</b><br>Finished");
  back_->setEnabled(true);
  findChild<QPushButton*>("lessonClose")->setFocus();
  next_->setEnabled(false);
}

void LessonPanel::mark(const Question& question, Attempt& attempt, bool give) {
  const std::string hint =
      question.hints.empty() ? quantity_hint(question.quantity)
                             : question.hints[std::min(static_cast<size_t>(attempt.wrong), question.hints.size() - 1)];
  const Work work = [=, this, &attempt, typed = attempt.typed.toStdString(),
                     view = lesson_.steps.at(index_).view](Task& task) -> Update {
    const std::optional<Integer> offered = give ? std::nullopt : std::optional(read_integer(typed, "The answer"));
    Study study(read_field(question.field, task.context));
    const Integer answer = compute_quantity(study, question.quantity, task.context);
    const bool right = offered == answer;
    const Document words = give || right ? quantity_working(study, question.quantity, view, task.context)
                                         : Document().say("**Hint.** " + hint);
    return [=, this, &attempt] {
      attempt.right = attempt.right || (right && !attempt.shown);
      attempt.shown = attempt.shown || give;
      attempt.wrong += give || right || attempt.right ? 0 : 1;
      attempt.reply = right ? coloured("✓ Right.", statusColour(Status::proved, palette()))
                            : coloured("✗ Not that. Try again.", alarmColour(palette()));
      if (give) attempt.reply = "The answer is " + qs(elided(pretty(answer), 200)) + ".";
      attempt.working = qs(to_html(words));
      showAttempt(attempt);
    };
  };
  attempt.reply = "Checking…";
  showAttempt(attempt);
  if (!attempt.job) attempt.job = std::make_shared<JobSlot>(runner_);
  attempt.job->start(work, [this, &attempt](const std::exception_ptr& failure) {
    attempt.reply = qs(failureText(failure)).toHtmlEscaped();
    showAttempt(attempt);
  });
}

void LessonPanel::showAttempt(const Attempt& attempt) {
  if (index_ == lesson_.steps.size()) return showSummary();
  if (attempt.replyLabel == nullptr) return;
  attempt.replyLabel->setText(attempt.reply);
  attempt.workingLabel->setText(attempt.working);
  QTimer::singleShot(30, attempt.replyLabel.data(), [this, box = attempt.replyLabel->parentWidget()] {
    const int below = box->geometry().bottom() - body_->viewport()->height() + 8;
    body_->verticalScrollBar()->setValue(std::min(below, box->y()));
  });
}

QWidget* LessonPanel::makeQuestion(const Question& question, Attempt& attempt) {
  QLabel* prompt = makeLabel("question");
  prompt->setText("<b>Question.</b> " + html(question.text));
  auto* guess = new QLineEdit(attempt.typed);
  guess->setObjectName("guess");
  guess->setAccessibleName("Your answer");
  guess->setPlaceholderText("an integer (F6)");
  auto* check = new QPushButton("Check");
  auto* reveal = new QPushButton("Show");
  reveal->setObjectName("reveal");
  for (QPushButton* button : {check, reveal}) button->setAutoDefault(true);
  reveal->setToolTip("The answer, with its working");
  QLabel* reply = makeLabel("reply");
  QLabel* working = makeLabel("working");
  reply->setText(attempt.reply);
  working->setText(attempt.working);

  attempt.replyLabel = reply;
  attempt.workingLabel = working;

  const auto ask = [this, &question, &attempt](bool give) { mark(question, attempt, give); };
  connect(guess, &QLineEdit::textChanged, reply, [&attempt](const QString& text) { attempt.typed = text; });
  connect(guess, &QLineEdit::returnPressed, reply, [ask, guess] {
    guess->selectAll();
    ask(false);
  });
  connect(check, &QPushButton::clicked, reply, [ask] { ask(false); });
  connect(reveal, &QPushButton::clicked, reply, [ask] { ask(true); });

  auto* box = new QWidget;
  auto* grid = new QGridLayout(box);
  grid->setContentsMargins(0, 6, 0, 0);
  grid->addWidget(prompt, 0, 0, 1, 3);
  grid->addWidget(guess, 1, 0);
  grid->addWidget(check, 1, 1);
  grid->addWidget(reveal, 1, 2);
  grid->addWidget(reply, 2, 0, 1, 3);
  grid->addWidget(working, 3, 0, 1, 3);
  return box;
}

}  // namespace classlab::ui
