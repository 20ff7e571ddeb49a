//! What an algorithm provides so that its run can be played.

use super::{Cue, Frame, Narrator, Outline, Quiz};

/// The steps by which an algorithm chose its tree, or those that a [`super::Timeline`] plays after them.
pub trait Trace {
    /// Without its `stops`, which the timeline works out from [`Trace::cues`].
    fn outline(&self, narrator: Narrator) -> Outline;

    /// The steps that playback may show, in rising order.
    fn cues(&self, narrator: Narrator) -> Vec<Cue>;

    /// `step` is less than the outline's `steps`.
    fn frame(&self, narrator: Narrator, step: u64) -> Frame;

    /// What can be asked before `step` is shown.
    fn quiz<'a>(&self, _narrator: Narrator<'a>, _step: u64) -> Option<Quiz<'a>> {
        None
    }
}
