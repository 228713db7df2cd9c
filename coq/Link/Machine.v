(** * The report's moves as a core program

    One scan of [machine] is one move, which the outside chooses; a choice that cannot happen lets the outside
    move instead. The first scan changes nothing, so that the start-up state is judged.
    model/profile/certplc.c mirrors this file statement for statement. *)

From Coq Require Import ZArith Bool List.
From Sfcert Require Export Link.Frame Spec.CertPlc.

Fixpoint numbered {A} (k : Z) (l : list A) : list (Z * A) :=
  match l with [] => [] | x :: rest => (k, x) :: numbered (k + 1) rest end.

Section Machine.
  Variable p : program.
  Let c := diagram p.

  (** [choice] is 0 for the outside, or the number of a move. [taken] is 0 before the first scan, 1 in it,
      2 for the outside, and else 2 more than the number of the move. *)
  Definition choice : var := cell (chart_number c) 2 UINT.
  Definition taken : var := cell (chart_number c) 3 UINT.

  Definition all_moves : list move := ranking c ++ map Reactivate (steps c).
  Definition menu : list (Z * move) := numbered 1 all_moves.

  (** Leaving out the high bits makes a random choice likelier to name a move. *)
  Definition mask : Z := Z.ones (Z.log2 (Z.of_nat (length all_moves)) + 1).

  Definition is_ranked (m : move) : bool := match m with Reactivate _ => false | _ => by_priority p end.

  Definition wanted (mask : Z) (km : Z * move) : expr :=
    if is_ranked (snd km) then ((choice && Const mask) <>? 0)%core else ((choice && Const mask) =? Const (fst km))%core.

  Definition exits (x : step) : list transition := filter (fun t => step_in (sources t) x) (transitions c).

  Definition possible (m : move) : expr :=
    match m with
    | Execute a => is_running a
    | Fire t => all (sources t) flag && (guard t <>? 0) && all (actions_of c (sources t)) (fun a => !is_running a)
    | Reactivate x => flag x && all (exits x) (fun t => !guard t)
    end%core.

  Definition select (mask : Z) (l : list (Z * move)) : expr :=
    fold_right (fun km rest => Choose (wanted mask km && possible (snd km)) (Const (fst km + 2)) rest) (Const 2) l.

  Definition on_variables (m : move) : stmt :=
    match m with Execute a => code_of a | Fire t => note_firing t | Reactivate _ => Skip end.

  (** An action is pending while its cell [is_running] is on. *)
  Definition raise (xs : list step) : stmt := each (actions_of c xs) (fun a => is_running a ::= 1).

  Definition on_pending (m : move) : stmt :=
    match m with Execute a => is_running a ::= 0 | Fire t => raise (targets t) | Reactivate x => raise [x] end.

  Definition perform (m : move) : stmt := Seq (on_variables m) (on_pending m).

  Definition dispatch (l : list (Z * move)) : stmt :=
    each l (fun km => When (taken =? Const (fst km + 2)) (perform (snd km))).

  (** For token facts, and for showing runs. *)
  Definition mark_fired : stmt :=
    each menu (fun km => match snd km with Fire t => fired t ::= taken =? Const (fst km + 2) | _ => Skip end).

  Definition machine (assumed : state -> Prop) : Program.program := {|
    startup := startup (setting p); shortest_scan := 0; longest_scan := 0; inputs := [choice]; clocks := Skip;
    body := sequence [
      taken ::= Choose taken (select mask menu) 1;
      mark_fired;
      dispatch menu;
      When (taken =? 2) (scan_code (setting p)) ];
    assumptions := assumed |}.

  (** ** What the link needs of a program

      Each cell has one use, and the chart's code keeps away from the machine's own cells. *)

  Inductive use := Data | StepFlag | Time | PendingFlag | Taken | Scratch.

  Definition is_use (u v : use) : bool :=
    match u, v with
    | Data, Data | StepFlag, StepFlag | Time, Time | PendingFlag, PendingFlag | Taken, Taken | Scratch, Scratch => true
    | _, _ => false
    end.

  Definition table : memory :=
    fold_left (fun m (xz : var * Z) => store m (address (fst xz)) (snd xz))
      ([(dt, 2); (taken, 4); (choice, 5)] ++ map (fun x => (flag x, 1)) (steps c) ++
       map (fun a => (is_running a, 3)) (actions c) ++ map (fun t => (fired t, 5)) (transitions c)) Blank.

  Definition use_in (table : memory) (a : positive) : use :=
    match load table a with 0 => Data | 1 => StepFlag | 2 => Time | 3 => PendingFlag | 4 => Taken | _ => Scratch end.

  Definition shared (u : use) : bool := match u with Data | StepFlag => true | _ => false end.
  Definition shared_or_time (u : use) : bool := shared u || is_use Time u.

  Definition after_dt : stmt := match scan_code (setting p) with Seq _ rest => rest | other => other end.

  Fixpoint distinct (l : list action) : bool :=
    match l with [] => true | a :: rest => negb (action_in rest a) && distinct rest end.

  Section Conditions.
    Variable use_of : positive -> use.
    Let writes (ok : use -> bool) := writes_only (fun x => ok (use_of (address x))).
    Let seen a := shared (use_of a).
    Let has u (x : var) := is_use u (use_of (address x)).

    Definition fine_step (first : memory) (x : step) : bool :=
      has StepFlag (flag x) && (load first (address (flag x)) =? Z.b2z (step_in (initial_steps c) x)).

    Definition fine_action (first : memory) (a : action) : bool :=
      has PendingFlag (is_running a) && (load first (address (is_running a)) =? 0) &&
      reads_within seen (code_of a) && writes (is_use Data) (code_of a).

    Definition fine_transition (t : transition) : bool :=
      forallb (step_in (steps c)) (sources t ++ targets t) && expr_within seen (guard t) &&
      writes (is_use Data) (prepare t) && reads_within seen (note_firing t) && writes shared (note_firing t).

    Definition fine_number (mask k : Z) : bool :=
      (0 <? k) && (Z.land (wrap UINT k) mask =? k) && (wrap UINT (k + 2) =? k + 2).

    Definition conditions : list bool :=
      let first := now (initial (setting p)) in [
        forallb (fine_step first) (steps c);
        forallb (fine_action first) (actions c);
        forallb fine_transition (transitions c);
        forallb (fine_number mask) (map fst menu);
        forallb (step_in (steps c)) (initial_steps c);
        distinct (actions c);
        has Time dt; has Taken taken; has Scratch choice;
        load first (address taken) =? 0;
        writes (is_use Scratch) mark_fired;
        reads_within (fun a => seen a || Pos.eqb a (address dt)) after_dt;
        writes (is_use Data) after_dt ].
  End Conditions.

  Definition well_formed : bool := forallb (fun b => b) (conditions (use_in table)).
End Machine.
