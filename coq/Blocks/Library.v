(** * Blocks as Gallina functions, with their lemmas (section 4.3 of the CertPLC report)

    They work on exact integers, with 0 and 1 for BOOL; a caller wraps the result to its type. Users write
    their own blocks in the same way, and may build on these. The tactics unfold all that is in [sfc_blocks]. *)

From Coq Require Import ZArith Lia ZifyBool.
Local Open Scope Z_scope.

Create HintDb sfc_blocks discriminated.

Definition limit (low x high : Z) : Z := Z.min (Z.max x low) high.
Definition selection (test when_off when_on : Z) : Z := if test =? 0 then when_off else when_on.

(** Maps [0 .. full] onto [low .. high]. *)
Definition scale (full low high raw : Z) : Z := low + limit 0 raw full * (high - low) / full.

Definition deadband (width x : Z) : Z := if Z.abs x <=? width then 0 else x.

(** Goes on at [high], off at [low], and else stays as it [was]. *)
Definition hysteresis (low high was x : Z) : Z := if high <=? x then 1 else if x <=? low then 0 else was.

(** Approaches [target] by at most [rate]. *)
Definition ramp (rate was target : Z) : Z := limit (was - rate) target (was + rate).

(** Two of three. *)
Definition vote (a b c : Z) : Z := if 2 <=? a + b + c then 1 else 0.

(** Counts from 0 to [top], and round again. *)
Definition count_round (top n : Z) : Z := if n <? top then n + 1 else 0.

#[export] Hint Unfold limit selection scale deadband hysteresis ramp vote count_round : sfc_blocks.

Local Ltac by_cases := autounfold with sfc_blocks; intros; repeat match goal with |- context [if ?b then _ else _] => destruct b eqn:? end; lia.

Lemma limit_range low x high : low <= high -> low <= limit low x high <= high.
Proof. by_cases. Qed.

Lemma limit_inside low x high : low <= x <= high -> limit low x high = x.
Proof. by_cases. Qed.

Lemma selection_either test a b : selection test a b = a \/ selection test a b = b.
Proof. by_cases. Qed.

Lemma scale_range full low high raw : 0 < full -> low <= high -> low <= scale full low high raw <= high.
Proof.
  intros Hfull Hspan. unfold scale. pose proof (limit_range 0 raw full). set (x := limit 0 raw full) in *.
  assert (0 <= x * (high - low) / full) by (apply Z.div_pos; nia).
  assert (x * (high - low) / full <= high - low) by (apply Z.div_le_upper_bound; nia). lia.
Qed.

Lemma scale_monotone full low high a b : 0 < full -> low <= high -> a <= b -> scale full low high a <= scale full low high b.
Proof. intros. apply Z.add_le_mono_l, Z.div_le_mono, Z.mul_le_mono_nonneg_r; unfold limit; lia. Qed.

Lemma deadband_gap width x : deadband width x = 0 \/ width < Z.abs (deadband width x).
Proof. by_cases. Qed.

Lemma hysteresis_keeps low high was x : low < x < high -> hysteresis low high was x = was.
Proof. by_cases. Qed.

Lemma hysteresis_follows low high was x : low < high ->
  (high <= x -> hysteresis low high was x = 1) /\ (x <= low -> hysteresis low high was x = 0).
Proof. by_cases. Qed.

Lemma ramp_rate rate was target : 0 <= rate -> Z.abs (ramp rate was target - was) <= rate.
Proof. by_cases. Qed.

Lemma ramp_never_overshoots rate was target : 0 <= rate -> Z.min was target <= ramp rate was target <= Z.max was target.
Proof. by_cases. Qed.

Lemma vote_outvotes a b : 0 <= a <= 1 -> 0 <= b <= 1 -> vote a a b = a /\ vote a b a = a /\ vote b a a = a.
Proof. by_cases. Qed.

Lemma count_round_range top n : 0 <= n <= top -> 0 <= count_round top n <= top.
Proof. by_cases. Qed.
