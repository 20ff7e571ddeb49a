//! Building blocks that several algorithms use.

pub mod envelope;
pub mod narration;
pub mod paths;
pub mod roots;
