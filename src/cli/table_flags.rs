//! The flags that say how to read a table. The doc comments here are the text of `--help`.

use clap::Args;

use crate::formats::{ColumnRole, Separator, TableOptions, TableShape};

const NETWORK: &str = "If FILE is a table (each is worked out from the file unless it is given)";
const ENDPOINTS: &str = "The same for the table of --endpoints";

#[derive(Args)]
pub struct NetworkTable {
    /// What the rows are
    #[arg(long, help_heading = NETWORK)]
    shape: Option<TableShape>,
    /// A workbook's sheet, by name or by number
    #[arg(long, help_heading = NETWORK)]
    sheet: Option<String>,
    /// What divides a line into cells
    #[arg(long, help_heading = NETWORK)]
    separator: Option<Separator>,
    /// The line of the header, or 0 for none
    #[arg(long, help_heading = NETWORK, value_name = "LINE")]
    header: Option<usize>,
    /// The line on which the data starts
    #[arg(long, help_heading = NETWORK, value_name = "LINE")]
    start: Option<usize>,
    /// Each column's role, from the left
    #[arg(long, help_heading = NETWORK, value_name = "ROLE,ROLE,…", value_delimiter = ',')]
    columns: Option<Vec<ColumnRole>>,
}

#[derive(Args)]
pub struct EndpointsTable {
    /// As --shape
    #[arg(long, help_heading = ENDPOINTS, value_name = "SHAPE", requires = "endpoints", hide_possible_values = true)]
    endpoints_shape: Option<TableShape>,
    /// As --sheet
    #[arg(long, help_heading = ENDPOINTS, value_name = "SHEET", requires = "endpoints")]
    endpoints_sheet: Option<String>,
    /// As --separator
    #[arg(long, help_heading = ENDPOINTS, value_name = "SEPARATOR", requires = "endpoints", hide_possible_values = true)]
    endpoints_separator: Option<Separator>,
    /// As --header
    #[arg(long, help_heading = ENDPOINTS, value_name = "LINE", requires = "endpoints")]
    endpoints_header: Option<usize>,
    /// As --start
    #[arg(long, help_heading = ENDPOINTS, value_name = "LINE", requires = "endpoints")]
    endpoints_start: Option<usize>,
    /// As --columns
    #[arg(long, help_heading = ENDPOINTS, value_name = "ROLE,ROLE,…", value_delimiter = ',', requires = "endpoints", hide_possible_values = true)]
    endpoints_columns: Option<Vec<ColumnRole>>,
}

#[derive(Args)]
pub struct TableFlags {
    #[command(flatten)]
    network: NetworkTable,
    #[command(flatten)]
    endpoints: EndpointsTable,
}

impl TableFlags {
    pub fn for_network(&self) -> TableOptions {
        let flags = &self.network;
        TableOptions {
            shape: flags.shape,
            sheet: flags.sheet.clone(),
            separator: flags.separator,
            header: flags.header,
            start: flags.start,
            columns: flags.columns.clone(),
        }
    }

    pub fn for_endpoints(&self) -> TableOptions {
        let flags = &self.endpoints;
        TableOptions {
            shape: flags.endpoints_shape,
            sheet: flags.endpoints_sheet.clone(),
            separator: flags.endpoints_separator,
            header: flags.endpoints_header,
            start: flags.endpoints_start,
            columns: flags.endpoints_columns.clone(),
        }
    }
}
