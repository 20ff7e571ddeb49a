//! What the page asks of the core, in plain Rust. `wasm.rs` only carries it across the border.
//!
//! The page owns the [`Document`]. An engine keeps nothing that cannot be given to it again, so a
//! worker can be replaced at any moment.

mod attempt;
mod catalogue;
mod deck;
mod document;
mod edit;
mod experiment;
mod loaded;
mod open;
mod playback;
mod read;
#[cfg(test)]
mod released_tests;
mod saved;
#[cfg(test)]
mod story_tests;
#[cfg(test)]
mod tests;

pub use attempt::Attempt;
pub use catalogue::{Catalogue, catalogue};
pub use deck::{Deck, OpenedDeck, open_deck, share_deck};
pub use document::{Document, EndpointRow, Moved, Placement, ReadTree, SolveRequest};
pub use edit::{EditCall, EditedDocument};
pub use experiment::RunningSweep;
pub use loaded::Loaded;
pub use open::{open_blank, open_example, open_file, open_generated, open_link};
pub use playback::{Playback, Report};
pub use read::{EndpointsFile, NetworkFile, read_file};
