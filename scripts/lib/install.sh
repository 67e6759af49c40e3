# shellcheck shell=bash
# The command must install, and run, away from this checkout.

# A debug build in the usual folder reuses the compiled dependencies. Optimising would take minutes.
install_and_run() {
  local root=$1
  shift
  cargo install --quiet --debug --locked --target-dir target --root "$root" \
    --config profile.dev.package.lattice-lab.opt-level=0 --config profile.dev.package.lattice-lab.debug=false \
    --config profile.dev.package.lattice-lab.incremental=false "$@" || return
  (cd "$root" && bin/lattice-lab show 'double?q=9&method=longest' --json | grep -q '"length":48')
}

check_install() {
  # Users install with their own cargo. Debian's, which may stand in for wasm builds, cannot clone.
  local work PATH=${PATH//"$(debian_sysroot)/bin:"/}
  work=$(mktemp -d)
  cargo package --quiet --locked --no-verify --allow-dirty --target-dir "$work"
  tar -xzf "$work"/package/lattice-lab-*.crate -C "$work"
  install_and_run "$work/from-package" --path "$work"/lattice-lab-*/
  # Git's copy is the last commit, and cargo cannot fetch from a shallow clone.
  if [ "$(git rev-parse --is-shallow-repository 2>/dev/null)" = false ]; then
    install_and_run "$work/from-git" --git "file://$PWD" --rev "$(git rev-parse HEAD)"
  fi
  rm -r "$work"
}
