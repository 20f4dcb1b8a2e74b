//! Near misses: a valid certificate with one thing changed and its hashes recomputed. Each test asserts the reason.

mod alone;
mod bases;
mod counts;
mod elements;
mod normal_forms;
mod positions;
mod shape;

use sigmacert_check::format::{
    Certificate, Coefficient, Integer, LinearProof, LinearStatement, Polynomial, Proof, Statement,
};

use crate::support::{assert_accepted, assert_refused, open, solve};

/// Three leaders in two variables, with two S-pairs and lemmas.
const TWO_CURVES: &str = "variables x, y\nfunctions u\nu(x+2, y) = u(x, y+1)\nu(x+1, y+1) = 2*u(x, y)";

#[derive(Clone)]
struct Genuine {
    statement: LinearStatement,
    proof: LinearProof,
}

impl Genuine {
    fn new(problem: &str, words: &[&str]) -> Self {
        match open(&solve(problem, words).certificate) {
            Certificate { statement: Statement::Linear(statement), proof: Proof::Linear(proof) } => {
                Self { statement: *statement, proof: *proof }
            }
            _ => panic!("not a linear certificate"),
        }
    }

    fn certificate(self) -> Certificate {
        Certificate { statement: Statement::Linear(self.statement.into()), proof: Proof::Linear(self.proof.into()) }
    }

    #[track_caller]
    fn accepted(self) -> Self {
        assert_accepted(&self.clone().certificate());
        self
    }

    #[track_caller]
    fn refused(&self, reason: &str, change: impl FnOnce(&mut LinearStatement, &mut LinearProof)) {
        let mut forgery = self.clone();
        change(&mut forgery.statement, &mut forgery.proof);
        assert_refused(&forgery.certificate(), reason);
    }
}

/// The named fields of a variant, for changing.
macro_rules! fields {
    ($value:expr, $($variant:ident)::+ { $($field:ident),+ }) => {
        let $($variant)::+ { $($field,)+ .. } = &mut $value else { panic!("another variant") };
    };
}
use fields;

fn monomial(powers: &[u32], value: i64) -> Coefficient {
    Coefficient(vec![(powers.to_vec(), Integer(value.into()))])
}

fn integer(value: i64) -> Coefficient {
    monomial(&[], value)
}

fn double(coefficient: &mut Coefficient) {
    coefficient.0.iter_mut().for_each(|(_, value)| value.0 *= 2);
}

fn polynomial(summands: &[(&[i32], i64)]) -> Polynomial {
    Polynomial(summands.iter().map(|(product, value)| (product.to_vec(), integer(*value))).collect())
}
