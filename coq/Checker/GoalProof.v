(** * Timers that stay in time show that a goal is achieved

    A response speaks of whole runs, and the checker looks at one scan. [achieved_by_induction] bridges the two:
    whatever holds at first, is kept by each scan and keeps the goal met, achieves it. No circuit appears
    here. *)

From Coq Require Import ZArith Bool Lia.
From Sfcert Require Export Checker.Goal.

Lemma decide_spec f s : decide f s = true <-> holds f s.
Proof.
  induction f as [| |a|r a b|f|f ? g|f ? g|f ? g|f ? g]; simpl.
  1-2: intuition discriminate.
  - now rewrite negb_true_iff, Z.eqb_neq.
  - destruct r; simpl; rewrite ?negb_true_iff, ?Z.eqb_neq, ?Z.eqb_eq, ?Z.ltb_lt, ?Z.leb_le; lia.
  - destruct (decide f s); simpl; intuition discriminate.
  - destruct (decide f s), (decide g s); simpl; intuition discriminate.
  - destruct (decide f s), (decide g s); simpl; intuition discriminate.
  - destruct (decide f s), (decide g s); simpl; intuition discriminate.
  - destruct (decide f s), (decide g s); simpl; intuition discriminate.
Qed.

Lemma decide_false f s : decide f s = false <-> ~ holds f s.
Proof. rewrite <- decide_spec. now rewrite not_true_iff_false. Qed.

Definition timers := goal -> Z.
Definition next_timers (s : state) (t : timers) : timers := fun g => next_timer g s (t g).

Section Induction.
  Variables (p : program) (g : goal) (good : memory -> timers -> Prop).
  Hypothesis good_at_first : good (now (initial p)) (fun _ => 0).
  Hypothesis good_is_kept : forall s s' t,
    good (now s) t -> follows p s s' ->
    good (now s') (next_timers s' t) /\ met g s' (next_timers s' t g) = true.

  Let ends_well s (t : timers) := good (now s) (next_timers s t) /\ met g s (next_timers s t g) = true.

  Lemma next_timer_nonnegative s timer : 0 <= timer -> 0 <= next_timer g s timer.
  Proof.
    destruct g as [|cause effect]; simpl; [lia|].
    destruct (decide effect s), (timer =? 0), (decide cause s); simpl; lia.
  Qed.

  Lemma reachable_ends_well s : reachable p s -> exists t, 0 <= t g /\ ends_well s t.
  Proof.
    induction 1 as [s Hs|s s' _ (t & Ht & Hgood & _) Hs].
    - exists (fun _ => 0). split; [lia|]. now apply (good_is_kept (initial p)).
    - exists (next_timers s t). split; [now apply next_timer_nonnegative|]. now apply (good_is_kept s).
  Qed.

  (** Several causes may be waiting at once; the timer covers the oldest. *)
  Lemma timer_exceeds_wait cause effect deadline s time :
    g = Responds cause effect deadline -> waiting p (holds cause) (holds effect) s time ->
    exists t, ends_well s t /\ Z.max time 0 < next_timers s t g.
  Proof.
    intros Hg. induction 1 as [s Hs Hcause Heffect|s s' time _ (t & (Hgood & _) & Hlong) Hs Heffect].
    - destruct (reachable_ends_well s Hs) as (t & Ht & Hwell). exists t. split; [assumption|].
      apply decide_spec in Hcause. apply decide_false in Heffect.
      unfold next_timers. revert Ht. generalize (t g). rewrite Hg. simpl. rewrite Hcause, Heffect.
      intros timer. destruct (Z.eqb_spec timer 0); simpl; lia.
    - exists (next_timers s t). split; [now apply (good_is_kept s)|].
      apply decide_false in Heffect.
      unfold next_timers at 1. revert Hlong. generalize (next_timers s t g). rewrite Hg. simpl. rewrite Heffect.
      intros timer. destruct (Z.eqb_spec timer 0); lia.
  Qed.

  Theorem achieved_by_induction : achieved p g.
  Proof.
    pose proof reachable_ends_well as Hreachable. pose proof timer_exceeds_wait as Hwaiting.
    subst ends_well. destruct g as [f|cause effect deadline].
    - intros s Hs. destruct (Hreachable s Hs) as (t & _ & _ & Hmet). now apply decide_spec.
    - intros s time Hs. destruct (Hwaiting _ _ _ _ _ eq_refl Hs) as (t & (_ & Hmet) & Hlong).
      apply Z.leb_le in Hmet. lia.
  Qed.
End Induction.
