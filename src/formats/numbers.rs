//! Numbers as people write them: with decimal commas, thousands separators and units.

use super::text::tidy;
use crate::model::words::quoted;
use crate::model::{Bandwidth, Error, Result};

/// A number typed on its own. `1.234` has a decimal point; `1,234` is refused as ambiguous.
pub fn parse_number(text: &str) -> Result<f64> {
    Notation::default().number(&tidy(text))
}

/// A number in a format that programs write, where a point is always decimal.
pub fn plain_number(text: &str) -> Result<f64> {
    // One value may serve millions of links, so a long one must be refused at once.
    if text.len() > 400 {
        return Err(not_a_number(text));
    }
    text.parse().ok().filter(|value: &f64| value.is_finite()).map_or_else(|| parse_number(text), Ok)
}

/// A bandwidth typed on its own, in Mbps unless it has a unit.
pub fn parse_bandwidth(text: &str) -> Result<Bandwidth> {
    let mbps = Notation::default().mbps(&tidy(text), 1.0)?;
    let bandwidth = Bandwidth::from_mbps(mbps)?;
    if mbps > 0.0 && bandwidth.mbps() == 0.0 {
        return Err(Error::new(format!(
            "{} would be rounded to 0. Use 0, or at least 0.001 Mbps.",
            quoted(text)
        )));
    }
    Ok(bandwidth)
}

/// What a file's other numbers say about those, like `1,234`, that can be read in two ways.
#[derive(Clone, Copy, Default)]
pub struct Notation {
    point: bool,
    comma: bool,
    /// Semicolons come from the spreadsheets that write a thousand as `1.000`.
    semicolons: bool,
}

/// What the marks in a number show.
enum Marks {
    None,
    Decimal(char),
    /// One mark with three digits after it.
    Either(char),
}

impl Notation {
    pub fn new(semicolons: bool) -> Self {
        Self { semicolons, ..Self::default() }
    }

    pub fn observe(&mut self, text: &str) {
        match marks(split_unit(text).0) {
            Marks::Decimal('.') => self.point = true,
            Marks::Decimal(_) => self.comma = true,
            _ => {}
        }
    }

    pub fn number(self, text: &str) -> Result<f64> {
        let text = text.trim();
        if text.is_empty() {
            return Err(Error::new("A number is missing. Write one, such as 12 or 2.5."));
        }
        let decimal = match (marks(text), self.point, self.comma) {
            (Marks::None, ..) => '.',
            (Marks::Decimal(mark), ..) => mark,
            (Marks::Either(_), true, false) => '.',
            (Marks::Either('.'), false, false) if !self.semicolons => '.',
            (Marks::Either(mark), false, true) if mark == ',' || self.semicolons => ',',
            (Marks::Either(mark), ..) => {
                let whole = text.replace(mark, "");
                let fraction = text.replace(mark, ".");
                return Err(Error::new(format!(
                    "{} is ambiguous: the mark may separate thousands or decimals. Write {whole} or {fraction}0.",
                    quoted(text)
                )));
            }
        };
        value(text, decimal).ok_or_else(|| not_a_number(text))
    }

    /// A bandwidth in Mbps. `unit` is the Mbps in one, where the text has no unit of its own.
    pub fn mbps(self, text: &str, unit: f64) -> Result<f64> {
        match split_unit(text) {
            (number, "") => Ok(self.number(number)? * unit),
            (number, unit) if is_number(number) => Ok(self.number(number)? * mbps_in(unit)?),
            _ => Err(not_a_number(text)),
        }
    }
}

fn not_a_number(text: &str) -> Error {
    Error::new(format!("{} is not a number. Write one such as 12 or 2.5.", quoted(text.trim())))
}

/// Whether this is a number in any notation.
pub fn is_number(text: &str) -> bool {
    value(text, '.').or_else(|| value(text, ',')).is_some()
}

/// Whether this is a number, with or without a unit of bandwidth, time or length.
pub fn is_quantity(text: &str) -> bool {
    let (number, unit) = split_unit(text);
    is_number(number) && (unit.is_empty() || is_unit(unit))
}

pub fn is_unit(text: &str) -> bool {
    // Most texts are no unit, and a refusal takes time to word.
    text.len() <= 12 && (km_in(text).is_some() || ms_in(text).is_ok() || mbps_in(text).is_ok())
}

/// The km in one `unit`.
pub fn km_in(unit: &str) -> Option<f64> {
    match unit {
        "km" | "Km" | "KM" | "kilometers" | "kilometres" => Some(1.0),
        "m" | "meters" | "metres" => Some(1e-3),
        "cm" => Some(1e-5),
        "mi" | "mile" | "miles" | "Miles" => Some(1.609_344),
        "ft" | "feet" => Some(0.000_304_8),
        _ => None,
    }
}

/// A price is in any currency.
pub fn without_currency(text: &str) -> &str {
    text.trim_matches(['$', '€', '£', '¥']).trim()
}

/// `1.5 Gbps` as `1.5` and `Gbps`.
pub fn split_unit(text: &str) -> (&str, &str) {
    let text = text.trim();
    let number = text.trim_end_matches(|c: char| c.is_alphabetic() || c == '/');
    (number.trim_end(), &text[number.len()..])
}

