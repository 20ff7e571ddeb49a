//! The numbers by which the solver knows its nodes, arcs, clients, entries and columns.
//!
//! A node has up to three numbers: its `NodeId` in the user's network, its [`PresolvedNode`] in what
//! presolving leaves of that network, and its [`Node`] in a subproblem. Each subproblem numbers
//! everything from 0 again, so that its lists have no holes. `subproblem.rs` says what clients, entries
//! and columns are.

use std::ops::Range;

use crate::model::IdVec;
pub use crate::model::PerNode;

/// A node of the graph in hand.
pub type Node = u32;
/// A node of the presolved network.
pub type PresolvedNode = u32;
pub type ArcId = u32;
pub type ClientId = u32;
pub type EntryId = u32;
/// The arcs are the first columns, so an [`ArcId`] is also the number of the arc's column.
pub type ColumnId = u32;

pub type PerArc<T> = IdVec<T>;
pub type PerClient<T> = IdVec<T>;
pub type PerEntry<T> = IdVec<T>;
pub type PerColumn<T> = IdVec<T>;

/// Stands in for an id where there is none. An `Option` would double the size of the lists.
pub const NONE: u32 = u32::MAX;

/// The values for a range of ids.
#[inline]
pub fn slice<T>(values: &[T], ids: Range<u32>) -> &[T] {
    &values[ids.start as usize..ids.end as usize]
}

/// The values for a range of ids, to be changed.
#[inline]
pub fn slice_mut<T>(values: &mut [T], ids: Range<u32>) -> &mut [T] {
    &mut values[ids.start as usize..ids.end as usize]
}
