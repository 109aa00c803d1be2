#pragma once

#include "ui/panels/form_fields.h"

/// The groups of the letter details that belong to the lab, or only to the formal report.
namespace sarex {

QWidget* labGroup(FormFields& fields);
QWidget* labReportGroup(FormFields& fields);
QWidget* itemGroup(FormFields& fields);
QWidget* picturesPanel(FormFields& fields);

} // namespace sarex
