(** * The circuit of a scan computes that scan

    This joins the specification's memory to the bits that an invariant speaks of. The result is
    [scan_circuit_spec]: on the bits of a state, the circuit gives the bits of the next one. *)

From Coq Require Import ZArith Bool List Lia FMapPositive.
From Sfcert Require Export Checker.Circuit Checker.SymbolicProof Checker.GoalProof.
Local Open Scope Z_scope.

Definition register_value (m : memory) (t : timers) (r : register) : Z :=
  match r with Cell x => load m (address x) | Timer g => t g end.

Definition fits (m : memory) (t : timers) (r : register) : Prop :=
  shaped (register_shape r) (register_value m t r) = register_value m t r.

Fixpoint integer_bits (count : nat) (z : Z) : list bool :=
  match count with O => [] | S count => Z.odd z :: integer_bits count (z / 2) end.

Definition bits_of (m : memory) (t : timers) (registers : list register) : list bool :=
  flat_map (fun r => integer_bits (width r) (register_value m t r)) registers.

(** What the inputs of the circuit are fed for a scan from [m]. *)
Definition sources_of (m : memory) (t : timers) (outside : memory) (from : source) : Z :=
  match from with Latch r => register_value m t r | Port x => load outside (address x) end.

Section Circuit.
  Context {W : World}.

  (** [rw] is register [r], with the word for its value. *)
  Definition carries (m : memory) (t : timers) (r : register) (rw : register * word) : Prop :=
    fst rw = r /\ number (snd rw) = register_value m t r.

  Lemma low_bits_spec count : forall w, map truth (low_bits count w) = integer_bits count (number w).
  Proof.
    induction count as [|count IH]; intros w; [reflexivity|]. cbn [low_bits integer_bits map].
    destruct (number_halves w) as [-> ->]. now rewrite IH.
  Qed.

  Lemma state_bits_spec m t registers words :
    Forall2 (carries m t) registers words -> map truth (state_bits words) = bits_of m t registers.
  Proof.
    unfold state_bits, bits_of. induction 1 as [|r rw ? ? [Hr Hw] _ IH]; [reflexivity|]. cbn [flat_map].
    now rewrite map_app, low_bits_spec, IH, Hr, Hw.
  Qed.

  Lemma cells_of_spec m t registers words : Forall2 (carries m t) registers words -> stands_for (cells_of words) m.
  Proof.
    induction 1 as [|r rw ? ? [Hr Hw] _ IH]; intros a w; cbn [cells_of fold_right].
    - now rewrite Table.gempty.
    - rewrite Hr. destruct r; [intros [[<- <-]|[_ Hfind]]%find_add|]; auto.
  Qed.

  Variables (m : memory) (t : timers) (outside : memory) (code : stmt).
  Hypothesis inputs_given : given = sources_of m t outside.

  Let s := {| now := execute outside code m; before := m |}.
  Let t' := next_timers s t.

  Lemma latches_spec registers :
    yields (traverse latch registers)
           (fun words => Forall (fits m t) registers -> Forall2 (carries m t) registers words).
  Proof.
    eapply yields_weaken.
    - apply (traverse_spec _ (fun r rw => fits m t r -> carries m t r rw)). intros r. unfold latch. walk.
      split; [reflexivity|]. cbn [snd]. use_numbers. now rewrite inputs_given.
    - induction 1; inversion_clear 1; auto.
  Qed.

  Lemma open_ports_spec xs : yields (open_ports xs) (fun result => ports_stand_for result outside).
  Proof.
    induction xs; cbn [open_ports]; walk; intros b ty w.
    - now rewrite Table.gempty.
    - intros [[<- [= <- <-]]|[_ Hfind]]%find_add; [|auto]. use_numbers. now rewrite inputs_given, shaped_is_wrap.
  Qed.

  Definition is_well (r : register) : Prop :=
    fits (now s) t' r /\ match r with Cell _ => True | Timer g => met g s (t' g) = true end.

  Lemma update_spec earlier later rw :
    yields (update earlier later rw) (fun result => stands_for earlier m /\ stands_for later (now s) ->
      forall r, carries m t r rw -> truth (snd result) = true -> carries (now s) t' r (fst result) /\ is_well r).
  Proof.
    pose proof (observe_spec earlier later s) as Hobserve. pose proof read_spec as Hread.
    unfold update. destruct rw as [r w]. cbn [fst snd].
    eapply yields_bind with (P := fun result => stands_for earlier m /\ stands_for later (now s) ->
      number w = register_value m t r -> number (fst result) = register_value (now s) t' r /\
      (truth (snd result) = true -> match r with Cell _ => True | Timer g => met g s (t' g) = true end)).
    - walk; cbn [fst snd register_value] in *; [intuition auto|]. feed. unfold t', next_timers. intuition congruence.
    - intros [next well]. walk. cbn [fst snd] in *.
      match goal with H : carries _ _ _ _ |- _ =>
        destruct H as [Hr Hw]; cbn [fst snd] in Hr, Hw; rewrite <- Hr in *
      end.
      feed. unfold carries, is_well, fits. cbn [fst snd].
      match goal with H : truth _ = true |- _ => revert H end. use_numbers. cbn [relatedb].
      intros [Hfits%Z.eqb_eq Hwell]%andb_prop. intuition congruence.
  Qed.

  Lemma updates_spec earlier later words :
    yields (traverse (update earlier later) words) (fun updates => stands_for earlier m /\ stands_for later (now s) ->
      forall registers, Forall2 (carries m t) registers words -> forallb truth (map snd updates) = true ->
      Forall2 (carries (now s) t') registers (map fst updates) /\ Forall is_well registers).
  Proof.
    eapply yields_weaken; [apply traverse_spec, update_spec|]. cbv beta. intros updates Hupdates Hconnected.
    induction Hupdates as [|rw u ? ? Hu _ IH]; inversion_clear 1 as [|r ? rest ? Hr Hrest]; [repeat constructor|].
    cbn [map forallb]. intros [Hwell Hothers]%andb_prop.
    destruct (Hu Hconnected r Hr Hwell), (IH rest Hrest Hothers). auto.
  Qed.

  Theorem scan_circuit_spec assumed registers chosen :
    yields (scan_circuit code assumed registers chosen) (fun c => Forall (fits m t) registers ->
      map truth (bits_before c) = bits_of m t registers /\
      truth (allowed c) = decide assumed s /\
      (forallb truth (all_well c) = true ->
       map truth (bits_after c) = bits_of (now s) t' registers /\ Forall is_well registers)).
  Proof.
    unfold scan_circuit.
    eapply yields_bind; [apply latches_spec|intros words].
    eapply yields_bind; [apply open_ports_spec|intros opened].
    eapply yields_bind; [apply (run_stmt_spec opened outside)|intros later].
    eapply yields_bind; [apply (formula_lit_spec _ _ s)|intros kept].
    eapply yields_bind; [apply updates_spec|intros updates].
    apply yields_ret. intros Hupdates Hkept Hlater Hopened Hwords Hfits. cbn [bits_before bits_after allowed all_well].
    specialize (Hwords Hfits). pose proof (cells_of_spec _ _ _ _ Hwords) as Hearlier.
    pose proof (conj Hearlier (Hlater Hopened m Hearlier)) as Hconnected.
    split; [exact (state_bits_spec _ _ _ _ Hwords)|]. split; [exact (Hkept Hconnected)|]. intros Hwell.
    destruct (Hupdates Hconnected registers Hwords Hwell). auto using state_bits_spec.
  Qed.
End Circuit.
