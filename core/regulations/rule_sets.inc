// The rule sets, the default first and those of one market together.
// Each is a folder here, whose namespace has regulation() and wording().
SAREX_RULE_SET(fcc_d01)
SAREX_RULE_SET(fcc_d04)
SAREX_RULE_SET(ised_rss102)
SAREX_RULE_SET(ised_rss102_issue5)
SAREX_RULE_SET(eu_en62479)
