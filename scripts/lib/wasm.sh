# shellcheck shell=bash
# The tools that build the site: Rust's wasm target, trunk and wasm-bindgen.
# They live in a cache outside the checkout, so that a fresh clone reuses them.

WASM_TARGET=wasm32-unknown-unknown
TRUNK_VERSION=0.21.14
DEBIAN_RUST_TOOLS="cargo rustc rustdoc rustfmt cargo-fmt cargo-clippy clippy-driver"
CACHE=${LATTICE_LAB_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lattice-lab}

# rustup adds a target or a component only to its own compiler, which another may hide on the PATH.
prefer_rustup() {
  local own
  own=$(rustup which rustc 2>/dev/null) || return 1
  [ "$("$own" --print sysroot)" != "$("${RUSTC:-rustc}" --print sysroot)" ] || return 1
  say "Using rustup's compiler, $own, instead of $(command -v "${RUSTC:-rustc}")"
  export PATH=${own%/*}:$PATH
  [ -z "${RUSTC:-}" ] || export RUSTC=$own
  hash -r
}

rust_minor_version() { "${RUSTC:-rustc}" --version | cut -d. -f2; }

need_rust() {
  has cargo || PATH=${CARGO_HOME:-$HOME/.cargo}/bin:$PATH
  if ! cargo --version >/dev/null 2>&1; then
    has rustup || fail "Rust is needed. Install rustup from https://rustup.rs, then run this again."
    say "Installing the stable Rust toolchain with rustup"
    rustup default stable || fail "rustup could not install the stable toolchain."
  fi
  local wanted found
  wanted=$(sed -n 's/^rust-version = "1\.\([0-9]*\).*/\1/p' Cargo.toml)
  [ "$(rust_minor_version)" -ge "$wanted" ] || prefer_rustup || true
  found=$(rust_minor_version)
  [ "$found" -ge "$wanted" ] || fail "Rust 1.$wanted or later is needed, and this is 1.$found. Run: rustup update"
}

need_linker() {
  if [ "$(uname)" = Darwin ]; then
    xcode-select -p >/dev/null 2>&1 || fail "Apple's command line tools are needed. Run: xcode-select --install"
  elif ! has cc; then
    case $(package_manager) in
      apt-get) install_packages build-essential ;;
      *) install_packages gcc make ;;
    esac || fail "A C compiler (cc) is needed. Install gcc or clang, then run this again."
  fi
}

has_wasm_target() {
  compgen -G "$("${RUSTC:-rustc}" --print sysroot)/lib/rustlib/$WASM_TARGET/lib/libstd-*" >/dev/null
}

# A standard library fits only the compiler that built it, so each version has its own folder.
debian_sysroot() {
  echo "$CACHE/sysroot-$(/usr/bin/rustc --version 2>/dev/null | cut -d' ' -f2)"
}

