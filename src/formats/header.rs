//! The names of columns and fields, with their units.

use super::numbers::mbps_in;

/// `Egress (Mbps)` or `egress_mbps` as the name and the unit.
pub fn name_and_unit(cell: &str) -> (&str, &str) {
    if let Some((name, rest)) = cell.split_once(['(', '[']) {
        return (name, rest.trim_end_matches([')', ']']).trim());
    }
    let is_unit = |word: &str| {
        ["ms", "us", "\u{b5}s", "\u{3bc}s", "ns", "sec", "km"].contains(&word)
            || word.len() > 2 && mbps_in(word).is_ok()
    };
    cell.rsplit_once([' ', '_', '-']).filter(|(_, last)| is_unit(last)).unwrap_or((cell, ""))
}

/// A name without its unit, in lower case, letters and digits only.
pub fn key(cell: &str) -> String {
    name_and_unit(cell).0.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}
