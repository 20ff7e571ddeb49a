//! What a link can carry: a price, a latency and a capacity. Each is described here, once. Readers,
//! writers, share links and the page's link card work from these descriptions.

use serde::ser::SerializeStruct;
use serde::{Deserialize, Serialize, Serializer};

use super::units::{LARGEST, scaled};
use super::{Bandwidth, Price, Result};

/// A number that a link may have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Attribute {
    Price,
    Latency,
    Capacity,
}

const COUNT: usize = Attribute::ALL.len();

/// How an attribute is named, measured and merged. The page gets the first three fields.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct AttributeDescription {
    /// For programs, share links and scenario files, so it may never change.
    #[cfg_attr(feature = "web", tsify(type = "Attribute"))]
    pub name: &'static str,
    pub title: &'static str,
    /// Empty for a plain number.
    pub unit: &'static str,
    #[serde(skip)]
    pub dimension: Dimension,
    /// Values are held as whole steps, so that sums and ties agree on every machine.
    #[serde(skip)]
    pub steps_per_unit: u64,
    /// What files call it, in lower case and the most telling first.
    #[serde(skip)]
    pub aliases: &'static [&'static str],
    /// The aliases whose values are in another unit, each with that unit.
    #[serde(skip)]
    pub alias_units: &'static [(&'static str, &'static str)],
    #[serde(skip)]
    pub merge: Merge,
}

/// Which units a value may be written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dimension {
    Number,
    /// Converted to ms.
    Time,
    /// Converted to Mbps.
    Rate,
}

/// What parallel links have together. Links without a value do not count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Merge {
    Lowest,
    Sum,
}

impl Attribute {
    /// In the order of the enum.
    pub const ALL: [Self; 3] = [Self::Price, Self::Latency, Self::Capacity];

    pub const fn description(self) -> AttributeDescription {
        match self {
            // What one Mbps costs. A file without prices is priced by its latencies or lengths.
            Self::Price => AttributeDescription {
                name: "price",
                title: "Price",
                unit: "",
                dimension: Dimension::Number,
                steps_per_unit: Price::MILLIONTHS,
                aliases: &["weight", "cost", "price", "metric", "latency", "delay", "length", "distance"],
                alias_units: &[],
                merge: Merge::Lowest,
            },
            // One way.
            Self::Latency => AttributeDescription {
                name: "latency",
                title: "Latency",
                unit: "ms",
                dimension: Dimension::Time,
                steps_per_unit: Price::MILLIONTHS,
                aliases: &["latency", "delay"],
                alias_units: &[],
                merge: Merge::Lowest,
            },
            // In each direction. `LinkSpeedRaw` is the Topology Zoo's.
            Self::Capacity => AttributeDescription {
                name: "capacity",
                title: "Capacity",
                unit: "Mbps",
                dimension: Dimension::Rate,
                steps_per_unit: Bandwidth::PER_MBPS,
                aliases: &["capacity", "bandwidth", "bw", "linkspeedraw", "speed"],
                alias_units: &[("linkspeedraw", "bps")],
                merge: Merge::Sum,
            },
        }
    }

    /// Files treat the price apart: it decides results, so a bad one is an error, and it is written
    /// as `weight`. All the others are read and written alike.
    pub fn besides_price() -> impl Iterator<Item = Self> + Clone {
        Self::ALL.into_iter().filter(|&attribute| attribute != Self::Price)
    }

    pub fn name(self) -> &'static str {
        self.description().name
    }
}

/// A link's value for each attribute, where it is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LinkAttributes([u64; COUNT]);

/// In place of `None`, which would double the size of a file's millions of links.
const UNKNOWN: u64 = u64::MAX;

impl Default for LinkAttributes {
    fn default() -> Self {
        Self([UNKNOWN; COUNT])
    }
}

impl From<Option<Price>> for LinkAttributes {
    fn from(price: Option<Price>) -> Self {
        let mut attributes = Self::default();
        attributes.set_steps(Attribute::Price, price.map(Price::millionths));
        attributes
    }
}

impl LinkAttributes {
    /// The value in the attribute's unit.
    pub fn get(&self, attribute: Attribute) -> Option<f64> {
        Some(self.steps(attribute)? as f64 / attribute.description().steps_per_unit as f64)
    }

    /// Rounds to a whole step. Refuses a value that is negative, too large or no number.
    pub fn set(&mut self, attribute: Attribute, value: Option<f64>) -> Result<()> {
        let AttributeDescription { name, steps_per_unit, .. } = attribute.description();
        let steps = value.map(|value| scaled(value, steps_per_unit, name)).transpose()?;
        self.set_steps(attribute, steps);
        Ok(())
    }

    pub fn steps(&self, attribute: Attribute) -> Option<u64> {
        Some(self.0[attribute as usize]).filter(|&steps| steps != UNKNOWN)
    }

    pub(super) fn set_steps(&mut self, attribute: Attribute, steps: Option<u64>) {
        self.0[attribute as usize] = steps.unwrap_or(UNKNOWN);
    }

    /// The one link that stands for all records between two nodes: `forward` are those written from
    /// one of them, and `backward` those written from the other.
    pub(super) fn merged(forward: &[Self], backward: &[Self]) -> Self {
        let mut merged = Self::default();
        for attribute in Attribute::ALL {
            let description = attribute.description();
            let directions = [forward, backward]
                .map(|records| records.iter().filter_map(move |record| record.steps(attribute)));
            let steps = match description.merge {
                Merge::Lowest => directions.into_iter().flatten().min(),
                Merge::Sum => {
                    let most = LARGEST as u64 * description.steps_per_unit;
                    sum_of_parallel(directions).map(|sum| sum.min(most))
                }
            };
            merged.set_steps(attribute, steps);
        }
        merged
    }
}

/// A link written once in each direction is one link. So the direction with more records lists all
/// the parallel links; where both have as many, the lower sum is what is available each way.
fn sum_of_parallel(directions: [impl Iterator<Item = u64> + Clone; 2]) -> Option<u64> {
    let totals = directions.map(|values| (values.clone().count(), values.reduce(u64::saturating_add)));
    totals.into_iter().min_by_key(|&(records, sum)| (std::cmp::Reverse(records), sum))?.1
}

/// A value for each attribute. It is serialised as a record with the attributes' names for keys.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct PerAttribute<T>([T; COUNT]);

impl<T> PerAttribute<T> {
    pub fn new(value: impl FnMut(Attribute) -> T) -> Self {
        Self(Attribute::ALL.map(value))
    }
}

impl<T> std::ops::Index<Attribute> for PerAttribute<T> {
    type Output = T;

    fn index(&self, attribute: Attribute) -> &T {
        &self.0[attribute as usize]
    }
}

impl<T> std::ops::IndexMut<Attribute> for PerAttribute<T> {
    fn index_mut(&mut self, attribute: Attribute) -> &mut T {
        &mut self.0[attribute as usize]
    }
}

impl<T: Serialize> Serialize for PerAttribute<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        // A struct reaches JavaScript as a plain object, and a map would not.
        let mut record = serializer.serialize_struct("PerAttribute", COUNT)?;
        for attribute in Attribute::ALL {
            record.serialize_field(attribute.name(), &self[attribute])?;
        }
        record.end()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_list_and_the_names_follow_the_enum() {
        for (place, attribute) in Attribute::ALL.into_iter().enumerate() {
            assert_eq!(attribute as usize, place);
            assert_eq!(serde_json::to_value(attribute).unwrap(), attribute.name());
            assert!(attribute.description().aliases.contains(&attribute.name()));
        }
    }
}
