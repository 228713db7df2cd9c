(** * Running core code on words in place of values

    Only some cells are tracked. Assignments to the others are skipped, and reading one fails. *)

From Coq Require Import ZArith Bool List FMapPositive.
From Sfcert Require Export Checker.Words.
Module Table := PositiveMap.

Definition cells := Table.t word.
Definition ports := Table.t (type * word).

Scheme Equality for type.

Definition read (m : cells) (a : positive) : M word :=
  match Table.find a m with Some w => ret w | None => fail zero end.

Definition read_port (outside : ports) (x : var) : M word :=
  match Table.find (address x) outside with
  | Some (t, w) => if type_beq t (type_of x) then ret w else fail zero
  | None => fail zero
  end.

Fixpoint expr_word (outside : ports) (m : cells) (e : expr) : M word :=
  match e with
  | Const z => ret (constant z)
  | Read x => read m (address x)
  | Unknown x => read_port outside x
  | Unary op a => let* a := expr_word outside m a in unary_words op a
  | Binary op a b => let* a := expr_word outside m a in let* b := expr_word outside m b in binary_words op a b
  | Wrap t a => let* a := expr_word outside m a in ret (cut_to (shape_of t) a)
  | Choose test yes no =>
      let* test := expr_word outside m test in
      let* test := nonzero test in
      if (test =? true_lit)%uint63 then expr_word outside m yes
      else if (test =? false_lit)%uint63 then expr_word outside m no
      else let* yes := expr_word outside m yes in let* no := expr_word outside m no in mux test yes no
  end.

(** The tracked cells that [s] may write, put before [rest]. *)
Fixpoint writes (m : cells) (s : stmt) (rest : list positive) : list positive :=
  match s with
  | Skip => rest
  | Assign x _ => if Table.mem (address x) m then address x :: rest else rest
  | Seq a b | If _ a b => writes m a (writes m b rest)
  end.

Fixpoint merge (test : lit) (yes no : cells) (written : list positive) (m : cells) : M cells :=
  match written with
  | [] => ret m
  | a :: rest =>
      let* y := read yes a in let* n := read no a in let* w := mux test y n in
      merge test yes no rest (Table.add a w m)
  end.

Fixpoint run_stmt (outside : ports) (s : stmt) (m : cells) {struct s} : M cells :=
  match s with
  | Skip => ret m
  | Assign x e =>
      if Table.mem (address x) m
      then let* w := expr_word outside m e in ret (Table.add (address x) (cut_to (shape_of (type_of x)) w) m)
      else ret m
  | Seq first second => let* m := run_stmt outside first m in run_stmt outside second m
  | If test yes no =>
      match writes m s [] with
      | [] => ret m
      | written =>
          let* test := expr_word outside m test in
          let* test := nonzero test in
          if (test =? true_lit)%uint63 then run_stmt outside yes m
          else if (test =? false_lit)%uint63 then run_stmt outside no m
          else let* yes := run_stmt outside yes m in let* no := run_stmt outside no m in merge test yes no written m
      end
  end.

(** ** Properties *)

Section Properties.
  Variables (earlier later : cells).

  Fixpoint term_word (t : term) : M word :=
    match t with
    | Number z => ret (constant z)
    | Current x => read later (address x)
    | Previous x => read earlier (address x)
    | Minus a => let* a := term_word a in unary_words Negate a
    | Operation op a b => let* a := term_word a in let* b := term_word b in binary_words op a b
    end.

  Fixpoint formula_lit (f : formula) : M lit :=
    match f with
    | Truth => ret true_lit
    | Falsity => ret false_lit
    | IsOn a => let* a := term_word a in nonzero a
    | Compare r a b => let* a := term_word a in let* b := term_word b in compare_words r a b
    | Negation f => let* f := formula_lit f in ret (neg f)
    | Both f g => let* f := formula_lit f in let* g := formula_lit g in and_gate f g
    | Either f g => let* f := formula_lit f in let* g := formula_lit g in or_gate f g
    | Implies f g => let* f := formula_lit f in let* g := formula_lit g in or_gate (neg f) g
    | Equivalent f g => let* f := formula_lit f in let* g := formula_lit g in let* l := xor_gate f g in ret (neg l)
    end.

  (** The goal's timer after the scan, and whether the goal is met. *)
  Definition observe (g : goal) (timer : word) : M (word * lit) :=
    match g with
    | Always f => let* l := formula_lit f in ret (zero, l)
    | Responds cause effect deadline =>
        let* cause := formula_lit cause in
        let* effect := formula_lit effect in
        let* passed := term_word (Operation Max (Current dt) (Number 0)) in
        let* extended := binary_words Add timer passed in
        let* is_waiting := nonzero timer in
        let* unanswered := mux is_waiting extended (of_lit cause) in
        let* timer := mux effect zero unanswered in
        let* in_time := compare_words IsAtMost timer (constant (deadline + 1)) in
        ret (timer, in_time)
    end.
End Properties.
