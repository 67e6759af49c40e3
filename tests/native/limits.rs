//! Input past a limit is refused at once, by a command that may use little memory and time.

#![cfg(unix)]

use std::io::{Seek, Write};
use std::process::Command;

fn assert_refused(arguments: &[&str], input: &[u8], limit: &str) {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(input).and_then(|()| file.rewind()).unwrap();
    // macOS has no cap on memory.
    let capped = r#"ulimit -v 300000 2>/dev/null; ulimit -t 10; exec "$0" "$@""#;
    let output = Command::new("bash")
        .args(["-c", capped, env!("CARGO_BIN_EXE_lattice-lab")])
        .args(arguments)
        .stdin(file)
        .output()
        .unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    let link = arguments.join(" ");
    assert!(
        output.status.code() == Some(2) && message.contains(limit),
        "{link:.150}: {}: {message}",
        output.status
    );
}

#[test]
fn every_number_in_a_link_has_a_limit() {
    for (start, keys) in [
        (
            "quasi-cross?",
            "plus minus levels n extend basis group order size slice span apart seed rate \
             word at step samples longest_arm dimensions lesson=a&slide",
        ),
        ("quasi-cross?construction=1&", "l"),
        ("interleaver?", "dim t clusters size power up_to array blobs blob_size brush seed"),
        ("interleaver?method=optimal&", "from to"),
        ("minkowski?", "t candidate clusters"),
        ("cross?", "n t m snr samples"),
        ("double?", "q checks"),
        ("double?method=search&", "tries search_seed"),
        ("deletion?", "bits runs min_run deleted up_to word"),
        ("sandbox?", "n levels layer basis parity_check=1&modulus"),
    ] {
        for key in keys.split(' ') {
            let search = if ["order", "group"].contains(&key) { "search=tiling&" } else { "" };
            let limit = if ["span", "apart", "rate", "snr"].contains(&key) {
                "a number from"
            } else {
                "limit of"
            };
            assert_refused(
                &["show", &format!("{start}{search}{key}=99999999999999999999")],
                b"",
                limit,
            );
        }
    }
}

#[test]
fn so_has_all_that_those_numbers_multiply_to() {
    let rows = |row: &str, count: usize| vec![row; count].join(";");
    for link in [
        "quasi-cross?construction=1&plus=1000&minus=8&l=3",
        "quasi-cross?construction=2&l=19",
        "quasi-cross?group=1000&splitters=1,2,3&extend=5",
        "quasi-cross?plus=1000&minus=1000&search=longest&order=4000",
        "quasi-cross?search=tiling&order=999999999999",
        "quasi-cross?plus=1000&n=3",
        "quasi-cross?basis=1000000,0,0;0,1000000,0;0,0,1000000",
        &format!("quasi-cross?pushes={}", rows("1,1,1", 1_001)),
        &format!("quasi-cross?text={}", "x".repeat(2_001)),
        "interleaver?dim=4&t=1000&method=optimal",
        "interleaver?dim=3&t=1000",
        &format!("interleaver?array={}", rows("0,1", 1_251)),
        &format!("interleaver?cluster={}", rows("0,1", 2_001)),
        &format!("interleaver?scratches={}", rows("0,0,1,1,0", 2_001)),
        "minkowski?t=1000&order=all",
        "cross?n=1000&t=1000&m=16",
        "cross?n=6&t=1000&m=16&method=optimal",
        &format!("cross?words={}", rows("0,1", 1_001)),
        "double?q=997&checks=16&method=negacyclic",
        "double?q=997&checks=4&method=negacyclic",
        "double?q=1000&checks=4&method=search",
        "deletion?code=vt&bits=10000",
        "deletion?code=two&runs=500&bits=10000",
        "deletion?code=checksum&runs=500&bits=10000",
        "sandbox?shape=ball:1000&n=8",
        "sandbox?shape=sphere:1000&n=8",
        "sandbox?shape=ball:30&n=3",
        &format!(
            "sandbox?shape=limited:1000,1000,1000&modulus=7&parity_check={}",
            rows("1", 1_000).replace(';', ",")
        ),
    ] {
        assert_refused(&["encode", link], b"", "limit of");
    }
}

#[test]
fn and_so_has_every_file() {
    assert_refused(&["show", "sandbox", "--basis", "/dev/zero"], b"", "limit of 1,000,000 bytes");
    assert_refused(&["decode", "cross"], &vec![b'1'; 40 << 20], "limit of 33,554,432 bytes");
    assert_refused(&["decode", "cross"], &b"1 ".repeat(16_000_000), "where 2 are expected");
    assert_refused(&["decode", "interleaver"], &b"1 ".repeat(16_000_000), "at most");
    assert_refused(
        &["figure", "cross", "-o", "/dev/null/a.png", "--width", "4000000000"],
        b"",
        "to 3,000",
    );
}
