(** * What words mean: their structure, machine types, and operations that go bit by bit

    [number] reads a word as an integer. The lemmas about it here serve ArithmeticProof.v, and [shaped_is_wrap]
    shows that cutting a word to a type is the specification's [wrap]. *)

From Coq Require Import ZArith Bool Lia ZifyBool.
From Sfcert Require Export Checker.GatesProof Checker.Words.
Local Open Scope Z_scope.

(** ** Integers cut to a shape *)

Fixpoint cut_value (bits : nat) (signed : bool) (z : Z) : Z :=
  match bits with
  | O => - Z.b2z (signed && Z.odd z)
  | S bits => Z.b2z (Z.odd z) + 2 * cut_value bits signed (z / 2)
  end.

Definition shaped (s : shape) : Z -> Z := cut_value (magnitude_bits s) (is_signed s).

Fixpoint power (bits : nat) : Z := match bits with O => 1 | S bits => 2 * power bits end.

Lemma halves z : z = Z.b2z (Z.odd z) + 2 * (z / 2).
Proof. rewrite <- Z.div2_div, Z.add_comm. apply Z.div2_odd. Qed.

Lemma halves_unique b z : Z.odd (Z.b2z b + 2 * z) = b /\ (Z.b2z b + 2 * z) / 2 = z.
Proof. pose proof (halves (Z.b2z b + 2 * z)). lia. Qed.

Lemma cut_value_spec bits signed : forall z,
  - Z.b2z signed * power bits <= cut_value bits signed z < power bits /\
  exists turns, z = cut_value bits signed z + turns * ((1 + Z.b2z signed) * power bits).
Proof.
  induction bits as [|bits IH]; intros z; cbn [cut_value power]; pose proof (halves z).
  - destruct signed; cbn [andb Z.b2z]; (split; [lia|]); [exists (z / 2 + Z.b2z (Z.odd z))|exists z]; lia.
  - destruct (IH (z / 2)) as (Hrange & turns & Hturns).
    split; [|exists turns]; destruct signed; cbn [Z.b2z] in *; lia.
Qed.

Lemma cut_value_modulo bits z : cut_value bits false z = z mod power bits.
Proof.
  destruct (cut_value_spec bits false z) as (Hrange & turns & Hturns). cbn [Z.b2z] in *.
  apply (Z.mod_unique _ _ turns); lia.
Qed.

Lemma shaped_is_wrap t z : shaped (shape_of t) z = wrap t z.
Proof.
  destruct (cut_value_spec (magnitude_bits (shape_of t)) (is_signed (shape_of t)) z) as (Hrange & turns & Hturns).
  fold (shaped (shape_of t) z) in *. revert Hrange Hturns. generalize (shaped (shape_of t) z). intros cut. unfold wrap.
  replace (power (magnitude_bits (shape_of t))) with (highest t + 1) by now destruct t.
  destruct (_ && _) eqn:Hinside; intros Hrange Hturns.
  - destruct t; cbn [shape_of is_signed Z.b2z lowest highest] in *; lia.
  - rewrite <- (Z.mod_unique _ _ turns (cut - lowest t));
      destruct t; cbn [shape_of is_signed Z.b2z lowest highest] in *; lia.
Qed.

(** An operation on integers that is [on_bits] at every place. *)
Definition goes_by_bits (on_bits : bool -> bool -> bool) (op : Z -> Z -> Z) : Prop :=
  (forall a b, op (- Z.b2z a) (- Z.b2z b) = - Z.b2z (on_bits a b)) /\
  (forall a b x y, op (Z.b2z a + 2 * x) (Z.b2z b + 2 * y) = Z.b2z (on_bits a b) + 2 * op x y).

Lemma goes_by_testbit on_bits op :
  (forall x y i, Z.testbit (op x y) i = on_bits (Z.testbit x i) (Z.testbit y i)) ->
  (forall a b, op (- Z.b2z a) (- Z.b2z b) = - Z.b2z (on_bits a b)) -> goes_by_bits on_bits op.
Proof.
  intros Hbits Hsigns. split; [assumption|]. intros a b x y. rewrite !(Z.add_comm (Z.b2z _)).
  apply Z.bits_inj'. intros i Hi. rewrite Hbits. destruct (Z.eq_dec i 0) as [->|].
  - now rewrite !Z.testbit_0_r.
  - replace i with (Z.succ (i - 1)) by lia. now rewrite !Z.testbit_succ_r, Hbits by lia.
Qed.

Section Words.
  Context {W : World}.

  Fixpoint number (w : word) : Z :=
    match w with Sign l => - Z.b2z (truth l) | Bit l higher => Z.b2z (truth l) + 2 * number higher end.

  Lemma number_split w : number w = Z.b2z (truth (low w)) + 2 * number (high w).
  Proof. destruct w; cbn [number low high]; lia. Qed.

  Lemma number_halves w : Z.odd (number w) = truth (low w) /\ number w / 2 = number (high w).
  Proof. rewrite (number_split w). apply halves_unique. Qed.

  Lemma number_ended w : (size w <= 0)%nat -> number w = - Z.b2z (truth (low w)).
  Proof. destruct w; cbn [number low size]; lia. Qed.

  Lemma size_high w bits : (size w <= S bits)%nat -> (size (high w) <= bits)%nat.
  Proof. destruct w; cbn [high size]; lia. Qed.

  Lemma number_bounded w : - power (size w) <= number w < power (size w).
  Proof. induction w; cbn [number size power]; lia. Qed.

  Lemma sign_of_spec w : truth (sign_of w) = (number w <? 0).
  Proof. induction w; cbn [number sign_of]; lia. Qed.

  Lemma number_zero : number zero = 0.
  Proof. cbn. now rewrite truth_false. Qed.

  Lemma number_push l w : number (push l w) = Z.b2z (truth l) + 2 * number w.
  Proof.
    destruct w as [s|]; [|reflexivity]. cbn [push]. destruct (l =? s)%uint63 eqn:Hsame; [|reflexivity].
    apply eqb_correct in Hsame as ->. cbn [number]. lia.
  Qed.

  Lemma number_of_lit l : number (of_lit l) = Z.b2z (truth l).
  Proof. unfold of_lit. rewrite number_push, number_zero. lia. Qed.

  Lemma number_complement w : number (complement w) = - number w - 1.
  Proof. induction w; cbn [number complement]; rewrite truth_neg; lia. Qed.

  Lemma number_of_positive p : number (of_positive p) = Zpos p.
  Proof. induction p; cbn [of_positive number]; rewrite ?number_zero, ?truth_true, ?truth_false; lia. Qed.

  Lemma number_constant z : number (constant z) = z.
  Proof.
    destruct z as [|p|p]; [apply number_zero|apply number_of_positive|]. unfold constant.
    rewrite number_complement. destruct (Z.pred (Zpos p)) eqn:?; rewrite ?number_zero, ?number_of_positive; lia.
  Qed.

  Lemma number_cut bits signed : forall w, number (cut bits signed w) = cut_value bits signed (number w).
  Proof.
    induction bits as [|bits IH]; intros w; cbn [cut cut_value]; destruct (number_halves w) as [-> Hhalf].
    - destruct signed; [reflexivity|apply number_zero].
    - now rewrite number_push, IH, Hhalf.
  Qed.

  Lemma number_cut_to s w : number (cut_to s w) = shaped s (number w).
  Proof. apply number_cut. Qed.

  Lemma input_bits_spec from signed bits : forall position,
    yields (input_bits from signed bits position)
           (fun w => number w = cut_value bits signed (halved position (given from))).
  Proof.
    induction bits; intros position; cbn [input_bits cut_value]; walk; rewrite ?number_push; cbn [number].
    - now use_truths.
    - apply number_zero.
    - use_truths. now do 2 f_equal.
  Qed.

  Lemma input_word_spec from s : yields (input_word from s) (fun w => number w = shaped s (given from)).
  Proof. apply input_bits_spec. Qed.

  Lemma bitwise_spec gate on_bits op :
    (forall a b, yields (gate a b) (fun l => truth l = on_bits (truth a) (truth b))) -> goes_by_bits on_bits op ->
    forall a b, yields (bitwise gate a b) (fun w => number w = op (number a) (number b)).
  Proof.
    intros Hgate [Hsigns Hbits].
    assert (Hzip : forall bits a b, yields (zip gate bits a b)
              (fun w => (size a <= bits)%nat -> (size b <= bits)%nat -> number w = op (number a) (number b))).
    { induction bits; intros a b; cbn [zip]; walk.
      - rewrite (number_ended a), (number_ended b), Hsigns by assumption. cbn [number]. now use_truths.
      - rewrite (number_split a), (number_split b), Hbits, number_push. use_truths.
        do 2 f_equal. auto using size_high. }
    intros a b. unfold bitwise, longer. walk. lia.
  Qed.

  Lemma mux_spec test a b : yields (mux test a b) (fun w => number w = if truth test then number a else number b).
  Proof.
    apply (bitwise_spec _ (fun a b => if truth test then a else b) (fun a b => if truth test then a else b)).
    - apply mux_gate_spec.
    - now destruct (truth test).
  Qed.

  Lemma only_if_spec test a : yields (only_if test a) (fun w => number w = if truth test then number a else 0).
  Proof. rewrite <- number_zero. apply mux_spec. Qed.

  Lemma and_spec a b : yields (bitwise and_gate a b) (fun w => number w = Z.land (number a) (number b)).
  Proof. apply (bitwise_spec _ _ _ and_gate_spec), goes_by_testbit; [apply Z.land_spec|now intros [] []]. Qed.

  Lemma or_spec a b : yields (bitwise or_gate a b) (fun w => number w = Z.lor (number a) (number b)).
  Proof. apply (bitwise_spec _ _ _ or_gate_spec), goes_by_testbit; [apply Z.lor_spec|now intros [] []]. Qed.

  Lemma xor_spec a b : yields (bitwise xor_gate a b) (fun w => number w = Z.lxor (number a) (number b)).
  Proof. apply (bitwise_spec _ _ _ xor_gate_spec), goes_by_testbit; [apply Z.lxor_spec|now intros [] []]. Qed.

  Lemma nonzero_spec w : yields (nonzero w) (fun l => truth l = negb (number w =? 0)).
  Proof. induction w; cbn [nonzero number]; walk; lia. Qed.
  Hint Resolve xor_spec nonzero_spec : yields.

  Lemma differ_spec a b : yields (differ a b) (fun l => truth l = negb (number a =? number b)).
  Proof. unfold differ. walk. pose proof (Z.lxor_eq_0_iff (number a) (number b)). lia. Qed.
End Words.

#[export] Hint Resolve input_word_spec mux_spec only_if_spec and_spec or_spec xor_spec
  nonzero_spec differ_spec : yields.
#[export] Hint Rewrite @number_zero @number_push @number_of_lit @number_complement @number_constant
  @number_cut_to @sign_of_spec @truth_neg @truth_true @truth_false : words.
