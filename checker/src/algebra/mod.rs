//! Exact arithmetic. None of it is shared with the engine.

mod coefficient;
mod operators;
mod quotients;
mod ring;
mod sum;
mod terms;
mod words;

pub(crate) use {quotients::*, sum::*, terms::*};

use crate::prelude::*;
