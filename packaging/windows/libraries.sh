#!/usr/bin/env bash
# Builds Sarex's libraries for Windows from Debian's source packages. What is done stays done, so a run may be stopped.
# Usage: libraries.sh CACHE. The libraries land in CACHE/prefix, and their licenses in CACHE/prefix/licenses.
set -euo pipefail
here=$(dirname "$(readlink -f "$0")")
cache=$(readlink -m "${1:?Name the cache folder.}")
prefix=$cache/prefix
export SAREX_WINDOWS_PREFIX=$prefix
jobs=$(getconf _NPROCESSORS_ONLN)
mkdir -p "$cache"/{apt/sources,apt/lists/partial,source,build,done,logs} "$prefix"/{bin,include,lib/pkgconfig,licenses}

# A private list of sources leaves the system's own set-up alone.
private_apt=(-o "Dir::Etc::SourceList=/dev/null" -o "Dir::Etc::SourceParts=$cache/apt/sources"
    -o "Dir::State::Lists=$cache/apt/lists" -o "Dir::Cache=$cache/apt" -o "APT::Sandbox::User=$(id -un)")
sources_listed=false
next_release=trixie

list_sources() {
    $sources_listed && return
    # shellcheck disable=SC2016 # apt fills in these fields
    apt-get indextargets --format '$(ORIGIN) $(REPO_URI) $(RELEASE) $(COMPONENT)' 'Created-By: Packages' |
        awk '$1 == "Debian" && $4 == "main" { print "deb-src", $2, $3, $4 }' | sort -u >"$cache/apt/sources/debian.list"
    [[ -s $cache/apt/sources/debian.list ]] || { echo "apt knows no Debian archive. Run apt-get update." >&2; exit 1; }
    awk -v release="$next_release" '$2 !~ /security/ && $3 !~ /-/ { print $1, $2, release, $4 }' \
        "$cache/apt/sources/debian.list" >"$cache/apt/sources/next.list"
    apt-get "${private_apt[@]}" update -qq
    sources_listed=true
}

versions_of() {
    apt-cache "${private_apt[@]}" madison "$1" | awk -F' *[|] *' -v want="$2" -v release="$next_release" \
        '/Sources$/ && (index($3, " " release "/") > 0) == want { print $2 }' | sort -ruV
}

