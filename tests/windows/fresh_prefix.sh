# shellcheck shell=bash
# Gives the script that sources it a fresh Wine prefix, which is removed when that script ends.
WINEPREFIX=$(mktemp -d)
export WINEPREFIX WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml=;winedbg.exe=;winemenubuilder.exe=' LC_ALL=C.UTF-8
trap 'wineserver -k || true; wineserver -w; rm -rf "$WINEPREFIX"' EXIT
wineserver -p
wineboot >/dev/null 2>&1
