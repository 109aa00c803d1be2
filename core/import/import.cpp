#include "core/import/import.h"

#include "core/device/editing.h"
#include "core/device/limits.h"
#include "core/files/failure.h"
#include "core/files/project_size.h"
#include "core/import/device_builder.h"
#include "core/import/device_updater.h"
#include "core/import/ledger/ledger.h"
#include "core/import/rows/across_rows.h"
#include "core/import/rows/channel_lookup.h"
#include "core/import/shape/grid.h"
#include "core/own_table/own_columns.h"
#include "core/wording/tr.h"

namespace sarex {
namespace {

/// Also where that is what a question may turn out to give.
template <class Test>
bool mayHave(const std::vector<Column>& columns, Test test) {
    return std::ranges::any_of(columns, [&](const Column& column) {
        return test(column.role) || std::ranges::any_of(column.choices, test, &Answer::role);
    });
}

bool isDistance(Role role) {
    return role == Role::Distance;
}

class Importer {
public:
    Importer(const Shape& shape, const Supplement& supplement) : shape_(shape), supplement_(supplement) {}

    Import run() {
        result_.take(shape_);
        for (const QString& name : supplement_.otherSheets)
            result_.remark(ImportRemark::Kind::UnusedSheet, name);
        try {
            if (!readAsExported())
                readParts();
            gatherLedger();
            if (result_.ok())
                build();
        } catch (const Failure& failure) {
            result_.error(failure.message());
        }
        return std::move(result_);
    }

private:
    /// False for any table but one of Sarex's own, as it was written.
    bool readAsExported() {
        const bool isAnswered =
            std::ranges::any_of(supplement_.answers, [](const auto& ofPart) { return !ofPart.second.empty(); });
        std::optional<std::vector<Record>> records;
        if (shape_.parts.size() == 1 && shape_.notes.empty() && !isAnswered)
            records = readOwnRecords(shape_.parts.front());
        if (!records)
            return false;
        result_.columns = {columnsAsHeaded(shape_.parts.front())};
        for (Record& record : *records)
            if (record.hasRadio() && !record.placement.distance)
                record.placement.distance = supplement_.distance;
        std::erase_if(*records, [this](const Record& record) {
            return !record.hasRadio() && (supplement_.updated || !supplement_.needsDistance);
        });
        tables_.push_back(std::move(*records));
        return true;
    }

    void readParts() {
        for (int part = 0; part < std::ssize(shape_.parts); ++part) {
            result_.columns.push_back(recogniseColumns(
                shape_.parts[part], supplement_.answers.contains(part) ? supplement_.answers.at(part) : Answers()));
            if (shape_.parts[part].headerTexts().contains(channelsLeftOutHeader))
                result_.remark(ImportRemark::Kind::ChannelsLeftOut, {});
        }
        if (!shape_.errors.isEmpty())
            return;
        for (int part = 0; part < std::ssize(shape_.parts); ++part) {
            const Listing& listing = shape_.parts[part];
            std::vector<Column>& columns = result_.columns[part];
            std::vector<Record>& records = tables_.emplace_back(readRecords(listing, columns, result_));
            if (std::ranges::count(columns, Standing::Question, &Column::standing) == 0)
                lookUpFrequencies(records, listing, columns, supplement_.radio, result_);
            supplyDistance(listing, columns, records);
            if (!supplement_.updated)
                checkWhole(columns, records);
            joinAntennaRows(records, result_);
            spreadWorstFigures(records, result_);
        }
        if (tables_.size() > 1 && !supplement_.updated)
            borrowAmongTables(tables_, result_);
        for (int part = 0; part < std::ssize(tables_) && result_.errors.isEmpty(); ++part) {
            if (std::ranges::count(result_.columns[part], Standing::Question, &Column::standing) == 0)
                auditResults(shape_.parts[part], result_.columns[part], tables_[part], result_);
            auditOpenColumns(shape_.parts[part], result_.columns[part], tables_[part], result_);
        }
    }

