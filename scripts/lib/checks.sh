# shellcheck shell=bash
# The tools that only the checks need.

need_rust_linters() {
  cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
  say "Installing rustfmt and clippy with rustup"
  rustup component add rustfmt clippy >&2 || fail "rustfmt and clippy are needed. Run: rustup component add rustfmt clippy"
}

need_shellcheck() {
  has shellcheck && return
  case $(package_manager) in
    dnf | zypper) install_packages ShellCheck ;;
    *) install_packages shellcheck ;;
  esac || fail "shellcheck is needed. Install it, then run this again."
}

find_browser() {
  local candidate
  for candidate in "${CHROME:-}" chromium chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome" /Applications/Chromium.app/Contents/MacOS/Chromium; do
    if "$candidate" --version >/dev/null 2>&1; then
      command -v "$candidate"
      return
    fi
  done
  return 1
}

install_browser() {
  case $(package_manager) in
    apt-get)
      # Ubuntu has other names than Debian.
      install_packages chromium chromium-driver fonts-dejavu-core ||
        install_packages chromium-browser chromium-chromedriver fonts-dejavu-core
      ;;
    dnf | zypper) install_packages chromium chromedriver ;;
    pacman) install_packages chromium ttf-dejavu ;;
    brew) { find_browser >/dev/null || install_packages --cask google-chrome; } && install_packages --cask chromedriver ;;
    *) return 1 ;;
  esac
}

# The browser tests read CHROME and CHROMEDRIVER.
need_browser() {
  CHROMEDRIVER=${CHROMEDRIVER:-chromedriver}
  if ! has "$CHROMEDRIVER" || ! find_browser >/dev/null; then
    install_browser || true
  fi
  if ! CHROME=$(find_browser) || ! "$CHROMEDRIVER" --version >/dev/null 2>&1; then
    fail "Chromium or Chrome is needed, with the chromedriver of the same version.
Install them, or set CHROME and CHROMEDRIVER to their paths. macOS may ask you to allow chromedriver to run."
  fi
  export CHROME CHROMEDRIVER
}
