//! Converts between the cost of a whole tree and the *scaled* costs in which the search counts.
//!
//! The folded links (`presolve.rs`) cost the same in every tree, so scaled costs leave them out. What
//! remains of any tree's cost is a multiple of the *granularity*: the greatest common divisor of the
//! largest reservation `M` and the demands below it. So a bound can be rounded up to such a multiple, and a
//! cheaper tree is cheaper by a whole one.
//!
//! Bounds need fractions of the granularity, but must be exact. So a scaled cost is a fixed-point
//! number: a count of `granularity / 2^fraction_bits`.

use crate::model::Instance;

/// Fewer are used where the largest costs would overflow.
const MAX_FRACTION_BITS: u32 = 24;

pub struct CostScale {
    fixed_cost: i64,
    max_reservation: i64,
    granularity: i64,
    fraction_bits: u32,
}

impl CostScale {
    /// `demands` and `prices` are those of the presolved network's nodes and arcs.
    pub fn new(fixed_cost: i64, max_reservation: i64, demands: &[i64], prices: &[i64]) -> Self {
        let reservations = demands.iter().map(|&demand| demand.min(max_reservation));
        let granularity = reservations.fold(max_reservation, greatest_common_divisor).max(1);
        // No core costs more than buying every arc. Both factors are at least 1, for the division.
        let total_price = prices.iter().copied().fold(1, i64::saturating_add);
        let largest_cost = total_price.saturating_mul((max_reservation / granularity).max(1));
        let headroom = Instance::CEILING / largest_cost;
        let fraction_bits = headroom.max(1).ilog2().min(MAX_FRACTION_BITS);
        Self { fixed_cost, max_reservation, granularity, fraction_bits }
    }

    /// The scaled cost of carrying `demand` over one unit of price. No link reserves more than `M`.
    pub fn rate(&self, demand: i64) -> i64 {
        (demand.min(self.max_reservation) / self.granularity) << self.fraction_bits
    }

    /// The granularity as a scaled cost. Every core costs a multiple of it.
    pub fn unit(&self) -> i64 {
        1 << self.fraction_bits
    }

    /// The highest scaled cost that a tree cheaper than `tree_cost` can have.
    pub fn cutoff(&self, tree_cost: i64) -> i64 {
        (tree_cost - self.fixed_cost - 1).div_euclid(self.granularity).max(-1) << self.fraction_bits
    }

    /// Turns a scaled bound into a bound on whole trees, rounded up to a cost that a tree can have.
    pub fn unscale(&self, scaled_bound: i64) -> i64 {
        let multiples = (scaled_bound.max(0) as u64).div_ceil(1 << self.fraction_bits) as i64;
        multiples.saturating_mul(self.granularity).saturating_add(self.fixed_cost)
    }
}

fn greatest_common_divisor(a: i64, b: i64) -> i64 {
    if b == 0 { a } else { greatest_common_divisor(b, a % b) }
}
