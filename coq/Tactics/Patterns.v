(** * The two patterns of section 5.2 of the CertPLC report

    The lemmas are for proofs written by hand under [certplc]. The tactics serve every profile, and take
    hypotheses of the form [forall s, reachable chart s -> ...] as invariants that are already proved. *)

From Coq Require Import ZArith Bool List.
From Sfcert Require Export Tactics.Invariant.
From Sfcert Require Import Link.Sane.

Section Patterns.
  Variable p : program.
  Hypothesis Hwell : well_formed p = true.
  Let c := diagram p.

  (** The sources of [t] are active in [s] and its guard holds. *)
  Definition is_open (outside : memory) (s : state) (t : transition) : Prop :=
    demands outside s (every (flags (sources t) ++ [guard t])).

  (** A move changes the active steps only by firing a transition that is open. *)
  Lemma steps_change s o c' time : reachable p s -> moves p o (current s) c' time ->
    active_steps c' = active_steps (current s) \/
    exists t, In t (transitions c) /\ is_open o s t /\
      active_steps c' = filter (fun x => negb (step_in (sources t) x)) (active_steps (current s)) ++ targets t.
  Proof.
    intros Hs Hmove. pose proof (fun x => listed_is_active p Hwell s x Hs) as Hactive.
    destruct s as [back this]. cbn [current] in *.
    destruct Hmove as [m c' Hchart _|]; [destruct Hchart as [|f S A t Ht Hsources Hguard _|]|]; auto.
    right. exists t. repeat split; [assumption|].
    apply every_holds. intros e [(x & <- & ?%Hsources%Hactive)%in_map_iff|[<-|[]]]%in_app_or; assumption.
  Qed.

  (** A step that is not initial, and whose entries are never open, is never active. *)
  Theorem never_entered x : step_in (steps c) x && negb (step_in (initial_steps c) x) = true ->
    Forall (fun t => step_in (targets t) x = true -> forall s, reachable p s -> forall o, ~ is_open o s t)
           (transitions c) ->
    forall s, reachable p s -> ~ active s x.
  Proof.
    intros [Hx%step_in_spec Hinitial%negb_true_iff]%andb_prop Hentries s Hs.
    intros Hactive%(active_is_listed p Hwell s Hs x Hx).
    rewrite Forall_forall in Hentries. induction Hs as [|s o c' time Hs IH Hmove]; cbn [current] in Hactive.
    - apply step_in_spec in Hactive. exact (eq_true_false_abs _ Hactive Hinitial).
    - destruct (steps_change s o c' time Hs Hmove) as [Hsame|(t & Ht & Hopen & Hsame)];
        rewrite Hsame in Hactive; [auto|].
      apply in_app_or in Hactive as [[? _]%filter_In|Htarget%step_in_spec]; [auto|].
      exact (Hentries t Ht Htarget s Hs o Hopen).
  Qed.

  (** If, under [condition], every open exit of [x] leads to [y], then leaving [x] under it activates [y]. *)
  Theorem forced_successor (condition : state -> Prop) x y : In x (steps c) ->
    (forall t, In t (transitions c) -> In x (sources t) ->
       forall s, reachable p s -> condition s -> forall o, is_open o s t -> In y (targets t)) ->
    forall s, reachable p s -> active s x -> condition s ->
    forall o c' time, moves p o (current s) c' time ->
    let s' := Moment (current s) c' in ~ active s' x -> active s' y.
  Proof.
    intros Hx Hexits s Hs Hwas%(active_is_listed p Hwell s Hs x Hx) Hcondition o c' time Hmove s'.
    assert (Hs' : reachable p s') by (eapply after_move; eassumption).
    rewrite (active_is_listed p Hwell s' Hs' x Hx). intros Hleft.
    apply (listed_is_active p Hwell s' y Hs'). cbn [s' current] in *.
    destruct (steps_change s o c' time Hs Hmove) as [Hsame|(t & Ht & Hopen & Hsame)];
      rewrite Hsame in *; [contradiction|].
    apply in_or_app. right. destruct (step_in (sources t) x) eqn:Hsource; [apply step_in_spec in Hsource; eauto|].
    destruct Hleft. apply in_or_app. left. apply filter_In. now rewrite Hsource.
  Qed.
End Patterns.

(** Shows that one transition is never open. *)
Ltac close_entry p :=
  let xs := eval red in (@cells _) in
  let s := fresh "s" in let Hs := fresh "H" in let o := fresh "outside" in let Hopen := fresh "H" in
  intros _ s Hs o Hopen;
  lazymatch type of Hopen with is_open _ _ ?t => assert (Case (Fire t)) by exact I end;
  unfold is_open in Hopen;
  assert (typed xs s) by (apply (moves_keep_types xs p); [computed|computed|exact Hs]);
  assert (knows o s []) by constructor;
  use_earlier s; propagate; use_condition; try solve [sfc_arithmetic]; tidy.

(** For [~ active s x]: shows that no transition into [x] is ever open. *)
Ltac sfc_unreachable :=
  open_statements;
  lazymatch goal with
  | |- forall s, reachable ?p s -> ~ active _ ?x =>
      refine (never_entered p _ x _ _); [computed|first [vm_compute; reflexivity|fail 1 x "is an initial step"]|];
      each_of_list; try (vm_compute (step_in _ _); intros Hno; discriminate Hno); close_entry p
  | |- _ => sfc_invariant
  end.

(** For a property of one step from [old s] to [s], which need not be inductive: looks at that step alone. *)
Ltac sfc_successor := induct ltac:(fun IH => clear IH); settle_case.
