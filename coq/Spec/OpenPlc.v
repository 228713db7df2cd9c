(** * The [openplc] profile: Beremiz and OpenPLC

    What the code from their compiler, matiec, is observed to do, surprises included: it is what the plant
    will do. *)

From Coq Require Import List.
From Sfcert Require Export Spec.Sfc.
Import Qualifier.

(** ** Steps and transitions *)

(** One without a priority goes last for the moment, and counts as 0 for those that come after it. *)
Definition outranks (t u : transition) : bool :=
  match priority t, priority u with
  | Some p, Some q => p <? q
  | Some p, None => p <? 0
  | None, _ => false
  end.

(** Only a transition with a priority takes its tokens at once. Others that share a source fire together,
    so a choice can duplicate its token. *)
Definition decide (t : transition) : stmt := sequence [
  test t;
  fired t ::= enabled t;
  if priority t then leave_sources t else Skip ].

Definition was_active (x : step) : var := cell (step_number x) 2 BOOL.
Definition entered (x : step) : expr := flag x && !was_active x.
Definition exited (x : step) : expr := !flag x && was_active x.

(** ** Actions *)

Definition is_set (a : action) : var := cell (action_number a) 1 BOOL.
Definition is_reset (a : action) : var := cell (action_number a) 2 BOOL.
Definition stored (a : action) : var := cell (action_number a) 3 BOOL.
Definition until_set (a : action) : var := cell (action_number a) 4 CLOCK.
Definition until_reset (a : action) : var := cell (action_number a) 5 CLOCK.

(** A countdown at 0 is not running. *)
Definition count_down (c : sfc) (remaining signal : var) : stmt :=
  If (remaining >? time_passed c)
     (remaining ::= remaining - time_passed c)
     (sequence [signal ::= remaining <>? 0; remaining ::= 0]).

Definition begin_action (c : sfc) (a : action) : stmt :=
  let uses := uses_of c a in sequence [
    is_running a ::= 0; is_set a ::= 0; is_reset a ::= 0;
    if_any (qualified [SD; DS] uses) (count_down c (until_set a) (is_set a));
    if_any (qualified [SL] uses) (count_down c (until_reset a) (is_reset a)) ].

(** Associations assign their output, so the last one to write wins. *)
Definition obey (u : association) : stmt :=
  let x := of_step u in
  let a := of_action u in
  let output := match does a with Sets v => v | Runs _ => is_running a end in
  let switch on off := If on (output ::= 1) (When off (output ::= 0)) in
  let start_delay := When (entered x) (until_set a ::= as_clock (duration u)) in
  match qualifier u with
  | Absent => match does a with Sets _ => Skip | Runs _ => When (flag x) (output ::= 1) end
  | N => switch (flag x) (exited x)
  | P | P1 => output ::= entered x
  | P0 => output ::= exited x
  | L => switch (flag x && (step_time x <? duration u))%core (flag x || exited x)%core
  | D => switch (flag x && (step_time x >=? duration u))%core (exited x)
  | S => When (flag x) (is_set a ::= 1)
  | R => When (flag x) (is_reset a ::= 1)
  | SD => start_delay
  | DS => sequence [start_delay; When (exited x) (until_set a ::= 0)]
  | SL => When (entered x) (sequence [is_set a ::= 1; until_reset a ::= as_clock (duration u)])
  end.

Definition finish_action (a : action) : stmt := sequence [
  When (is_set a) (sequence [stored a ::= 1; until_set a ::= 0]);
  When (is_reset a) (sequence [stored a ::= 0; until_reset a ::= 0]);
  is_running a ::= is_running a || stored a;
  match does a with
  | Sets v => If (is_reset a) (v ::= 0) (When (is_set a) (v ::= 1))
  | Runs _ => Skip
  end ].

(** ** One run of a chart *)

Definition run (c : sfc) : stmt := sequence [
  each (steps c) (fun x => was_active x ::= flag x);
  age_steps c;
  each (actions c) (begin_action c);
  restart_clock c;
  each (in_order outranks c) decide;
  move_tokens c;
  each (associations c) obey;
  each (actions c) finish_action;
  run_bodies c ].
