#pragma once

#include "core/regulations/ised_rss102/table.h"

/// RSS-102 Issue 5, for reviewing older filings. It is worked as Issue 6 is, with another table.
namespace sarex::ised_rss102_issue5 {

const ised_rss102::Issue& issueFive();
ReferenceCases casesOfTableOne();

} // namespace sarex::ised_rss102_issue5