    /// A distance from a note gives way to a smaller one from the user. One from a cell does not.
    void supplyDistance(const Listing& listing, const std::vector<Column>& columns,
                        std::vector<Record>& records) const {
        bool hasCells = false;
        for (int c = 0; c < std::ssize(columns); ++c)
            hasCells = hasCells || (isDistance(columns[c].role) && listing.headers[c].source != Source::Note);
        for (Record& record : records) {
            std::optional<Millimetres>& distance = record.placement.distance;
            if (supplement_.distance && (!distance || (!hasCells && supplement_.distance < distance)))
                distance = supplement_.distance;
        }
    }

    void checkWhole(const std::vector<Column>& columns, const std::vector<Record>& records) {
        const bool awaitsAnswer = std::ranges::count(columns, Standing::Question, &Column::standing) > 0;
        const bool hasFrequency =
            mayHave(columns, [](Role role) { return role == Role::Frequency; }) ||
            std::ranges::any_of(records, [](const Record& record) { return !record.frequencies.empty(); });
        if (!hasFrequency && !awaitsAnswer)
            result_.error(Tr::tr("No column holds a frequency. Name one “Frequency (MHz)”."));
        if (!mayHave(columns, isPower))
            result_.error(Tr::tr("No column holds a power. Name one “Tune-up (dBm)”, for example."));
        const bool anyDistance =
            std::ranges::any_of(result_.columns, [](const auto& some) { return mayHave(some, isDistance); });
        if (supplement_.needsDistance && !supplement_.distance && !anyDistance)
            result_.error(Tr::tr("No column holds the separation distance. Name one “Distance (mm)”, or give one "
                                 "distance for all rows."));
    }

    void gatherLedger() {
        QStringList unused;
        for (int part = 0; part < std::ssize(shape_.parts); ++part) {
            const Listing& listing = shape_.parts[part];
            for (int c = 0; c < listing.columnCount(); ++c) {
                const Column& column = result_.columns[part][c];
                if (column.standing == Standing::Question)
                    result_.questions.push_back({part, c, listing.nameOf(c), column.doubt, column.choices});
                else if (!column.notice.isEmpty())
                    result_.notice(column.notice);
                if (column.standing == Standing::Open)
                    unused << "“" + excerpt(listing.nameOf(c)) + "”";
            }
        }
        unused.removeDuplicates();
        if (!unused.isEmpty())
            result_.notice(Tr::tr("Columns not used: %1.").arg(unused.join(", ")));
    }

    void build() {
        std::vector<Record> records;
        for (std::vector<Record>& table : tables_) {
            if (records.empty())
                records = std::move(table);
            else
                std::ranges::move(table, std::back_inserter(records));
        }
        for (Record& record : records)
            if (record.radio.empty() && (record.hasRadio() || !record.isAsExported))
                record.radio = supplement_.radio;
        result_.project =
            supplement_.updated ? updateDevice(*supplement_.updated, records, result_) : buildDevice(records, result_);
        addRemarks(result_.project, result_.remarks);
        checkSize(result_.project);
    }

    const Shape& shape_;
    const Supplement& supplement_;
    Import result_;
    std::vector<std::vector<Record>> tables_;
};

} // namespace

Import importShape(const Shape& shape, const Supplement& supplement) {
    return Importer(shape, supplement).run();
}

QStringList otherSheetsOf(const std::vector<Table>& tables, int chosen) {
    const bool isOwn = !tables[chosen].rows.empty() && isOwnHeader(tables[chosen].rows.front());
    QStringList names;
    if (tables[chosen].source != TableSource::Workbook || isOwn)
        return names;
    for (int t = 0; t < std::ssize(tables); ++t)
        if (t != chosen && (!tables[t].failure.isEmpty() || headerScore(tables[t]) > 1))
            names << tables[t].name;
    return names;
}

} // namespace sarex
