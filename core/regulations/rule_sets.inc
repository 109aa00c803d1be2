// The rule sets, the default first. Each is a folder here, whose namespace has regulation() and wording().
SAREX_RULE_SET(fcc_d01)
SAREX_RULE_SET(fcc_d04)
