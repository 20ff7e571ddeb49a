//! What the player needs to know of a whole trace.

use serde::{Deserialize, Serialize};

use super::{Role, Stop};
use crate::model::LinkId;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Phase {
    pub title: String,
    pub start: u64,
}

/// What a role means in this trace.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Key {
    pub role: Role,
    pub name: String,
}

/// A line of pseudocode.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Line {
    /// A heading is at depth 0.
    pub depth: u32,
    pub text: String,
}

impl Line {
    /// One line for each text, at a depth of one for every two blanks it starts with.
    pub fn list(texts: &[&str]) -> Vec<Self> {
        let line = |text: &&str| {
            let words = text.trim_start();
            Self { depth: (text.len() - words.len()) as u32 / 2, text: words.to_owned() }
        };
        texts.iter().map(line).collect()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum SeriesKind {
    /// Separate trees that were tried.
    Tried,
    Best,
    Bound,
    Reserved,
}

/// A cost, as (step, value) in rising order of step.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Series {
    pub name: String,
    pub kind: SeriesKind,
    pub unit: String,
    pub points: Vec<(u64, f64)>,
}

impl Series {
    pub fn new(name: &str, kind: SeriesKind, unit: &str, points: Vec<(u64, f64)>) -> Self {
        Self { name: name.to_owned(), kind, unit: unit.to_owned(), points }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Outline {
    pub steps: u64,
    pub phases: Vec<Phase>,
    /// The steps to stop at when less detail is wanted, in rising order.
    pub milestones: Vec<u64>,
    /// The steps that playback shows, in rising order.
    pub stops: Vec<Stop>,
    pub pseudocode: Vec<Line>,
    pub series: Vec<Series>,
    pub legend: Vec<Key>,
    /// The links that fail in turn, each with its step.
    pub failures: Vec<(LinkId, u64)>,
}
