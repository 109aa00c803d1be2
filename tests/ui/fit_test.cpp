#include "core/device/editing.h"
#include "tests/support/window/driver.h"
#include "ui/dialogs/confirm_dialog.h"
#include "ui/look/widgets.h"

#include <QTest>
#include <QtWidgets>

namespace sarex::test {
namespace {

QString nameOf(const QWidget& widget) {
    return widget.metaObject()->className() +
           (" “" + widget.property("text").toString() + widget.accessibleName() + "”");
}

/// A page that scrolls may be taller than its pane, but not wider.
QRect roomFor(const QWidget& widget) {
    QRect room = widget.rect();
    for (const QWidget* parent = widget.parentWidget(); parent && parent->window() == widget.window();
         parent = parent->parentWidget()) {
        QRect bounds(widget.mapFrom(parent, QPoint()), parent->size());
        const auto* area = qobject_cast<const QScrollArea*>(parent->parentWidget());
        if (area)
            return room & QRect(bounds.left(), room.top(), bounds.width(), room.height());
        room &= bounds;
    }
    return room;
}

bool lacksRoom(const QWidget& widget) {
    const QSize room = roomFor(widget).size();
    if (dynamic_cast<const ShortenedLabel*>(&widget))
        return false; // It repeats a name that a table shows.
    if (const auto* label = qobject_cast<const QLabel*>(&widget); label && label->wordWrap())
        return room.width() < widget.width() || room.height() < label->heightForWidth(room.width());
    if (const auto* box = qobject_cast<const QComboBox*>(&widget))
        return room.width() < box->fontMetrics().horizontalAdvance(box->currentText()) + 26 ||
               room.height() < box->fontMetrics().height();
    const QSize need = qobject_cast<const QLineEdit*>(&widget) ? widget.minimumSizeHint() : widget.sizeHint();
    return room.width() < need.width() || room.height() < need.height();
}

QStringList faultsOfTable(SheetView& view) {
    QStringList faults;
    const SheetModel& model = view.sheetModel();
    const QFontMetrics metrics = view.fontMetrics();
    if (roomFor(view) != view.rect() || view.viewport()->height() < view.rowHeight(0))
        faults << nameOf(view) + " is cut off";
    for (int c = 0; c < model.columnCount(); ++c) {
        const SheetColumn& column = model.columns()[c];
        const QString place = nameOf(view) + ", " + column.title.simplified();
        const bool mustShow = c == 0 || column.title == Tr::tr("Verdict");
        if (view.isColumnHidden(c)) {
            if (mustShow)
                faults << place + " is out of sight";
            continue;
        }
        const QSize title = metrics.size(0, column.title);
        if (view.columnViewportPosition(c) + view.columnWidth(c) > view.viewport()->width() ||
            title.width() + 6 > view.columnWidth(c) || title.height() > view.horizontalHeader()->height())
            faults << place + " is clipped";
        for (int row = 0; mustShow && row < std::min(model.rowCount(), 12); ++row) {
            const QModelIndex cell = model.index(row, c);
            if (metrics.horizontalAdvance(cell.data().toString()) + (c == 0 ? 6 : 24) > view.columnWidth(c))
                faults << place + " cuts " + cell.data().toString();
        }
    }
    return faults;
}

QStringList faultsOf(const QWidget& window) {
    QStringList faults;
    QList<const QWidget*> seen;
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        auto* table = qobject_cast<SheetView*>(widget);
        const bool hasWords = widget->inherits("QLabel") || widget->inherits("QAbstractButton") ||
                              widget->inherits("QComboBox") || widget->inherits("QLineEdit") ||
                              widget->inherits("QTabBar");
        if (!widget->isVisible() || !(table || hasWords) || widget->inherits("QTableCornerButton") ||
            widget->parentWidget()->inherits("QLineEdit"))
            continue;
        if (table)
            faults << faultsOfTable(*table);
        else if (lacksRoom(*widget) || widget->objectName() == "qt_toolbar_ext_button")
            faults << nameOf(*widget) + " is clipped";
        const auto inSight = [&](const QWidget* each) {
            return each->visibleRegion().boundingRect().translated(each->mapTo(&window, QPoint()));
        };
        for (const QWidget* other : seen)
            if (!other->isAncestorOf(widget) && inSight(other).intersects(inSight(widget)))
                faults << nameOf(*widget) + " overlaps " + nameOf(*other);
        seen << widget;
    }
    return faults;
}

Project largeFailingDevice() {
    Project project = example("tablet");
    IdSource ids(project);
    for (const Radio& radio : example("dual-band-module").radios) {
        Radio& added = project.radios.append(renewed(radio, ids));
        added.placements = project.radios[0].placements;
    }
    project.chosenRules = {fccD01, canada, europe};
    project.letter.layout = layoutNamed("report");
    return project;
}

/// In reading order: no step of the Tab key goes up, unless it also goes on to a column further right.
QStringList faultsOfTabOrder(const QDialog& dialog) {
    QStringList faults;
    const QWidget* previous = nullptr;
    const auto placeOf = [&](const QWidget* widget) {
        return widget->rect().translated(widget->mapTo(&dialog, QPoint()));
    };
    int backwards = 0;
    QList<const QWidget*> stops;
    for (const QWidget* next = dialog.nextInFocusChain(); next != &dialog; next = next->nextInFocusChain())
        if (next->isVisible() && next->isEnabled() && (next->focusPolicy() & Qt::TabFocus) && !next->focusProxy() &&
            dialog.isAncestorOf(next))
            stops << next;
    previous = stops.back();
    for (const QWidget* stop : stops) {
        const QRect from = placeOf(previous);
        const QRect to = placeOf(stop);
        const bool amongButtons =
            stop->parentWidget() == previous->parentWidget() && stop->parentWidget()->inherits("QDialogButtonBox");
        if (!amongButtons && !previous->isAncestorOf(stop) && to.top() < from.bottom() && to.left() < from.right()) {
            ++backwards;
            faults << nameOf(*previous) + " goes back to " + nameOf(*stop);
        }
        previous = stop;
    }
    // One step leads from the last back to the first.
    return backwards > 1 ? faults : QStringList();
}

} // namespace

