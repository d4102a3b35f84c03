// Asking for files and saving them, without ever blocking the window.
#pragma once

#include <QWidget>
#include <filesystem>

#include "ui/jobs/jobs.hpp"

namespace classlab::ui {

using PathHandler = std::function<void(const QString&)>;

[[nodiscard]] inline std::filesystem::path pathOf(const QString& path) { return path.toStdString(); }

// The suffix of the suggested name says what kind of file it is.
void askToSave(QWidget* parent, const QString& title, const QString& suggestedName, const PathHandler& chosen);
void askToOpen(QWidget* parent, const QString& title, const QString& filter, const PathHandler& chosen);

// Makes the contents on a background thread, and writes them atomically. A failure is shown in a message.
using Contents = std::function<std::string(const Context&)>;
void saveInBackground(QWidget* parent, JobRunner& runner, const QString& path, Contents contents,
                      const Update& saved = {});

void showMessage(QWidget* parent, const QString& title, const std::string& text);
void showStatus(QWidget* parent, const QString& text);

}  // namespace classlab::ui
