(** * The checker is sound

    Nothing is assumed of the witness, or of the program that made it. *)

From Coq Require Import ZArith Bool List Lia.
From Sfcert Require Export Checker.Check.
From Sfcert Require Import Checker.WorldProof Checker.CircuitProof Checker.InvariantProof Checker.HintsProof.
Local Open Scope Z_scope.

Section Soundness.
  Variables (p : program) (assumed : formula) (goals : list goal) (w : witness).
  Let registers := registers_of goals w.
  Let inv := strengthening w.

  (** The induction hypothesis: every register fits its shape, and their bits satisfy the invariant. *)
  Definition good (m : memory) (t : timers) : Prop :=
    Forall (fits m t) registers /\ satisfies inv (bits_of m t registers).

  Lemma holds_at_first_spec {W : World} :
    yields (holds_at_first p registers inv) (fun l => truth l = true -> good (now (initial p)) (fun _ => 0)).
  Proof.
    unfold holds_at_first. set (m := now (initial p)).
    assert (Hwords : Forall2 (carries m (fun _ => 0)) registers (map (initial_word m) registers)).
    { induction registers as [|[] ?]; repeat constructor; auto; apply number_constant. }
    eapply yields_bind; [apply traverse_spec; intros rw; apply compare_words_spec|intros in_range].
    eapply yields_bind; [apply invariant_lit_spec|intros known]. eapply yields_weaken; [apply all_gate_spec|].
    intros l -> Hknown Hranges [Hinv%Hknown Hall]%andb_prop. rewrite (state_bits_spec _ _ _ _ Hwords) in Hinv.
    split; [clear Hinv Hknown|assumption]. revert in_range Hranges Hall.
    induction Hwords as [|r rw ? ? [Hr Hrw] _ IH]; inversion_clear 1 as [|? k ? ? Hl]; constructor;
      apply andb_prop in Hall as [Hfits Hall]; [|eauto].
    rewrite Hl, number_cut_to, Hr, Hrw in Hfits. now apply Z.eqb_eq.
  Qed.

  (** Where the circuit shows no violation, an allowed scan keeps [good] and meets every goal. *)
  Lemma violation_spec {W : World} m t outside : given = sources_of m t outside ->
    let s := {| now := execute outside (scan_code p) m; before := m |} in
    yields (violation p assumed registers w) (fun l => truth l = false -> good m t -> decide assumed s = true ->
      good (now s) (next_timers s t) /\ forall g, In g goals -> met g s (next_timers s t g) = true).
  Proof.
    intros Hgiven s. unfold violation.
    eapply yields_bind; [apply (scan_circuit_spec _ _ _ _ Hgiven)|intros c].
    eapply yields_bind; [apply induction_circuit_spec|intros step].
    eapply yields_bind; [apply all_gate_spec|intros supposed]. eapply yields_bind; [apply all_gate_spec|intros shown].
    eapply yields_weaken; [apply and_gate_spec|]. fold s inv.
    intros l -> Hshown Hsupposed Hstep Hc Hno [Hfits Hinv] Hallowed.
    destruct (Hc Hfits) as (Hbefore & Hassumed & Hafter). rewrite Hbefore in Hstep.
    destruct (Hstep Hinv) as [Hpremises Hkept].
    rewrite truth_neg, Hsupposed, Hshown, forallb_app in Hno. cbn [forallb] in Hno.
    rewrite Hassumed, Hallowed, Hpremises in Hno. apply negb_false_iff, andb_prop in Hno as [Hwell Hconclusions].
    destruct (Hafter Hwell) as [Hbits Hregisters]. rewrite Hbits in Hkept. rewrite Forall_forall in Hregisters.
    split; [split; [|auto]|].
    - apply Forall_forall. intros r Hr. apply (Hregisters r Hr).
    - intros g Hg. apply (Hregisters (Timer g)), in_or_app. right. now apply in_map.
  Qed.

  (** The gates are read under one set of truths for start-up, and under another for each scan. *)
  Theorem check_sound :
    (forall s, assumptions p s -> holds assumed s) -> check p assumed goals w = true ->
    forall g, In g goals -> achieved p g.
  Proof.
    intros Hassumed. unfold check. fold registers inv.
    destruct (holds_at_first _ _ _ _) as [at_first start] eqn:Hstart.
    destruct (violation _ _ _ _ _) as [violated built] eqn:Hbuilt.
    destruct (_ && _) eqn:Hsound; [|discriminate]. intros Hrefuted g Hg.
    apply andb_prop in Hsound as [[Hstart_sound ->%eqb_correct]%andb_prop Hbuilt_sound].
    apply (achieved_by_induction p g good).
    - pose (W := world_of (nodes start) (fun _ => 0)).
      pose proof (@holds_at_first_spec W (empty_builder 1)) as Hfirst. rewrite Hstart in Hfirst.
      apply Hfirst; [split; [assumption|apply world_agrees]|apply truth_true].
    - intros s s' t Hgood (outside & -> & Hallowed%Hassumed%decide_spec).
      pose (W := world_of (nodes built) (sources_of (now s) t outside)).
      pose proof (@violation_spec W (now s) t outside eq_refl (empty_builder (node_count w))) as Hstep.
      rewrite Hbuilt in Hstep. destruct Hstep as [_ Hstep]; [split; [assumption|apply world_agrees]|].
      destruct Hstep; auto. apply (@refutes_sound W _ (world_agrees _ _) _ _ Hrefuted).
  Qed.
End Soundness.

(** The form that generated proofs use: one run of the checker, and then a theorem for each goal. *)
Definition all_achieved (p : program) (goals : list goal) : Prop :=
  forall n, achieved p (nth n goals (Always Truth)).

Corollary check_all p assumed goals w :
  (forall s, assumptions p s -> holds assumed s) -> check p assumed goals w = true -> all_achieved p goals.
Proof.
  intros Hassumed Hcheck n. destruct (nth_in_or_default n goals (Always Truth)) as [Hin| ->]; [|easy].
  now apply (check_sound p assumed goals w).
Qed.

Lemma never_reached p f : achieved p (Always (Negation f)) -> ~ exists s, reachable p s /\ holds f s.
Proof. intros Hnever (s & Hs & Hf). exact (Hnever s Hs Hf). Qed.
