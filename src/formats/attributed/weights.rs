//! Which fields can price a link, and in which units they may be written.

use std::sync::LazyLock;

use super::fields::is_among;
use crate::formats::numbers::{is_number, mbps_in, ms_in, plain_number, split_unit};
use crate::model::{Attribute, Price, Result};

/// The names of a link's length in km. `dist` is TopoHub's.
pub const LENGTHS: &[&str] = &["length", "distance", "dist", "km", "length_km", "distance_km"];
/// What is written beside a link in a drawing.
pub const LABELS: &[&str] = &["label", "xlabel"];

/// One of these prices the whole file: the first that any link has.
pub static WEIGHTS: LazyLock<Vec<&str>> = LazyLock::new(|| {
    let mut names = Attribute::Price.description().aliases.to_vec();
    for name in ["weights"].iter().chain(LENGTHS).chain(LABELS) {
        if !names.contains(name) {
            names.push(name);
        }
    }
    names
});

/// The price in the field `name`. A time is converted to ms, and a length to km.
pub fn price(name: &str, value: &str) -> Result<Price> {
    let in_unit = |(digits, unit): (&str, &str)| {
        let factor = match unit {
            "km" => 1.0,
            "mi" | "miles" => 1.609_344,
            // Elsewhere it may stand for Mbps.
            "m" if is_among(name, LENGTHS) => 1e-3,
            _ => ms_in(unit).ok()?,
        };
        Some(plain_number(digits).ok()? * factor)
    };
    Price::new(quantity(value).and_then(in_unit).map_or_else(|| plain_number(value), Ok)?)
}

/// The attribute that a label such as `4 ms` or `10 Gbps` states by its unit.
pub fn attribute_in_label(label: &str) -> Option<Attribute> {
    match quantity(label)?.1 {
        unit if ms_in(unit).is_ok() => Some(Attribute::Latency),
        unit if unit.len() > 2 && mbps_in(unit).is_ok() => Some(Attribute::Capacity),
        _ => None,
    }
}

/// The number and the unit, if the value has both.
fn quantity(value: &str) -> Option<(&str, &str)> {
    // One value may serve millions of links, so a long one must be turned away at once.
    let (digits, unit) = split_unit(Some(value).filter(|value| value.len() < 100)?);
    (!unit.is_empty() && is_number(digits)).then_some((digits, unit))
}
