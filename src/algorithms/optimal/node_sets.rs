//! Many sets of nodes in one block of memory, with a bit for each node of each set.
//!
//! A dual ascent keeps a set for each endpoint, and there may be thousands. Testing or adding a node
//! takes O(1), and listing a set O(nodes / 64 + its size).

use super::ids::Node;

const BITS_PER_WORD: u32 = u64::BITS;

pub struct NodeSets {
    words: Vec<u64>,
    pub words_per_set: usize,
}

/// One of the [`NodeSets`].
pub struct NodeSet<'a> {
    words: &'a mut [u64],
}

impl NodeSets {
    /// The memory that [`Self::empty`] would take.
    pub fn bytes_for(set_count: usize, node_count: usize) -> usize {
        (size_of::<u64>() * words_for(node_count)).saturating_mul(set_count)
    }

    pub fn empty(set_count: usize, node_count: usize) -> Self {
        let words_per_set = words_for(node_count);
        Self { words: vec![0; words_per_set * set_count], words_per_set }
    }

    #[inline]
    pub fn get_mut(&mut self, set: u32) -> NodeSet<'_> {
        let start = set as usize * self.words_per_set;
        NodeSet { words: &mut self.words[start..start + self.words_per_set] }
    }
}

impl NodeSet<'_> {
    #[inline]
    pub fn contains(&self, node: Node) -> bool {
        self.words[word_of(node)] & bit_of(node) != 0
    }

    #[inline]
    pub fn insert(&mut self, node: Node) {
        self.words[word_of(node)] |= bit_of(node);
    }

    /// In rising order.
    pub fn nodes(&self) -> impl Iterator<Item = Node> {
        let words = self.words.iter().enumerate();
        words.flat_map(|(index, &word)| set_bits(word).map(move |bit| index as Node * BITS_PER_WORD + bit))
    }
}

fn words_for(node_count: usize) -> usize {
    node_count.div_ceil(BITS_PER_WORD as usize)
}

fn word_of(node: Node) -> usize {
    (node / BITS_PER_WORD) as usize
}

fn bit_of(node: Node) -> u64 {
    1 << (node % BITS_PER_WORD)
}

/// The positions of the bits that are 1, lowest first.
fn set_bits(mut word: u64) -> impl Iterator<Item = u32> {
    std::iter::from_fn(move || {
        if word == 0 {
            return None;
        }
        let lowest = word.trailing_zeros();
        // This clears the lowest bit that is set.
        word &= word - 1;
        Some(lowest)
    })
}
