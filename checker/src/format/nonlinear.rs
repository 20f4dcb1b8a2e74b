//! Statements about nonlinear systems, and their proofs. `docs/format/nonlinear.md` specifies them.

use super::*;

/// Inferences in preorder. Facts are numbered along each branch, hypotheses first.
pub type Tree = Vec<Inference>;

stored!(
    pub struct NonlinearStatement {
        pub ring: Ring,
        pub system: System,
        pub finding: Finding,
    }

    #[derive(Default)]
    pub struct System {
        pub equations: Vec<Polynomial>,
        pub inequations: Vec<Polynomial>,
    }

    pub enum Finding {
        Decomposition(Decomposition),
        /// It is zero on every solution.
        Follows(Polynomial),
        /// It is not zero on some solution.
        DoesNotFollow(Polynomial),
        /// They lie in the ideal of the equations.
        Consequences(Vec<Polynomial>),
        Basis(StandardBasis),
    }

    pub struct Decomposition {
        pub ranking: Ranking,
        pub disjoint: bool,
        /// Which terms the strength of each component counts, if it is stated.
        pub strength: Option<Counted>,
        pub components: Vec<Component>,
    }

    #[derive(Copy)]
    pub enum Counted {
        Forward,
        Both,
    }

    pub struct Component {
        pub shape: Shape,
        pub system: System,
        /// For a difference system that is irreducible and has a solution: the terms of each function that show it.
        pub window: Option<Vec<Orders>>,
    }

    /// Each includes those before it.
    #[derive(Copy)]
    pub enum Shape {
        Chain,
        QuasiSimple,
        Simple,
    }

    /// The terms whose every exponent is at least the first number, and whose order is at most the second.
    #[derive(Copy)]
    pub struct Orders(pub u16, pub u16);

    pub struct StandardBasis {
        pub ranking: Ranking,
        pub elements: Vec<Polynomial>,
        pub monomials: Monomials,
        /// Expressions, each with its normal form.
        pub reductions: Vec<(Quotient, Quotient)>,
    }

    #[derive(Copy)]
    pub enum Monomials {
        Lex,
        Deglex,
    }

    pub struct Quotient(pub Polynomial, pub Coefficient);

    /// A `Derivation` is for `Follows` and `Consequences`.
    pub enum NonlinearProof {
        Decomposition { cover: Tree, components: Vec<ComponentProof> },
        Derivation(Tree),
        Counterexample { proof: Box<ComponentProof>, ranking: Ranking, component: Component },
        Basis { pairs: Vec<Overlap>, inputs: Tree, elements: Tree },
    }

    pub enum Inference {
        /// The polynomial is zero.
        Derive(Polynomial, Identity),
        /// The case that the polynomial is zero comes next, then the case that it is not.
        Split(Polynomial),
        /// The identity derives 1 = 0, which ends the branch.
        Absurd(Identity),
        /// The goal at this position is these facts, which ends the branch.
        Reach(usize, Vec<usize>),
    }

    /// `multiplier * units * p` is the sum of the summands, for a `p` that the context supplies.
    pub struct Identity {
        pub units: Vec<Unit>,
        pub summands: Vec<Summand>,
        pub multiplier: Coefficient,
    }

    /// `T(g)^k` for an inequation `g`: its position, the exponents of the shift `T`, and `k`.
    pub struct Unit(pub usize, pub Vec<i32>, pub u16);

    /// `q * T(p)` for an equation `p`: its position, the exponents of `T`, and `q`.
    pub struct Summand(pub usize, pub Vec<i32>, pub Polynomial);

    /// Summands over a basis that add up to zero: two that lead with the lcm, and the rest.
    pub struct Overlap(pub Summand, pub Summand, pub Vec<Summand>);

    pub struct ComponentProof {
        /// Present exactly if the component states a window.
        pub model: Option<Model>,
        /// One refutation for each way in which an initial or a discriminant could vanish.
        pub shape: Vec<Tree>,
        /// Polynomials that vanish nowhere on the component, as `nonzero` shows.
        pub units: Vec<Polynomial>,
        pub nonzero: Tree,
        pub passive: Tree,
        /// The component implies the system, and its branch's conditions.
        pub converse: Tree,
    }

    pub struct Model {
        /// A simple zero of the whole tower.
        pub point: Point,
        /// The shifts of the tower's inner equations lie in its ideal.
        pub closure: Tree,
        /// For each equation of the tower that is not linear in its leader, a point where it stays irreducible.
        pub irreducible: Vec<Point>,
    }

    /// A prime, and a residue for each symbol and then for each term of the window, in ascending rank.
    pub struct Point(pub u16, pub Vec<u16>);
);
