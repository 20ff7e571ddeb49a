//! Traces played one after another: an algorithm's steps, its reservations, and any failures.

use super::pace::pace;
use super::{Cue, Frame, Narrator, Outline, Phase, Quiz, Trace};

/// A trace, with the steps and the lines of pseudocode that come before it.
struct Part {
    trace: Box<dyn Trace>,
    first_step: u64,
    first_line: u32,
}

pub struct Timeline {
    parts: Vec<Part>,
    pub outline: Outline,
}

impl Timeline {
    /// Together the traces have at least one step. Only the first may plot costs.
    pub fn new(narrator: Narrator, traces: Vec<Box<dyn Trace>>) -> Self {
        let mut outline = Outline::default();
        let mut cues = Vec::new();
        let mut parts = Vec::new();
        for trace in traces {
            let first_step = outline.steps;
            let first_line = outline.pseudocode.len() as u32;
            let own = trace.outline(narrator);
            let moved = |phase: Phase| Phase { start: first_step + phase.start, ..phase };
            outline.steps += own.steps;
            outline.phases.extend(own.phases.into_iter().map(moved));
            outline.milestones.extend(own.milestones.iter().map(|step| first_step + step));
            outline.failures.extend(own.failures.iter().map(|&(link, step)| (link, first_step + step)));
            outline.pseudocode.extend(own.pseudocode);
            outline.series.extend(own.series);
            outline.legend.extend(own.legend);
            cues.extend(
                trace.cues(narrator).into_iter().map(|cue| Cue { step: first_step + cue.step, ..cue }),
            );
            parts.push(Part { trace, first_step, first_line });
        }
        outline.stops = pace(&cues);
        Self { parts, outline }
    }

    fn part(&self, step: u64) -> &Part {
        &self.parts[self.parts.partition_point(|part| part.first_step <= step) - 1]
    }

    /// A step past the end shows the last.
    pub fn frame(&self, narrator: Narrator, step: u64) -> Frame {
        let step = step.min(self.outline.steps - 1);
        let part = self.part(step);
        let mut frame = part.trace.frame(narrator, step - part.first_step);
        part.place(&mut frame, step);
        frame
    }

    pub fn quiz<'a>(&self, narrator: Narrator<'a>, step: u64) -> Option<Quiz<'a>> {
        let part = self.part(step);
        let mut quiz = part.trace.quiz(narrator, step - part.first_step)?;
        part.place(&mut quiz.question.frame, step);
        Some(quiz)
    }
}

impl Part {
    /// Numbers a frame's step and lines as the whole timeline does.
    fn place(&self, frame: &mut Frame, step: u64) {
        frame.step = step;
        frame.lines.iter_mut().for_each(|line| *line += self.first_line);
    }
}
