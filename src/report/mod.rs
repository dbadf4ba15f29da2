//! Results as plain text and as JSON.

pub mod answer;
pub mod charset;
pub mod json;
pub mod plot;
pub mod text;
