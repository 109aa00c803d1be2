#!/usr/bin/env bash
# Packs a finished Windows build. Usage: package.sh BUILD VERSION
set -euo pipefail
here=$(dirname "$(readlink -f "$0")")
cd "${1:?Name the build folder.}"
version=${2:?Name the version.}

rm -rf stage Sarex-*.exe Sarex-*.zip
cmake --install . --prefix stage/Sarex --strip >/dev/null
find stage -name '*.dll' -exec x86_64-w64-mingw32-strip {} +
# The uninstaller removes these and nothing else: the user may keep projects in the same folder.
# shellcheck disable=SC2016 # NSIS fills in the folder
find stage/Sarex -mindepth 1 -depth \( -type d -printf 'RMDir "$INSTDIR/%P"\n' -o -printf 'Delete "$INSTDIR/%P"\n' \) |
    tr / '\134' >stage/removal.nsh
makensis -V2 -WX -DVERSION="$version" -DSTAGE="$PWD/stage" -DOUTPUT="$PWD/Sarex-$version-setup.exe" "$here/installer.nsi"
(cd stage && zip -qr "../Sarex-$version-portable.zip" Sarex)
ls "$PWD"/Sarex-*
