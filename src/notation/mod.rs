//! A tableau as a grid of labelled cells, in any textbook's notation, and problems as algebra.

pub mod algebra;
mod draw;
mod grid;
mod style;

pub use draw::{Drawing, basic_column};
pub use grid::{Align, Cell, Grid, Margins, Mark};
pub use style::{Notation, Numbers, Style, spelt_like};
