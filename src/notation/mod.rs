//! A tableau as a grid of labelled cells, in any textbook's notation, and problems as algebra.

pub mod algebra;
mod draw;
mod grid;
pub mod plain;
mod style;

pub use draw::{Drawing, basic_column, first_tableau};
pub use grid::{Align, Cell, Grid, Mark};
pub use style::{Notation, Numbers, Style, spelt_like};
