//! tar and zip archives.

mod find;
mod list;
mod members;

pub use find::{candidates, extract};
pub use list::{Member, list};
pub use members::is_archive;