# Debian ships a current compiler with the source of its standard library, but no wasm build of it.
build_debian_sysroot() {
  local host linker work staged sysroot tool
  host=$(rustc -vV | sed -n 's/^host: //p')
  linker=$(rustc --print sysroot)/lib/rustlib/$host/bin/rust-lld
  install_packages rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web || return 1
  sysroot=$(debian_sysroot)
  say "Compiling Rust's standard library for wasm into $sysroot (about a minute)"
  work=$(mktemp -d "$CACHE/build.XXXXXX")
  staged=$work/sysroot
  mkdir -p "$staged/bin" "$staged/lib/rustlib/$host/bin" "$staged/lib/rustlib/$WASM_TARGET/lib"
  (
    cd "$work" && /usr/bin/cargo new --quiet --lib --vcs none empty && cd empty &&
      RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
        /usr/bin/cargo build --quiet --release -Zbuild-std=std,panic_abort --target "$WASM_TARGET" --target-dir ../target
  ) || return 1
  rm "$work/target/$WASM_TARGET"/release/deps/libempty-*
  cp "$work/target/$WASM_TARGET"/release/deps/*.{rlib,rmeta} "$staged/lib/rustlib/$WASM_TARGET/lib/"
  ln -s "$linker" "$staged/lib/rustlib/$host/bin/"
  for tool in $DEBIAN_RUST_TOOLS; do ln -s "/usr/bin/$tool" "$staged/bin/"; done
  # Moved last, so that an interrupted build is never taken for a finished one.
  mv "$staged" "$sysroot"
  rm -r "$work"
}

need_wasm_target() {
  has_wasm_target && return
  prefer_rustup && has_wasm_target && return
  if [ ! -d "$(debian_sysroot)" ]; then
    say "Installing Rust's $WASM_TARGET target with rustup"
    # Behind a firewall the download hangs instead of failing.
    has rustup && within "${LATTICE_LAB_DOWNLOAD_SECONDS:-180}" rustup --quiet target add "$WASM_TARGET" >&2 &&
      has_wasm_target && return
    say "rustup could not download it; trying Debian's compiler instead."
    if [ "$(package_manager)" != apt-get ] || ! build_debian_sysroot; then
      fail "Rust's wasm target is needed. With a network connection, run: rustup target add $WASM_TARGET"
    fi
  fi
  PATH=$(debian_sysroot)/bin:$PATH
  [ -z "${RUSTC:-}" ] || export RUSTC=/usr/bin/rustc
  CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $(debian_sysroot)"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS
}

version_of() { "$1" --version 2>/dev/null | awk 'NR == 1 { print $2 }'; }

# from_conda NAME VERSION: conda-forge's build, if this machine has a program that installs those.
from_conda() {
  local manager folder=$CACHE/conda/$1
  for manager in micromamba mamba conda; do
    has "$manager" || continue
    say "Installing $1 $2 into $folder with $manager"
    quietly "$manager" create --yes --quiet --prefix "$folder" --override-channels --channel conda-forge "$1=$2" &&
      ln -sf "$folder/bin/$1" "$CACHE/bin/" && return
  done
  return 1
}

# find_built NAME SERIES: whether a release of that series, such as 0.21, is here or can be had without
# compiling it, which takes minutes.
find_built() {
  [[ $(version_of "$1") != "$2".* ]] || return 0
  from_conda "$1" "$2" || case $(package_manager) in
    brew | pacman) install_packages "$1" || true ;;
  esac
  hash -r
  [[ $(version_of "$1") == "$2".* ]]
}

# need_crate COMMAND CRATE VERSION [cargo install flags]
need_crate() {
  local command=$1 crate=$2 version=$3
  shift 3
  [ "$(version_of "$command")" != "$version" ] || return 0
  say "Installing $crate $version into $CACHE (compiled once; a few minutes)"
  # Cargo would write through a link into another manager's folder.
  rm -f "$CACHE/bin/$command"
  # Without optimisation, the build of these tools is short.
  CARGO_PROFILE_RELEASE_OPT_LEVEL=0 CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16 \
    quietly cargo install --quiet "$crate" --version "$version" --bin "$command" --root "$CACHE" --force "$@" ||
    fail "$crate $version is needed, and cargo could not install it."
  hash -r
}

# Its default features are TLS and a check for updates, which an offline build does not use.
need_trunk() {
  # Without this macro, its libdeflate asks GCC for an option that GCC 16 has dropped.
  find_built trunk "${TRUNK_VERSION%.*}" ||
    CFLAGS="${CFLAGS:-} -D__EVEX512__" need_crate trunk trunk "$TRUNK_VERSION" --locked --no-default-features
  # Any text in NO_COLOR means yes, but trunk refuses all but "true" and "false".
  [ -z "${NO_COLOR+set}" ] || if [ -n "$NO_COLOR" ]; then NO_COLOR=true; else unset NO_COLOR; fi
}

need_wasm_bindgen() {
  local version crate optimised=()
  # The command must match the library exactly.
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"/\1/p;}' Cargo.lock)
  # These do its work. The rest, and TLS, serve a test runner that is not installed.
  for crate in walrus wasmparser wasm-encoder; do
    optimised+=(--config "profile.release.package.$crate.opt-level=1")
  done
  need_crate wasm-bindgen wasm-bindgen-cli "$version" --no-default-features "${optimised[@]}"
}

need_wasm_compiler() {
  mkdir -p "$CACHE/bin"
  PATH=$CACHE/bin:$PATH
  need_rust
  need_linker
  need_wasm_target
}

need_wasm_tools() {
  need_wasm_compiler
  need_trunk
  need_wasm_bindgen
  export PATH
}

# Offline, so that trunk uses the tools above instead of downloading its own.
run_trunk() {
  cargo fetch --quiet --locked
  trunk "$@" --offline --skip-version-check
}
