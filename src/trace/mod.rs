//! A run as a sequence of steps, any of which can be drawn without playing the others.

mod frame;
mod narrator;
mod outline;
mod quiz;
mod storyboard;
mod timeline;

pub use frame::{Figure, Frame, LinkMark, NodeMark, Role, Tone, VirtualMark};
pub use narrator::Narrator;
pub use outline::{Key, Line, Outline, Phase, Series, SeriesKind};
pub use quiz::{Answer, Question, Quiz, Verdict, Wanted};
pub use storyboard::Storyboard;
pub use timeline::Timeline;

/// The steps by which an algorithm chose its tree. [`Timeline`] adds the reservations.
pub trait Trace {
    fn outline(&self, narrator: Narrator) -> Outline;

    /// `step` is less than the outline's `steps`.
    fn frame(&self, narrator: Narrator, step: u64) -> Frame;

    /// What can be asked before `step` is shown.
    fn quiz<'a>(&self, _subject: Narrator<'a>, _step: u64) -> Option<Quiz<'a>> {
        None
    }
}
