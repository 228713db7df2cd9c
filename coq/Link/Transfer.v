(** * Verdicts about the machine are verdicts about the report's relation

    In both directions: invariants carry over, and so do runs. *)

From Coq Require Import ZArith Bool List Lia.
From Sfcert Require Export Checker.Goal Link.Machine.
From Sfcert Require Import Link.Simulation.

(** Assumptions bind the outside's moves alone. *)
Fixpoint guarded (p : program) (f : formula) : formula :=
  let outside_moves := Compare IsEqual (Current (taken p)) (Number 2) in
  match f with
  | Truth => Truth
  | Both first rest => Both (Implies outside_moves first) (guarded p rest)
  | _ => Implies outside_moves f
  end.

Fixpoint unguarded (f : formula) : formula :=
  match f with Both (Implies _ first) rest => Both first (unguarded rest) | _ => Truth end.

Definition machine_of (p : program) (stated : formula) : Program.program := machine p (holds (guarded p stated)).

Section Within.
  Variable table : memory.

  (** Properties may speak only of cells that both sides have. *)
  Fixpoint term_within (t : term) : bool :=
    match t with
    | Number _ => true
    | Current x | Previous x => shared (use_in table (address x))
    | Minus a => term_within a
    | Operation _ a b => term_within a && term_within b
    end.

  Fixpoint within (f : formula) : bool :=
    match f with
    | Truth | Falsity => true
    | IsOn a => term_within a
    | Compare _ a b => term_within a && term_within b
    | Negation f => within f
    | Both f g | Either f g | Implies f g | Equivalent f g => within f && within g
    end.

  Definition goal_within (g : goal) : bool :=
    match g with Always f => within f | Responds cause effect _ => within cause && within effect end.
End Within.

Definition achieved_by_moves (p : program) (g : goal) : Prop :=
  match g with
  | Always f => forall s, reachable p s -> holds f s
  | Responds cause effect deadline => responds p (holds cause) (holds effect) deadline
  end.

Section Transfer.
  Variables (p : program) (stated : formula).
  Hypothesis Hassumptions : forall s, assumptions (setting p) s <-> holds stated s.
  Hypothesis Hchecked : well_formed p && within (table p) stated = true.
  Let Hfine : fine p := well_formed_fine p (proj1 (andb_prop _ _ Hchecked)).
  Let q := machine_of p stated.

  Lemma holds_alike f s s' : within (table p) f = true ->
    agree (seen p) (now s) (now s') -> agree (seen p) (before s) (before s') -> holds f s <-> holds f s'.
  Proof.
    intros Hf Hnow Hbefore.
    assert (Hterm : forall t, term_within (table p) t = true -> term_value s t = term_value s' t).
    { induction t; cbn [term_within term_value]; rewrite ?andb_true_iff; intros Ht;
        [|now apply Hnow|now apply Hbefore|..]; now rewrite ?IHt, ?IHt1, ?IHt2. }
    induction f; cbn [within holds] in *; rewrite ?andb_true_iff in Hf; rewrite ?Hterm; tauto.
  Qed.

  Lemma guarded_spec f s : holds (guarded p f) s <-> (value s (taken p) = 2 -> holds f s).
  Proof. induction f; cbn [guarded holds related term_value]; tauto. Qed.

  (** A state of the machine, after its first scan, and the moment that it stands for. *)
  Record paired (t : state) (s : moment) : Prop := {
    paired_now : mirrors p (now t) (current s);
    paired_before : agree (seen p) (before t) (before s);
    paired_started : value t (taken p) <> 0;
    paired_sane : sane p (current s)
  }.

  Lemma holds_paired f t s : within (table p) f = true -> paired t s -> holds f t <-> holds f s.
  Proof. intros Hf Hp. apply holds_alike; [assumption|apply Hp..]. Qed.

  Lemma first_paired o :
    let t := scan q o (initial q) in paired t (Moment (at_startup p) (at_startup p)) /\ assumptions q t.
  Proof.
    assert (Hm : mirrors p (now (initial q)) (at_startup p)) by (split; [easy|intros a Ha; now apply Hfine]).
    destruct (first_scan_spec p Hfine o o (fun _ _ => eq_refl) (assumptions q) _ _ Hm) as [Hm' Htaken];
      [now apply sane_at_startup|apply Hfine|]. intros t. change (value t (taken p) = 1) in Htaken.
    split; [split; [assumption|easy|lia|now apply sane_at_startup]|apply guarded_spec; lia].
  Qed.

  Lemma scan_is_move t s t' : paired t s -> follows q t t' ->
    exists o c', moves p o (current s) c' (value t' dt) /\ paired t' (Moment (current s) c').
  Proof.
    intros [Hm _ Hstarted Hsane] (o & -> & Hallowed). exists o. set (t' := scan q o t) in *.
    enough (exists c', moves p o (current s) c' (value t' dt) /\ mirrors p (now t') c' /\ value t' (taken p) <> 0)
      as (c' & Hmove & ? & ?).
    { exists c'. split; [assumption|]. split; [assumption|apply Hm|assumption|eauto using moves_sane]. }
    pose proof (later_scan_spec p Hfine o o (fun _ _ => eq_refl) (assumptions q) _ _ Hm Hsane Hstarted) as Hscan.
    change (execute o (scan_code (machine p (assumptions q))) (now t)) with (now t') in Hscan.
    cbv zeta in Hscan. unfold value.
    destruct (pick _ _ _ _) as [[k mv]|] eqn:Hpick.
    - apply (pick_sound _ _ _ (can_happens p Hfine o _ Hsane)) in Hpick as (_ & [c' Hmove] & Hturn).
      destruct (Hscan c' Hmove) as (? & -> & ?). exists c'.
      split; [now apply (by_the_chart _ _ _ mv)|split; [assumption|lia]].
    - destruct Hscan as [[Hm' ->] Htaken]. eexists. split; [|split; [eassumption|lia]].
      apply by_the_outside; [reflexivity|]. apply Hassumptions, (holds_alike _ t');
        [apply (andb_prop _ _ Hchecked)|apply Hm'|apply Hm|]. now apply (guarded_spec stated t').
  Qed.

  (** The outside asks for the move by its number, or for its own by 0. *)
  Lemma move_is_scan t s o c' time : paired t s -> moves p o (current s) c' time ->
    exists t', follows q t t' /\ value t' dt = time /\ paired t' (Moment (current s) c').
  Proof.
    intros [Hm _ Hstarted Hsane] Hmoves. pose (ask k := store o (address (choice p)) k).
    enough (exists k, let t' := scan q (ask k) t in
              assumptions q t' /\ value t' dt = time /\ mirrors p (now t') c' /\ value t' (taken p) <> 0)
      as (k & ? & ? & ? & ?).
    { exists (scan q (ask k) t). split; [now exists (ask k)|]. split; [assumption|].
      split; [assumption|apply Hm|assumption|eauto using moves_sane]. }
    assert (Hask : forall k, agree (fun a => shared_or_time (use_of p a)) (ask k) o).
    { intros k a Ha. unfold ask. rewrite load_stored.
      destruct (Pos.eqb_spec a (address (choice p))) as [->|]; [|reflexivity].
      now rewrite (use_of_choice p Hfine) in Ha. }
    assert (Hnumber : forall k, chosen_number p (ask k) = Z.land (wrap UINT k) (mask p)).
    { intros k. unfold chosen_number, ask. rewrite load_stored, Pos.eqb_refl. unfold wrap at 1.
      now destruct (wrap_in_range UINT k) as [->%Z.leb_le ->%Z.leb_le]. }
    pose proof (fun k => later_scan_spec p Hfine _ _ (Hask k) (assumptions q) _ _ Hm Hsane Hstarted) as Hscan.
    destruct Hmoves as [mv c' Hmove Hturn|f' -> Hassumed].
    - assert (Hmv : In mv (map snd (menu p))).
      { unfold menu. rewrite numbered_items. apply declared_move. pose proof (actions_declared p _ Hsane) as Hactions.
        destruct Hsane as [Hsteps _ _], Hmove; auto. }
      apply in_map_iff in Hmv as ([k ?] & [= ->] & Hin). exists k. specialize (Hscan k).
      destruct (pick_complete _ _ _ (can_happens p Hfine o _ Hsane) k mv) as [k' Hpick]; eauto.
      rewrite Hnumber, (proj1 (proj2 (fine_numbers p Hfine k mv Hin))), Hpick in Hscan.
      destruct (Hscan c' Hmove) as (? & ? & Htaken). intros t'. change (2 < value t' (taken p)) in Htaken.
      split; [apply guarded_spec; lia|]. split; [assumption|]. split; [assumption|lia].
    - exists 0. specialize (Hscan 0). rewrite Hnumber in Hscan. change (Z.land (wrap UINT 0) (mask p)) with 0 in Hscan.
      rewrite pick_nothing in Hscan. destruct Hscan as [[Hm' ?] Htaken].
      intros t'. change (value t' (taken p) = 2) in Htaken.
      split; [|split; [assumption|split; [assumption|lia]]].
      apply guarded_spec. intros _. apply Hassumptions in Hassumed.
      revert Hassumed. apply holds_alike; [apply (andb_prop _ _ Hchecked)|apply Hm'|apply Hm].
  Qed.

  Lemma scans_are_moves t : Program.reachable q t -> exists s, reachable p s /\ paired t s.
  Proof.
    induction 1 as [t (o & -> & _)|t t' _ (s & Hs & Hpaired) Hfollows].
    - eexists. split; [apply initially|apply first_paired].
    - destruct (scan_is_move t s t') as (o & c' & ? & ?); eauto using after_move.
  Qed.

  Lemma moves_are_scans s : reachable p s -> exists t, Program.reachable q t /\ paired t s.
  Proof.
    induction 1 as [|s o c' time _ (t & Ht & Hpaired) Hmove].
    - destruct (first_paired Blank). eexists. split; [|eassumption]. apply first_scan. now exists Blank.
    - destruct (move_is_scan t s o c' time) as (t' & ? & _ & ?); eauto using later_scan.
  Qed.

  Section Waiting.
    Variables cause effect : formula.
    Hypotheses (Hcause : within (table p) cause = true) (Heffect : within (table p) effect = true).

    Lemma waits_in_moves t time : Program.waiting q (holds cause) (holds effect) t time ->
      exists s, waiting p (holds cause) (holds effect) s time /\ paired t s.
    Proof.
      induction 1 as [t (s & Hs & Hp)%scans_are_moves ? ?|t t' time _ (s & Hs & Hp) Hfollows ?].
      - exists s. split; [|assumption]. apply wait_starts; now rewrite <- ?(holds_paired _ t s).
      - destruct (scan_is_move t s t') as (o & c' & ? & ?); [assumption..|]. eexists. split; [|eassumption].
        eapply wait_goes_on; [eassumption..|]. now rewrite <- (holds_paired _ t').
    Qed.

    Lemma waits_in_scans s time : waiting p (holds cause) (holds effect) s time ->
      exists t, Program.waiting q (holds cause) (holds effect) t time /\ paired t s.
    Proof.
      induction 1 as [s (t & Ht & Hp)%moves_are_scans ? ?|s waited o c' time _ (t & Ht & Hp) Hmove ?].
      - exists t. split; [|assumption]. apply Program.wait_starts; now rewrite ?(holds_paired _ t s).
      - destruct (move_is_scan t s o c' time) as (t' & ? & <- & Hp'); [assumption..|]. exists t'. split; [|assumption].
        eapply Program.wait_goes_on; [eassumption..|]. now rewrite (holds_paired _ _ _ Heffect Hp').
    Qed.
  End Waiting.

  Theorem same_states f : within (table p) f = true ->
    (exists t, Program.reachable q t /\ holds f t) <-> (exists s, reachable p s /\ holds f s).
  Proof.
    intros Hf. split.
    - intros (t & (s & ? & ?)%scans_are_moves & ?). exists s. now rewrite <- (holds_paired f t s).
    - intros (s & (t & ? & ?)%moves_are_scans & ?). exists t. now rewrite (holds_paired f t s).
  Qed.

  Theorem same_goals g : goal_within (table p) g = true -> achieved q g <-> achieved_by_moves p g.
  Proof.
    destruct g as [f|cause effect deadline]; [intros Hf|intros [Hcause Heffect]%andb_prop]; split; intros Hall.
    - intros s (t & ? & ?)%moves_are_scans. apply (holds_paired f t s); auto.
    - intros t (s & ? & ?)%scans_are_moves. apply (holds_paired f t s); auto.
    - intros s time (t & ? & _)%waits_in_scans; [eapply Hall|..]; eassumption.
    - intros t time (s & ? & _)%waits_in_moves; [eapply Hall|..]; eassumption.
  Qed.
End Transfer.

(** ** The form that generated proofs use *)

Definition link_holds (p : program) (stated : formula) (goals : list goal) : bool :=
  well_formed p && let table := table p in within table stated && forallb (goal_within table) goals.

Definition same_verdict (p : program) (stated : formula) (g : goal) : Prop :=
  (achieved (machine_of p stated) g <-> achieved_by_moves p g) /\
  match g with
  | Always (Negation f) =>
      (exists t, Program.reachable (machine_of p stated) t /\ holds f t) <-> (exists s, reachable p s /\ holds f s)
  | _ => True
  end.

Corollary link p stated goals :
  (forall s, assumptions (setting p) s <-> holds stated s) -> link_holds p stated goals = true ->
  forall n, same_verdict p stated (nth n goals (Always Truth)).
Proof.
  intros Hassumptions [Hwell [Hstated Hgoals]%andb_prop]%andb_prop n.
  assert (Hchecked : well_formed p && within (table p) stated = true) by now rewrite Hwell.
  assert (Hg : goal_within (table p) (nth n goals (Always Truth)) = true).
  { destruct (nth_in_or_default n goals (Always Truth)) as [Hin| ->]; [|reflexivity].
    rewrite forallb_forall in Hgoals. auto. }
  split; [now apply same_goals|]. destruct (nth _ _ _) as [[]|]; trivial. now apply same_states.
Qed.

Definition carry {A B : Prop} (same : A <-> B) : A -> B := proj1 same.
Definition carry_not {A B : Prop} (same : A <-> B) : ~ A -> ~ B := fun no_a b => no_a (proj2 same b).
