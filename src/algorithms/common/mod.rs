//! Building blocks that several algorithms use.

pub mod paths;
pub mod roots;
