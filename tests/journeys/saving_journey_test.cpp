#include "core/files/progress.h"
#include "core/project_file/project_file.h"
#include "core/wording/tr.h"
#include "tests/support/window/driver.h"
#include "ui/document/background.h"

#include <QTest>
#include <QtWidgets>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>
#endif

namespace sarex::test {
namespace {

/// Opens a saved project and changes it.
QString openAndEdit(Driver& user, const QString& name) {
    QString path = scratchFile(name, writeProject(oneChannel(1, 2480, 5)));
    EXPECT_TRUE(user.window.files().open(path));
    user.click("Radios", 0, "Gain");
    user.type("3\n");
    return path;
}

} // namespace

TEST(Saving, TakesTheOpenCellAndReopens) {
    Driver user(oneChannel(1, 2480, 5));
    user.click("Radios", 0, "Distance");
    user.type("12");
    user.onFileDialog(scratchPath("Gerät 1.2"));
    user.press(Qt::Key_S, Qt::ControlModifier);
    EXPECT_FALSE(user.window.isWindowModified());
    EXPECT_THAT(user.window.windowTitle(), Says("Gerät 1.2"));
    user.command("new");
    EXPECT_TRUE(user.window.findChild<QWidget*>("welcome")->isVisible());
    user.window.files().open(ProjectFiles::recentFiles().value(0));
    EXPECT_EQ(user.cell("Radios", 0, "Distance"), "12");
}

TEST(Saving, ClosingAsksFirst) {
    Driver user;
    const QString path = openAndEdit(user, "closing.sarex");
    user.onMessage("Save the changes", "Cancel");
    EXPECT_FALSE(user.window.close());
    user.onMessage("Save the changes", "Save");
    EXPECT_TRUE(user.window.close());
    EXPECT_EQ(readProject(readFile(path)).radios[0].antennas.gains, std::vector{Dbi(3)});
}

TEST(Saving, ADamagedFileLeavesTheOpenProjectAlone) {
    Driver user(oneChannel(1, 2480, 5));
    user.onMessage("damaged at line", "OK");
    EXPECT_FALSE(user.window.files().open(scratchFile("damaged.sarex", writeProject(example("tablet")).left(900))));
    EXPECT_EQ(user.project(), oneChannel(1, 2480, 5));
}

TEST(Saving, SomebodyElsesChangeIsNoticed) {
    Driver user;
    const QString path = openAndEdit(user, "shared.sarex");
    writeFile(path, writeProject(oneChannel(2, 915, 5)));
    user.onMessage("changed by somebody else", "Cancel");
    user.command("save");
    EXPECT_EQ(readProject(readFile(path)), oneChannel(2, 915, 5));
    user.onMessage("changed by somebody else", "Overwrite");
    user.command("save");
    EXPECT_EQ(readProject(readFile(path)), user.project());
}

TEST(Saving, AVanishedFolderOffersSaveAs) {
    Driver user;
    QDir(scratchPath({})).mkdir("gone");
    openAndEdit(user, "gone/project.sarex");
    QDir(scratchPath("gone")).removeRecursively();
    user.onMessage("folder does not exist", "Save As…");
    user.onFileDialog(scratchPath("rescued.sarex"));
    user.command("save");
    EXPECT_EQ(readProject(readFile(scratchPath("rescued.sarex"))), user.project());
    EXPECT_FALSE(user.window.isWindowModified());
}

#ifdef Q_OS_LINUX
namespace {

void expectOldFileAndUnsavedEdit(Driver& user, const QString& path) {
    EXPECT_EQ(readProject(readFile(path)), oneChannel(1, 2480, 5));
    EXPECT_TRUE(user.window.isWindowModified());
}

} // namespace

TEST(Saving, AFullDiskLeavesTheOldFileWhole) {
    Driver user;
    const QString path = openAndEdit(user, "full.sarex");
    std::signal(SIGXFSZ, SIG_IGN);
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit tight{300, usual.rlim_max};
    user.onDialog([&](QDialog& box) {
        setrlimit(RLIMIT_FSIZE, &usual);
        EXPECT_THAT(visibleText(box), Says("was not saved"));
        clickButton(box, "Cancel");
    });
    setrlimit(RLIMIT_FSIZE, &tight);
    user.command("save");
    setrlimit(RLIMIT_FSIZE, &usual);
    expectOldFileAndUnsavedEdit(user, path);
    EXPECT_EQ(QDir(scratchPath({})).entryList({"full.sarex*"}).size(), 1);
}

TEST(Saving, AReadOnlyFolderOrFileAndAFailedRenameLeaveTheOldFileWhole) {
    // Permissions do not bind root, so root tries as another user. In a sticky folder that user can write
    // the new file but not rename it over root's.
    const bool root = geteuid() == 0;
    const QFile::Permissions readable(0x5555);
    const QString folder = scratchPath("guarded");
    QDir().mkdir(folder);
    QFile::setPermissions(scratchPath({}), readable | QFile::WriteOwner);
    Driver user;
    const QString path = openAndEdit(user, "guarded/project.sarex");
    for (const auto& [folderMode, fileMode] : {std::pair{0555, 0666}, {0777, 0444}, {root ? 01777 : 0555, 0666}}) {
        ASSERT_EQ(chmod(path.toUtf8().constData(), fileMode) + chmod(folder.toUtf8().constData(), folderMode), 0);
        user.onMessage("was not saved", "Cancel");
        ASSERT_TRUE(!root || setresuid(65534, 65534, 0) == 0);
        user.command("save");
        ASSERT_TRUE(!root || setresuid(0, 0, 0) == 0);
        expectOldFileAndUnsavedEdit(user, path);
        EXPECT_EQ(QDir(folder).entryList(QDir::Files).size(), 1);
    }
    chmod(folder.toUtf8().constData(), 0755);
}
#endif

TEST(Saving, KilledAtAnyMomentTheFileIsTheOldOrTheNew) {
    const std::array versions{writeProject(largeProject(1000)), writeProject(largeProject(2000))};
    const QString path = scratchFile("killed.sarex", versions[0]);
    QRandomGenerator random(447498);
    std::array<int, 2> seen{};
    for (int round = 0; round < 200; ++round) {
        QProcess saver;
        saver.start(QApplication::applicationDirPath() + "/save_forever", {path});
        ASSERT_TRUE(saver.waitForReadyRead(60'000));
        QThread::usleep(random.bounded(20'000));
        saver.kill();
        saver.waitForFinished();
        const QByteArray bytes = readFile(path);
        ASSERT_TRUE(bytes == versions[0] || bytes == versions[1]) << round;
        ++seen.at(bytes == versions[0] ? 0 : 1);
    }
    EXPECT_THAT(seen, testing::Each(testing::Gt(0)));
}

TEST(Recovery, OffersBackEachWindowThatDidNotClose) {
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
    std::map<QString, QByteArray> leftBehind;
    QString path;
    {
        Driver untitled(example("tablet"));
        untitled.window.document().edit("", [](Project& project) { project.lab.name = "Edited"; });
        Driver saved;
        path = openAndEdit(saved, "recovered.sarex");
        ASSERT_TRUE(QTest::qWaitFor([&] { return folder.entryList({"*.unsaved"}).size() == 2; }, 30'000));
        EXPECT_THAT(findAbandonedWork(), testing::IsEmpty());
        for (const QFileInfo& copy : folder.entryInfoList({"*.unsaved"}))
            leftBehind[copy.filePath()] = readFile(copy.filePath());
    }
    EXPECT_THAT(findAbandonedWork(), testing::IsEmpty());
    for (const auto& [copy, bytes] : leftBehind)
        writeFile(copy, bytes);

    Driver user;
    user.onMessage("recovered", "Recover");
    user.window.offerRecovery();
    QStringList recovered;
    std::unique_ptr<MainWindow> second;
    for (QWidget* top : QApplication::topLevelWidgets()) {
        if (auto* window = dynamic_cast<MainWindow*>(top); window && window->isWindowModified()) {
            recovered << fromUtf8(window->document().project().lab.name) + window->document().origin().path;
            if (window != &user.window)
                second.reset(window);
        }
    }
    EXPECT_THAT(recovered, testing::UnorderedElementsAre("Edited", path));
    EXPECT_THAT(findAbandonedWork(), testing::IsEmpty());
}

TEST(LongWork, ShowsProgressAndCanBeCancelled) {
    Driver user;
    QTimer canceller;
    QObject::connect(&canceller, &QTimer::timeout, [] {
        if (auto* progress = qobject_cast<QProgressDialog*>(QApplication::activeModalWidget());
            progress && progress->value() == 50)
            clickButton(*progress, "Cancel");
    });
    canceller.start(5);
    const auto endless = [] {
        for (;; QThread::msleep(1))
            reportProgress(1, 2);
    };
    EXPECT_THROW(runInBackground(&user.window, "Working", endless), Cancelled);
}

} // namespace sarex::test
