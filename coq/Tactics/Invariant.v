(** * [sfc_invariant]: the proof structure of section 5.1 of the CertPLC report

    It proves [forall s, reachable chart s -> P s] when [P] is inductive and in Presburger arithmetic, under
    any profile. Hypotheses of that same form count as invariants that are already proved. *)

From Coq Require Import ZArith Bool List.
From Sfcert Require Export Tactics.Cases.
From Sfcert Require Import Spec.CertPlc.
From Sfcert Require Spec.Iec.

Ltac computed := vm_cast_no_check (@eq_refl bool true).

(** Unfolds the name of a property, in the goal and among the hypotheses. *)
Ltac open_statements :=
  hnf; repeat match goal with
  | H : ?T |- _ => lazymatch type of T with Prop => idtac end; lazymatch T with forall _, _ => fail | _ => idtac end;
      let U := eval hnf in T in
      lazymatch U with forall _ : state, _ => idtac | forall _ : moment, _ => idtac end; change U in H
  end.

(** Applies the invariants that are already proved to the state [s]. *)
Ltac use_earlier s :=
  repeat match goal with H : forall _, _ |- _ => specialize (H s ltac:(assumption)); absorb H end.

(** No property can say that a chart is past its first run, and under [codesys] few are inductive without it. *)
Ltac note_started xs :=
  lazymatch goal with Hs : Program.reachable ?p ?s |- _ =>
    let rec note l :=
      lazymatch l with
      | Iec.has_run ?c :: ?rest =>
          let started := fresh "started" in
          try pose proof (always_on p (Iec.has_run c) ltac:(vm_compute; reflexivity) s Hs) as started; note rest
      | _ :: ?rest => note rest
      | _ => idtac
      end in
    let l := eval hnf in xs in note l
  end.

Ltac hold_back :=
  let given := fresh "given" in intros given; match type of given with ?T => change (Given T) in given end.

Ltac enter_case :=
  let case := fresh "case" in let o := fresh "outside" in let s' := fresh "s'" in
  intros o s' case ? ?; hold_back.

Ltac each_of_list :=
  lazymatch goal with |- Forall ?P ?l => let items := eval hnf in l in change (Forall P items) end;
  repeat (apply Forall_cons); [..|apply Forall_nil].

(** A transition fires only when the actions of its sources are not pending. *)
Ltac idle_actions :=
  lazymatch goal with Hover : hands_over ?idle _ _ ?s _ |- _ =>
    repeat match goal with _ : aside ?T |- _ =>
      match T with context [pending s ?a] =>
        lazymatch goal with _ : ~ pending s a |- _ => fail | _ => idtac end;
        let H := fresh "H" in pose proof (proj1 Hover a (@eq_refl bool true <: action_in idle a = true)) as H; absorb H
      end
    end
  end; propagate.

(** Leaves the cases, each ready for [settle_case]. [use] gets the induction hypothesis. *)
Ltac induct use :=
  open_statements;
  lazymatch goal with
  | |- forall s, Program.reachable ?p s -> @?P s => refine (lawless_scans p P _)
  | |- forall s, reachable ?p s -> @?P s => refine (lawless_moves p P _)
  | |- _ => idtac
  end;
  let xs := eval red in (@cells _) in
  let s := fresh "s" in let IH := fresh "IH" in
  let later := (intros s ? ? ? IH; use IH; use_earlier s; propagate) in
  let first := (let o := fresh "outside" in let s' := fresh "s'" in let case := fresh "case" in
                repeat match goal with H : forall _, _ |- _ => clear H end; intros o s s' case ? ? ?) in
  lazymatch goal with
  | |- forall s, scans_under ?law ?p s -> @?P s =>
      refine (scan_induction xs law p P _ _ _); cbv beta;
      [computed|first; hold_back|later; note_started xs; enter_case]
  | |- forall s, moves_under ?law ?p s -> @?P s =>
      refine (move_induction xs law p _ _ P _ _); cbv beta;
      [computed|computed|first; intros ?|later; (split; [each_of_list|split; [each_of_list|split; [each_of_list|]]]);
        unfold move_case; enter_case; intros ? ?; idle_actions]
  | |- _ => fail "sfc_invariant needs a goal of the form: forall s, reachable chart s -> ..."
  end.

Ltac sfc_invariant := induct ltac:(fun IH => absorb IH); settle_case.
