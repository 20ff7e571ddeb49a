//! A released link's `step` must keep showing the moment that it showed.

use serde::Deserialize;

use super::tests::play;
use super::{Loaded, open_link};

/// A scenario, and the lines of pseudocode that format version 1's release lit at each of its steps.
#[derive(Deserialize)]
struct Moments {
    name: String,
    scenario: String,
    lines: String,
}

#[test]
fn every_step_of_a_released_link_is_the_step_that_it_was() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/v1/moments.json");
    let released: Vec<Moments> = serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap();
    assert!(released.len() > 20);
    for Moments { name, scenario, lines } in released {
        let document = open_link(&scenario).unwrap();
        let (.., frames) = play(&Loaded::new(&document.network.packed).unwrap(), &document.request);
        let written = |lines: &[u32]| lines.iter().map(u32::to_string).collect::<Vec<_>>().join("+");
        let lit: Vec<String> = frames.iter().map(|frame| written(&frame.lines)).collect();
        assert_eq!(lit.join(" "), lines, "{name}");
    }
}