class Fit : public testing::TestWithParam<const char*> {};

TEST_P(Fit, NothingIsClippedOrOverlappedOnAnyPage) {
    QTranslator translator;
    ASSERT_EQ(translator.load(QString(":/translations/sarex_%1.qm").arg(GetParam())), GetParam() != std::string("en"));
    QApplication::installTranslator(&translator);
    // Less the title bar and the task bar.
    for (const QSize size : {QSize(1366, 768 - 70), QSize(1920, 1080 - 70)}) {
        Driver user;
        user.window.resize(size);
        QTest::qWait(30);
        EXPECT_THAT(faultsOf(user.window), testing::IsEmpty()) << "start page";
        for (const Project& project : {largeFailingDevice(), example("mimo-gateway")}) {
            user.window.document().replace(std::make_shared<Snapshot>(project), {}, false);
            for (int tab = 0; tab < user.window.workspace().tabs()->count(); ++tab) {
                user.window.workspace().openTab(tab);
                if (!user.window.workspace().previewSide()->isVisible())
                    user.command("preview");
                // Tables fit their columns a moment after a change.
                QTest::qWait(60);
                EXPECT_TRUE(QTest::qWaitFor([&] { return faultsOf(user.window).isEmpty(); }, 1500))
                    << size.width() << ", tab " << tab << ": " << faultsOf(user.window).join("; ").toStdString();
                EXPECT_EQ(user.window.size(), size);
            }
        }
    }
}

TEST_P(Fit, EveryDialogFitsAndItsTabKeyFollowsTheReadingOrder) {
    QTranslator translator;
    ASSERT_EQ(translator.load(QString(":/translations/sarex_%1.qm").arg(GetParam())), GetParam() != std::string("en"));
    QApplication::installTranslator(&translator);
    Driver user(example("three-market-remote"));
    const auto inspect = [](QDialog& dialog) {
        QTest::qWait(60);
        EXPECT_THAT(faultsOf(dialog) + faultsOfTabOrder(dialog), testing::IsEmpty())
            << dialog.windowTitle().toStdString();
        EXPECT_TRUE(dialog.width() <= 1366 && dialog.height() <= 700) << dialog.windowTitle().toStdString();
        dialog.reject();
    };
    for (const char* command : {"addRadio", "exportLetter", "exportWord", "reviewWord"}) {
        user.onDialog(inspect);
        user.command(command);
    }
    user.onDialog(inspect);
    user.paste("Mode\tMHz\tTune-up (dBm)\tDistance (mm)\tOther\nLE\t2402\t3\t5\t17\n");
    user.onDialog(inspect);
    confirmFigures(user.window.document(), &user.window);
    const QString letter = scratchFile("fit.pdf", pdfOf(example("smartwatch")));
    for (const char* command : {"verify", "countersign"}) {
        user.onFileDialog(letter);
        user.onDialog(inspect);
        user.command(command);
    }
    user.onDialog([&](QDialog& dialog) {
        dialog.findChild<QCheckBox*>("digitally")->click();
        user.onDialog(inspect);
        clickButton(dialog, Tr::tr("Create…"));
        inspect(dialog);
    });
    user.window.document().replace(std::make_shared<Snapshot>(example("smartwatch")), {}, false);
    user.command("exportLetter");
}

INSTANTIATE_TEST_SUITE_P(Languages, Fit, testing::Values("en", "de", "ko", "zh_CN"),
                         [](const auto& each) { return each.param; });

} // namespace sarex::test
