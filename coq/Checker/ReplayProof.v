(** * A run that replays is a run of the program *)

From Coq Require Import ZArith Bool List Lia.
From Sfcert Require Export Checker.Replay.
From Sfcert Require Import Checker.GoalProof.
Local Open Scope Z_scope.

Section Soundness.
  Variables (p : program) (assumed : formula) (g : goal).
  Hypothesis assumed_enough : forall s, holds assumed s -> assumptions p s.

  Definition has_waited (s : state) (waited : option Z) : Prop :=
    match g, waited with
    | Responds cause effect _, Some time => waiting p (holds cause) (holds effect) s time
    | _, _ => True
    end.

  Definition is_real (so_far : progress) : Prop :=
    match so_far with At s waited => reachable p s /\ has_waited s waited | _ => True end.

  Lemma scan_from_real outside s waited :
    (forall s', follows p s s' -> reachable p s') -> has_waited s waited ->
    is_real (scan_from (scan_code p) assumed g outside s waited).
  Proof.
    intros Hreach Hwaited. unfold scan_from. fold (scan p outside s).
    destruct (decide assumed _) eqn:Hallowed; [|exact I]. apply decide_spec, assumed_enough in Hallowed.
    assert (Hfollows : follows p s (scan p outside s)) by now exists outside.
    split; [auto|]. unfold has_waited, wait_on in *. destruct g as [|cause effect deadline]; [exact I|].
    destruct (decide effect _) eqn:Heffect; [exact I|]. apply decide_false in Heffect.
    destruct waited; [now apply (wait_goes_on _ _ _ s)|].
    destruct (decide cause _) eqn:Hcause; [|exact I]. apply decide_spec in Hcause. auto using wait_starts.
  Qed.

  Lemma one_scan_real outside so_far : is_real so_far -> is_real (one_scan p (scan_code p) assumed g outside so_far).
  Proof.
    destruct so_far as [|s waited|]; [intros _|intros [Hs Hwaited]|easy]; apply scan_from_real;
      eauto using first_scan, later_scan.
    unfold has_waited. now destruct g.
  Qed.

  Lemma play_real run : forall outside so_far, is_real so_far -> is_real (play p (scan_code p) assumed g run outside so_far).
  Proof.
    induction run as [|this rest IH]; intros outside so_far Hreal; [assumption|].
    apply IH, Pos.iter_invariant; auto using one_scan_real.
  Qed.

  Theorem breaks_sound run : breaks p assumed g run = true -> ~ achieved p g.
  Proof.
    unfold breaks. pose proof (play_real run Blank Starting I) as Hreal.
    destruct (play _ _ _ _ _ _ _) as [|s waited|]; try discriminate. destruct Hreal as [Hs Hwaited].
    unfold has_waited in Hwaited. destruct g as [f|cause effect deadline], waited as [time|]; try discriminate.
    1-2: intros Hbroken%negb_true_iff%decide_false Hall; auto.
    intros Hlate%Z.ltb_lt Hall. specialize (Hall s time Hwaited). lia.
  Qed.
End Soundness.

Theorem reached_by p assumed f :
  (forall s, holds assumed s -> assumptions p s) ->
  forall run, breaks p assumed (Always (Negation f)) run = true -> exists s, reachable p s /\ holds f s.
Proof.
  intros Hassumed run. unfold breaks. pose proof (play_real p assumed (Always (Negation f)) Hassumed run Blank Starting I) as Hreal.
  destruct (play _ _ _ _ _ _ _) as [|s waited|]; try discriminate. destruct Hreal as [Hs _].
  exists s. rewrite <- decide_spec. destruct waited; cbn [decide] in *; now destruct (decide f s).
Qed.
