//! Seeded networks and endpoints.
//!
//! A share link stores the recipe and not its outcome, so every draw here is frozen: its order, its
//! constants and its arithmetic, which is `libm` or exactly rounded. The tests pin the output.

mod endpoints;
mod example;
mod plane;
mod waxman;

pub use endpoints::EndpointDraw;
pub use example::paper_example;
pub use waxman::Waxman;