/// The Mbps in one `unit`.
pub fn mbps_in(unit: &str) -> Result<f64> {
    let lower = unit.to_ascii_lowercase();
    let prefixes = [("k", 1e-3), ("m", 1.0), ("g", 1e3), ("t", 1e6), ("", 1e-6)];
    let found = prefixes.iter().find_map(|&(prefix, mbps)| Some((lower.strip_prefix(prefix)?, mbps)));
    let bytes = ["B/s", "Bps", "B"].iter().any(|ending| unit.ends_with(ending));
    match found {
        Some(("" | "b" | "bps" | "b/s" | "bit" | "bits" | "bit/s" | "bits/s" | "bit/sec", mbps))
            if !bytes && !unit.is_empty() =>
        {
            Ok(mbps)
        }
        _ => {
            let cause = if bytes { "may count bytes or bits" } else { "is not a unit of bandwidth" };
            Err(Error::new(format!("{} {cause}. Use kbps, Mbps or Gbps.", quoted(unit))))
        }
    }
}

/// The ms in one `unit`.
pub fn ms_in(unit: &str) -> Result<f64> {
    match &*unit.to_lowercase() {
        "s" | "sec" | "secs" | "second" | "seconds" => Ok(1e3),
        "ms" | "msec" | "msecs" | "millisecond" | "milliseconds" => Ok(1.0),
        // The micro sign and the Greek letter look alike.
        "us" | "\u{b5}s" | "\u{3bc}s" | "usec" | "microsecond" | "microseconds" => Ok(1e-3),
        "ns" | "nsec" | "nanosecond" | "nanoseconds" => Ok(1e-6),
        _ => Err(Error::new(format!("{} is not a unit of time. Use s, ms or µs.", quoted(unit)))),
    }
}

fn marks(text: &str) -> Marks {
    let Some(at) = text.rfind(['.', ',']) else { return Marks::None };
    let (mark, other) = if text[at..].starts_with('.') { ('.', ',') } else { (',', '.') };
    match (value(text, mark), value(text, other)) {
        (Some(_), Some(_)) => Marks::Either(mark),
        (Some(_), None) => Marks::Decimal(mark),
        (None, Some(_)) => Marks::Decimal(other),
        (None, None) => Marks::None,
    }
}

/// The value if `decimal` is the decimal mark and any other mark separates thousands.
fn value(text: &str, decimal: char) -> Option<f64> {
    // Most numbers are plain, and a large file has millions.
    if text.bytes().all(|c| c.is_ascii_digit() || c == b'.' && decimal == '.') {
        return text.parse().ok().filter(|size: &f64| size.is_finite());
    }
    let negative = text.strip_prefix(['-', '−', '–']);
    let text = negative.or(text.strip_prefix('+')).unwrap_or(text);
    if !text.starts_with(|c: char| c.is_ascii_digit() || c == decimal) {
        return None;
    }
    let (whole, rest) = text.split_at(text.find([decimal, 'e', 'E']).unwrap_or(text.len()));
    let mut digits = whole.to_owned();
    if let Some(mark) = whole.chars().find(|c| !c.is_ascii_digit()) {
        let mut groups = whole.split(mark);
        let leads = groups.next().is_some_and(|first| first.len() <= 3 && !first.starts_with('0'));
        let scientific = rest.contains(['e', 'E']);
        if !(".,' ’_".contains(mark) && leads && groups.all(|group| group.len() == 3)) || scientific {
            return None;
        }
        digits.retain(|c| c != mark);
        if !digits.bytes().all(|c| c.is_ascii_digit()) {
            return None;
        }
    }
    let size: f64 = (digits + &rest.replacen(decimal, ".", 1)).parse().ok()?;
    size.is_finite().then_some(if negative.is_some() { 0.0 - size } else { size })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_read_in_any_notation() {
        for text in ["1234.5", " 1234,5", "1,234.5", "1.234,5", "1\u{202f}234,50", "1'234.5", "+1.2345E3"] {
            assert_eq!(parse_number(text), Ok(1234.5), "{text}");
        }
        let read = ["1.234", "0,125", "1.000.000", "1,000,000", ".5", "−2"].map(parse_number);
        assert_eq!(read, [1.234, 0.125, 1e6, 1e6, 0.5, -2.0].map(Ok));
        for text in ["", "NaN", "inf", "1e999", "1 2", "1,2,3", "1.2.3", "0x10", "--1", "5%", "."] {
            assert!(parse_number(text).is_err(), "{text}");
        }
    }

    #[test]
    fn other_numbers_settle_an_ambiguous_one() {
        assert!(parse_number("1,234").unwrap_err().to_string().ends_with("Write 1234 or 1.2340."));
        let beside = |other: &str, text: &str| {
            let mut notation = Notation::new(true);
            notation.observe(other);
            notation.number(text).ok()
        };
        assert_eq!([beside("2,5", "1,234"), beside("2.5", "1,234")], [Some(1.234), Some(1234.0)]);
        assert_eq!([beside("2,5", "1.234"), beside("2.5", "1.234")], [Some(1234.0), Some(1.234)]);
        assert_eq!([beside("2", "1,234"), beside("2", "1.234")], [None, None]);
    }

    #[test]
    fn bandwidths_take_units_of_bits() {
        for text in ["1500", "1,5 Gbps", "1.5G", "1500 MBPS", "1500000 kbit/s", "1.5e9 bps"] {
            assert_eq!(parse_bandwidth(text).map(Bandwidth::kbps), Ok(1_500_000), "{text}");
        }
        for text in ["-1", "5 MB/s", "5 ms", "Gbps", "2e9", "0.0001"] {
            assert!(parse_bandwidth(text).is_err(), "{text}");
        }
    }
}
