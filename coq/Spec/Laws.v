(** * Blocks that the user defines in Gallina

    In Chart.v, a call of such a block notes its arguments and yields an unknown value. A [law] says that
    each such value is the one that the user's function gives. Only runs that keep it count. *)

From Sfcert Require Export Spec.Program.
From Sfcert Require Spec.CertPlc.

Inductive scans_under (law : state -> Prop) (p : program) : state -> Prop :=
  | first_lawful_scan s : follows p (initial p) s -> law s -> scans_under law p s
  | later_lawful_scan s s' : scans_under law p s -> follows p s s' -> law s' -> scans_under law p s'.

Import CertPlc.

Inductive moves_under (law : state -> Prop) (p : program) : moment -> Prop :=
  | lawful_startup : moves_under law p (Moment (at_startup p) (at_startup p))
  | lawful_move s outside c' time :
      moves_under law p s -> moves p outside (current s) c' time -> law (Moment (current s) c') ->
      moves_under law p (Moment (current s) c').
