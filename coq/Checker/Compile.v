(** * Core code as functions on an array

    Replaying thousands of scans on the specification's tree of memory is slow. So the cells that matter get
    places in an array, and the code is turned into functions on it, once. Code that writes no such cell is
    left out; reading any other cell is refused. *)

From Coq Require Import ZArith Bool List Uint63 PArray FMapPositive.
From Sfcert Require Export Checker.Goal.
Local Open Scope Z_scope.
Local Open Scope array_scope.

Definition values := array Z.

(** [place_of] only suggests a place; [owner] has the last word, so no two cells share one. *)
Record layout := { place_of : PositiveMap.t int; owner : array positive }.

Definition layout_of (addresses : list positive) : layout :=
  let size := fold_left (fun n _ => n + 1)%uint63 addresses 0%uint63 in
  fst (fold_left (fun '(l, i) a => (Build_layout (PositiveMap.add a i (place_of l)) (owner l).[i <- a], (i + 1)%uint63))
                 addresses (Build_layout (PositiveMap.empty _) (make size xH), 0%uint63)).

Definition locate (l : layout) (a : positive) : option int :=
  match PositiveMap.find a (place_of l) with
  | Some i => if (i <? PArray.length (owner l))%uint63 && Pos.eqb (owner l).[i] a then Some i else None
  | None => None
  end.

Definition blank (l : layout) : values := make (PArray.length (owner l)) 0.

Notation "'let?' x := m 'in' k" := (match m with Some x => k | None => None end) (at level 200, x name, k at level 200).

Fixpoint compile_expr (l : layout) (e : expr) : option (memory -> values -> Z) :=
  match e with
  | Const z => Some (fun _ _ => z)
  | Read x => let? i := locate l (address x) in Some (fun _ v => v.[i])
  | Unknown x => Some (fun outside _ => wrap (type_of x) (load outside (address x)))
  | Unary op a => let? a := compile_expr l a in Some (fun o v => apply_unary op (a o v))
  | Binary op a b =>
      let? a := compile_expr l a in
      let? b := compile_expr l b in
      Some match op with
           | And => fun o v => match a o v with 0 => 0 | z => Z.land z (b o v) end
           | _ => fun o v => apply_binary op (a o v) (b o v)
           end
  | Wrap t a => let? a := compile_expr l a in Some (fun o v => wrap t (a o v))
  | Choose test yes no =>
      let? test := compile_expr l test in
      let? yes := compile_expr l yes in
      let? no := compile_expr l no in
      Some (fun o v => match test o v with 0 => no o v | _ => yes o v end)
  end.

Inductive routine := Nothing | Routine (f : memory -> values -> values).

Definition perform (r : routine) : memory -> values -> values :=
  match r with Nothing => fun _ v => v | Routine f => f end.

(** Most assignments of a scan change nothing, and reading an array costs less than writing it. *)
Definition update (v : values) (i : int) (z : Z) : values := if v.[i] =? z then v else v.[i <- z].

Fixpoint compile_stmt (l : layout) (s : stmt) : option routine :=
  match s with
  | Skip => Some Nothing
  | Assign x e =>
      match locate l (address x) with
      | None => Some Nothing
      | Some i =>
          let? e := compile_expr l e in
          Some (Routine (fun o v => update v i match e o v with 0 => 0 | z => wrap (type_of x) z end))
      end
  | Seq first second =>
      let? first := compile_stmt l first in
      let? second := compile_stmt l second in
      Some match first, second with
           | Nothing, r | r, Nothing => r
           | Routine f, Routine g => Routine (fun o v => g o (f o v))
           end
  | If test yes no =>
      let? yes := compile_stmt l yes in
      let? no := compile_stmt l no in
      match yes, no with
      | Nothing, Nothing => Some Nothing
      | _, _ =>
          let? test := compile_expr l test in
          let yes := perform yes in
          let no := perform no in
          Some (Routine (fun o v => match test o v with 0 => no o v | _ => yes o v end))
      end
  end.

(** ** Properties, on the values before and after a scan *)

Fixpoint compile_term (l : layout) (t : term) : option (values -> values -> Z) :=
  match t with
  | Number z => Some (fun _ _ => z)
  | Current x => let? i := locate l (address x) in Some (fun _ later => later.[i])
  | Previous x => let? i := locate l (address x) in Some (fun earlier _ => earlier.[i])
  | Minus a => let? a := compile_term l a in Some (fun u v => - a u v)
  | Operation op a b =>
      let? a := compile_term l a in let? b := compile_term l b in Some (fun u v => apply_binary op (a u v) (b u v))
  end.

Fixpoint compile_formula (l : layout) (f : formula) : option (values -> values -> bool) :=
  let connect (op : bool -> bool -> bool) f g := let? f := f in let? g := g in Some (fun u v => op (f u v) (g u v)) in
  match f with
  | Truth => Some (fun _ _ => true)
  | Falsity => Some (fun _ _ => false)
  | IsOn a => let? a := compile_term l a in Some (fun u v => negb (a u v =? 0))
  | Compare r a b =>
      let? a := compile_term l a in let? b := compile_term l b in Some (fun u v => relatedb r (a u v) (b u v))
  | Negation f => let? f := compile_formula l f in Some (fun u v => negb (f u v))
  | Both f g => connect andb (compile_formula l f) (compile_formula l g)
  | Either f g => connect orb (compile_formula l f) (compile_formula l g)
  | Implies f g => connect (fun a b => negb a || b) (compile_formula l f) (compile_formula l g)
  | Equivalent f g => connect (fun a b => negb (xorb a b)) (compile_formula l f) (compile_formula l g)
  end.

(** The array for a memory. *)
Definition values_of (l : layout) (m : memory) : values :=
  fold_left (fun v a => match locate l a with Some i => v.[i <- load m a] | None => v end)
            (map fst (PositiveMap.elements (place_of l))) (blank l).
