(** * Sequential function charts

    What a chart consists of, and the parts of its behaviour on which all runtimes agree. A profile turns
    a chart into a statement; since an action's body is a statement too, charts nest. *)

From Coq Require Import List Bool.
From Sfcert Require Export Spec.Program.

(** ** Steps *)

Record step := Step { step_number : positive }.

Definition flag (x : step) : var := cell (step_number x) 0 BOOL.          (** [.X] *)
Definition step_time (x : step) : var := cell (step_number x) 1 CLOCK.    (** [.T] *)

Definition active (s : state) (x : step) : Prop := is_on s (flag x).
Definition elapsed (s : state) (x : step) : Z := value s (step_time x).

(** ** Transitions *)

Record transition := {
  transition_number : positive;
  sources : list step;
  targets : list step;
  priority : option Z;
  prepare : stmt;      (** computes the temporaries of a guard that calls functions *)
  guard : expr
}.

Definition enabled (t : transition) : var := cell (transition_number t) 0 BOOL.
Definition fired (t : transition) : var := cell (transition_number t) 1 BOOL.

(** ** Actions *)

Inductive effect := Sets (x : var) | Runs (code : stmt).

Record action := { action_number : positive; does : effect }.

(** The action's body runs in this scan. *)
Definition is_running (a : action) : var := cell (action_number a) 0 BOOL.

Module Qualifier.
  Inductive t := Absent | N | R | S | P | P1 | P0 | L | D | SD | DS | SL.

  Definition index (q : t) : Z :=
    match q with
    | Absent => 0 | N => 1 | R => 2 | S => 3 | P => 4 | P1 => 5 | P0 => 6
    | L => 7 | D => 8 | SD => 9 | DS => 10 | SL => 11
    end.
End Qualifier.

(** One line of an action block. *)
Record association := Timed {
  of_step : step;
  qualifier : Qualifier.t;
  of_action : action;
  duration : expr
}.

Definition Plain (x : step) (q : Qualifier.t) (a : action) : association := Timed x q a 0.

(** ** Charts *)

Record sfc := {
  chart_number : positive;
  nested : bool;                       (** does not run exactly once in every scan *)
  steps : list step;
  initial_steps : list step;
  transitions : list transition;       (** left to right, or in the order of the text *)
  actions : list action;               (** in the order of declaration *)
  associations : list association      (** in the order of the text *)
}.

Definition start (c : sfc) : stmt := each (initial_steps c) (fun x => flag x ::= 1).

(** A nested chart keeps a clock of the time since it last ran. *)
Definition time_away (c : sfc) : var := cell (chart_number c) 0 CLOCK.
Definition time_passed (c : sfc) : expr := if nested c then time_away c else dt.

Definition tick_chart (c : sfc) : stmt := sequence [
  advance (time_away c) dt;
  each (transitions c) (fun t => sequence [enabled t ::= 0; fired t ::= 0]) ].

Definition restart_clock (c : sfc) : stmt := if nested c then time_away c ::= 0 else Skip.

(** ** What the profiles share *)

Definition age_steps (c : sfc) : stmt :=
  each (steps c) (fun x => When (flag x) (advance (step_time x) (time_passed c))).

(** Puts each transition in turn before the first one that it [outranks], or else last. *)
Definition in_order (outranks : transition -> transition -> bool) (c : sfc) : list transition :=
  let insert t := fix insert rest :=
    match rest with
    | [] => [t]
    | u :: later => if outranks t u then t :: rest else u :: insert later
    end in
  fold_left (fun sorted t => insert t sorted) (transitions c) [].

Definition test (t : transition) : stmt :=
  If (all (sources t) flag) (sequence [prepare t; enabled t ::= guard t]) (enabled t ::= 0).

Definition leave_sources (t : transition) : stmt :=
  When (fired t) (each (sources t) (fun x => flag x ::= 0)).

Definition enter_targets (t : transition) : stmt :=
  When (fired t) (each (targets t) (fun x => sequence [flag x ::= 1; step_time x ::= 0])).

Definition move_tokens (c : sfc) : stmt :=
  sequence [each (transitions c) leave_sources; each (transitions c) enter_targets].

Definition run_bodies (c : sfc) : stmt :=
  each (actions c) (fun a => match does a with Runs code => When (is_running a) code | Sets _ => Skip end).

Definition uses_of (c : sfc) (a : action) : list association :=
  filter (fun u => Pos.eqb (action_number (of_action u)) (action_number a)) (associations c).

Definition qualified (qs : list Qualifier.t) (uses : list association) : list association :=
  filter (fun u => existsb (fun q => Qualifier.index q =? Qualifier.index (qualifier u)) qs) uses.

(** [code] matters only to an action that has one of [uses]; leaving it out elsewhere keeps proofs small. *)
Definition if_any (uses : list association) (code : stmt) : stmt :=
  match uses with [] => Skip | _ => code end.

(** A duration as a clock can hold it. *)
Definition as_clock (e : expr) : expr := Binary Max (Binary Min e (Const (highest CLOCK))) 0.
