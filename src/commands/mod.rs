//! One function for each command: from a problem to a checked answer.

mod answer;
mod error;
pub(crate) mod linear;
mod prove;
mod subject;

pub use answer::Answer;
pub(crate) use answer::Remark;
pub use error::Error;
pub(crate) use error::within_limits;
pub use prove::prove;
pub(crate) use subject::difference;
