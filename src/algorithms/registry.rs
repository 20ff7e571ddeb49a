//! Turns the list of algorithms into the `Algorithm` enum, and gives them all one shape.

use super::control::Control;
use super::method::{About, Method, Options};
use super::outcome::Outcome;
use crate::model::{Instance, Result};
use crate::trace::{Narrator, Trace};

/// A [`Method`] without the type of its log, so that all of them fit in one list.
pub struct Entry {
    pub about: About,
    pub run: fn(&Instance, Options, &mut Control) -> Result<Outcome>,
    /// Runs it and keeps nothing, so that writing the log down is no part of its time.
    pub run_only: fn(&Instance, Options, &mut Control) -> Result<()>,
    pub trace: fn(Narrator, &Outcome) -> Result<Box<dyn Trace>>,
}

impl Entry {
    pub fn of<M: Method>() -> Self {
        Self {
            about: M::ABOUT,
            run: |instance, options, control| {
                let run = M::run(instance, options, control)?;
                Ok(Outcome::new(run, control.elapsed()))
            },
            run_only: |instance, options, control| M::run(instance, options, control).map(drop),
            trace: |narrator, outcome| Ok(M::trace(narrator, &outcome.to_run()?)),
        }
    }
}

/// Takes one line for each algorithm, `Variant => module::Type`, in the order in which people see them.
/// The line after the semicolon is left out of `ALL`, and so of every list to choose from.
macro_rules! algorithms {
    ($($(#[$attribute:meta])* $variant:ident => $method:ty,)* ; $(#[$doc:meta])* $unlisted:ident => $other:ty,) => {
        /// A way to choose the tree.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        #[cfg_attr(feature = "web", derive(tsify::Tsify))]
        #[serde(rename_all = "kebab-case")]
        #[non_exhaustive]
        pub enum Algorithm {
            $($(#[$attribute])* $variant,)*
            $(#[$doc])* $unlisted,
        }

        impl Algorithm {
            pub(crate) const ALL: &[Self] = &[$(Self::$variant,)*];

            pub(crate) fn entry(self) -> registry::Entry {
                match self {
                    $(Self::$variant => registry::Entry::of::<$method>(),)*
                    Self::$unlisted => registry::Entry::of::<$other>(),
                }
            }

            pub(crate) fn about(self) -> About {
                self.entry().about
            }
        }
    };
}
pub(super) use algorithms;
