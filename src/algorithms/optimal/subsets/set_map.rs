//! A hash map from sets of terminals. The standard hash takes several times as long as the rest of a lookup.

use std::collections::HashMap;
use std::hash::{BuildHasherDefault, Hasher};

use super::terminals::TerminalSet;

pub type SetMap<T> = HashMap<TerminalSet, T, BuildHasherDefault<SetHasher>>;

#[derive(Default)]
pub struct SetHasher(u64);

impl Hasher for SetHasher {
    fn write(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.write_u64(byte.into());
        }
    }

    fn write_u128(&mut self, set: u128) {
        self.write_u64(set as u64);
        self.write_u64((set >> u64::BITS) as u64);
    }

    /// Multiplies by 2^64 over the golden ratio, and folds the high half down.
    fn write_u64(&mut self, word: u64) {
        let product = (self.0 ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        self.0 = product ^ (product >> 32);
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
