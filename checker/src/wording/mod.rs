//! The formulas and sentences that statements about rings share. Everything passed here has been admitted.

pub(crate) mod counts;
mod orders;
mod rings;

use crate::{algebra::*, lattice::*, prelude::*};
