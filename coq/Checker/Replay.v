(** * Replaying a run

    A run is checked by executing the specification itself, scan by scan. *)

From Coq Require Import ZArith Bool List Uint63.
From Sfcert Require Export Checker.Goal.
From Sfcert Require Import Checker.Packing.
Local Open Scope Z_scope.

(** The outside changes some of its choices, and then keeps them for so many scans. *)
Record stretch := { changes : list (positive * Z); scans : positive }.

(** [waited] is how long the goal's cause has gone unanswered. *)
Inductive progress := Starting | At (s : state) (waited : option Z) | Disallowed.

Definition wait_on (g : goal) (s : state) (waited : option Z) : option Z :=
  match g with
  | Always _ => None
  | Responds cause effect _ =>
      if decide effect s then None
      else match waited with
           | Some time => Some (time + value s dt)
           | None => if decide cause s then Some 0 else None
           end
  end.

Section Replay.
  Variables (p : program) (code : stmt) (assumed : formula) (g : goal).

  Definition scan_from (outside : memory) (s : state) (waited : option Z) : progress :=
    let s' := {| now := execute outside code (now s); before := now s |} in
    if decide assumed s' then At s' (wait_on g s' waited) else Disallowed.

  Definition one_scan (outside : memory) (so_far : progress) : progress :=
    match so_far with
    | Starting => scan_from outside (initial p) None
    | At s waited => scan_from outside s waited
    | Disallowed => Disallowed
    end.

  Fixpoint play (run : list stretch) (outside : memory) (so_far : progress) : progress :=
    match run with
    | [] => so_far
    | this :: rest =>
        let outside := fold_left (fun m change => store m (fst change) (snd change)) (changes this) outside in
        play rest outside (Pos.iter (one_scan outside) so_far (scans this))
    end.
End Replay.

Definition breaks (p : program) (assumed : formula) (g : goal) (run : list stretch) : bool :=
  match play p (scan_code p) assumed g run Blank Starting, g with
  | At s _, Always f => negb (decide f s)
  | At _ (Some time), Responds _ _ deadline => deadline <? time
  | _, _ => false
  end.

(** ** Runs as coqgen/proof/script.c writes them: a count of scans, then an address and two halves for each change *)

Fixpoint changes_of (r : row) : list (positive * Z) :=
  match r with
  | a :: upper :: lower :: rest => (to_positive a, Z.shiftl (to_integer upper) 32 + to_integer lower) :: changes_of rest
  | _ => []
  end.

Definition unpack_run (run : packed) : list stretch :=
  map (fun r => Build_stretch (changes_of (tl r)) (to_positive (hd 1%uint63 r))) (unpack run).
