//! The order in which roots and open problems are taken up.

use super::best::Best;
use super::kernel::Kernel;
use super::roots::Roots;
use super::table::Table;
use super::task::Open;
use super::watch::{Halt, Step, Watch};
use super::{Event, Observer, Proof, sampling};
use crate::model::Random;

/// The limits of a search, and the parts of it that tests switch off to reach the others.
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    pub work_between_polls: u64,
    /// For the largest problem. A column takes up to about 60 bytes while it is worked on.
    pub most_columns: usize,
    /// For the open problems together, and likewise for one ascent or one pool of cuts.
    pub most_bytes: usize,
    /// The fewest nodes among which spare ones are looked for. A smaller network is solved at once
    /// anyway, and its trace is worth more with the bounds in it.
    pub spares_from: usize,
    pub heuristics: bool,
    pub elimination: bool,
    pub relaxation: bool,
}

impl Default for Tuning {
    fn default() -> Self {
        Self {
            work_between_polls: 30_000,
            most_columns: 2_500_000,
            most_bytes: 48 << 20,
            spares_from: 50,
            heuristics: true,
            elimination: true,
            relaxation: true,
        }
    }
}

pub struct Search<'a, 'w> {
    pub kernel: &'a Kernel<'a>,
    pub watch: Watch<'w>,
    pub tuning: Tuning,
    pub best: Best<'a>,
    pub random: Random,
    pub open: Vec<Open>,
    /// A bound on all that is outside the problem in hand.
    pub elsewhere: i64,
}

impl<'a, 'w> Search<'a, 'w> {
    pub fn new(kernel: &'a Kernel<'a>, watch: Watch<'w>, tuning: Tuning) -> Self {
        let (best, random) = (Best::new(kernel), Random::new(0, 0));
        Self { kernel, watch, tuning, best, random, open: Vec::new(), elsewhere: 0 }
    }

    pub fn run(&mut self) -> Step {
        self.best.raise(0, &mut self.watch);
        if self.tuning.heuristics {
            sampling::sample(self.kernel, &mut self.best, &mut self.random, &mut self.watch)?;
        } else {
            self.best.offer(vec![0], &mut self.watch)?;
        }
        if self.best.cutoff() < 0 {
            return Ok(());
        }
        let outcome = self.prove();
        if outcome == Err(Halt::OutOfMemory) && self.open.is_empty() {
            // Whether or not this is cut short, memory is the reason that there is no proof.
            let _ = self.without_tables();
        }
        outcome
    }

    pub fn finish(mut self, out_of_memory: bool) -> Proof {
        struct Patient<'a, 'w>(&'a mut Watch<'w>);
        impl Observer for Patient<'_, '_> {
            fn event(&mut self, event: Event<'_>) {
                self.0.tell(event);
            }
            fn should_stop(&mut self) -> bool {
                false
            }
        }
        if self.best.core.is_empty() {
            // Even a search that is stopped at once owes a tree, so nothing may stop this.
            let core = vec![self.kernel.heaviest() as u32];
            let _ = self.best.offer(core, &mut Watch::new(&mut Patient(&mut self.watch), 1 << 40));
        }
        self.best.into_proof(out_of_memory)
    }

    fn prove(&mut self) -> Step {
        let table = Table::new(self.kernel, self.tuning.most_columns, None, &mut self.watch)?;
        let mut roots = Roots::new(self.kernel, table);
        self.try_root(&mut roots, true)?;
        loop {
            let cutoff = self.best.cutoff();
            self.open.retain(|open| open.bound() <= cutoff);
            self.watch.spend(4 * self.open.len())?;
            self.best.raise(self.open_bound().min(roots.bound()), &mut self.watch);
            let bytes: usize = self.open.iter().map(Open::bytes).sum();
            if bytes > self.tuning.most_bytes {
                return Err(Halt::OutOfMemory);
            }
            // Depth first needs little memory, and lowest bound first the fewest branchings.
            let crowded = bytes > self.tuning.most_bytes / 2;

            // Roots come first, since an untried one holds the bound far down.
            if !crowded && !roots.left.is_empty() {
                self.try_root(&mut roots, false)?;
                continue;
            }
            let order = |&at: &usize| if crowded { 0 } else { self.open[at].bound() };
            let Some(at) = (0..self.open.len()).rev().min_by_key(order) else { return Ok(()) };
            let open = self.open.remove(at);
            self.elsewhere = self.open_bound().min(roots.bound());
            self.take_up(open)?;
        }
    }

    pub fn open_bound(&self) -> i64 {
        self.open.iter().map(Open::bound).min().unwrap_or(i64::MAX)
    }
}
