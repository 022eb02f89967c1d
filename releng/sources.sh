#!/bin/sh
# The files that the command line is built from. Run at the top of the project.
#   list    prints their paths
#   stamp   prints a checksum of their paths and contents, and of the platform
set -eu

list() {
  find pom.xml .mvn/extensions.xml .mvn/jvm.config .mvn/maven.config bundles dsl features \
    releng/sources.sh releng/org.tonet.target releng/org.tonet.distribution \
    \( -name target -o -name src-gen -o -name test -o -path 'bundles/*/lib' -o -path 'bundles/*/bin' \
    -o -path 'dsl/*/bin' -o -name '.?*' ! -name .mvn -o -name '*~' -o -name pom.tycho \) -prune \
    -o -type f -print | LC_ALL=C sort
}

case ${1:-} in
  list) list ;;
  stamp) { uname -sm && list | tr '\n' '\0' | xargs -0 cksum; } | cksum | tr ' ' - ;;
  *) echo "usage: $0 list|stamp" >&2 && exit 2 ;;
esac
