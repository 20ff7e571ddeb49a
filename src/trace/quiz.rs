//! Questions that ask the viewer to predict the next step, and the judging of the answers.

use serde::{Deserialize, Serialize};

use super::Frame;
use super::cut::Traffic;
use crate::model::{LinkId, NodeId};

/// The kind of answer that a question takes.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Wanted {
    Bandwidth,
    /// One of these virtual links.
    VirtualLink {
        options: Vec<[u32; 2]>,
    },
    /// One of these virtual trees.
    Tree {
        options: Vec<Vec<[u32; 2]>>,
    },
    /// Links of the network.
    Links,
    /// Pairs of a sender and a receiver.
    Traffic,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Question {
    /// The picture to ask it over, without the answer. Its narration is the question.
    pub frame: Frame,
    pub wanted: Wanted,
}

/// Only the part that the question wants is read.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(default)]
pub struct Answer {
    pub mbps: f64,
    /// A place among the question's options.
    pub option: u32,
    pub links: Vec<LinkId>,
    /// In turn, each sender sends its receiver all that their hoses still allow.
    pub pairs: Vec<[NodeId; 2]>,
}

/// An answer as the picture draws it.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct DrawnAnswer {
    /// What it comes to, such as "cost 56".
    pub caption: String,
    pub links: Vec<LinkId>,
    pub virtual_links: Vec<[u32; 2]>,
    pub flows: Vec<Traffic>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Verdict {
    pub right: bool,
    pub explanation: String,
    pub given: DrawnAnswer,
    /// What the step shows. Where there are ties, another answer may be right too.
    pub expected: DrawnAnswer,
}

/// A question, and the function that judges an answer to it.
pub struct Quiz<'a> {
    pub question: Question,
    pub judge: Box<dyn Fn(&Answer) -> Verdict + 'a>,
}

impl<'a> Quiz<'a> {
    pub fn new(frame: Frame, wanted: Wanted, judge: impl Fn(&Answer) -> Verdict + 'a) -> Self {
        Self { question: Question { frame, wanted }, judge: Box::new(judge) }
    }

    /// A question with a verdict for each of its options.
    pub fn choice(frame: Frame, wanted: Wanted, verdicts: Vec<Verdict>) -> Self {
        Self::new(frame, wanted, move |answer| {
            verdicts.get(answer.option as usize).cloned().unwrap_or_default()
        })
    }
}
