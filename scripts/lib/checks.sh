# shellcheck shell=bash
# The tools that only the checks need.

need_rust_linters() {
  cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
  prefer_rustup || true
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

# Homebrew no longer has it, so Google's own installer fetches the one for this browser.
download_chromedriver() {
  local major installed
  major=$("$(find_browser)" --version | grep -oE '[0-9]+' | head -1)
  need_npm
  say "Installing chromedriver $major into $CACHE with npx"
  installed=$(npx --yes @puppeteer/browsers@2 install "chromedriver@$major" --path "$CACHE/chromedriver") || return
  # It prints the version and then the path.
  ln -sf "${installed#* }" "$CACHE/bin/chromedriver"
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
    brew) { find_browser >/dev/null || install_packages --cask google-chrome; } && download_chromedriver ;;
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

# Debian has Chromium without its windows and menus, in which the tests take a third less time.
# Its launcher in /usr/bin would leave the browser running after each test.
prefer_headless_shell() {
  local shell=/usr/lib/chromium/chromium-headless-shell
  [ "$(package_manager)" = apt-get ] && [ "$CHROME" -ef /usr/bin/chromium ] || return 0
  if [ -x $shell ] || install_packages chromium-headless-shell; then CHROME=$shell; fi
}

# The Firefox test reads FIREFOX, and finds geckodriver on the PATH.
need_firefox() {
  local candidate attempt
  find_built geckodriver 0.37 || need_crate geckodriver geckodriver 0.37.1 --locked
  for attempt in present installed; do
    for candidate in "${FIREFOX:-}" firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox; do
      if "$candidate" --version >/dev/null 2>&1; then
        FIREFOX=$(command -v "$candidate")
        export FIREFOX
        return
      fi
    done
    [ "$attempt" = present ] || break
    case $(package_manager) in
      apt-get) install_packages firefox-esr || install_packages firefox ;;
      brew) install_packages --cask firefox ;;
      *) install_packages firefox ;;
    esac || break
  done
  fail "Firefox is needed. Install it, or set FIREFOX to its path."
}

# Safari's engine, with a screen for it. Only Debian and Ubuntu are known to have both.
has_webkit() { has WebKitWebDriver && has Xvfb; }

need_webkit() {
  has_webkit && return
  [ "$(package_manager)" = apt-get ] && install_packages webkit2gtk-driver xvfb
}

need_npm() {
  has npm || install_packages "$([ "$(package_manager)" = brew ] && echo node || echo npm)" || fail "Node.js is needed, with npm."
}

# The linter and the type checker, a bundler to try the package with, and axe-core for the browser
# tests, which read AXE.
need_node_tools() {
  local packages=(axe-core@4.14.1 oxlint@1.0.0 typescript@5.9.3 vite@6.4.1) folder=$CACHE/node
  if [ "$(cat "$folder/installed" 2>/dev/null)" != "${packages[*]}" ]; then
    need_npm
    say "Installing into $folder with npm: ${packages[*]}"
    mkdir -p "$folder"
    npm install --prefix "$folder" --silent --no-audit --no-fund --ignore-scripts "${packages[@]}" >&2
    echo "${packages[*]}" >"$folder/installed"
  fi
  export AXE=$folder/node_modules/axe-core/axe.min.js PATH=$folder/node_modules/.bin:$PATH
}

check_javascript() {
  local strictly=(--allowJs --checkJs --noEmit --strict --target es2022 --module es2022 --moduleResolution bundler)
  # The scripts of static/start use each other, and run as one.
  mkdir -p "$CACHE/lint"
  cat static/start/*.js >"$CACHE/lint/start.js"
  oxlint --deny-warnings --ignore-pattern start static
  (cd "$CACHE/lint" && oxlint --deny-warnings start.js)
  tsc "${strictly[@]}" --lib es2022,dom,dom.iterable static/globals.d.ts static/start/*.js static/example.js static/module/load.js
  tsc "${strictly[@]}" --lib es2022,webworker static/offline.js
}

# No one release of NumPy has wheels for every Python.
numpy_for_this_python() {
  case $(python3 --version 2>/dev/null) in
    "Python 3.9."*) echo numpy==2.0.2 ;;
    "Python 3.1"[0-3].* | "") echo numpy==2.2.6 ;;
    *) echo 'numpy>=2.3.2,<3' ;;
  esac
}

# need_python_packages NAME PACKAGE...: in an environment of their own, which goes on the PATH.
need_python_packages() {
  local folder=$CACHE/python-$1
  shift
  if [ "$(cat "$folder/installed" 2>/dev/null)" != "$*" ] || ! "$folder/bin/python" -m pip --version >/dev/null 2>&1; then
    say "Installing into $folder with pip: $*"
    python3 -m venv --clear "$folder" >/dev/null 2>&1 || { install_packages python3 python3-venv && python3 -m venv "$folder"; } ||
      fail "Python 3.9 or later is needed, with its venv module."
    "$folder/bin/pip" install --quiet --disable-pip-version-check --only-binary :all: "$@" >&2 ||
      fail "pip could not install these for $(python3 --version). Put another Python first on the PATH."
    echo "$*" >"$folder/installed"
  fi
  export PATH=$folder/bin:$PATH
}

check_python() {
  ruff check --quiet --no-cache benches
  ruff format --quiet --no-cache --check benches
  mypy --strict --ignore-missing-imports --cache-dir target/mypy benches
}
