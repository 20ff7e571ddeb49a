//! How long playback rests on each step.
//!
//! A step that shows something new gets the time to read it. Each repeat of its kind gets less. If the
//! whole would still take too long, the repeats are squeezed, and those too brief to see are passed over.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

/// Playback at the default speed takes no longer than this, with some room for a slow machine.
const MOST_SECONDS: f64 = 105.0;
/// This many steps of each kind are never squeezed.
const UNHURRIED: u32 = 2;
/// The n-th repeat of a kind takes `1 / (1 + n * SPEED_UP)` of its first time.
const SPEED_UP: f64 = 0.22;
/// A step that would be briefer than this is passed over, and its time goes to a later one.
const LEAST_SECONDS: f64 = 0.1;

/// A step that playback may show.
#[derive(Clone, Copy, Debug)]
pub struct Cue {
    pub step: u64,
    /// Steps of one kind teach the same thing.
    pub kind: (&'static str, u32),
    /// The time that it takes to follow when it is seen for the first time.
    pub seconds: f64,
}

/// A step that playback shows, and for how long at the default speed.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Stop {
    pub step: u64,
    pub seconds: f64,
}

/// `cues` are in rising order of step.
pub fn pace(cues: &[Cue]) -> Vec<Stop> {
    let mut seen = BTreeMap::new();
    let mut wanted = Vec::new();
    let mut fixed_seconds = 0.0;
    let mut flexible_seconds = 0.0;
    for cue in cues {
        let repeats: &mut u32 = seen.entry(cue.kind).or_default();
        let seconds = cue.seconds / (1.0 + SPEED_UP * f64::from(*repeats));
        let is_flexible = *repeats >= UNHURRIED;
        *repeats += 1;
        if is_flexible {
            flexible_seconds += seconds;
        } else {
            fixed_seconds += seconds;
        }
        wanted.push((Stop { step: cue.step, seconds }, is_flexible));
    }

    let squeeze = ((MOST_SECONDS - fixed_seconds) / flexible_seconds).clamp(0.0, 1.0);
    let mut stops = Vec::new();
    let mut saved_seconds = 0.0;
    for (stop, is_flexible) in wanted {
        saved_seconds += if is_flexible { stop.seconds * squeeze } else { stop.seconds };
        if saved_seconds >= LEAST_SECONDS {
            stops.push(Stop { seconds: saved_seconds, ..stop });
            saved_seconds = 0.0;
        }
    }
    stops
}

#[cfg(test)]
mod tests {
    use super::*;

    fn repeats(count: u64) -> Vec<Cue> {
        (0..count).map(|step| Cue { step, kind: ("swap", step as u32 % 8), seconds: 3.0 }).collect()
    }

    #[test]
    fn a_short_run_shows_every_step_and_repeats_speed_up() {
        let stops = pace(&repeats(24));
        assert!(stops.iter().map(|stop| stop.step).eq(0..24));
        assert_eq!(stops[0].seconds, 3.0);
        assert!(stops[8].seconds < 3.0 && stops[16].seconds < stops[8].seconds);
    }

    #[test]
    fn a_long_run_keeps_to_the_limit_and_still_begins_slowly() {
        let stops = pace(&repeats(50_000));
        assert!(stops.iter().map(|stop| stop.seconds).sum::<f64>() <= MOST_SECONDS + 1e-6);
        assert!(stops.iter().all(|stop| stop.seconds >= LEAST_SECONDS));
        assert_eq!(stops[7], Stop { step: 7, seconds: 3.0 });
        assert!(stops.last().unwrap().step > 45_000);
    }
}
