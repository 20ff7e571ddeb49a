//! The largest input that is accepted, wherever it comes from.

/// Bytes in a file, and in a file or link after decompression.
pub const BYTES: usize = 64 << 20;
pub const NODES: usize = 200_000;
pub const LINKS: usize = 2_000_000;
/// Bytes in a node's id or label.
pub const NAME: usize = 1_000;
/// Levels of brackets or elements inside each other.
pub const DEPTH: usize = 200;
