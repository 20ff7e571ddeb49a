//! Questions that ask the viewer to predict the next step, and the judging of the answers.

use serde::{Deserialize, Serialize};

use super::Frame;
use crate::model::LinkId;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Wanted {
    Bandwidth,
    Choice { options: Vec<String> },
    Links,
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
    pub option: u32,
    pub links: Vec<LinkId>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Verdict {
    pub right: bool,
    pub explanation: String,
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

    /// A multiple-choice question. Every answer, right or wrong, gets the same explanation.
    pub fn choice(frame: Frame, options: &[&str], right_option: u32, explanation: String) -> Self {
        let wanted = Wanted::Choice { options: options.iter().map(|&option| option.to_owned()).collect() };
        Self::new(frame, wanted, move |answer| Verdict {
            right: answer.option == right_option,
            explanation: explanation.clone(),
        })
    }
}
