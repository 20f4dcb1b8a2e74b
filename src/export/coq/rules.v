Unset Lia Cache.
Unset Nra Cache.

(* The signs that a number may have. *)
Record signs := Signs { below : bool; level : bool; above : bool }.
Notation Any := (Signs true true true).
Notation Zero := (Signs false true false).
Notation Positive := (Signs false false true).
Notation Negative := (Signs true false false).
Notation Nonzero := (Signs true false true).
Notation Nonnegative := (Signs false true true).
Notation Nonpositive := (Signs true true false).
Notation Impossible := (Signs false false false).

Definition has (s : signs) (a : Q) : Prop :=
  (if below s then a < 0 else False) \/ (if level s then a == 0 else False) \/ (if above s then 0 < a else False).

Definition within s t := (implb (below s) (below t) && implb (level s) (level t) && implb (above s) (above t))%bool.
Definition both s t := Signs (below s && below t) (level s && level t) (above s && above t).
Definition opposite s := Signs (above s) (level s) (below s).
Definition plus s t :=
  Signs (below s || below t) (level s && level t || below s && above t || above s && below t) (above s || above t).
Definition times s t :=
  Signs (below s && above t || above s && below t) (level s || level t) (below s && below t || above s && above t).
Definition squared s := Signs false (level s) (below s || above s).
Definition raised s := if level s then Any else if below s then Nonzero else Positive.

Ltac sign_cases :=
  intros; repeat match goal with s : signs |- _ => destruct s as [[] [] []] end;
  try discriminate; unfold has in *; cbn [below level above both opposite plus times squared andb orb] in *.

Lemma has_any a : has Any a.
Proof. sign_cases. lra. Qed.
Lemma has_equal {s a b} : has s a -> a == b -> has s b.
Proof. sign_cases; lra. Qed.
Lemma has_within {s a} t : has s a -> within s t = true -> has t a.
Proof. sign_cases; tauto. Qed.
Lemma has_both {s t a} : has s a -> has t a -> has (both s t) a.
Proof. sign_cases; lra. Qed.
Lemma has_opposite {s a} : has s a -> has (opposite s) (- a).
Proof. sign_cases; lra. Qed.
Lemma has_plus {s t a b} : has s a -> has t b -> has (plus s t) (a + b).
Proof. sign_cases; lra. Qed.
Lemma has_minus {s t a b} : has s a -> has t b -> has (plus s (opposite t)) (a - b).
Proof. intros A B. exact (has_plus A (has_opposite B)). Qed.
Lemma has_times {s t a b} : has s a -> has t b -> has (times s t) (a * b).
Proof.
  intros [A | [A | A]] [B | [B | B]]; destruct s as [[] [] []]; try contradiction;
  destruct t as [[] [] []]; try contradiction; unfold has; cbn [below level above times andb orb] in *;
  first [left; nra | right; left; nra | right; right; nra].
Qed.
Lemma zero_iff a : has Zero a <-> a == 0.
Proof. sign_cases. tauto. Qed.
Lemma nonzero_iff a : has Nonzero a <-> ~ a == 0.
Proof. sign_cases. split; lra. Qed.
Lemma equal_iff a b : has Zero (a - b) <-> a == b.
Proof. sign_cases. split; lra. Qed.
Definition vanishes {a b} := proj2 (equal_iff a b).
Definition assumed {a} := proj2 (nonzero_iff a).
Lemma has_index s (z : Z) :
  ((if below s then z < 0 else False) \/ (if level s then z = 0 else False) \/ (if above s then 0 < z else False))%Z ->
  has s z.
