#!/bin/sh
# Runs an installed Maven 3.8 or later, or else the release pinned in .mvn/maven.properties, fetched once.
set -eu

fail() {
  echo "mvnw: $1" >&2
  exit 1
}

if mvn -B -v 2>/dev/null | grep -Eq 'Apache Maven (3\.([89]|[1-9][0-9])|[4-9])\.'; then
  exec mvn "$@"
fi

pinned() { sed -n "s/^$1=//p" "$(dirname "$0")/.mvn/maven.properties"; }
version=$(pinned version)
cache=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper
maven=$cache/apache-maven-$version

if [ ! -x "$maven/bin/mvn" ]; then
  url=$(pinned archive)/$version/binaries/apache-maven-$version-bin.tar.gz
  echo "mvnw: fetching $url" >&2
  mkdir -p "$cache"
  work=$(mktemp -d "$cache/fetch.XXXXXX")
  trap 'rm -rf "$work"' EXIT
  if command -v curl >/dev/null; then
    curl -fsSL -o "$work/maven.tar.gz" "$url"
  else
    wget -q -O "$work/maven.tar.gz" "$url"
  fi || fail "Maven could not be fetched. Install Maven 3.8 or later, and run this again."
  sum=$( (sha512sum 2>/dev/null || shasum -a 512) <"$work/maven.tar.gz")
  [ "${sum%% *}" = "$(pinned sha512)" ] || fail "The download does not have the pinned checksum, so it was not used."
  tar -xzf "$work/maven.tar.gz" -C "$work"
  [ -d "$maven" ] || mv "$work/apache-maven-$version" "$maven"
  rm -rf "$work"
fi
exec "$maven/bin/mvn" "$@"
