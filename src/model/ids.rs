//! Nodes and links are known by number, and the lists that hold a value for each take that number.

use std::ops::{Deref, DerefMut, Index, IndexMut};

/// A node's position in its network's list.
#[cfg_attr(feature = "web", tsify::declare)]
pub type NodeId = u32;
/// A link's position in its network's list.
#[cfg_attr(feature = "web", tsify::declare)]
pub type LinkId = u32;

/// A value for each node, indexed by [`NodeId`].
pub type PerNode<T> = IdVec<T>;
/// A value for each link, indexed by [`LinkId`].
pub type PerLink<T> = IdVec<T>;

/// A `Vec` that is indexed by a 32-bit id. Ids of that size halve the memory that a search walks through.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IdVec<T>(Vec<T>);

impl<T> IdVec<T> {
    pub fn filled(value: T, count: usize) -> Self
    where
        T: Clone,
    {
        Self(vec![value; count])
    }

    /// Every id, in rising order.
    pub fn ids(&self) -> std::ops::Range<u32> {
        0..self.0.len() as u32
    }
}

impl<T> Default for IdVec<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Index<u32> for IdVec<T> {
    type Output = T;

    fn index(&self, id: u32) -> &T {
        &self.0[id as usize]
    }
}

impl<T> IndexMut<u32> for IdVec<T> {
    fn index_mut(&mut self, id: u32) -> &mut T {
        &mut self.0[id as usize]
    }
}

impl<T> Deref for IdVec<T> {
    type Target = Vec<T>;

    fn deref(&self) -> &Vec<T> {
        &self.0
    }
}

impl<T> DerefMut for IdVec<T> {
    fn deref_mut(&mut self) -> &mut Vec<T> {
        &mut self.0
    }
}

impl<T> From<Vec<T>> for IdVec<T> {
    fn from(values: Vec<T>) -> Self {
        Self(values)
    }
}

impl<T> FromIterator<T> for IdVec<T> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        Self(values.into_iter().collect())
    }
}

impl<'a, T> IntoIterator for &'a IdVec<T> {
    type Item = &'a T;
    type IntoIter = std::slice::Iter<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.iter()
    }
}