unpack_whole() {
    apt-get "${private_apt[@]}" source -qq --download-only --only-source "$1" &&
        dpkg-source --no-check -x ./*.dsc unpacked && cp unpacked/debian/copyright unpacked/license.txt
}

unpack_upstream() {
    apt-get "${private_apt[@]}" source -qq --tar-only --only-source "$1" && mkdir whole && tar -xf ./*.orig.tar.?z -C whole ||
        return 1
    # Most archives hold one folder.
    local entries=(whole/*)
    if ((${#entries[@]} == 1)); then mv "${entries[0]}" unpacked; else mv whole unpacked; fi
    find unpacked -maxdepth 2 \( -name 'COPYING*' -o -name 'LICENSE*' \) -exec cat {} + >unpacked/license.txt
}

# try NAME VERSION UNPACK
try() {
    local download=$cache/source/$1.download
    rm -rf "$download"
    mkdir "$download"
    (cd "$download" && "$3" "$1=$2") >>"$cache/logs/$1.download" 2>&1 || return 1
    echo "$2" >"$download/unpacked/version.txt"
    mv "$download/unpacked" "$cache/source/$1"
    rm -rf "$download"
}

# A mirror can lack a version that it lists. So each is tried, and then the upstream archive of Debian's next release.
fetch() {
    local version
    [[ -d $cache/source/$1 ]] && return
    list_sources
    for version in $(versions_of "$1" 0); do try "$1" "$version" unpack_whole && return; done
    for version in $(versions_of "$1" 1); do try "$1" "$version" unpack_upstream && return; done
    echo "No source package of $1 could be fetched. See $cache/logs/$1.download" >&2
    exit 1
}

configure() {
    [[ -f configured ]] && return
    cmake -S "$source" -B . -G Ninja --toolchain "$here/toolchain.cmake" -DCMAKE_BUILD_TYPE=Release \
        -DCMAKE_C_FLAGS_RELEASE='-O2 -DNDEBUG' -DCMAKE_CXX_FLAGS_RELEASE='-O2 -DNDEBUG' \
        -DCMAKE_INSTALL_PREFIX="$prefix" -DCMAKE_INSTALL_LIBDIR="$prefix/lib" -DBUILD_SHARED_LIBS=ON "$@"
    touch configured
}

with_cmake() {
    configure "$@"
    cmake --build . --parallel "$jobs"
    cmake --install .
}

# describe NAME LIBRARY: for a library whose own build leaves no pkg-config file.
describe() {
    printf 'Name: %s\nDescription: %s\nVersion: 1\nLibs: -L%s/lib -l%s\nCflags: -I%s/include\n' \
        "$1" "$1" "$prefix" "$2" "$prefix" >"$prefix/lib/pkgconfig/$1.pc"
}

build_openssl() {
    # Without modules, the provider for older RC2 IDs is built in.
    [[ -f Makefile ]] || "$source/Configure" mingw64 --cross-compile-prefix=x86_64-w64-mingw32- --prefix="$prefix" \
        --libdir=lib no-tests no-module no-engine no-sock no-dso no-autoload-config shared
    make -j "$jobs" build_libs
    make install_dev
    cp libcrypto-*.dll "$prefix/bin"
}

build_libjpeg-turbo() { with_cmake -DWITH_SIMD=OFF -DWITH_TURBOJPEG=OFF -DENABLE_STATIC=OFF; }

build_qpdf() {
    # Its own crypto does not compile here, and its install step fails.
    configure -DUSE_IMPLICIT_CRYPTO=OFF -DREQUIRE_CRYPTO_OPENSSL=ON -DBUILD_STATIC_LIBS=OFF
    cmake --build . --parallel "$jobs" --target libqpdf
    cp libqpdf/*qpdf*.dll "$prefix/bin"
    cp libqpdf/libqpdf.a "$prefix/lib/libqpdf.dll.a"
    cp -r "$source/include/qpdf" "$prefix/include"
    describe libqpdf qpdf
}

build_libzip() {
    with_cmake -DENABLE_{BZIP2,LZMA,ZSTD,OPENSSL,GNUTLS,MBEDTLS,WINDOWS_CRYPTO,COMMONCRYPTO}=OFF \
        -DBUILD_{TOOLS,REGRESS,EXAMPLES,DOC}=OFF
}

build_libxlsxwriter() { with_cmake -DBUILD_SHARED_LIBS=OFF -DUSE_STANDARD_TMPFILE=OFF; }

build_gumbo-parser() {
    x86_64-w64-mingw32-gcc-posix -O2 -DNDEBUG -std=c99 -c "$source"/src/*.c
    x86_64-w64-mingw32-ar rcs "$prefix/lib/libgumbo.a" ./*.o
    cp "$source"/src/{gumbo.h,tag_enum.h} "$prefix/include"
    describe gumbo gumbo
}

build_uchardet() { with_cmake -DBUILD_BINARY=OFF -DBUILD_STATIC=OFF; }

build_qt6-base() {
    with_cmake -DINPUT_opengl=no -DQT_BUILD_{EXAMPLES,TESTS}=OFF \
        -DFEATURE_{sql,network,dbus,xml,concurrent,vulkan,tabletevent,pkg_config,system_zlib,system_jpeg}=OFF \
        -DFEATURE_{mdiarea,wizard,lcdnumber,dial,textodfwriter,openssl}=OFF
}

build_googletest() { with_cmake -DBUILD_SHARED_LIBS=OFF -DCMAKE_CXX_FLAGS_RELEASE=-O0; }

build_rapidcheck() { with_cmake -DBUILD_SHARED_LIBS=OFF -DCMAKE_CXX_FLAGS_RELEASE=-O0; }

shipped=(qt6-base openssl libjpeg-turbo qpdf libzip libxlsxwriter gumbo-parser uchardet)
for_tests=(googletest rapidcheck)

for name in "${shipped[@]}" "${for_tests[@]}"; do
    [[ -f $cache/done/$name ]] && continue
    echo "Building $name for Windows"
    fetch "$name"
    source=$cache/source/$name
    mkdir -p "$cache/build/$name"
    # A subshell inside a condition would ignore errors.
    trap 'tail -n 30 "$cache/logs/$name" >&2; echo "$name failed. See $cache/logs/$name" >&2' ERR
    (cd "$cache/build/$name" && "build_$name") >"$cache/logs/$name" 2>&1
    trap - ERR
    if [[ " ${shipped[*]} " == *" $name "* ]]; then
        printf "Built from Debian's source package %s, version %s.\n\n" "$name" "$(<"$source/version.txt")" |
            cat - "$source/license.txt" >"$prefix/licenses/$name.txt"
    fi
    touch "$cache/done/$name"
    rm -rf "${cache:?}/build/$name"
done
