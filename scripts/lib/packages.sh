# shellcheck shell=bash
# Messages, and installing system packages with whichever package manager is here.

# With it, cd may go elsewhere, and prints where.
unset CDPATH

say() { printf '%s\n' "$*" >&2; }

fail() {
  say "error: $*"
  exit 1
}

has() { command -v "$1" >/dev/null 2>&1; }

# quietly COMMAND...: shows what it printed only if it fails.
quietly() {
  local output
  output=$("$@" 2>&1) && return
  say "$output"
  return 1
}

as_root() {
  if [ "$(id -u)" -eq 0 ]; then
    "$@"
  elif has sudo; then
    sudo "$@"
  else
    say "This needs root, and sudo is not installed: $*"
    return 1
  fi
}

package_manager() {
  local manager
  for manager in apt-get dnf pacman zypper brew; do
    if has "$manager"; then
      echo "$manager"
      return
    fi
  done
  echo none
}

install_packages() {
  local manager
  manager=$(package_manager)
  [ "$manager" != none ] || return 1
  say "Installing with $manager: $*"
  case $manager in
    apt-get)
      quietly as_root apt-get update -qq &&
        quietly as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
      ;;
    dnf) quietly as_root dnf install -y "$@" ;;
    pacman) quietly as_root pacman -S --needed --noconfirm "$@" ;;
    zypper) quietly as_root zypper --non-interactive install "$@" ;;
    brew) brew install "$@" ;;
  esac >&2
}

# within SECONDS COMMAND...: macOS has no timeout(1).
within() {
  local seconds=$1 job
  shift
  "$@" &
  job=$!
  while kill -0 "$job" 2>/dev/null; do
    if [ "$seconds" -le 0 ]; then
      kill "$job" 2>/dev/null || true
      wait "$job" 2>/dev/null || true
      return 1
    fi
    sleep 1
    seconds=$((seconds - 1))
  done
  wait "$job"
}
