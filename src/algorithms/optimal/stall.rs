//! Tells when the rounds of a relaxation have stopped paying.

/// A relaxation has stalled when its last rounds gained at most one part in this many of the gap.
const STALL_DIVISOR: i64 = 10;

pub struct Stall {
    /// How many rounds that is judged over.
    rounds: usize,
    /// The relaxation's own best bound after each round. It may start below the subproblem's bound.
    history: Vec<i64>,
}

impl Stall {
    pub fn over(rounds: usize) -> Self {
        Self { rounds, history: Vec::new() }
    }

    /// Notes the bound of one more round.
    pub fn is_reached(&mut self, bound: i64, cutoff: i64) -> bool {
        let best = bound.max(self.history.last().copied().unwrap_or(0));
        let earlier = self.history.len().checked_sub(self.rounds).map(|round| self.history[round]);
        self.history.push(best);
        earlier.is_some_and(|earlier| best - earlier <= (cutoff - best) / STALL_DIVISOR)
    }
}
