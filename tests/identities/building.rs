//! Parts from which certificates are forged.

use sigmacert_check::format::{
    Affine, Argument, Certificate, Deduction, Expr, Fact, IdentityProof, IdentityStatement, Integer, Proof, Sign,
    Statement, Theorem,
};

use crate::answer;
use crate::support::{assert_accepted, assert_refused, open};

/// A valid certificate, taken apart.
#[derive(Clone)]
pub struct Forgery {
    pub statement: IdentityStatement,
    pub proof: IdentityProof,
}

impl Forgery {
    pub fn of(problem: &str) -> Self {
        let certificate = open(answer(problem).certificate());
        let (Statement::Identity(statement), Proof::Identity(proof)) = (certificate.statement, certificate.proof)
        else {
            panic!("no identity")
        };
        Self { statement: *statement, proof: *proof }
    }

    fn certificate(&self) -> Certificate {
        let Self { statement, proof } = self.clone();
        Certificate { statement: Statement::Identity(Box::new(statement)), proof: Proof::Identity(Box::new(proof)) }
    }

    #[track_caller]
    pub fn accepted(&self) {
        assert_accepted(&self.certificate());
    }

    #[track_caller]
    pub fn refused(&self, reason: &str) {
        assert_refused(&self.certificate(), reason);
    }

    /// Requires that the change alone makes the certificate fail for this reason.
    #[track_caller]
    pub fn refuses(&self, reason: &str, change: impl FnOnce(&mut IdentityStatement, &mut IdentityProof)) {
        let mut changed = self.clone();
        change(&mut changed.statement, &mut changed.proof);
        changed.refused(reason);
    }

    /// With one more lemma, about so many natural indices.
    pub fn with(&self, indices: usize, fact: Expr, sign: Sign, argument: Argument) -> Self {
        let (mut extended, range) = (self.clone(), vec![Some(at(0)); indices]);
        extended.proof.lemmas.push(Theorem { cases: vec![argument], facts: vec![Fact(fact, sign)], range });
        extended
    }

    /// With one more lemma in one index, shown by these inferences.
    pub fn deriving(&self, fact: Expr, sign: Sign, inferences: &[Deduction]) -> Self {
        self.with(1, fact, sign, direct(inferences))
    }

    pub fn facts(&self) -> usize {
        self.proof.lemmas.iter().map(|lemma| lemma.facts.len()).sum()
    }
}

pub fn at(value: i64) -> Affine {
    Affine(value, Vec::new())
}

/// The first index plus a number.
pub fn n(offset: i64) -> Affine {
    Affine(offset, vec![1])
}

pub fn number(value: i64) -> Expr {
    Expr::Integer(Integer(value.into()))
}

pub fn term(offset: i64) -> Expr {
    Expr::Term(0, n(offset))
}

pub fn times(left: Expr, right: Expr) -> Expr {
    Expr::Product(vec![(left, 1), (right, 1)])
}

pub fn minus(left: Expr, right: Expr) -> Expr {
    Expr::Sum(vec![left, times(number(-1), right)])
}

pub fn raised(base: Expr, exponent: i32) -> Expr {
    Expr::Product(vec![(base, exponent)])
}

pub fn direct(inferences: &[Deduction]) -> Argument {
    Argument::Direct(inferences.to_vec())
}

/// On the first index, with base cases that need only evaluation.
pub fn induction(bases: usize, step: Argument) -> Argument {
    Argument::Induction { step: Box::new(step), bases: vec![direct(&[]); bases], index: 0 }
}
