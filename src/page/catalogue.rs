//! The core's lists that the page builds its controls from. The wasm build writes them to `pkg/catalogue.json`.

use serde::Serialize;

use super::deck::{DECK_LIMITS, DeckLimits};
use crate::algorithms::{About, Algorithm};
use crate::model::{Attribute, AttributeDescription};

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Catalogue {
    algorithms: Vec<About>,
    /// How a tree from elsewhere is presented among them.
    given: About,
    attributes: Vec<AttributeDescription>,
    deck: DeckLimits,
}

pub fn catalogue() -> Catalogue {
    Catalogue {
        algorithms: Algorithm::ALL.iter().map(|algorithm| algorithm.about()).collect(),
        given: Algorithm::Given.about(),
        attributes: Attribute::ALL.map(Attribute::description).into(),
        deck: DECK_LIMITS,
    }
}
