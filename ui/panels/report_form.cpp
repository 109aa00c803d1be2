#include "ui/panels/report_form.h"

#include "core/files/files.h"
#include "core/letter/formal_report.h"
#include "core/pdf/pages/images.h"
#include "ui/document/background.h"
#include "ui/document/lab_profile.h"
#include "ui/look/icons.h"
#include "ui/look/widgets.h"
#include "ui/panels/sheet_panel.h"

#include <QCoreApplication>
#include <QMenu>
#include <QPushButton>
#include <QStatusTipEvent>

namespace sarex {
namespace {

FormFields::TextOf ofLab(std::string Lab::*field) {
    return [field](Project& project) -> std::string& { return project.lab.*field; };
}

FormFields::TextOf ofReport(std::string ReportDetails::*field) {
    return [field](Project& project) -> std::string& { return project.report.*field; };
}

QPushButton* buttonFor(const QString& text, const std::function<void()>& run) {
    auto* button = new QPushButton(text);
    QObject::connect(button, &QPushButton::clicked, button, run);
    return button;
}

void showThumbnail(QLabel* label, const std::string& file) {
    label->clear();
    try {
        if (!file.empty())
            label->setPixmap(QPixmap::fromImage(readImage(QByteArray::fromStdString(file))
                                                    .scaled(70, 24, Qt::KeepAspectRatio, Qt::SmoothTransformation)));
    } catch (const std::exception&) {
        label->setText(Tr::tr("Damaged"));
    }
}

QWidget* logoRow(FormFields& fields) {
    auto* picture = new QLabel;
    QPushButton* choose = buttonFor(Tr::tr("Choose…"), [&fields] {
        fields.chooseImage(Tr::tr("Logo"), logoPixels,
                           [](Project& project, std::string file) { project.lab.logo = std::move(file); });
    });
    QPushButton* remove = buttonFor(Tr::tr("Remove"), [&fields] {
        fields.document().edit(Tr::tr("Logo"), [](Project& project) { project.lab.logo.clear(); });
    });
    fields.bind([picture, remove, shown = std::string()](Project& project) mutable {
        remove->setEnabled(!project.lab.logo.empty());
        if (shown != project.lab.logo)
            showThumbnail(picture, shown = project.lab.logo);
    });
    return inRow(Tr::tr("Logo"), {choose, remove, picture});
}

QWidget* marksRow(FormFields& fields) {
    const QString name = Tr::tr("Marks");
    QLabel* count = plainLabel({});
    QPushButton* add = buttonFor(Tr::tr("Add…"), [&fields, name] {
        fields.chooseImage(name, emblemPixels,
                           [](Project& project, std::string file) { project.lab.marks.append(std::move(file)); });
    });
    QPushButton* remove = buttonFor(Tr::tr("Remove"), [&fields, name] {
        fields.document().edit(name, [](Project& project) { project.lab.marks = {}; });
    });
    fields.bind([count, remove](Project& project) {
        remove->setEnabled(!project.lab.marks.empty());
        count->setText(project.lab.marks.empty() ? QString() : QString::number(project.lab.marks.size()));
    });
    return inRow(name, {add, remove, count});
}

QWidget* profileRow(Document& document) {
    auto* more = new QPushButton(Tr::tr("Profile"));
    const auto announce = [more](const QString& text) {
        QStatusTipEvent tip(text);
        QCoreApplication::sendEvent(more->window(), &tip);
    };
    QPushButton* save = buttonFor(Tr::tr("Save as Lab Profile"), [&document, announce] {
        profile::saveFrom(document.project());
        announce(Tr::tr("The lab profile is saved. New projects start with it."));
    });
    save->setToolTip(plainTip(
        Tr::tr("Fills each new project with this lab, these signatories, and this layout, paper and marking.")));
    auto* menu = new QMenu(more);
    const QString filter = Tr::tr("Lab profiles (*.sarexlab)");
    QAction* use = menu->addAction(Tr::tr("Use Lab Profile"), more,
                                   [&document] { document.edit(Tr::tr("Use Lab Profile"), profile::applyTo); });
    menu->addAction(Tr::tr("Export for a Colleague…"), more,
                    [&document, more, filter] {
                        if (const QString path = chooseFileToWrite(more, Tr::tr("Export"), "lab.sarexlab", filter);
                            !path.isEmpty())
                            attempt(more, Tr::tr("“%1” was not saved.").arg(path),
                                    [&] { writeFile(path, profile::fileFrom(document.project())); });
                    })
        ->setObjectName("exportProfile");
    menu->addAction(Tr::tr("Import…"), more,
                    [&document, more, filter, announce] {
                        if (const QString path = chooseFileToOpen(more, Tr::tr("Import"), filter); !path.isEmpty())
                            attempt(more, Tr::tr("“%1” cannot be opened.").arg(path), [&] {
                                profile::adopt(readFile(path));
                                document.edit(Tr::tr("Use Lab Profile"), profile::applyTo);
                                announce(Tr::tr("The lab profile is saved. New projects start with it."));
                            });
                    })
        ->setObjectName("importProfile");
    QObject::connect(menu, &QMenu::aboutToShow, use, [use] { use->setEnabled(profile::exists()); });
    more->setMenu(menu);
    return inRow({}, {save, more});
}

} // namespace

QWidget* labGroup(FormFields& fields) {
    return formGroup(Tr::tr("Lab"), {fields.line(Tr::tr("Lab name"), ofLab(&Lab::name)),
                                     fields.lines(Tr::tr("Address"), ofLab(&Lab::address), limits::addressLength, 2),
                                     logoRow(fields), profileRow(fields.document())});
}

QWidget* labReportGroup(FormFields& fields) {
    QLineEdit* title = fields.line(Tr::tr("Title"), ofLab(&Lab::reportTitle));
    title->setPlaceholderText(usualReportTitle());
    return formGroup(
        Tr::tr("The lab's report texts"),
        {title, fields.lines(Tr::tr("Accreditation"), ofLab(&Lab::accreditation), limits::addressLength, 2),
         marksRow(fields), fields.lines(Tr::tr("Introduction"), ofLab(&Lab::introduction), limits::textLength),
         fields.lines(Tr::tr("Statements"), ofLab(&Lab::statements), limits::textLength, 6, usualStatements())});
}

QWidget* itemGroup(FormFields& fields) {
    const auto supplied = [&](const QString& name, bool CustomerData::*kind) {
        return fields.tick(name, [kind](Project& project) -> bool& { return project.report.fromCustomer.*kind; });
    };
    QLineEdit* source = fields.line(Tr::tr("Source of the powers"), ofReport(&ReportDetails::powersSource));
    source->setPlaceholderText(Tr::tr("the test report's number"));
    return formGroup(
        Tr::tr("Client and item"),
        {fields.lines(Tr::tr("Applicant's address"), ofReport(&ReportDetails::applicantAddress), limits::addressLength,
                      2),
         fields.line(Tr::tr("Manufacturer"), ofReport(&ReportDetails::manufacturer)),
         fields.lines(Tr::tr("Its address"), ofReport(&ReportDetails::manufacturerAddress), limits::addressLength, 2),
         fields.lines(Tr::tr("Description"), ofReport(&ReportDetails::description), limits::textLength),
         fields.line(Tr::tr("Power supply"), ofReport(&ReportDetails::supply)),
         fields.line(Tr::tr("Sample received"), ofReport(&ReportDetails::received), Field::Received), source,
         plainLabel(Tr::tr("The customer supplied:")), supplied(Tr::tr("Description"), &CustomerData::description),
         supplied(Tr::tr("Antennas"), &CustomerData::antennas),
         supplied(Tr::tr("Tune-up power"), &CustomerData::declaredPowers),
         supplied(Tr::tr("Distances"), &CustomerData::distances)});
}

QWidget* picturesPanel(FormFields& fields) {
    auto* panel = new SheetPanel(fields.document(), pictureSheet());
    panel->addButton(Tr::tr("Add…"), iconOf(Symbol::Add), [&fields, panel] {
        fields.chooseImage(Tr::tr("Pictures"), figurePixels, [](Project& project, std::string file) {
            project.report.pictures.append({{}, std::move(file)});
        });
        panel->view()->goTo(fields.document().project().report.pictures.size() - 1, 0);
        panel->view()->setFocus();
    });
    panel->addButton(Tr::tr("Remove"), iconOf(Symbol::Remove), [&fields, panel] {
        if (const Line* line = panel->view()->currentLine(); line && panel->view()->commitEditor())
            fields.document().edit(Tr::tr("Pictures"), [index = static_cast<int>(panel->view()->currentLine()->key) -
                                                                1](Project& project) {
                project.report.pictures.removeIf(
                    [gone = &project.report.pictures[index]](const Picture& each) { return &each == gone; });
            });
    });
    return panel;
}

} // namespace sarex
