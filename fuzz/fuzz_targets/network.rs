//! Any bytes as a network file: every reader, the text decoding and the archives.
#![no_main]

use hoselab::Scenario;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Err(error) = Scenario::read("", bytes) {
        assert!(
            !error.to_string().contains(char::is_control),
            "a message is one line of plain text: {error:?}"
        );
    }
});
