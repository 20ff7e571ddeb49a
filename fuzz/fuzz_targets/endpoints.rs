//! Any bytes as the endpoints, the demands or a tree of a small network.
#![no_main]

use std::sync::LazyLock;

use hoselab::{Algorithm, Scenario};

/// Its ids are 0 to 3, and its labels are those of the other fixtures.
static NETWORK: LazyLock<Scenario> =
    LazyLock::new(|| Scenario::read("", include_bytes!("../../tests/fixtures/coast.gml")).unwrap());

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut scenario = NETWORK.clone();
    let _ = scenario.price_tree_file("", bytes);
    // Hoses that are accepted must not make the sums overflow.
    if let Err(error) = scenario.read_endpoints("", bytes).and_then(|()| scenario.solve(Algorithm::Hist)) {
        assert!(
            !error.to_string().contains(char::is_control),
            "a message is one line of plain text: {error:?}"
        );
    }
});
