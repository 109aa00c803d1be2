#!/usr/bin/env bash
# Runs the tests of a Windows build under Wine, and then tries its installer. Needs an X display.
# Usage: under_wine.sh BUILD [CTEST ARGUMENTS]
set -euo pipefail
here=$(dirname "$(readlink -f "$0")")
build=$(readlink -f "${1:?Name the build folder.}")
shift
# shellcheck source=tests/windows/fresh_prefix.sh
source "$here/fresh_prefix.sh"

# Wine ends its desktop with the last program, and starting it anew for each test is slow.
wine start /min clock >/dev/null 2>&1

# One at a time: they share the keyboard's focus and the folder of recovery copies.
ctest --test-dir "$build" --output-on-failure --no-tests=error "$@"
"$here/installer_test.sh" "$build"
