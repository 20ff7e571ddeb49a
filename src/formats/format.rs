//! What every reader provides.

use super::draft::Draft;
use super::source::Source;
use crate::model::Result;

pub struct Format {
    /// For programs: `rocketfuel-pop`.
    pub name: &'static str,
    /// For people: `Rocketfuel PoP map`.
    pub title: &'static str,
    /// Must hold for a file with a few broken lines too, so that `read` can point at them.
    pub recognise: fn(&Source) -> bool,
    pub read: fn(&Source) -> Result<Draft>,
}
