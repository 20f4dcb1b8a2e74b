//! Nonlinear difference and differential systems, with solutions in fields.
//!
//! `symbols` and `algebra` are the ranked ring; `proof` has the facts, each of which carries its reason. On them rest
//! `chain`, `reduction` and `subresultant`, on those `existence` and the splitting `search`, and on that `component`.
//! `decomposition` and `membership` are plans for the search. `basis` needs only the ring and the facts,
//! and the search borrows it.

mod algebra;
mod basis;
mod chain;
mod component;
mod decomposition;
mod existence;
mod generic;
mod membership;
mod proof;
mod reduction;
mod search;
mod subresultant;
mod symbols;

pub(crate) use algebra::{Algebra, System, WORK_UNIT};
pub(crate) use basis::{Basis, standard_basis};
pub(crate) use component::Component;
pub(crate) use decomposition::{Decomposition, Method, decompose};
pub(crate) use existence::Point;
pub(crate) use generic::{GenericArgument, GenericSolution};
pub(crate) use membership::{Membership, decide};
pub(crate) use proof::{Argument, Fact, Identity, Reason, Summand, Tree};
pub(crate) use symbols::Symbols;
