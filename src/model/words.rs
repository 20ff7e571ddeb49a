//! Numbers and names as they are written in messages and narration.

/// `1234567.5` as `1,234,567.5`, with at most three decimals.
pub fn number(value: f64) -> String {
    with_decimals(value, 3)
}

/// With all six decimals that a latency can have.
pub fn exact_number(value: f64) -> String {
    with_decimals(value, 6)
}

fn with_decimals(value: f64, most: usize) -> String {
    let text = format!("{:.most$}", value.abs());
    let (whole, decimals) = text.split_once('.').unwrap_or((&text, ""));
    let mut out = String::from(if value < 0.0 { "-" } else { "" });
    for (i, digit) in whole.chars().enumerate() {
        if i > 0 && (whole.len() - i) % 3 == 0 {
            out.push(',');
        }
        out.push(digit);
    }
    let decimals = decimals.trim_end_matches('0');
    if !decimals.is_empty() {
        out.push('.');
        out.push_str(decimals);
    }
    out
}

/// How full a link is: `0.8312` as `84%`. It is rounded up, so that only a link with room shows 100% or less.
pub fn percent(part: f64) -> String {
    if part.is_finite() {
        format!("{}%", number((part * 100.0 - 1e-9).ceil().max(0.0)))
    } else {
        "∞".into()
    }
}

/// `10¹³`.
pub fn power_of_ten(exponent: u32) -> String {
    let raised = |digit: u8| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(usize::from(digit - b'0'));
    "10".chars().chain(exponent.to_string().bytes().filter_map(raised)).collect()
}

/// `12 µs`, `3.4 ms`, `5.6 s`.
pub fn duration(seconds: f64) -> String {
    match seconds {
        ..0.001 => format!("{:.0} µs", seconds * 1e6),
        0.001..1.0 => format!("{:.1} ms", seconds * 1e3),
        _ => format!("{seconds:.1} s"),
    }
}

/// `1 link`, `2,000 links`.
pub fn count(n: usize, noun: &str) -> String {
    format!("{} {noun}{}", number(n as f64), if n == 1 { "" } else { "s" })
}

/// A user's text in quotes, cut short and with control characters escaped, so that it cannot
/// flood a message or steer a terminal.
pub fn quoted(text: &str) -> String {
    const LONGEST: usize = 60;
    let cut = text.char_indices().nth(LONGEST).map(|(at, _)| at);
    format!("\"{}{}\"", printable(&text[..cut.unwrap_or(text.len())]), if cut.is_some() { "…" } else { "" })
}

/// Whether a character can steer a terminal, or change the order in which the text after it is shown.
pub fn is_disruptive(c: char) -> bool {
    let sets_direction =
        matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    c.is_control() || sets_direction || matches!(c, '\u{2028}' | '\u{2029}')
}

/// A user's text with its control characters, and those that reorder text, escaped.
pub fn printable(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        if is_disruptive(c) { out.extend(c.escape_default()) } else { out.push(c) }
    }
    out
}

/// `a, b, c and 4 more`: the first three of `items`.
pub fn some_of(items: impl ExactSizeIterator<Item = String>) -> String {
    let total = items.len();
    let mut shown: Vec<String> = items.take(3).collect();
    if total > shown.len() {
        shown.push(format!("{} more", number((total - shown.len()) as f64)));
    }
    match shown.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => shown.concat(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_have_separators_and_no_idle_zeros() {
        let written = [0.0, 68.0, 999.9996, 1234567.5, -1200.25].map(number);
        assert_eq!(written, ["0", "68", "1,000", "1,234,567.5", "-1,200.25"]);
    }

    #[test]
    fn quoted_text_is_short_and_inert() {
        assert_eq!(quoted("a\u{1b}[2Jb"), "\"a\\u{1b}[2Jb\"");
        assert_eq!(quoted("a\u{202e}b"), "\"a\\u{202e}b\"");
        assert_eq!(quoted(&"é".repeat(500)).chars().count(), 63);
    }

    #[test]
    fn long_lists_are_cut() {
        let list = |n: usize| some_of((0..n).map(|i| i.to_string()));
        assert_eq!(
            [list(1), list(2), list(3), list(9)],
            ["0", "0 and 1", "0, 1 and 2", "0, 1, 2 and 6 more"]
        );
    }
}
