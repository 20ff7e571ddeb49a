//! The words by which written files name a choice. Files outlive releases, so none may change.

use crate::model::{Coordinates, Metric, WeightKind};

pub struct Keywords<T: 'static>(&'static [(&'static str, T)]);

pub const COORDINATES: Keywords<Coordinates> = Keywords(&[
    ("drawing", Coordinates::Drawing),
    ("plane", Coordinates::Plane),
    ("globe", Coordinates::Globe),
]);
pub const WEIGHT_KINDS: Keywords<WeightKind> =
    Keywords(&[("cost", WeightKind::Cost), ("latency", WeightKind::Latency)]);
pub const METRICS: Keywords<Metric> =
    Keywords(&[("hops", Metric::Hops), ("weight", Metric::Weight), ("distance", Metric::Distance)]);

impl<T: Copy + PartialEq> Keywords<T> {
    pub fn find(&self, word: &str) -> Option<T> {
        self.0.iter().find(|known| known.0.eq_ignore_ascii_case(word.trim())).map(|known| known.1)
    }

    pub fn word(&self, choice: T) -> &'static str {
        self.0.iter().find(|known| known.1 == choice).map_or("", |known| known.0)
    }

    /// `cost or latency`.
    pub fn listed(&self) -> String {
        self.0.iter().map(|known| known.0).collect::<Vec<_>>().join(" or ")
    }
}
