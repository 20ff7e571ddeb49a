//! The core's lists that the page builds its controls from. The wasm build writes them to `pkg/catalogue.json`.

use serde::Serialize;

use crate::algorithms::{About, Algorithm};
use crate::model::{Attribute, AttributeDescription};

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Catalogue {
    algorithms: Vec<About>,
    attributes: Vec<AttributeDescription>,
}

pub fn catalogue() -> Catalogue {
    Catalogue {
        algorithms: Algorithm::ALL.iter().map(|algorithm| algorithm.about()).collect(),
        attributes: Attribute::ALL.map(Attribute::description).into(),
    }
}
