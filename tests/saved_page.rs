//! A page made by "Save as a page", on the command line.

mod support;

use serde_json::Value;
use support::{fixture, hoselab, hoselab_json, scratch};

fn page(fragment: &str) -> String {
    let meta = format!("<meta name=\"hoselab-scenario\" content=\"{}\">", fragment.replace('&', "&amp;"));
    format!("\u{feff}<!doctype html>\n<html><head><script>let a = 1 < 2;</script>{meta}</head></html>")
}

#[test]
fn a_saved_page_gives_its_scenario_under_any_name() {
    let released: Value = serde_json::from_slice(&std::fs::read(fixture("v1/links.json")).unwrap()).unwrap();
    let scenarios = released["scenarios"].as_array().unwrap();
    assert!(!scenarios.is_empty());
    for scenario in scenarios {
        let file = scratch("saved-page.txt", &page(scenario["link"].as_str().unwrap()));
        assert_eq!(hoselab_json(&[&"inspect", &file])["format"], "hoselab-page");
        assert_eq!(
            hoselab_json(&[&"solve", &file])["cost"].as_f64(),
            scenario["cost"].as_f64(),
            "{}",
            scenario["name"]
        );
    }
}

#[test]
fn a_page_without_a_whole_scenario_says_so() {
    for (text, words) in [(page("#step=3&s=1.eNpd"), "cut off or damaged"), (page(""), "a web page")] {
        let said = hoselab(&[&"inspect", &scratch("broken-page.html", &text)]).stderr;
        assert!(String::from_utf8(said).unwrap().contains(words), "{text}");
    }
}
