//! One function for each command: from a problem to a checked answer.

mod answer;
pub(crate) mod consistency;
mod dispatch;
mod error;
pub(crate) mod linear;
pub(crate) mod nonlinear;
mod prove;
mod subject;

pub use answer::Answer;
pub(crate) use answer::Remark;
pub(crate) use dispatch::{basis, reduce, strength};
pub use error::Error;
pub(crate) use error::within_limits;
pub(crate) use prove::prove;
pub(crate) use subject::difference;
