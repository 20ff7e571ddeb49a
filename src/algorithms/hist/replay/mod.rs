//! Any step of a HIST run, rebuilt from its log.
//!
//! The numbering of the steps is frozen, since share links name steps by number:
//!
//! ```text
//! 0                            the problem
//! for each endpoint:           it joins
//!     from the third on:       G′ appears; one step for each tree examined; the best is kept
//! then:                        back in the network
//! for each virtual link:       its path is found; unless it is skipped, that path becomes free
//! ```

mod narration;
mod questions;
mod rounds;
mod search_tree;
mod spread;
mod step_one;
mod step_two;
mod virtual_marks;

use narration::{PSEUDOCODE, line};
use rounds::Rounds;
use step_two::Paths;

use super::spanning::Log;
use crate::model::RootedTree;
use crate::trace::{Cue, Frame, Key, Line, Narrator, Outline, Phase, Quiz, Role, Trace};

pub struct Replay {
    rounds: Rounds,
    paths: Paths,
}

impl Replay {
    pub fn new(narrator: Narrator, log: Log, tree: RootedTree) -> Self {
        let rounds = Rounds::new(log);
        let paths = Paths::new(narrator.instance, &rounds.log.links, tree, rounds.end());
        Self { rounds, paths }
    }
}

impl Trace for Replay {
    fn outline(&self, _: Narrator) -> Outline {
        let legend = [(Role::Enters, "new link"), (Role::Free, "already bought: costs 0")];
        Outline {
            steps: self.paths.end(),
            phases: vec![
                Phase { title: "Virtual tree".into(), start: 0 },
                Phase { title: "Extension".into(), start: self.rounds.end() },
            ],
            milestones: self.rounds.last_steps().chain(self.paths.first_steps()).collect(),
            pseudocode: Line::list(&PSEUDOCODE),
            legend: legend.map(|(role, name)| Key { role, name: name.into() }).into(),
            ..Outline::default()
        }
    }

    fn cues(&self, narrator: Narrator) -> Vec<Cue> {
        let mut cues = vec![Cue { step: 0, kind: ("problem", 0), seconds: 2.0 }];
        cues.extend(step_one::cues(narrator, &self.rounds));
        cues.extend(self.paths.cues());
        cues
    }

    fn frame(&self, narrator: Narrator, step: u64) -> Frame {
        if step == 0 {
            Frame {
                lines: vec![line::START],
                narration: narration::start(narrator),
                figures: vec![narration::task_figure(narrator)],
                ..Frame::default()
            }
        } else if step < self.rounds.end() {
            step_one::frame(narrator, &self.rounds, step)
        } else {
            self.paths.frame(narrator, step)
        }
    }

    fn quiz<'a>(&self, narrator: Narrator<'a>, step: u64) -> Option<Quiz<'a>> {
        let frame = Frame { step, ..self.frame(narrator, step) };
        if frame.virtual_in_front {
            questions::step_one(narrator, &self.rounds, frame)
        } else {
            questions::path(narrator, frame)
        }
    }
}
