#!/usr/bin/env bash
# Installs into a fresh Wine prefix, uses the installed programs, upgrades and uninstalls. Needs an X display.
# Usage: installer_test.sh BUILD
set -euo pipefail
setups=("$(readlink -f "${1:?Name the build folder.}")"/Sarex-*-setup.exe)
# shellcheck source=tests/windows/fresh_prefix.sh
source "$(dirname "$(readlink -f "$0")")/fresh_prefix.sh"

user=$WINEPREFIX/drive_c/users/$(id -un)
installed=$user/AppData/Local/Programs/Sarex
shortcut="$user/AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Sarex.lnk"
work="$WINEPREFIX/drive_c/Prüfung 测试 시험"
mkdir "$work"
cd "$work"

expect() {
    local what=$1
    shift
    "$@" || { echo "FAILED: $what" >&2; exit 1; }
    echo "ok: $what"
}
fails() { ! "$@"; }
says() { [[ $("${@:2}" 2>&1) == *"$1"* ]]; }
cli() { wine "$installed/sarex-cli.exe" "$@"; }

# Leaves the window open, and its number in $window.
open_project() {
    wine "$installed/sarex.exe" 笔记.sarex &
    # The search dies if any window vanishes while it looks.
    window=$(timeout 60 sh -c 'until xdotool search --sync --onlyvisible --name ".*– Sarex"; do sleep 0.1; done')
}
close_window() {
    xdotool windowfocus --sync "$window" key ctrl+q
    wait $!
}
starts_cleanly() {
    for _ in $(seq "$1"); do
        open_project && close_window || return 1
    done
}

expect "a silent install" wine "${setups[0]}" /S
expect "a Start menu entry" test -f "$shortcut"
expect "projects open with Sarex" says sarex.exe wine reg query 'HKCU\Software\Classes\Sarex.Project\shell\open\command'
expect "licenses with their versions" says version head -n 1 "$installed/licenses/qt6-base.txt"
expect "the reference cases" cli validate

cp "$installed/examples/smartwatch.sarex" 笔记.sarex
openssl req -x509 -newkey rsa:2048 -nodes -subj '/CN=[Signatory]' -keyout key.pem -out id.pem 2>/dev/null
openssl pkcs12 -export -legacy -in id.pem -inkey key.pem -passout pass:secret -out id.p12
echo secret >password.txt
expect "a letter signed with an RC2 ID" cli export 笔记.sarex -o 편지.pdf --sign id.p12 --password-file password.txt
expect "the letter verifies" cli verify 편지.pdf
expect "Poppler accepts its signature" says 'Signature is Valid' pdfsig -no-ocsp 편지.pdf
expect "a workbook" cli export 笔记.sarex -o Übersicht.xlsx
expect "a Word file" cli export 笔记.sarex -o Übersicht.docx --template "Z:$installed/examples/starter-template.docx"
expect "CSV without doubled line ends" fails says $'\r\r' cli check 笔记.sarex --format csv
expect "fifty starts with a project" starts_cleanly 50

open_project
expect "no upgrade while Sarex runs" fails wine "${setups[0]}" /S
close_window
cp 笔记.sarex "$installed/own.sarex"
wine reg add 'HKCU\Software\Sarex\Sarex' /v own /d kept /f >/dev/null
expect "an upgrade in place" wine "${setups[0]}" /S
expect "the upgraded program" cli verify 편지.pdf

# ProgramRun from a copy, as Windows does, so that it can remove itself and be waited for.
cp "$installed/uninstall.exe" .
expect "a silent uninstall" wine uninstall.exe /S "_?=$(winepath -w "$installed")"
expect "only the user's own file is left" test "$(ls "$installed")" = own.sarex
expect "no Start menu entry" test ! -e "$shortcut"
expect "no association" fails says Sarex.Project wine reg query 'HKCU\Software\Classes\.sarex'
expect "the profile stays" says kept wine reg query 'HKCU\Software\Sarex\Sarex'