Proof. sign_cases; unfold Qlt, Qeq; cbn; lia. Qed.
Lemma has_number (z : Z) : has (Signs (z <? 0) (z =? 0) (0 <? z))%Z (z # 1).
Proof. apply (has_index _ z). destruct z; cbn; lia. Qed.
Lemma has_inverse {s a} : has s a -> has s (/ a).
Proof. destruct a as [[] d]; sign_cases; unfold Qlt, Qeq in *; cbn in *; lia. Qed.
Lemma has_quotient {s t a b} : has s a -> has t b -> has (times s t) (a / b).
Proof. intros A B. exact (has_times A (has_inverse B)). Qed.
Lemma has_square {s a} : has s a -> has (squared s) (a * a).
Proof.
  intros [A | [A | A]]; destruct s as [[] [] []]; try contradiction; unfold has;
  cbn [below level above squared orb] in *; first [right; left; nra | right; right; nra].
Qed.
Definition power s (z : Z) := match z with Z0 => Positive | _ => if Z.even z then squared s else s end.
Lemma has_power {s a} z : has s a -> has (power s z) (a ^ z).
Proof.
  intro A. assert (P : forall p, has (power s (Zpos p)) (Qpower_positive a p)).
  { induction p as [p P | p P |]; [| | exact A].
    - apply (has_within _ (has_times A (has_square P))). destruct s as [[] [] []], p; reflexivity.
    - apply (has_within _ (has_square P)). destruct s as [[] [] []], p; reflexivity. }
  destruct z as [| p | p]; [exact (has_number 1) | apply P | pose proof (has_inverse (P p)); now destruct p].
Qed.
Lemma has_raised {s a} z : has s a -> has (raised s) (a ^ z).
Proof.
  intro A. apply (has_within _ (has_power z A)).
  destruct s as [[] [] []], z as [| [] | []]; reflexivity.
Qed.
Lemma has_root a z : has Zero (a ^ z) -> has Zero a.
Proof.
  rewrite !zero_iff. intro P. destruct (Qeq_dec a 0) as [| A]; [assumption |].
  apply nonzero_iff, (has_raised z), nonzero_iff in A. contradiction.
Qed.
Lemma has_factor a b : has Nonzero (a * b) -> has Nonzero a.
Proof. rewrite !nonzero_iff. intros P A. apply P. rewrite A. ring. Qed.

(* One step of each definition. *)
Section Folds.
  Variables (join : Q -> Q -> Q) (empty : Q).
  Hypothesis respects : forall a b, a == b -> forall c d, c == d -> join a c == join b d.
  Hypothesis exchange : forall a b c, join (join a b) c == join (join a c) b.
  Let over f (low high : Z) := fold join empty f low (Z.to_nat (high - low + 1)).

  Lemma fold_same f g l l' h h' : l = l' -> h = h' -> (forall k, f k == g k) -> over f l h == over g l' h'.
  Proof. intros -> -> E. unfold over. induction (Z.to_nat _); cbn; [reflexivity | auto]. Qed.
  Lemma fold_empty f l h : (h < l)%Z -> over f l h == empty.
  Proof. intro. unfold over. replace (Z.to_nat _) with O by lia. reflexivity. Qed.
  Lemma fold_last f l h : (l <= h)%Z -> over f l h == join (over f l (h - 1)) (f h).
  Proof.
    intro. unfold over. replace (Z.to_nat (h - l + 1)) with (S (Z.to_nat (h - 1 - l + 1))) by lia. cbn.
    replace (l + _)%Z with h by lia. reflexivity.
  Qed.
  Lemma fold_first f l h : (l <= h)%Z -> over f l h == join (over f (l + 1) h) (f l).
  Proof.
    intro. unfold over. replace (Z.to_nat (h - l + 1)) with (S (Z.to_nat (h - (l + 1) + 1))) by lia.
    induction (Z.to_nat _) as [| c I]; [cbn; now rewrite Z.add_0_r |].
    cbn [fold] in *. rewrite exchange. symmetry. rewrite exchange. symmetry. rewrite exchange.
    apply respects; [exact I |]. replace (l + 1 + _)%Z with (l + Z.of_nat (S c))%Z by lia. reflexivity.
  Qed.
End Folds.

Lemma sum_same f g l l' h h' : l = l' -> h = h' -> (forall k, f k == g k) -> sum f l h == sum g l' h'.
Proof. apply fold_same, Qplus_comp. Qed.
Lemma product_same f g l l' h h' : l = l' -> h = h' -> (forall k, f k == g k) -> product f l h == product g l' h'.
Proof. apply fold_same, Qmult_comp. Qed.
Lemma sum_empty f l h : (h < l)%Z -> sum f l h == 0.
Proof. apply fold_empty. Qed.
Lemma product_empty f l h : (h < l)%Z -> product f l h == 1.
Proof. apply fold_empty. Qed.
Lemma sum_last f l h : (l <= h)%Z -> sum f l h == sum f l (h - 1) + f h.
Proof. apply fold_last. Qed.
Lemma product_last f l h : (l <= h)%Z -> product f l h == product f l (h - 1) * f h.
Proof. apply fold_last. Qed.
Lemma sum_first f l h : (l <= h)%Z -> sum f l h == sum f (l + 1) h + f l.
Proof. apply fold_first; [apply Qplus_comp | intros; ring]. Qed.
Lemma product_first f l h : (l <= h)%Z -> product f l h == product f (l + 1) h * f l.
Proof. apply fold_first; [apply Qmult_comp | intros; ring]. Qed.

Lemma factorial_last n : (1 <= n)%Z -> factorial n == factorial (n - 1) * n.
Proof. apply product_last. Qed.
Lemma has_factorial n : has Positive (factorial n).
Proof.
  unfold factorial, product. induction (Z.to_nat _) as [| c P]; [exact (has_number 1) |].
  refine (@has_times _ Positive _ _ P _). apply has_index. cbn [below level above]. lia.
Qed.
Lemma factorial_nonzero n : ~ factorial n == 0.
Proof. now apply nonzero_iff, (has_within _ (has_factorial n)). Qed.

Lemma binomial_outside n k : (k < 0 \/ n < k)%Z -> binomial n k == 0.
Proof. intro. unfold binomial. destruct (Z.leb_spec 0 k), (Z.leb_spec k n); try lia; reflexivity. Qed.
Lemma binomial_inside n k : (0 <= k <= n)%Z -> binomial n k == factorial n / factorial k / factorial (n - k).
Proof.
  intro. unfold binomial. destruct (Z.leb_spec 0 k), (Z.leb_spec k n); try lia. cbn [andb].
  field. split; apply factorial_nonzero.
Qed.
Lemma has_binomial n k : has Nonnegative (binomial n k).
Proof.
  unfold binomial. destruct (_ && _)%bool; [| now apply (has_within _ (has_number 0))].
  now apply (has_within _ (has_quotient (has_factorial _) (has_times (has_factorial _) (has_factorial _)))).
Qed.
Lemma binomial_mirror n k : (0 <= n)%Z -> binomial n k == binomial n (n - k).
Proof.
  intro. assert (C : (0 <= k <= n \/ k < 0 \/ n < k)%Z) by lia. destruct C.
  - rewrite !binomial_inside by lia. replace (n - (n - k))%Z with k by lia. field. split; apply factorial_nonzero.
  - now rewrite !binomial_outside by lia.
Qed.
Lemma binomial_none n k : (k = 0 /\ 0 <= n)%Z -> binomial n k == 1.
Proof.
  intros [-> ?]. rewrite binomial_inside, Z.sub_0_r by lia. change (factorial 0) with 1. field. apply factorial_nonzero.
Qed.
Lemma binomial_last n k : (0 <= n /\ 1 <= k)%Z -> binomial n k == binomial n (k - 1) * (n - k + 1)%Z / k.
Proof.
  intro. assert (C : (k <= n \/ n - k + 1 = 0 \/ n < k - 1)%Z) by lia. destruct C as [| [C |]].
  - rewrite !binomial_inside, (factorial_last k), (factorial_last (n - (k - 1))) by lia.
    replace (n - (k - 1))%Z with (n - k + 1)%Z by lia. replace (n - k + 1 - 1)%Z with (n - k)%Z by lia.
    field. repeat split; try apply factorial_nonzero; unfold Qeq; cbn; lia.
  - rewrite C, binomial_outside by lia. unfold Qdiv. ring.
  - rewrite !binomial_outside by lia. unfold Qdiv. ring.
Qed.

Lemma power_split c (e d x a : Z) :
  has Nonzero c \/ (0 <= d /\ 0 <= x * a)%Z -> (e = d + x * a)%Z -> c ^ e == c ^ d * (c ^ x) ^ a.
Proof.
  intros C ->. rewrite <- Qpower_mult. destruct C as [C |]; [now apply Qpower_plus, nonzero_iff |].
  destruct (Z.eq_dec d 0) as [-> |]; [cbn [Z.add Qpower]; ring | apply Qpower_plus'; lia].
Qed.

(* The number a is the quotient of the polynomials n and d. *)
Definition fraction (a n d : Q) : Prop := ~ d == 0 /\ a * d == n.

Lemma fraction_atom a : fraction a a 1.
Proof. split; [discriminate | ring]. Qed.
Lemma fraction_equal {a b n d} : a == b -> fraction b n d -> fraction a n d.
Proof. intros E [D B]. split; [| rewrite E]; assumption. Qed.
Lemma fractions_equal {a b n m d e} : fraction a n d -> fraction b m e -> n * e == m * d -> a == b.
Proof.
  intros [D <-] [E <-] C. apply (Qmult_inj_r _ _ d D), (Qmult_inj_r _ _ e E). rewrite C. ring.
Qed.
Lemma fraction_opposite {a n d} : fraction a n d -> fraction (- a) (- n) d.
Proof. intros [D A]. split; [| rewrite <- A; ring]; assumption. Qed.
Lemma fraction_alike {a b n m d} : fraction a n d -> fraction b m d -> fraction (a + b) (n + m) d.
Proof. intros [D A] [_ B]. split; [| rewrite <- A, <- B; ring]; assumption. Qed.
Lemma fraction_plus {a b n m d e} : fraction a n d -> fraction b m e -> fraction (a + b) (n * e + m * d) (d * e).
Proof. intros [D A] [E B]. split; [intros []%Qmult_integral; tauto | rewrite <- A, <- B; ring]. Qed.
Lemma fraction_scaled {a b n m d} : fraction a n 1 -> fraction b m d -> fraction (a * b) (n * m) d.
Proof. intros [_ A] [D B]. split; [| rewrite <- A, <- B; ring]; assumption. Qed.
Lemma fraction_times {a b n m d e} : fraction a n d -> fraction b m e -> fraction (a * b) (n * m) (d * e).
Proof. intros [D A] [E B]. split; [intros []%Qmult_integral; tauto | rewrite <- A, <- B; ring]. Qed.
Lemma fraction_inverse {a n d} : has Nonzero a -> fraction a n d -> fraction (/ a) d n.
Proof.
  intros N%nonzero_iff [D A]. split; rewrite <- A; [intros []%Qmult_integral; tauto | now field].
Qed.
Lemma fraction_power {a n d} z : fraction a n d -> fraction (a ^ z) (n ^ z) (d ^ z).
Proof.
  intros [D%nonzero_iff A]. split; [apply nonzero_iff, (has_raised z D) | now rewrite <- A, Qmult_power].
Qed.
Lemma fraction_whole_power {a n} z : fraction a n 1 -> fraction (a ^ z) (n ^ z) 1.
Proof. intros [D A]. split; [assumption |]. now rewrite <- A, !Qmult_1_r. Qed.
Definition as_sum a b : a - b == a + - b := Qeq_refl _.
Definition as_product a b : a / b == a * / b := Qeq_refl _.
Definition as_one a : a ^ 0 == 1 := Qeq_refl _.
Definition as_inverse a p : a ^ Zneg p == / a ^ Zpos p := Qeq_refl _.
Lemma index_plus (a b : Z) : (a + b)%Z == a + b.
Proof. now rewrite inject_Z_plus. Qed.
Lemma index_minus (a b : Z) : (a - b)%Z == a - b.
Proof. exact (index_plus a (- b)). Qed.
Lemma index_times (a b : Z) : (a * b)%Z == a * b.
Proof. reflexivity. Qed.
Lemma index_opposite (a : Z) : (- a)%Z == - a.
Proof. reflexivity. Qed.
Lemma between {a b c d} : a == b -> a == c -> b == d -> c == d.
Proof. lra. Qed.
Lemma solved c a b : has Nonzero c -> has Zero (c * (a - b)) -> a == b.
Proof. intros C%nonzero_iff [|]%zero_iff%Qmult_integral; [contradiction | lra]. Qed.

(* A proof of has s a, from the form of a and what is known of its parts. *)
Ltac sign_of a :=
  lazymatch goal with
  | known : has _ a |- _ => let formal := form_sign a in constr:(has_both known formal)
  | _ => form_sign a
  end
with form_sign a :=
  lazymatch a with
  | ?z # 1 => constr:(has_number z)
  | - ?a => let A := sign_of a in constr:(has_opposite A)
  | ?a + ?b => let A := sign_of a in let B := sign_of b in constr:(has_plus A B)
  | ?a - ?b => let A := sign_of a in let B := sign_of b in constr:(has_minus A B)
  | ?a * ?b => let A := sign_of a in let B := sign_of b in constr:(has_times A B)
  | ?a / ?b => let A := sign_of a in let B := sign_of b in constr:(has_quotient A B)
  | ?a ^ ?z =>
    let A := sign_of a in
    lazymatch isZcst z with true => constr:(has_power z A) | false => constr:(has_raised z A) end
  | factorial ?n => constr:(has_factorial n)
  | binomial ?n ?k => constr:(has_binomial n k)
  | _ => constr:(has_any a)
  end.
Ltac shown s a := let A := sign_of a in constr:(has_within s A eq_refl).
Ltac by_signs := lazymatch goal with |- has ?s ?a => let A := shown s a in exact A end.

(* A proof of fraction a n d, with each atom replaced by its latest value. *)
Ltac added A B :=
  lazymatch type of A with fraction _ _ ?d =>
    lazymatch type of B with fraction _ _ d => constr:(fraction_alike A B) | _ => constr:(fraction_plus A B) end
  end.
Ltac multiplied A B :=
  lazymatch type of A with fraction _ _ 1 => constr:(fraction_scaled A B) | _ => constr:(fraction_times A B) end.
Ltac value_of a :=
  let through E := lazymatch type of E with _ == ?b => let B := value_of b in constr:(fraction_equal E B) end in
  lazymatch a with
  | - ?a => let A := value_of a in constr:(fraction_opposite A)
  | ?a + ?b => let A := value_of a in let B := value_of b in added A B
  | ?a - ?b => through (as_sum a b)
  | ?a * ?b => let A := value_of a in let B := value_of b in multiplied A B
  | ?a / ?b => through (as_product a b)
  | / ?a => let N := shown constr:(Nonzero) a in let A := value_of a in constr:(fraction_inverse N A)
  | ?a ^ Z0 => through (as_one a)
  | ?a ^ Zneg ?p => through (as_inverse a p)
  | ?a ^ Zpos ?p =>
    let A := value_of a in
    lazymatch type of A with
    | fraction _ _ 1 => constr:(fraction_whole_power (Zpos p) A)
    | _ => constr:(fraction_power (Zpos p) A)
    end
  | inject_Z (?a + ?b) => through (index_plus a b)
  | inject_Z (?a - ?b) => through (index_minus a b)
  | inject_Z (?a * ?b) => through (index_times a b)
  | inject_Z (- ?a) => through (index_opposite a)
  | _ => lazymatch goal with known : fraction a _ _ |- _ => known | _ => constr:(fraction_atom a) end
  end.

(* Two numbers are equal because the cross products of their fractions are. *)
Ltac algebra :=
  lazymatch goal with |- ?a == ?b =>
    let A := value_of a in let B := value_of b in refine (@fractions_equal a b _ _ _ _ A B _); ring
  end.

(* Two formulas are equal because they differ only in how their indices are written. *)
Lemma index_same (f : Z -> Q) a b : a = b -> f a == f b.
Proof. now intros ->. Qed.
Lemma binomial_same n n' k k' : n = n' -> k = k' -> binomial n k == binomial n' k'.
Proof. now intros -> ->. Qed.
Ltac same :=
  cbv beta;
  lazymatch goal with
  | |- ?a == ?a => exact (Qeq_refl a)
  | |- - _ == _ => refine (Qopp_comp _ _ _); same
  | |- _ + _ == _ => refine (Qplus_comp _ _ _ _ _ _); same
  | |- _ - _ == _ => refine (Qminus_comp _ _ _ _ _ _); same
  | |- _ * _ == _ => refine (Qmult_comp _ _ _ _ _ _); same
  | |- _ / _ == _ => refine (Qdiv_comp _ _ _ _ _ _); same
  | |- _ ^ _ == _ => refine (Qpower_comp _ _ _ _ _ _); [same | ring]
  | |- sum _ _ _ == _ => apply sum_same; [ring | ring | intro; same]
  | |- product _ _ _ == _ => apply product_same; [ring | ring | intro; same]
  | |- binomial _ _ == _ => apply binomial_same; ring
  | |- ?f ?a == ?f ?b => apply (index_same f a b); ring
  end.

(* The steps that a certificate's deductions become. *)
Ltac recall A := refine (has_equal A _); same.
Tactic Notation "like" constr(a) := lazymatch goal with |- has ?s _ => let A := shown s a in recall A end.
Tactic Notation "equals" constr(a) :=
  lazymatch goal with |- has ?s _ => let A := shown s a in refine (has_equal A _); algebra end.
Ltac by_index := apply has_index; cbn [below level above]; lia.
Ltac by_rule rule := etransitivity; [apply rule; lia | same].
Tactic Notation "by_step" constr(rule) constr(meaning) := transitivity meaning; [by_rule rule | algebra].
Tactic Notation "by_formula" constr(rule) constr(meaning) :=
  transitivity meaning; [refine (between rule _ _); same | algebra].
Ltac by_parts := apply power_split; [first [right; lia | left; by_signs] | lia].
Ltac moved A :=
  let T := type of A in lazymatch goal with |- ?G => refine (eq_ind T (fun P => P) A G _); f_equal; lia end.

(* Only the latest fact on a number is looked up, so it takes in the earlier ones. *)
Ltac learn A earlier :=
  let B := constr:(has_both A earlier) in
  lazymatch type of B with has ?s _ =>
    let t := eval compute in s in let K := fresh "sign" in pose proof (has_within t B eq_refl) as K
  end.
Tactic Notation "know" constr(s) constr(a) "by" tactic3(reason) :=
  let earlier := sign_of a in let A := fresh in assert (A : has s a) by reason; learn A earlier; clear A.
Tactic Notation "define" constr(a) constr(b) "by" tactic3(reason) :=
  let earlier := sign_of a in let E := fresh in assert (E : a == b) by reason;
  let B := value_of b in let V := fresh "value" in pose proof (fraction_equal E B) as V;
  let S := sign_of b in learn (has_equal S (Qeq_sym _ _ E)) earlier; clear E.
Tactic Notation "entry" ident(name) constr(a) :=
  pose (name := a); define name a by reflexivity; clearbody name.
