(** * Programs, their scans, and what a property says about them *)

From Coq Require Import List.
From Sfcert Require Export Spec.Core.

(** PLC runtimes disagree, so every program names the one that it is about. *)
Inductive profile := iec | openplc | codesys.

(** Properties are judged at the end of a scan, and may look back to the memory before it. *)
Record state := { now : memory; before : memory }.

Definition value (s : state) (x : var) : Z := load (now s) (address x).
Definition is_on (s : state) (x : var) : Prop := value s x <> 0.
Definition old (s : state) : state := {| now := before s; before := before s |}.

Record program := {
  startup : stmt;                 (** runs once, on blank memory: initial values and initial steps *)
  shortest_scan : Z;              (** the range of [dt] *)
  longest_scan : Z;
  inputs : list var;              (** take any value before each scan *)
  clocks : stmt;                  (** lets time pass for timers and charts, whether or not they are called *)
  body : stmt;
  assumptions : state -> Prop     (** scans that break them do not count *)
}.

(** Any number from [low] to [high]. *)
Definition between (low high : Z) (x : var) : expr :=
  if low =? high then Const low else Binary Max (Binary Min (Unknown x) (Const high)) (Const low).

Definition scan_code (p : program) : stmt := sequence [
  dt ::= between (shortest_scan p) (longest_scan p) dt;
  each (inputs p) (fun x => x ::= Unknown x);
  clocks p;
  body p ].

Definition initial (p : program) : state :=
  let m := execute Blank (startup p) Blank in {| now := m; before := m |}.

Definition scan (p : program) (outside : memory) (s : state) : state :=
  {| now := execute outside (scan_code p) (now s); before := now s |}.

(** One more scan leads from [s] to [s'], for some choice by the outside that keeps the assumptions. *)
Definition follows (p : program) (s s' : state) : Prop :=
  exists outside, s' = scan p outside s /\ assumptions p s'.

(** The states at the end of scan 1, 2, 3 and so on. *)
Inductive reachable (p : program) : state -> Prop :=
  | first_scan s : follows p (initial p) s -> reachable p s
  | later_scan s s' : reachable p s -> follows p s s' -> reachable p s'.

(** [waiting p cause effect s time]: a scan ended with [cause], [time] ms before the one that ended in [s],
    and [effect] was false at the end of both and of every scan between them. *)
Inductive waiting (p : program) (cause effect : state -> Prop) : state -> Z -> Prop :=
  | wait_starts s : reachable p s -> cause s -> ~ effect s -> waiting p cause effect s 0
  | wait_goes_on s s' time :
      waiting p cause effect s time -> follows p s s' -> ~ effect s' ->
      waiting p cause effect s' (time + value s' dt).

Definition responds (p : program) (cause effect : state -> Prop) (deadline : Z) : Prop :=
  forall s time, waiting p cause effect s time -> time <= deadline.
