//! Runs a whole search on a smaller network, as one step of the search in hand.
//!
//! The inner search's work counts as the outer one's, and it stops when the outer one is told to.

use super::events::{Event, Observer};
use super::monitor::{Interrupt, Interruptible};
use super::request::{Request, SearchResult};
use super::state::SearchState;

/// An inner search is often short, so it must report its work more often than the outermost.
const MOST_WORK_BETWEEN_POLLS: u64 = 2_000;
/// Setting a search up takes about this much work for each node and link, which it does not count itself.
const SETUP_WORK: usize = 16;

/// Acts on an event of the inner search.
pub type Listener<'a> = &'a mut dyn FnMut(&mut SearchState, Event) -> Interruptible;

/// Gives up after about `work_budget`.
pub fn search_within(
    state: &mut SearchState,
    mut request: Request,
    work_budget: u64,
    listener: Listener,
) -> Interruptible<SearchResult> {
    state
        .monitor
        .count_work(SETUP_WORK * (request.instance.component.len() + request.instance.ends.len()))?;
    request.config.work_between_polls = request.config.work_between_polls.min(MOST_WORK_BETWEEN_POLLS);
    request.config.head_start = state.config.head_start.saturating_sub(state.monitor.work_done());
    let search = state.search;
    let mut relay = Relay { state, listener, work_budget, work_counted: 0, interrupt: None };
    let result = search(request, &mut relay);
    relay.interrupt.map_or(Ok(result), Err)
}

struct Relay<'a, 'b, 'network, 'observer> {
    state: &'a mut SearchState<'network, 'observer>,
    listener: Listener<'b>,
    work_budget: u64,
    work_counted: u64,
    /// Why the outer search must end, once it must.
    interrupt: Option<Interrupt>,
}

impl Observer for Relay<'_, '_, '_, '_> {
    fn event(&mut self, event: Event<'_>) {
        if self.interrupt.is_none() {
            self.interrupt = (self.listener)(self.state, event).err();
        }
    }

    fn should_stop(&mut self, work_done: u64) -> bool {
        if self.interrupt.is_none() {
            self.interrupt = self.state.monitor.count_work((work_done - self.work_counted) as usize).err();
        }
        self.work_counted = work_done;
        self.interrupt.is_some() || work_done > self.work_budget
    }
}
