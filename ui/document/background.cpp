#include "ui/document/background.h"

#include "core/files/failure.h"
#include "core/files/progress.h"
#include "ui/look/widgets.h"

#include <QEventLoop>
#include <QProgressDialog>
#include <QThread>
#include <QTimer>

namespace sarex {

void runInBackground(QWidget* parent, const QString& label, const std::function<void()>& work) {
    constexpr int unnoticedMs = 120;
    Progress progress;
    std::exception_ptr thrown;
    const std::unique_ptr<QThread> thread(QThread::create([&] {
        const Progress::Scope watched(progress);
        try {
            work();
        } catch (...) {
            thrown = std::current_exception();
        }
    }));
    thread->start();
    if (!thread->wait(unnoticedMs)) {
        QProgressDialog dialog(label, Tr::tr("Cancel"), 0, 100, parent);
        dialog.setWindowModality(Qt::ApplicationModal);
        dialog.setAutoReset(false);
        dialog.show();
        QEventLoop loop;
        QTimer poll;
        QObject::connect(&poll, &QTimer::timeout, &loop, [&] {
            if (thread->isFinished() || dialog.wasCanceled())
                loop.quit();
            else
                dialog.setValue(progress.percent());
        });
        poll.start(15);
        loop.exec();
        progress.cancel();
        thread->wait();
    }
    if (thrown)
        std::rethrow_exception(thrown);
}

bool attempt(QWidget* parent, const QString& what, const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const Cancelled&) {
        return false;
    } catch (const std::bad_alloc&) {
        showProblem(parent, what, Tr::tr("There is not enough memory."));
    } catch (const std::exception& failure) {
        showProblem(parent, what, QString::fromUtf8(failure.what()));
    }
    return false;
}

} // namespace sarex
