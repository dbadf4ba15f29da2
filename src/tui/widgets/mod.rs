//! The parts that screens are drawn from. Each fits any area, down to none.

pub mod bars;
pub mod desk;
pub mod grid;
pub mod path;
pub mod prose;
