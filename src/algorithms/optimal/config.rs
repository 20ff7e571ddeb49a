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
    /// For the programme over all subsets, and for the pruned one. They never run together. With 0, not at all.
    pub max_table_bytes: usize,
    pub max_subset_bytes: usize,
    /// The fewest nodes among which dominated ones are looked for. A smaller network is solved at once
    /// anyway, and its steps teach more with the bounds in them.
    pub min_nodes_for_dominance: usize,
    /// The fewest links on which the Steiner reductions are tried, for the same reason.
    pub min_links_for_reductions: usize,
    /// The work that the branch and bound does before other methods get a turn (`schedule.rs`).
    pub head_start: u64,
    /// Whether to run the local search (`improvement.rs`).
    pub improvement: bool,
    /// Whether to look for good trees (`sampling.rs`, `heuristics.rs`).
    pub heuristics: bool,
    /// Whether to shrink subproblems by their bounds (`elimination.rs`).
    pub elimination: bool,
    /// Whether to raise bounds by the linear programme (`relaxation.rs`).
    pub relaxation: bool,
    /// That programme is solved in terms of flows (`flows/`) if they number less than this for each column in the
    /// cuts of a dual ascent.
    pub flows_per_cut_column: u64,
    /// Whether the programme over subsets prunes by separators (`subsets/separator.rs`).
    pub separators: bool,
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
            max_table_bytes: 192 * 1024 * 1024,
            max_subset_bytes: 192 * 1024 * 1024,
            min_nodes_for_dominance: 50,
            min_links_for_reductions: 50,
            head_start: 25_000_000,
            improvement: true,
            heuristics: true,
            elimination: true,
            relaxation: true,
            flows_per_cut_column: 2,
            separators: true,
        }
    }
}
