//! Building blocks that several algorithms use.

pub mod narration;
pub mod paths;
pub mod roots;
