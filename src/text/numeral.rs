//! Whole numbers as programs write them, which is often as floats.

/// The exact value of a numeral such as `-4`, `4.0` or `4.000e+00`. The error ends a sentence that
/// starts with the numeral.
pub fn whole_number(text: &str) -> Result<i64, &'static str> {
    const NOT_WHOLE: &str = "is not a whole number";
    const TOO_LARGE: &str = "is too large";
    let sign = if text.starts_with('-') { -1 } else { 1 };
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (before, after) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let all = format!("{before}{after}");
    if !is_digits(&all) || !is_digits(exponent.strip_prefix(['-', '+']).unwrap_or(exponent)) {
        return Err(NOT_WHOLE);
    }
    let digits = all.trim_start_matches('0');
    let exponent: i16 = exponent.parse().map_err(|_| TOO_LARGE)?;
    // The value is `digits` times ten to this power.
    let zeros = i64::from(exponent) - after.len() as i64;
    let kept = (digits.len() as i64 + zeros.min(0)).max(0) as usize;
    if digits[kept..].contains(|digit| digit != '0') {
        return Err(NOT_WHOLE);
    }
    if zeros > 0 && digits.trim_end_matches('0').len() >= 3 {
        return Err("may have been rounded: print it with all its digits");
    }
    let scale = if digits.is_empty() { Some(0) } else { 10_i64.checked_pow(zeros.max(0) as u32) };
    let value: i64 = format!("0{}", &digits[..kept]).parse().map_err(|_| TOO_LARGE)?;
    scale.and_then(|scale| value.checked_mul(sign * scale)).ok_or(TOO_LARGE)
}

/// Whether the text is one digit or more, and nothing else.
pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether the point or comma in a numeral such as `2.000` could mark thousands.
pub fn may_be_thousands(text: &str) -> bool {
    let parts = text.trim_start_matches(['-', '+']).split_once(['.', ',']);
    parts.is_some_and(|(before, after)| {
        let is_group = after.len() == 3 && is_digits(after);
        is_group && is_digits(before) && before.len() <= 3 && !before.starts_with('0')
    })
}
