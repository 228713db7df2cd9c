(** * The circuits for arithmetic compute the operations of the core

    Each circuit of Words.v gets a lemma that says which number it yields. They lead to [unary_words_spec] and
    [binary_words_spec], which is all that later files know of arithmetic. *)

From Coq Require Import ZArith Bool Lia ZifyBool.
From Sfcert Require Export Checker.WordsProof.
Local Open Scope Z_scope.

(** Replaces each word by what is known of its number. *)
Ltac use_numbers :=
  autorewrite with words in *; use_truths;
  repeat match goal with H : number ?w = _ |- _ => is_var w; rewrite H in *; clear H end.

Ltac split_ifs := repeat match goal with |- context [if ?test then _ else _] => destruct test eqn:? end.

Section Arithmetic.
  Context {W : World}.

  Lemma ripple_spec bits : forall a b carry,
    yields (ripple bits a b carry) (fun w => (size a <= bits)%nat -> (size b <= bits)%nat ->
                                             number w = number a + number b + Z.b2z (truth carry)).
  Proof.
    induction bits as [|bits IH]; intros a b carry; cbn [ripple]; walk; rewrite number_push.
    - rewrite (number_ended a), (number_ended b) by assumption. cbn [number]. by_cases.
    - match goal with H : _ -> _ -> number _ = _ |- _ => rewrite H by auto using size_high; clear H end.
      rewrite (number_split a), (number_split b). by_cases; cbn [xorb andb orb Z.b2z]; lia.
  Qed.
  Hint Resolve ripple_spec : yields.

  Lemma add_spec a b : yields (add a b) (fun w => number w = number a + number b).
  Proof. unfold add, longer. walk. use_numbers. lia. Qed.

  Lemma subtract_spec a b : yields (subtract a b) (fun w => number w = number a - number b).
  Proof. unfold subtract, longer. walk. use_numbers. lia. Qed.
  Hint Resolve add_spec subtract_spec : yields.

  Lemma negate_spec a : yields (negate a) (fun w => number w = - number a).
  Proof. unfold negate. walk. now use_numbers. Qed.
  Hint Resolve negate_spec : yields.

  Lemma negate_if_spec test a :
    yields (negate_if test a) (fun w => number w = if truth test then - number a else number a).
  Proof. unfold negate_if. walk; now use_numbers. Qed.
  Hint Resolve negate_if_spec : yields.

  Lemma magnitude_spec a : yields (magnitude a) (fun w => number w = Z.abs (number a)).
  Proof.
    unfold magnitude. walk. rewrite number_cut, cut_value_modulo. use_numbers. pose proof (number_bounded a).
    cbn [power]. split_ifs; rewrite Z.mod_small; lia.
  Qed.

  Lemma borrow_spec bits : forall a b so_far,
    yields (borrow bits a b so_far) (fun l => (size a <= bits)%nat -> (size b <= bits)%nat ->
                                              truth l = (number a <? number b + Z.b2z (truth so_far))).
  Proof.
    induction bits as [|bits IH]; intros a b so_far; cbn [borrow]; walk.
    - rewrite (number_ended a), (number_ended b) by assumption. by_cases.
    - match goal with H : _ -> _ -> truth _ = _ |- _ => rewrite H by auto using size_high; clear H end.
      rewrite (number_split a), (number_split b). by_cases; cbn [negb andb orb Z.b2z]; lia.
  Qed.
  Hint Resolve magnitude_spec borrow_spec : yields.

  Lemma less_spec a b : yields (less a b) (fun l => truth l = (number a <? number b)).
  Proof. unfold less, longer. walk. use_numbers. lia. Qed.
  Hint Resolve less_spec : yields.

  Lemma compare_words_spec r a b : yields (compare_words r a b) (fun l => truth l = relatedb r (number a) (number b)).
  Proof. unfold compare_words. walk; use_truths; cbn [relatedb]; lia. Qed.
  Hint Resolve compare_words_spec : yields.

  Lemma comparison_word_spec r a b :
    yields (comparison_word r a b) (fun w => number w = Z.b2z (relatedb r (number a) (number b))).
  Proof. unfold comparison_word. walk. now use_numbers. Qed.

  Lemma multiply_spec a b : yields (multiply a b) (fun w => number w = number a * number b).
  Proof. induction b as [l|l]; cbn [multiply number]; walk; use_numbers; destruct (truth l); cbn [Z.b2z]; lia. Qed.

  Lemma divide_spec a d :
    yields (divide a d) (fun r => 0 < number d ->
      0 <= number (snd r) < number d /\ number a = number d * number (fst r) + number (snd r)).
  Proof.
    induction a as [l|l]; cbn [divide]; walk; cbn [fst snd number] in *.
    - use_numbers. destruct (truth l); cbn [Z.b2z]; lia.
    - rewrite number_cut, cut_value_modulo. use_numbers. pose proof (number_bounded d).
      split_ifs; cbn [negb Z.b2z]; rewrite Z.mod_small; lia.
  Qed.
  Hint Resolve comparison_word_spec multiply_spec divide_spec : yields.

  Lemma divide_by_magnitude_spec a b :
    yields (divide_by_magnitude a b) (fun r =>
      truth (snd r) = negb (number b =? 0) /\
      (number b <> 0 -> number (fst (fst r)) = number a / Z.abs (number b) /\
                        number (snd (fst r)) = number a mod Z.abs (number b))).
  Proof.
    unfold divide_by_magnitude. walk. cbn [fst snd]. use_numbers. split; [reflexivity|].
    split; [eapply Z.div_unique with (r := number (snd x0))|eapply Z.mod_unique with (q := number (fst x0))]; lia.
  Qed.

  (** Serves both directions: [move] shifts a word by one place, as [shift] does a number. *)
  Lemma barrel_spec move (shift : Z -> Z -> Z) :
    (forall w, number (move w) = shift (number w) 1) -> (forall z, shift z 0 = z) ->
    (forall z i j, 0 <= i -> 0 <= j -> shift (shift z i) j = shift z (i + j)) ->
    forall a count, yields (barrel move 6 1 a count) (fun w => number w = shift (number a) (number count mod 64)).
  Proof.
    intros Hmove Hzero Hsum.
    assert (Hiter : forall places a, number (Nat.iter places move a) = shift (number a) (Z.of_nat places)).
    { induction places; intros a; [now rewrite Hzero|].
      change (number (move (Nat.iter places move a)) = shift (number a) (Z.of_nat (S places))).
      rewrite Hmove, IHplaces, Hsum by lia. f_equal. lia. }
    assert (Hstages : forall stages places a count, yields (barrel move stages places a count)
              (fun w => number w = shift (number a) (Z.of_nat places * cut_value stages false (number count)))).
    { induction stages; intros places a count; cbn [barrel cut_value]; walk.
      - now rewrite Z.mul_0_r, Hzero.
      - destruct (number_halves count) as [-> ->]. use_numbers.
        destruct (cut_value_spec stages false (number (high count))) as [Hrange _].
        destruct (truth (low count)); cbn [Z.b2z] in *; rewrite ?Hiter, ?Hsum by lia; f_equal; lia. }
    intros a count. walk. use_numbers. now rewrite cut_value_modulo, Z.mul_1_l.
  Qed.

  Lemma shift_left_spec a count :
    yields (barrel (push false_lit) 6 1 a count) (fun w => number w = Z.shiftl (number a) (number count mod 64)).
  Proof.
    apply barrel_spec; intros; [|apply Z.shiftl_0_r|now apply Z.shiftl_shiftl].
    use_numbers. rewrite Z.shiftl_mul_pow2; lia.
  Qed.

  Lemma shift_right_spec a count :
    yields (barrel high 6 1 a count) (fun w => number w = Z.shiftr (number a) (number count mod 64)).
  Proof.
    apply barrel_spec; intros; [|apply Z.shiftr_0_r|now apply Z.shiftr_shiftr].
    rewrite Z.shiftr_div_pow2 by lia. symmetry. apply number_halves.
  Qed.
  Hint Resolve divide_by_magnitude_spec shift_left_spec shift_right_spec : yields.

  Theorem unary_words_spec op a : yields (unary_words op a) (fun w => number w = apply_unary op (number a)).
  Proof. destruct op; cbn [unary_words apply_unary]; walk; use_numbers; now rewrite ?negb_involutive. Qed.

  (** Leaves the case of a divisor that is not 0. *)
  Ltac use_division b :=
    let Hdefined := fresh in let Hresult := fresh in let Hzero := fresh in let Hnonzero := fresh in
    let Hquotient := fresh in let Hremainder := fresh in
    match goal with H : truth (snd _) = _ /\ _ |- _ => destruct H as [Hdefined Hresult] end;
    use_numbers; rewrite Hdefined; destruct (Z.eqb_spec (number b) 0) as [Hzero|Hnonzero]; cbn [negb];
    [now rewrite ?Hzero, ?Zdiv_0_r, ?Zmod_0_r|destruct (Hresult Hnonzero) as [Hquotient Hremainder]];
    rewrite ?Hquotient, ?Hremainder; revert Hnonzero; clear.

  Theorem binary_words_spec op a b :
    yields (binary_words op a b) (fun w => number w = apply_binary op (number a) (number b)).
  Proof.
    destruct op; cbn [binary_words apply_binary]; walk; try assumption.
    - lia.
    - use_division b. intros ?. rewrite (Z.quot_div (number a)) by assumption.
      destruct (number a), (number b); try easy; cbn [Z.sgn Z.ltb Z.compare xorb]; lia.
    - use_division b. intros ?. rewrite (Z.rem_mod (number a)) by assumption.
      destruct (number a); try easy; cbn [Z.sgn Z.ltb Z.compare]; lia.
    - use_division b. intros ?. split_ifs; [rewrite Z.abs_neq, Z.div_opp_opp|rewrite Z.abs_eq]; lia.
    - use_division b. intros ?. split_ifs; [rewrite Z.abs_neq, Z.mod_opp_opp|rewrite Z.abs_eq]; lia.
    - use_numbers. split_ifs; lia.
    - use_numbers. split_ifs; lia.
  Qed.
End Arithmetic.

#[export] Hint Resolve compare_words_spec unary_words_spec binary_words_spec : yields.
