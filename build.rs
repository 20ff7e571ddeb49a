//! Sets `cfg(corpus)` where `HOSELAB_CORPUS` names a folder of real maps. Without it, the tests that need
//! those maps are ignored, so that the test runner lists them as skipped.

fn main() {
    println!("cargo::rustc-check-cfg=cfg(corpus, fuzzing)");
    println!("cargo::rerun-if-env-changed=HOSELAB_CORPUS");
    if std::env::var_os("HOSELAB_CORPUS").is_some_and(|folder| !folder.is_empty()) {
        println!("cargo::rustc-cfg=corpus");
    }
}
