//! Works out how a table is to be read. Each choice is checked against the table's own evidence, and one
//! that the evidence leaves open is reported as a doubt.

mod adjacency;
mod columns;
mod counts;
mod layout;
mod link_columns;
mod matrix;
mod node_rows;
mod opening;
mod rows;
mod sections;
mod shape;

pub use columns::{ENDPOINT_COLUMNS, roles_of};
pub use counts::declared;
pub use layout::{aligned, guess, is_table};
pub use sections::is_heading_word;
