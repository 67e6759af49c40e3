use proptest::prelude::*;

use super::*;

fn is_read_as(text: &str, value: &str) -> bool {
    let truth = computed(value).unwrap();
    let given = numbers(text, truth.len()).unwrap_or_else(|request| panic!("{text}: {request}"));
    given.iter().zip(&truth).all(|(given, truth)| given.agrees_with(truth))
}

#[test]
fn an_answer_is_read_however_it_is_written() {
    let cases: [(&str, &[&str]); 11] = [
        ("13", &["13 cells", "It’s 13.", "thirteen", "1+4+8", "3(4) + 1", "t = 13", "13,0"]),
        ("13", &["4·3+1 = 13", "13 squares in 2D", "a 13-cell shape", "26/2", "14 -1", "13!"]),
        ("64", &["2^6", "2**6", "2⁶", "8 squared", "sixty-four", "2 to the power of 6", "2^{6}"]),
        ("64", &["8x8", "8 x 8 words", "8 × 8", "eight times eight", "at most 64", "64 times"]),
        ("8", &["8 mod 25", "33 mod 25", "−17 (mod 25)", "33 mod 25 = 8", "s ≡ 8 modulo 25"]),
        ("671092", &["671,092", "671 092", "671’092 words", "671\u{202f}092"]),
        ("11/17", &["22 / 34", "0.647", "0,65", ".647", "64.7%", "65 percent", "11 out of 17"]),
        ("0.6471", &["11/17", "0,647", "0.64706"]),
        (
            "2,3,9",
            &[
                "2 3 and 9",
                "(2, 3, 9)",
                "2; 3; 9",
                "239",
                "2-3-9",
                "two, three and nine",
                "1+1,3,9",
            ],
        ),
        ("0,-1,2", &["0 -1 2", "[0,−1,+2]", "x=0, y=-1, z=2", "0 -1 +2", "zero, minus one, two"]),
        ("4,1;3,5", &["(4, 1), (3, 5)", "4 1 3 5", "[[4,1],[3,5]]", "(4,1)(3,5)"]),
    ];
    for (value, texts) in cases {
        for text in texts {
            assert!(is_read_as(text, value), "{text} is {value}");
        }
    }
}

#[test]
fn a_near_miss_is_not_taken_for_the_answer() {
    let huge = "1606938044258990275541962092341162602522202993782792835301376";
    assert!(is_read_as("2^200", huge));
    for (value, text) in [
        (huge, "2^200 + 1"),
        ("13", "12.9"),
        ("13", "13.04"),
        ("13", "-13"),
        ("1", "1,000"),
        ("671092", "671.092"),
        ("11/17", "0.6"),
        ("11/17", "0.64"),
        ("11/17", "11,17"),
        ("2,3,9", "3, 2, 9"),
        ("-4", "(-2)^2"),
    ] {
        assert!(!is_read_as(text, value), "{text} is not {value}");
    }
}

#[test]
fn what_could_be_misread_gets_a_request() {
    let deep = "(".repeat(900);
    let texts = "|lots|not 13|12 or 13|more than 13|> 13|2n+1|n+1|1e3|sqrt(169)|1/0|9^9^9|3+|(3|1.2.3|\
        2 thousand|3 and 5|1,2,3|8 mod 0";
    for text in texts.split('|').chain([deep.as_str()]) {
        assert!(numbers(text, 1).unwrap_err().starts_with("Please give a number"), "{text}");
    }
    assert_eq!(numbers("41 35", 4).unwrap_err(), "Please give 4 numbers: you gave 2.");
}

#[test]
fn a_share_is_a_count_or_a_fraction_as_the_question_wants() {
    assert!(is_read_as(&share("73 out of 125", true), "73"));
    assert!(is_read_as(&share("11 of 17 squares", false), "11/17"));
    assert!(is_read_as(&share("2 to the power of 6", true), "64"));
}

#[test]
fn yes_and_no_may_be_said_in_a_sentence() {
    let said = ["Yes, it does.", " NO", "true", "yes and no", "no idea"].map(phrase);
    assert_eq!(said, ["yes", "no", "yes", "yes and no", "no idea"]);
}

proptest! {
    #![proptest_config(crate::testing::seeded(500))]

    #[test]
    fn arithmetic_agrees_with_the_compiler(
        a in -99..99i64,
        b in -99..99i64,
        c in 0..99i64,
        d in 0..4u32,
    ) {
        let value = (a - b * c.pow(d) + (a + b) * c).to_string();
        let text = format!("about {a} - {b} × {c}^{d} + ({a} + {b}) * {c} cells");
        prop_assert!(is_read_as(&text, &value));
    }

    #[test]
    fn no_text_is_a_crash(text in "[-+*/^()=,.%0-9 a-z²é]{0,24}", count in 1..4usize) {
        if let Ok(amounts) = numbers(&text, count) {
            prop_assert_eq!(amounts.len(), count);
            prop_assert!(amounts.iter().all(|own| is_read_as(&own.to_string(), &own.to_string())));
        }
    }
}
