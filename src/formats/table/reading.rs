//! How a table is read: what a user can set, and what is reported back.

use serde::{Deserialize, Serialize};

use crate::model::words::printable;
use crate::model::{Attribute, Result};

/// What the rows of a table are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum TableShape {
    /// A link on each row
    Links,
    /// An adjacency matrix
    Matrix,
    /// A node and its neighbours on each row
    Adjacency,
    /// A node and its hose on each row
    Endpoints,
    /// The traffic from one node to another on each row
    Demands,
    /// A traffic matrix, whose rows send to its columns
    DemandMatrix,
}

impl TableShape {
    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Links => "edge list",
            Self::Matrix => "adjacency matrix",
            Self::Adjacency => "adjacency list",
            Self::Endpoints => "endpoints",
            Self::Demands => "demand list",
            Self::DemandMatrix => "traffic matrix",
        }
    }

    /// As `inspect` names the format.
    pub(crate) fn format_name(self) -> &'static str {
        match self {
            Self::Matrix => "adjacency-matrix",
            Self::Adjacency => "adjacency-list",
            _ => "edge-list",
        }
    }

    /// The others give hoses.
    pub(crate) fn is_network(self) -> bool {
        matches!(self, Self::Links | Self::Matrix | Self::Adjacency)
    }

    pub(crate) fn is_matrix(self) -> bool {
        matches!(self, Self::Matrix | Self::DemandMatrix)
    }
}

/// What a column of a table holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ColumnRole {
    /// One end of a link, or the sender of a demand
    Source,
    /// The other end, or the receiver
    Target,
    /// What one Mbps costs on a link
    Price,
    /// A link's delay, which is its price too unless another column gives one
    Latency,
    /// What a link can carry
    Capacity,
    /// Whether a link is switched off
    Off,
    /// An endpoint's node, or the names of a matrix's rows
    Node,
    /// What an endpoint may receive
    Ingress,
    /// What an endpoint may send
    Egress,
    /// A demand, or an endpoint's ingress and egress alike
    Bandwidth,
    /// Nothing that is read
    Ignore,
}

impl ColumnRole {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Source => "source",
            Self::Target => "target",
            Self::Price => "price",
            Self::Latency => "latency",
            Self::Capacity => "capacity",
            Self::Off => "off",
            Self::Node => "node",
            Self::Ingress => "ingress",
            Self::Egress => "egress",
            Self::Bandwidth => "bandwidth",
            Self::Ignore => "ignore",
        }
    }

    pub(crate) fn of(attribute: Attribute) -> Self {
        match attribute {
            Attribute::Price => Self::Price,
            Attribute::Latency => Self::Latency,
            Attribute::Capacity => Self::Capacity,
        }
    }

    pub(crate) fn attribute(self) -> Option<Attribute> {
        Attribute::ALL.into_iter().find(|&attribute| Self::of(attribute) == self)
    }
}

/// What divides a line of text into cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Separator {
    /// Any run of spaces and tabs
    Blanks,
    /// Two spaces or more, so that a name may have one
    Gaps,
    /// A tab
    Tab,
    /// A comma
    Comma,
    /// A semicolon
    Semicolon,
    /// A vertical bar, as in Markdown
    Bar,
    /// Several kinds in a row, as in `a,b 5`
    Mixed,
    /// Each row in brackets, as in `(a, b, 5)`
    Brackets,
    /// A name and then a list, as in `a: b, c`
    Colon,
}

/// How to read a table. Whatever is not set is worked out from the file.
///
/// ```
/// use hoselab::ColumnRole::{Ignore, Price, Source, Target};
/// use hoselab::{Scenario, TableOptions};
///
/// let options = TableOptions::default().columns([Ignore, Source, Target, Price]);
/// let scenario = Scenario::read_table("", b"1 10 20 2.5\n2 20 30 4", &options)?;
/// assert_eq!(scenario.links().collect::<Vec<_>>(), [["10", "20"], ["20", "30"]]);
/// # Ok::<(), hoselab::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(default)]
pub struct TableOptions {
    pub(crate) shape: Option<TableShape>,
    pub(crate) sheet: Option<String>,
    pub(crate) separator: Option<Separator>,
    pub(crate) header: Option<usize>,
    pub(crate) start: Option<usize>,
    pub(crate) columns: Option<Vec<ColumnRole>>,
}

impl TableOptions {
    /// Sets what the rows are.
    #[must_use]
    pub fn shape(self, shape: TableShape) -> Self {
        Self { shape: Some(shape), ..self }
    }

    /// Chooses a workbook's sheet, by its name or by its number from 1.
    #[must_use]
    pub fn sheet(self, sheet: impl Into<String>) -> Self {
        Self { sheet: Some(sheet.into()), ..self }
    }

    /// Sets what divides a line of text into cells.
    #[must_use]
    pub fn separator(self, separator: Separator) -> Self {
        Self { separator: Some(separator), ..self }
    }

    /// Sets the line of the header, from 1. With 0 there is none.
    #[must_use]
    pub fn header(self, line: usize) -> Self {
        Self { header: Some(line), ..self }
    }

    /// Sets the line on which the data starts, from 1.
    #[must_use]
    pub fn start(self, line: usize) -> Self {
        Self { start: Some(line), ..self }
    }

    /// Sets each column's role, from the left. Further columns are ignored, but in a matrix the last
    /// role goes on.
    #[must_use]
    pub fn columns(self, roles: impl IntoIterator<Item = ColumnRole>) -> Self {
        Self { columns: Some(roles.into_iter().collect()), ..self }
    }

    pub(crate) fn is_set(&self) -> bool {
        *self != Self::default()
    }
}

/// How a table was read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Reading {
    pub shape: TableShape,
    pub sheet: Option<String>,
    /// All of a workbook's sheets.
    pub sheets: Vec<String>,
    pub separator: Option<Separator>,
    /// The line of the header.
    pub header: Option<usize>,
    /// The line of the first row of data.
    pub start: Option<usize>,
    /// How many rows of data there are.
    pub rows: usize,
    /// In a matrix or an adjacency list, the last stands for all further ones.
    pub columns: Vec<Column>,
    /// The roles that a column of this shape can have.
    pub roles: Vec<ColumnRole>,
    /// The first rows of the file, and of its data.
    pub sample: Vec<SampleRow>,
    /// Why another reading may be the right one. These are among the warnings too.
    pub doubts: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct Column {
    /// Empty unless the file names it.
    pub name: String,
    pub role: ColumnRole,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub struct SampleRow {
    pub line: usize,
    pub kind: RowKind,
    pub cells: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum RowKind {
    Header,
    Data,
    /// Part of a list of nodes before the links.
    Node,
    Counts,
    Skipped,
}

/// What a file gave. If it is a table, its reading is here even when that failed.
pub struct Opened<T> {
    pub reading: Option<Reading>,
    pub result: Result<T>,
}

impl<T> From<Result<T>> for Opened<T> {
    fn from(result: Result<T>) -> Self {
        Self { reading: None, result }
    }
}

impl<T> Opened<T> {
    /// Takes in a failure that came before any table was read.
    pub fn flatten(opened: Result<Self>) -> Self {
        opened.unwrap_or_else(|error| Err(error).into())
    }

    pub fn and_then<U>(self, next: impl FnOnce(T) -> Result<U>) -> Opened<U> {
        Opened { reading: self.reading, result: self.result.and_then(next) }
    }

    pub fn in_file(self, file: &str) -> Self {
        Self { reading: self.reading, result: self.result.map_err(|error| error.in_file(&printable(file))) }
    }
}
