//! Reads the values of link attributes, by their descriptions in [`Attribute`].

use super::header::{key, name_and_unit};
use super::numbers::{Notation, is_number, mbps_in, ms_in, parse_number, plain_number, split_unit};
use super::text::tidy;
use crate::model::words::count;
use crate::model::{Attribute, AttributeDescription, Dimension, Error, LinkAttributes, PerAttribute, Result};

/// A value typed on its own, in the attribute's unit: `10 Gbps` is a capacity of 10,000. Empty text,
/// or a word such as `none`, is no value.
pub fn parse_attribute(attribute: Attribute, text: &str) -> Result<Option<f64>> {
    let mut link = LinkAttributes::default();
    link.set(attribute, convert(attribute, &tidy(text), "", &parse_number)?)?;
    Ok(link.get(attribute))
}

/// How programs write that they have no number.
pub fn is_blank(text: &str) -> bool {
    is_one_of(text, &["nan", "none", "null", "na", "n/a"])
}

fn is_one_of(text: &str, words: &[&str]) -> bool {
    words.iter().any(|word| text.trim().eq_ignore_ascii_case(word))
}

/// `text` in the attribute's unit. `unit` applies if the text has none of its own, and may be empty.
fn convert(
    attribute: Attribute,
    text: &str,
    unit: &str,
    number: &dyn Fn(&str) -> Result<f64>,
) -> Result<Option<f64>> {
    let description = attribute.description();
    let is_unlimited =
        description.dimension == Dimension::Rate && is_one_of(text, &["inf", "infinity", "unlimited"]);
    if is_unlimited || is_blank(text) || is_one_of(text, &["", "-"]) {
        return Ok(None);
    }
    let (digits, unit) = match split_unit(text) {
        (digits, own) if !own.is_empty() && is_number(digits) => (digits, own),
        _ => (text.trim(), unit),
    };
    let value = match description.dimension {
        _ if unit.is_empty() => number(digits)?,
        Dimension::Number => number(text)?,
        Dimension::Time => number(digits)? * ms_in(unit)?,
        Dimension::Rate => number(digits)? * mbps_in(unit)?,
    };
    // A capacity of 0 closes a link, so rounding must not make one.
    if description.dimension == Dimension::Rate && value > 0.0 {
        return Ok(Some(value.max(1.0 / description.steps_per_unit as f64)));
    }
    Ok(Some(value))
}

/// A column or field that holds an attribute.
pub struct Alias<'a> {
    /// The place among the attribute's aliases. The lowest wins.
    rank: usize,
    /// The unit that the name states or implies, or empty.
    pub unit: &'a str,
}

impl<'a> Alias<'a> {
    /// `None` unless `name`, such as `Delay (µs)` or `capacity_gbps`, is one of the attribute's.
    pub fn of(attribute: Attribute, name: &'a str) -> Option<Self> {
        let description = attribute.description();
        // This runs for every field of every link, so most names are turned away by their first letter.
        let initial = name.chars().find(|c| c.is_alphanumeric())?.to_ascii_lowercase();
        if name.len() > 100 || !description.aliases.iter().any(|alias| alias.starts_with(initial)) {
            return None;
        }
        let key = key(name);
        let rank = description.aliases.iter().position(|alias| *alias == key)?;
        let stated = name_and_unit(name).1.trim_start_matches("in ");
        let implied = description.alias_units.iter().find(|(alias, _)| *alias == key).map(|(_, unit)| *unit);
        Some(Self { rank, unit: implied.filter(|_| stated.is_empty()).unwrap_or(stated) })
    }
}

/// Whether a column or field is read as an attribute other than the price.
pub fn is_attribute(name: &str) -> bool {
    Attribute::besides_price().any(|attribute| Alias::of(attribute, name).is_some())
}

/// The name under which an attribute is exported: `latency_ms`. It tells other programs the unit.
pub fn export_name(attribute: Attribute) -> String {
    let AttributeDescription { name, unit, dimension, .. } = attribute.description();
    if dimension == Dimension::Number { name.into() } else { format!("{name}_{}", unit.to_lowercase()) }
}

/// Says where a value is, such as `line 7`. It is called only for a message.
pub type Place<'a> = &'a dyn Fn() -> String;

/// Reads a file's attributes other than the price. A bad value is left out with a warning, since
/// the network is of use without it.
#[derive(Default)]
pub struct AttributeReader {
    /// How a table writes its numbers. Without one, a point is always decimal.
    pub notation: Option<Notation>,
    faults: PerAttribute<Faults>,
}

#[derive(Default)]
struct Faults {
    count: usize,
    /// The place and the cause of the first.
    first: String,
}

impl AttributeReader {
    /// Sets one attribute of `link`. `unit` applies if the text has none, and is empty for the attribute's own.
    pub fn read(
        &mut self,
        link: &mut LinkAttributes,
        attribute: Attribute,
        text: &str,
        unit: &str,
        place: Place,
    ) {
        let number = |text: &str| match self.notation {
            Some(notation) => notation.number(text),
            None => plain_number(text),
        };
        if let Err(error) =
            convert(attribute, text, unit, &number).and_then(|value| link.set(attribute, value))
        {
            self.refuse(attribute, &error, place);
        }
    }

    /// Sets each attribute that is among `fields`, which are names and values.
    pub fn read_fields(&mut self, link: &mut LinkAttributes, fields: &[(&str, &str)], place: Place) {
        for attribute in Attribute::besides_price() {
            let filled = fields.iter().filter(|(_, text)| !text.trim().is_empty());
            let named = filled.filter_map(|&(name, text)| Some((Alias::of(attribute, name)?, text)));
            if let Some((alias, text)) = named.min_by_key(|(alias, _)| alias.rank) {
                self.read(link, attribute, text, alias.unit, place);
            }
        }
    }

    /// Counts a value that is left out.
    pub fn refuse(&mut self, attribute: Attribute, cause: &Error, place: Place) {
        let faults = &mut self.faults[attribute];
        if faults.count == 0 {
            faults.first = format!("{}: {cause}", place());
        }
        faults.count += 1;
    }

    pub fn warnings(&self) -> impl Iterator<Item = String> {
        Attribute::ALL.into_iter().filter(|&attribute| self.faults[attribute].count > 0).map(|attribute| {
            let faults = &self.faults[attribute];
            let which = if faults.count == 1 { "on" } else { "first on" };
            format!(
                "Left out the {} of {}, {which} {}",
                attribute.name(),
                count(faults.count, "link"),
                faults.first
            )
        })
    }
}
