(** * Replaying a run

    A run is its own evidence: [breaks] executes it and judges the last state. Only the choices of the outside
    are given, as changes, so that a long wait takes one line. *)

From Coq Require Import ZArith Bool List Uint63.
From Sfcert Require Export Checker.Compile.
From Sfcert Require Import Checker.Packing.
Local Open Scope Z_scope.

(** The outside changes some of its choices, and then keeps them for so many scans. *)
Record stretch := { changes : list (positive * Z); scans : positive }.

(** [watched] is the cone of influence of the goal. *)
Record run := { watched : list positive; stretches : list stretch }.

(** A goal as one kind: a state that breaks [Always f] is a cause that has not had its effect. *)
Record watch := { cause_of : formula; effect_of : formula; time_of : term }.

Definition watch_of (g : goal) : watch :=
  match g with
  | Always f => Build_watch Truth f (Number 0)
  | Responds cause effect _ => Build_watch cause effect (Current dt)
  end.

(** [waited] is how long a cause has gone without its effect. *)
Inductive progress := At (v : values) (waited : option Z) | Disallowed.

Section Replay.
  Variables (code : memory -> values -> values) (allowed cause effect : values -> values -> bool).
  Variable time : values -> values -> Z.

  Definition one_scan (outside : memory) (so_far : progress) : progress :=
    match so_far with
    | Disallowed => Disallowed
    | At u waited =>
        let v := code outside u in
        if allowed u v then
          At v (if effect u v then None
                else match waited with
                     | Some t => Some (t + time u v)
                     | None => if cause u v then Some 0 else None
                     end)
        else Disallowed
    end.

  Fixpoint play (todo : list stretch) (outside : memory) (so_far : progress) : progress :=
    match todo with
    | [] => so_far
    | this :: rest =>
        let outside := fold_left (fun m change => store m (fst change) (snd change)) (changes this) outside in
        play rest outside (Pos.iter (one_scan outside) so_far (scans this))
    end.
End Replay.

(** For how long a cause has been waiting at the end of the run, if one is. *)
Definition final_wait (p : program) (assumed : formula) (w : watch) (r : run) : option Z :=
  let l := layout_of (watched r) in
  let? code := compile_stmt l (scan_code p) in
  let? allowed := compile_formula l assumed in
  let? cause := compile_formula l (cause_of w) in
  let? effect := compile_formula l (effect_of w) in
  let? time := compile_term l (time_of w) in
  match play (perform code) allowed cause effect time (stretches r) Blank (At (values_of l (now (initial p))) None) with
  | At _ waited => waited
  | Disallowed => None
  end.

Definition breaks (p : program) (assumed : formula) (g : goal) (r : run) : bool :=
  match final_wait p assumed (watch_of g) r, g with
  | Some _, Always _ => true
  | Some time, Responds _ _ deadline => deadline <? time
  | None, _ => false
  end.

(** ** Runs as coqgen/proof/script.c writes them

    A row of addresses, and then for each stretch a count of scans, with an address and two halves for each
    change. *)

Fixpoint changes_of (r : row) : list (positive * Z) :=
  match r with
  | a :: upper :: lower :: rest => (to_positive a, Z.shiftl (to_integer upper) 32 + to_integer lower) :: changes_of rest
  | _ => []
  end.

Definition unpack_run (data : packed) : run :=
  let rows := unpack data in
  {| watched := map to_positive (hd [] rows);
     stretches := map (fun r => Build_stretch (changes_of (tl r)) (to_positive (hd 1%uint63 r))) (tl rows) |}.
