# shellcheck shell=sh
# Sourced by the scripts: installs the system packages that are missing, and says so.
#
#   need PACKAGE CHECK...  notes a Debian package as missing unless the command CHECK succeeds
#   need_build_tools       a JDK and Maven
#   need_drivers           Mesa's software drivers
#   install_needed         installs what was noted; fails, naming the packages, where it cannot

needed_packages=

need() {
  need_package=$1
  shift
  "$@" >/dev/null 2>&1 || needed_packages="$needed_packages $need_package"
}

has_command() {
  command -v "$1"
}

# Takes a file name or a pattern, relative to the system's library folders.
has_library() {
  # shellcheck disable=SC2231
  for has_file in /usr/lib/*-linux-*/$1 /usr/lib64/$1 /usr/lib/$1; do
    [ -e "$has_file" ] && return 0
  done
  return 1
}

has_jdk() {
  has_javac=${JAVA_HOME:+$JAVA_HOME/bin/}javac
  case $("$has_javac" -version 2>&1) in
    *'javac 1'[7-9]* | *'javac '[2-9][0-9]*) return 0 ;;
    *) return 1 ;;
  esac
}

need_build_tools() {
  need default-jdk-headless has_jdk
  need maven has_command mvn
}

need_drivers() {
  # Windows and macOS bring their own OpenGL.
  [ -d /proc/sys/kernel ] || return 0
  need libegl1 has_library libEGL.so.1
  need libegl-mesa0 has_library libEGL_mesa.so.0
  need libgl1-mesa-dri has_library dri/swrast_dri.so
  need mesa-vulkan-drivers has_library libvulkan_lvp.so
}

as_root() {
  if [ "$(id -u)" = 0 ]; then
    "$@"
  elif [ -t 2 ]; then
    sudo "$@"
  else
    sudo -n "$@"
  fi
}

install_needed() {
  [ -n "$needed_packages" ] || return 0
  # shellcheck disable=SC2086
  set -- $needed_packages
  needed_packages=
  if ! has_command apt-get >/dev/null; then
    echo "Missing, by their Debian names: $*. Install this system's equivalents." >&2
    return 1
  fi
  if [ "$(id -u)" != 0 ] && ! has_command sudo >/dev/null; then
    echo "Missing packages, and there is no sudo. As root, run: apt-get install $*" >&2
    return 1
  fi
  echo "Installing the missing system packages: $*" >&2
  # One source that is out of reach fails the update, though the others may have all we need.
  as_root apt-get update -qq </dev/null >&2 || true
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    -o DPkg::Lock::Timeout=300 "$@" </dev/null >&2 || {
    echo "Could not install them. As root, run: apt-get install $*" >&2
    return 1
  }
}
