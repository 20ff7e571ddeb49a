//! A run as a sequence of steps, any of which can be drawn without playing the others.

mod cut;
mod frame;
mod limits;
mod narrator;
mod outline;
mod pace;
mod quiz;
mod regions;
mod reservation_quiz;
mod reservations;
mod search_tree;
mod steps;
mod storyboard;
mod timeline;
mod worst_traffic;

pub use cut::{Cut, Traffic};
pub use frame::{Figure, Frame, Gap, LinkMark, NodeMark, Note, Reach, Role, Tone, VirtualMark};
pub use narrator::Narrator;
pub use outline::{Key, Line, Outline, Phase, Series, SeriesKind};
pub use pace::{Cue, Stop};
pub use quiz::{Answer, DrawnAnswer, Question, Quiz, Verdict, Wanted};
pub use reservations::ReservationSteps;
pub use search_tree::{Fate, SearchNode, SearchTree};
pub use steps::Trace;
pub use storyboard::Storyboard;
pub use timeline::Timeline;
pub use worst_traffic::{CrossingFlow, WorstTraffic};
