(** * A run that replays is a run of the program

    [breaks_sound] turns a replay into the negation of a goal, and [reached_by] into a proof that a state is
    reachable. Nothing is assumed of the run. *)

From Coq Require Import ZArith Bool List Lia.
From Sfcert Require Export Checker.Replay.
From Sfcert Require Import Checker.GoalProof Checker.CompileProof.
Local Open Scope Z_scope.

Section Soundness.
  Variables (p : program) (assumed : formula) (g : goal).
  Hypothesis assumed_enough : forall s, holds assumed s -> assumptions p s.

  Definition has_waited (s : state) (time : Z) : Prop :=
    match g with
    | Always f => reachable p s /\ ~ holds f s
    | Responds cause effect _ => waiting p (holds cause) (holds effect) s time
    end.

  (** The array stands for a state from which the program can go on. *)
  Definition is_real (l : layout) (so_far : progress) : Prop :=
    match so_far with
    | At v waited => exists s, mirrors l v (now s) /\ (forall s', follows p s s' -> reachable p s') /\
                               forall time, waited = Some time -> has_waited s time
    | Disallowed => True
    end.

  Section Compiled.
    Context l code allowed cause effect time
      (Hcode : compile_stmt l (scan_code p) = Some code)
      (Hallowed : compile_formula l assumed = Some allowed)
      (Hcause : compile_formula l (cause_of (watch_of g)) = Some cause)
      (Heffect : compile_formula l (effect_of (watch_of g)) = Some effect)
      (Htime : compile_term l (time_of (watch_of g)) = Some time).

    Lemma one_scan_real outside so_far :
      is_real l so_far -> is_real l (one_scan (perform code) allowed cause effect time outside so_far).
    Proof.
      destruct so_far as [u waited|]; [|easy]. intros (s & Hu & Hreach & Hwaited). cbn [one_scan].
      pose (s' := scan p outside s). pose proof (compile_stmt_spec l outside _ _ _ _ Hcode Hu) as Hv.
      pose proof (compile_formula_spec l _ _ s' Hu Hv) as Hformula.
      rewrite (Hformula _ _ Hallowed), (Hformula _ _ Hcause),
        (Hformula _ _ Heffect), (compile_term_spec l _ _ s' Hu Hv _ _ Htime).
      destruct (decide assumed s') eqn:Hkept; [|exact I]. apply decide_spec, assumed_enough in Hkept.
      assert (Hfollows : follows p s s') by now exists outside.
      exists s'. split; [exact Hv|]. split; [eauto using later_scan|]. intros t.
      destruct (decide (effect_of _) s') eqn:Hanswer; [easy|]. apply decide_false in Hanswer.
      revert Hwaited Hanswer. unfold has_waited.
      destruct g as [f|c e deadline]; cbn [watch_of cause_of effect_of time_of]; [auto|].
      intros Hwaited Hanswer. destruct waited.
      - intros [= <-]. apply (wait_goes_on _ _ _ s); auto.
      - destruct (decide c s') eqn:Hasked; [|easy]. apply decide_spec in Hasked. intros [= <-]. auto using wait_starts.
    Qed.

    Lemma play_real todo : forall outside so_far,
      is_real l so_far -> is_real l (play (perform code) allowed cause effect time todo outside so_far).
    Proof.
      induction todo as [|this rest IH]; intros outside so_far Hreal; [assumption|].
      apply IH, Pos.iter_invariant; auto using one_scan_real.
    Qed.
  End Compiled.

  Lemma final_wait_real r time : final_wait p assumed (watch_of g) r = Some time -> exists s, has_waited s time.
  Proof.
    unfold final_wait. generalize (layout_of (watched r)). intros l Hwait. succeeded.
    match type of Hwait with match ?played with _ => _ end = _ =>
      assert (Hreal : is_real l played); [|destruct played]
    end.
    - apply play_real; try assumption. exists (initial p).
      split; [apply values_of_mirrors|]. split; [apply first_scan|easy].
    - destruct Hreal as (s & _ & _ & Hwaited). eauto.
    - discriminate.
  Qed.

  Theorem breaks_sound r : breaks p assumed g r = true -> ~ achieved p g.
  Proof.
    unfold breaks. destruct (final_wait _ _ _ _) as [time|] eqn:Hwait; [|discriminate].
    destruct (final_wait_real _ _ Hwait) as [s Hs]. revert Hs. unfold has_waited. destruct g.
    - intros [Hs Hbroken] _ Hall. auto.
    - intros Hs Hlate%Z.ltb_lt Hall. specialize (Hall s time Hs). lia.
  Qed.
End Soundness.

Theorem reached_by p assumed f :
  (forall s, holds assumed s -> assumptions p s) ->
  forall r, breaks p assumed (Always (Negation f)) r = true -> exists s, reachable p s /\ holds f s.
Proof.
  intros Hassumed r. unfold breaks. destruct (final_wait _ _ _ _) eqn:Hwait; [intros _|discriminate].
  destruct (final_wait_real _ _ _ Hassumed _ _ Hwait) as (s & Hs & Hseen). exists s. split; [assumption|].
  apply decide_spec, not_false_iff_true. now rewrite decide_false.
Qed.
