#!/usr/bin/env bash
# Gets Canopy for the action. `find` fetches the release that the action's tag names, or else gives the key under which
# a build is cached. `build` builds it if it is still missing.
set -euo pipefail

action=${GITHUB_ACTION_PATH//\\//}
temp=${RUNNER_TEMP//\\//}
version=$(sed -n 's:^  <version>\(.*\)</version>.*:\1:p' "$action/pom.xml")
# shellcheck source=src/action/java.sh
source "$action/src/action/java.sh"
sha256=(sha256sum)
command -v sha256sum >/dev/null || sha256=(shasum -a 256)

output() {
    echo "$1=$2" >>"$GITHUB_OUTPUT"
}

checksum() {
    "${sha256[@]}" | cut -d ' ' -f 1
}

# Sets the repository, if the ref is this version's tag or a shorter one, such as v1. Both come from the action's path,
# since inside another composite action github.action_repository and github.action_ref are that one's.
is_release() {
    [[ $action =~ /_actions/([^/]+/[^/]+)/(v[^/]+)/*$ ]] || return
    repository=${BASH_REMATCH[1]}
    [[ v$version. == "${BASH_REMATCH[2]}".* ]]
}

# The plain archive serves where the release has no Java of its own.
archive_name() {
    local system=$RUNNER_OS-$RUNNER_ARCH
    [ ! -f /etc/alpine-release ] || system=Alpine
    case $system in
        Linux-X64 | Linux-ARM64 | macOS-X64 | macOS-ARM64) echo "canopy-$version-$system.tar.gz" ;;
        Windows-X64 | Windows-ARM64) echo "canopy-$version-$system.zip" ;;
        *) echo "canopy-$version.tar.gz" ;;
    esac | tr '[:upper:]' '[:lower:]'
}

download() {
    curl --fail --silent --show-error --location --retry 3 --connect-timeout 20 --output "$work/$1" \
        "$GITHUB_SERVER_URL/$repository/releases/download/v$version/$1"
}

unpack_if_sound() {
    if [ "$(checksum <"$work/$1")" != "$(awk -v name="$1" '$2 == name { print $1 }' "$work/checksums_sha256.txt")" ]; then
        echo "::error title=Canopy::$1 does not match the checksum of its release, so it was not run. Run the job again."
        exit 2
    fi
    case $1 in
        *.zip) (cd "$work" && unzip -q "$1") ;;
        *) (cd "$work" && tar -xzf "$1") ;;
    esac
    mv "$work"/canopy-*/ "$home"
    rm -r "$work"
}

find_canopy() {
    if is_release; then
        local name
        name=$(archive_name)
        home=$temp/canopy-$version
        work=$(mktemp -d "$temp/canopy-download.XXXXXX")
        if [ -d "$home" ]; then
            return
        elif download checksums_sha256.txt && download "$name"; then
            unpack_if_sound "$name"
            return
        fi
        echo "::warning title=Canopy::Could not download $name of $repository, so Canopy is built from its source."
    fi
    local key
    key=canopy-$(cd "$action" && find canopy pom.xml src/main src/dist templates assets -type f -print0 |
        LC_ALL=C sort -z | xargs -0 "${sha256[@]}" | checksum)
    home=$temp/$key
    [ -d "$home" ] || output key "$key"
}

build_canopy() {
    [ ! -f "$CANOPY_HOME/lib/canopy.jar" ] || return 0
    "$action/canopy" --version
    mkdir -p "$CANOPY_HOME/bin" "$CANOPY_HOME/lib"
    cp "$action/canopy" "$CANOPY_HOME/bin"
    cp "$action/target/canopy.jar" "$CANOPY_HOME/lib"
    output built true
}

case $1 in
    find)
        find_canopy
        output home "$home"
        ;;
    build) build_canopy ;;
esac
