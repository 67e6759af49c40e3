//! The scripts, on machines unlike this one. Small stand-ins play the tools, and nothing is served.

#![cfg(unix)]

use std::path::PathBuf;
use std::process::{Command, Output};

use tempfile::TempDir;

/// A machine with every tool in place. Its trunk prints how it was called.
struct Machine(TempDir);

impl Machine {
    fn new() -> Self {
        let machine = Self(tempfile::tempdir().unwrap());
        let lock = include_str!("../../Cargo.lock");
        let (_, rest) = lock.split_once("name = \"wasm-bindgen\"\nversion = \"").unwrap();
        let version = rest.split('"').next().unwrap();
        machine.tool("bin/wasm-bindgen", &format!("echo wasm-bindgen {version}"));
        machine.tool(
            "bin/cargo",
            r#"[ "$1" != install ] || echo "cargo $* CFLAGS=$CFLAGS" >>"$HOME/log""#,
        );
        machine.tool("bin/micromamba", r#"echo "micromamba $*" >>"$HOME/log"; exit 1"#);
        machine.tool("bin/cc", "");
        machine.tool("bin/xcode-select", "");
        machine.tool("bin/rustup", "exit 1");
        machine.tool(
            "bin/trunk",
            r#"[ "$1" = --version ] && echo trunk 0.21.14 && exit
            echo "trunk $* NO_COLOR=${NO_COLOR-unset} in $PWD with $(rustc --print sysroot)""#,
        );
        machine.compiler("bin/rustc", "system", 95);
        machine.tool("system/lib/rustlib/wasm32-unknown-unknown/lib/libstd-0.rlib", "");
        machine
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn tool(&self, name: &str, script: &str) {
        let path = self.path(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        // A file that this process has open could not be run by another thread's child.
        let write = r#"printf '#!/bin/sh\n%s\n' "$1" >"$0" && chmod +x "$0""#;
        assert!(
            Command::new("sh")
                .args(["-c", write])
                .arg(path)
                .arg(script)
                .status()
                .unwrap()
                .success()
        );
    }

    fn compiler(&self, name: &str, sysroot: &str, minor: u32) {
        let answer = format!(r#"echo rustc 1.{minor}.0 || echo "$HOME/{sysroot}""#);
        self.tool(name, &format!(r#"[ "$1" = --version ] && {answer}"#));
    }

    fn output(&self, line: &str) -> Output {
        let path = format!("{}:/usr/bin:/bin", self.path("bin").display());
        let mut shell = Command::new("bash");
        // The shell stays to reap the script, whose helper waits for it to be gone.
        shell
            .arg("-c")
            .arg(format!("{line}; exit"))
            .env_clear()
            .env("HOME", self.0.path())
            .env("PATH", path);
        shell.output().unwrap()
    }

    fn prints(&self, line: &str) -> String {
        let output = self.output(line);
        assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    fn refusal(&self, line: &str) -> String {
        let output = self.output(line);
        assert!(!output.status.success(), "{line}");
        String::from_utf8(output.stderr).unwrap()
    }
}

#[test]
fn any_no_color_suits_trunk() {
    let machine = Machine::new();
    for (value, passed) in [("1", "true"), ("yes", "true"), ("", "unset")] {
        let printed = machine.prints(&format!("NO_COLOR={value} scripts/build"));
        assert!(printed.contains(&format!("NO_COLOR={passed} ")), "{printed}");
    }
    assert!(machine.prints("NO_COLOR=1 scripts/env").contains("export NO_COLOR=true\n"));
}

#[test]
fn cdpath_leads_nowhere_else() {
    let machine = Machine::new();
    machine.tool("elsewhere/scripts/build", "");
    let printed = machine.prints("CDPATH=$HOME/elsewhere:. scripts/build");
    assert!(printed.starts_with("trunk build") && !printed.contains("elsewhere"), "{printed}");
    for file in std::fs::read_dir("scripts").unwrap().map(|file| file.unwrap().path()) {
        assert!(
            file.is_dir() || !std::fs::read_to_string(&file).unwrap().contains("\ncd "),
            "{file:?}"
        );
    }
}

#[test]
fn a_compiler_that_hides_rustups_gives_way() {
    for (sysroot, minor, settings) in
        [("bare", 95, ""), ("system", 63, ""), ("bare", 95, "RUSTC=rustc")]
    {
        let machine = Machine::new();
        machine.compiler("bin/rustc", sysroot, minor);
        machine.compiler("toolchain/bin/rustc", "toolchain", 95);
        machine.tool(
            "bin/rustup",
            r#"[ "$1" = which ] && echo "$HOME/toolchain/bin/rustc" ||
                cp -R "$HOME/system/lib" "$HOME/toolchain""#,
        );
        let printed = machine.prints(&format!("{settings} scripts/build"));
        assert!(printed.ends_with("/toolchain\n"), "{printed}");
    }
}

#[test]
fn tools_are_installed_without_their_extras_and_in_silence() {
    let machine = Machine::new();
    machine.tool("bin/trunk", "");
    machine.tool("bin/wasm-bindgen", "");
    let said = machine.prints("CFLAGS=-g scripts/build 2>&1");
    assert!(
        said.lines().filter(|line| !line.is_empty()).all(|line| line.starts_with("Installing")),
        "{said}"
    );
    let log = std::fs::read_to_string(machine.path("log")).unwrap();
    assert_eq!(log.matches("--no-default-features").count(), 2, "{log}");
    assert!(log.contains("CFLAGS=-g -D__EVEX512__"), "{log}");
    machine.tool("bin/cargo", r#"[ "$1" != install ] || ! echo no space left"#);
    assert!(machine.refusal("scripts/build").contains("no space left\nerror: trunk"));
}

#[test]
fn trunk_is_not_compiled_where_a_package_manager_has_it() {
    let machine = Machine::new();
    machine.tool("bin/trunk", "echo trunk 0.17.5");
    machine.tool("built/trunk", r#"echo trunk 0.21.9 "$1""#);
    machine.tool("bin/micromamba", r#"mkdir -p "$5/bin" && cp "$HOME/built/trunk" "$5/bin""#);
    assert_eq!(machine.prints("scripts/build"), "trunk 0.21.9 build\n");
    assert!(!machine.path("log").exists());
}

#[test]
fn only_the_classroom_option_leaves_the_usual_address() {
    let machine = Machine::new();
    // The script looks for a free port on this address, so it too is a loopback one.
    machine.tool(
        "bin/ip",
        r#"case "$*" in
            *route*) echo default via 127.0.0.9 dev wlan0 proto dhcp ;;
            *"dev wlan0") echo 3: wlan0 inet 127.0.0.1/24 brd 127.0.0.255 scope global wlan0 ;;
            *) echo 2: docker0 inet 127.0.0.7/16 scope global docker0 ;;
        esac; echo "$*" >>"$HOME/log""#,
    );
    let port = std::net::TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
    let run = |flags: &str| machine.prints(&format!("PORT={port} scripts/run {flags}"));
    assert!(run("").contains("--address 127.0.0.1 ") && !machine.path("log").exists());
    assert!(run("--classroom").contains("--address 127.0.0.1 ") && machine.path("log").exists());
    assert!(run("--help").contains("--classroom ADDRESS"));
    assert!(machine.refusal("scripts/run --public").contains("--classroom"));
    assert!(machine.refusal("scripts/run --classroom wifi").contains("wifi is not an address"));
    machine.tool("bin/ip", "");
    assert!(machine.refusal("scripts/run --classroom").contains("No network was found"));
}

const CHECKS: &str = ". scripts/lib/packages.sh; . scripts/lib/wasm.sh; . scripts/lib/checks.sh";

#[test]
fn each_python_gets_a_numpy_with_wheels_for_it() {
    let machine = Machine::new();
    for (python, numpy) in [("3.9.6", "==2.0.2"), ("3.13.1", "==2.2.6"), ("3.14.0", ">=2.3.2,<3")] {
        machine.tool("bin/python3", &format!("echo Python {python}"));
        let printed = machine.prints(&format!("{CHECKS}; numpy_for_this_python"));
        assert_eq!(printed, format!("numpy{numpy}\n"));
    }
}

#[test]
fn a_mac_gets_its_chromedriver_from_google() {
    let machine = Machine::new();
    machine.tool("bin/chromium", "echo Google Chrome 156.0.8078.73");
    machine.tool("bin/npm", "");
    machine.tool("bin/npx", r#"echo "$4.0.1 $HOME/a folder/$4""#);
    machine.tool("a folder/chromedriver@156", "echo the right one");
    let on_a_mac = "package_manager() { echo brew; }; mkdir -p $CACHE/bin";
    let line = format!("{CHECKS}; {on_a_mac}; install_browser; $CACHE/bin/chromedriver");
    assert_eq!(machine.prints(&line), "the right one\n");
}
