//! Terms as points of a lattice: their rankings, the cones of leaders, and counts. Linear and nonlinear rules share these.

mod janet;
mod ranking;
mod region;
mod series;
mod staircase;

pub(crate) use {janet::*, ranking::*, region::*, series::*, staircase::*};

use crate::{algebra::*, prelude::*};
