//! Seeded draws that are the same on every platform and in every release.
//!
//! Share links store seeds, so only the raw PCG stream comes from a library: `rand` is free to
//! change how its distributions use it.

use rand_pcg::Pcg32;
use rand_pcg::rand_core::Rng;

pub struct Random(Pcg32);

impl Random {
    pub const NETWORK_STREAM: u32 = 1;
    pub const ENDPOINT_STREAM: u32 = 2;
    pub const FORCE_LAYOUT_STREAM: u32 = 3;
    pub const ANCHORED_LAYOUT_STREAM: u32 = 4;
    pub const BACKUP_STREAM: u32 = 5;
    pub const EXCHANGE_STREAM: u32 = 6;

    /// Each use of a seed names its own `stream`, so that a network and endpoints drawn from one
    /// seed are unrelated.
    pub fn new(seed: u32, stream: u32) -> Self {
        // Neighbouring PCG states give related numbers, so scramble with the finaliser of SplitMix64.
        let mut state = (u64::from(stream) << 32) | u64::from(seed);
        state = (state ^ (state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        state = (state ^ (state >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        state ^= state >> 31;
        Self(Pcg32::new(state, stream.into()))
    }

    /// Uniform between 0 and 1, and never either.
    pub fn unit(&mut self) -> f64 {
        (f64::from(self.0.next_u32()) + 0.5) / (1u64 << 32) as f64
    }

    /// Uniform in `0..bound`, by Lemire's method. `bound` must be positive.
    pub fn below(&mut self, bound: u32) -> u32 {
        loop {
            let wide = u64::from(self.0.next_u32()) * u64::from(bound);
            let low = wide as u32;
            // The first 2³² mod `bound` values of `low` would bias the result. The first test saves a division.
            if low >= bound || low >= bound.wrapping_neg() % bound {
                return (wide >> 32) as u32;
            }
        }
    }

    /// One step of a Fisher-Yates shuffle: swaps a random one of `items[at..]` into `items[at]`.
    pub fn pick<T>(&mut self, items: &mut [T], at: usize) {
        items.swap(at, at + self.below((items.len() - at) as u32) as usize);
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        (0..items.len()).for_each(|at| self.pick(items, at));
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;

    #[test]
    fn every_order_is_equally_likely_over_consecutive_seeds() {
        let mut seen = BTreeMap::new();
        for seed in 0..6_000 {
            let mut items = [0, 1, 2];
            Random::new(seed, 0).shuffle(&mut items);
            *seen.entry(items).or_insert(0) += 1;
        }
        assert!(seen.len() == 6 && seen.values().all(|n| (900..1_100).contains(n)), "{seen:?}");
    }

    #[test]
    fn large_bounds_are_unbiased() {
        // Without rejection, half of these would be multiples of three.
        let mut random = Random::new(1, 0);
        let multiples = (0..3_000).filter(|_| random.below(3 << 30).is_multiple_of(3)).count();
        assert!((900..1_100).contains(&multiples), "{multiples}");
    }
}
