(** * Every table of gates agrees with some truths, whatever its inputs are

    GatesProof.v supposes truths that agree with the table. Without [world_agrees], all that follows from it
    could hold for want of any. They are found by evaluating the gates, whose operands come before them. *)

From Coq Require Import ZArith Bool Lia.
From Sfcert Require Export Checker.GatesProof.
Local Open Scope uint63_scope.
Local Open Scope array_scope.

Lemma neg_node l : neg l >> 1 = l >> 1.
Proof.
  apply to_Z_inj. rewrite !lsr_spec, lxor_spec', <- !Z.shiftr_div_pow2, Z.shiftr_lxor by discriminate.
  apply Z.lxor_0_r.
Qed.

Definition is_negated (l : lit) : bool := Z.odd (to_Z l).

Lemma neg_negated l : is_negated (neg l) = negb (is_negated l).
Proof. unfold is_negated. rewrite lxor_spec', <- !Z.bit0_odd, Z.lxor_spec. apply xorb_true_r. Qed.

Lemma even_not_negated l : l land 1 = 0 -> is_negated l = false.
Proof.
  intros Heven%(f_equal (fun x => Z.testbit (to_Z x) 0)).
  now rewrite land_spec', Z.land_spec, andb_true_r, Z.bit0_odd in Heven.
Qed.

Section Evaluation.
  Variables (table : array node) (inputs : source -> Z).

  (** Any fuel above the node's number gives the same answer: see [enough_fuel]. *)
  Fixpoint node_truth (fuel : nat) (i : int) : bool :=
    match fuel with
    | O => false
    | S fuel =>
        let operand l := xorb (is_negated l) (node_truth fuel (l >> 1)) in
        (0 <? i) &&
        match table.[i] with
        | Free => false
        | Input from position => Z.odd (halved position (inputs from))
        | Gate a b => if (a >> 1 <? i) && (b >> 1 <? i) then operand a && operand b else false
        end
    end.

  Let rank (i : int) : nat := Z.to_nat (to_Z i).

  Lemma rank_decreases i j : (i <? j) = true -> (rank i < rank j)%nat.
  Proof. intros Hij%ltb_spec. pose proof (to_Z_bounded i). unfold rank. lia. Qed.

  Lemma enough_fuel fuel : forall more i,
    (rank i < fuel)%nat -> (rank i < more)%nat -> node_truth fuel i = node_truth more i.
  Proof.
    induction fuel as [|fuel IH]; intros [|more] i Hfuel Hmore; try lia. cbn [node_truth].
    destruct table.[i] as [| |a b]; try reflexivity.
    destruct ((a >> 1 <? i) && (b >> 1 <? i)) eqn:Hearlier; [|reflexivity].
    apply andb_prop in Hearlier as [Ha%rank_decreases Hb%rank_decreases].
    now rewrite !(IH more) by lia.
  Qed.

  Definition lit_truth (l : lit) : bool := xorb (is_negated l) (node_truth (S (rank (l >> 1))) (l >> 1)).

  Lemma lit_truth_neg l : lit_truth (neg l) = negb (lit_truth l).
  Proof. unfold lit_truth. now rewrite neg_node, neg_negated, negb_xorb_l. Qed.

  Definition world_of : World :=
    {| truth := lit_truth; given := inputs; truth_neg := lit_truth_neg; truth_false := eq_refl |}.

  Theorem world_agrees : @agrees world_of table.
  Proof.
    intros l. unfold definition_of. destruct ((l land 1 =? 0) && (0 <? l >> 1)) eqn:Hl; [|exact I].
    apply andb_prop in Hl as [Heven%eqb_correct%even_not_negated Hpositive].
    destruct table.[l >> 1] as [|from position|a b] eqn:Hnode; [exact I| |].
    - cbn [obeys truth given world_of]. unfold lit_truth. cbn [node_truth].
      now rewrite Heven, Hpositive, Hnode, xorb_false_l.
    - destruct ((a >> 1 <? l >> 1) && (b >> 1 <? l >> 1)) eqn:Hearlier; [|exact I].
      cbn [obeys truth world_of]. unfold lit_truth at 1. cbn [node_truth].
      rewrite Heven, Hpositive, Hnode, Hearlier, xorb_false_l.
      apply andb_prop in Hearlier as [Ha%rank_decreases Hb%rank_decreases].
      unfold lit_truth. cbn [andb]. f_equal; f_equal; apply enough_fuel; lia.
  Qed.
End Evaluation.
