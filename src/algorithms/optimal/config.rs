//! The limits of a search, and switches for its parts.
//!
//! Users always get the default. Tests lower the limits and switch parts off, so that small networks
//! reach the code that otherwise only large ones need.

#[derive(Clone, Copy, Debug)]
pub struct Config {
    /// In the units of work of `monitor.rs`.
    pub work_between_polls: u64,
    /// For the largest subproblem. A column takes up to about 60 bytes while it is worked on.
    pub max_columns: usize,
    /// For the open subproblems together, and likewise for one dual ascent or one cut pool.
    pub max_bytes: usize,
    /// The fewest nodes among which dominated ones are looked for. A smaller network is solved at once
    /// anyway, and its steps teach more with the bounds in them.
    pub min_nodes_for_dominance: usize,
    /// Whether to look for good trees (`sampling.rs`, `heuristics.rs`).
    pub heuristics: bool,
    /// Whether to shrink subproblems by their bounds (`elimination.rs`).
    pub elimination: bool,
    /// Whether to raise bounds by the linear programme (`relaxation.rs`).
    pub relaxation: bool,
}

impl Config {
    /// How many columns the cuts of one pool may hold together.
    pub fn max_pool_size(&self) -> usize {
        // A column takes four bytes. The rest is room for the copies made as a subproblem shrinks.
        const BYTES_PER_POOLED_COLUMN: usize = 16;
        self.max_bytes / BYTES_PER_POOLED_COLUMN
    }
}

impl Default for Config {
    fn default() -> Self {
        Self {
            work_between_polls: 30_000,
            max_columns: 2_500_000,
            max_bytes: 48 * 1024 * 1024,
            min_nodes_for_dominance: 50,
            heuristics: true,
            elimination: true,
            relaxation: true,
        }
    }
}
