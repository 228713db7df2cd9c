(** * The [iec] profile: our reading of IEC 61131-3 *)

From Coq Require Import List.
From Sfcert Require Export Spec.Sfc.
Import Qualifier.

(** ** Steps and transitions *)

(** The lowest number first; those without a priority last. *)
Definition outranks (t u : transition) : bool :=
  match priority t, priority u with
  | Some p, Some q => p <? q
  | Some _, None => true
  | None, _ => false
  end.

Definition has_run (c : sfc) : var := cell (chart_number c) 1 BOOL.
Definition claimed (x : step) : var := cell (step_number x) 2 BOOL.

(** An enabled transition fires unless one before it has claimed one of its sources. *)
Definition decide (t : transition) : stmt := sequence [
  fired t ::= enabled t && !(any (sources t) claimed);
  When (fired t) (each (sources t) (fun x => claimed x ::= 1)) ].

(** All guards see one snapshot. The first run moves nothing, so that initial steps always act. *)
Definition evolve (c : sfc) : stmt := sequence [
  If (has_run c)
     (sequence [age_steps c; each (transitions c) test])
     (each (transitions c) (fun t => enabled t ::= 0));
  has_run c ::= 1;
  each (steps c) (fun x => claimed x ::= 0);
  each (in_order outranks c) decide;
  move_tokens c ].

(** ** The action control block

    Each action has one. It has an input for each qualifier: on while a step that uses it is active. *)

Section Control.
  Variables (c : sfc) (a : action).

  Definition overridden : var := cell (action_number a) 1 BOOL.

  (** Each qualifier has four cells of its own. *)
  Definition control_cell (q : Qualifier.t) (slot : Z) := cell (action_number a) (4 * index q + slot).
  Definition was_on q : var := control_cell q 0 BOOL.
  Definition stored q : var := control_cell q 1 BOOL.
  Definition since_rise q : var := control_cell q 2 CLOCK.
  Definition delay q : var := control_cell q 3 CLOCK.

  Definition input (uses : list association) : expr := any uses (fun u => flag (of_step u)).

  Definition turn_on (e : expr) : stmt := is_running a ::= is_running a || e.

  Definition keep q (e : expr) : stmt := stored q ::= (stored q || e) && !overridden.

  Definition measure q (signal : expr) : stmt := sequence [
    If (signal && was_on q) (advance (since_rise q) (time_passed c)) (since_rise q ::= 0);
    was_on q ::= signal ].

  (** Compares the time since the rise with the duration that an active step gives. *)
  Definition compare q (op : binary) (uses : list association) : expr :=
    any uses (fun u => flag (of_step u) && Binary op (since_rise q) (duration u)).

  (** SD and SL outlive their step, so they note the duration when they are stored. *)
  Definition keep_and_measure q (uses : list association) : stmt := sequence [
    When (!stored q) (each uses (fun u => When (flag (of_step u)) (delay q ::= as_clock (duration u))));
    keep q (input uses);
    measure q (stored q) ].

  Definition obey (q : Qualifier.t) (uses : list association) : stmt :=
    match q with
    | Absent | N => turn_on (input uses)
    | R => Skip
    | S => sequence [keep q (input uses); turn_on (stored q)]
    | P | P1 => sequence [turn_on (input uses && !was_on q); was_on q ::= input uses]
    | P0 => sequence [turn_on (!input uses && was_on q); was_on q ::= input uses]
    | L => sequence [measure q (input uses); turn_on (compare q Less uses)]
    | D => sequence [measure q (input uses); turn_on (compare q AtLeast uses)]
    | DS => sequence [measure q (input uses); keep q (compare q AtLeast uses); turn_on (stored q)]
    | SD => sequence [keep_and_measure q uses; turn_on (stored q && (since_rise q >=? delay q))]
    | SL => sequence [keep_and_measure q uses; turn_on (stored q && (since_rise q <? delay q))]
    end.

  Definition control : stmt :=
    let uses := uses_of c a in sequence [
      overridden ::= input (qualified [R] uses);
      is_running a ::= 0;
      each [Absent; N; S; P; P1; P0; L; D; SD; DS; SL]
           (fun q => let these := qualified [q] uses in if_any these (obey q these));
      is_running a ::= is_running a && !overridden ].
End Control.

Definition assign_boolean (a : action) : stmt :=
  match does a with Sets x => x ::= is_running a | Runs _ => Skip end.

(** ** One run of a chart *)

Definition run (c : sfc) : stmt := sequence [
  evolve c;
  each (actions c) (control c);
  restart_clock c;
  each (actions c) assign_boolean;
  run_bodies c ].
