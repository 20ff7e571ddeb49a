//! What the tests of the command share.

// Each test file is a crate of its own, and uses only some of this.
#![allow(dead_code)]

use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

pub type Argument<'a> = &'a dyn AsRef<OsStr>;

pub fn hoselab(arguments: &[Argument]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_hoselab")).args(arguments.iter().map(|a| a.as_ref())).output().unwrap()
}

/// Adds `--json`, and expects success.
pub fn hoselab_json(arguments: &[Argument]) -> serde_json::Value {
    let output = hoselab(&[arguments, &[&"--json"]].concat());
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    serde_json::from_slice(&output.stdout).unwrap()
}

pub fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures").join(name)
}

/// Writes a file for one test. No two tests may use the same name.
pub fn scratch(name: &str, content: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, content).unwrap();
    path
}

/// The folder of real maps, which may not be redistributed.
pub fn corpus() -> PathBuf {
    std::env::var_os("HOSELAB_CORPUS").expect("HOSELAB_CORPUS names the folder of real maps").into()
}

/// The rows of a tab-separated table, which must have some.
pub fn rows(path: &Path) -> Vec<BTreeMap<String, String>> {
    let mut reader = csv::ReaderBuilder::new().delimiter(b'\t').from_path(path).unwrap();
    let rows: Vec<_> = reader.deserialize().map(Result::unwrap).collect();
    assert!(!rows.is_empty());
    rows
}
