(** * The [certplc] profile: figures 3 to 5 of the CertPLC report (J. O. Blech, 2011)

    There are no scans. A chart makes one move at a time, in any order, and properties are judged after
    every move and at start-up. [program], [reachable] and [responds] replace those of Program.v. *)

From Coq Require Import List Bool.
From Sfcert Require Export Spec.Sfc.
From Sfcert Require Spec.Iec.

Record program := {
  diagram : sfc;
  by_priority : bool;               (** the variant in which priorities settle the order of moves *)
  setting : Program.program         (** its start-up is the chart's; its scan is a move of the outside *)
}.

(** The report's triple [(f, activeS, activeA)]. *)
Record configuration := Triple { variables : memory; active_steps : list step; pending_actions : list action }.

Definition step_in (l : list step) (x : step) : bool :=
  existsb (fun y => Pos.eqb (step_number x) (step_number y)) l.
Definition action_in (l : list action) (a : action) : bool :=
  existsb (fun b => Pos.eqb (action_number a) (action_number b)) l.

(** The report's [Sid2A], over several steps. *)
Definition actions_of (c : sfc) (xs : list step) : list action :=
  filter (action_in (map of_action (filter (fun u => step_in xs (of_step u)) (associations c)))) (actions c).

Definition code_of (a : action) : stmt := match does a with Runs code => code | Sets _ => Skip end.

(** In figure 4 a transition leaves memory alone. Here it updates the variables [.X] and [.T] of its steps,
    which the report does not have. [prepare] is [Skip] unless built-in checks watch the transition. *)
Definition note_firing (t : transition) : stmt := sequence [
  prepare t;
  each (sources t) (fun x => flag x ::= 0);
  each (targets t) (fun x => sequence [flag x ::= 1; step_time x ::= 0]) ].

Inductive move := Execute (a : action) | Fire (t : transition) | Reactivate (x : step).

(** [outside] matters only to code that is not modelled exactly. *)
Inductive chart_move (c : sfc) (outside : memory) : move -> configuration -> configuration -> Prop :=
  (** Figure 3 *)
  | execute_action f activeS activeA a :
      In a activeA ->
      chart_move c outside (Execute a) (Triple f activeS activeA)
        (Triple (execute outside (code_of a) f) activeS (filter (fun b => negb (action_in [a] b)) activeA))
  (** Figure 4, first part *)
  | step_transition f activeS activeA t :
      In t (transitions c) ->
      incl (sources t) activeS ->
      evaluate outside f (guard t) <> 0 ->
      (forall a, In a (actions_of c (sources t)) -> action_in activeA a = false) ->
      chart_move c outside (Fire t) (Triple f activeS activeA)
        (Triple (execute outside (note_firing t) f)
                (filter (fun x => negb (step_in (sources t) x)) activeS ++ targets t)
                (actions_of c (targets t) ++ activeA))
  (** Figure 4, second part *)
  | reactivation f activeS activeA x :
      In x activeS ->
      (forall t, In t (transitions c) -> In x (sources t) -> evaluate outside f (guard t) = 0) ->
      chart_move c outside (Reactivate x) (Triple f activeS activeA)
        (Triple f activeS (actions_of c [x] ++ activeA)).

(** ** Priorities

    Pending actions run first, in the order of declaration. Then transitions fire, in the order that [iec]
    gives them. Only when neither can happen is a step reactivated; any may be, so that none starves. *)

Definition ranking (c : sfc) : list move := map Execute (actions c) ++ map Fire (in_order Iec.outranks c).

Fixpoint has_turn (can_happen : move -> Prop) (ranked : list move) (m : move) : Prop :=
  match ranked with
  | [] => True
  | first :: rest => m = first \/ (~ can_happen first /\ has_turn can_happen rest m)
  end.

(** ** Moves, and the time that they take *)

Inductive moves (p : program) (outside : memory) (c : configuration) : configuration -> Z -> Prop :=
  | by_the_chart m c' :
      chart_move (diagram p) outside m c c' ->
      (by_priority p = true ->
       has_turn (fun rival => exists d, chart_move (diagram p) outside rival c d) (ranking (diagram p)) m) ->
      moves p outside c c' 0
  (** Our addition: inputs change and time passes, as far as the assumptions allow. *)
  | by_the_outside f' :
      f' = execute outside (scan_code (setting p)) (variables c) ->
      assumptions (setting p) {| now := f'; before := variables c |} ->
      moves p outside c (Triple f' (active_steps c) (pending_actions c)) (load f' (address dt)).

(** ** Figure 5

    A property may look back one move, so it speaks of two configurations. *)

Record moment := Moment { earlier : configuration; current : configuration }.

Coercion observed (s : moment) : state := {| now := variables (current s); before := variables (earlier s) |}.

Definition pending (s : moment) (a : action) : Prop := action_in (pending_actions (current s)) a = true.

Definition at_startup (p : program) : configuration :=
  Triple (now (initial (setting p))) (initial_steps (diagram p)) [].

Inductive reachable (p : program) : moment -> Prop :=
  | initially : reachable p (Moment (at_startup p) (at_startup p))
  | after_move s outside c' time :
      reachable p s -> moves p outside (current s) c' time -> reachable p (Moment (current s) c').

Inductive waiting (p : program) (cause effect : state -> Prop) : moment -> Z -> Prop :=
  | wait_starts s : reachable p s -> cause s -> ~ effect s -> waiting p cause effect s 0
  | wait_goes_on s waited outside c' time :
      waiting p cause effect s waited -> moves p outside (current s) c' time -> ~ effect (Moment (current s) c') ->
      waiting p cause effect (Moment (current s) c') (waited + time).

Definition responds (p : program) (cause effect : state -> Prop) (deadline : Z) : Prop :=
  forall s time, waiting p cause effect s time -> time <= deadline.
