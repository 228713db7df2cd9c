(** * Building a circuit of AND gates

    A literal is twice a node's number, plus 1 when negated; node 0 is false. Equal gates are made once.
    coqgen/circuit/aig.c numbers its nodes in the same way, so that hints can name them. *)

From Coq Require Import Bool List.
From Coq Require Export Uint63 PArray.
From Sfcert Require Export Checker.Goal.
Local Open Scope uint63_scope.
Local Open Scope array_scope.

Definition lit := int.
Notation false_lit := 0%uint63.
Notation true_lit := 1%uint63.
Notation neg l := (l lxor 1)%uint63.

Inductive node := Free | Input (from : source) (position : nat) | Gate (a b : lit).

(** A gate counts only if its operands come before it. So any table at all describes a circuit without
    cycles, and nothing has to be proved about how the table is filled. *)
Definition definition_of (nodes : array node) (l : lit) : node :=
  let i := l >> 1 in
  if (l land 1 =? 0) && (0 <? i) then
    match nodes.[i] with
    | Gate a b as gate => if (a >> 1 <? i) && (b >> 1 <? i) then gate else Free
    | other => other
    end
  else Free.

(** [index] only suggests where a gate might be. *)
Record builder := { sound : bool; nodes : array node; next : lit; index : array (list (lit * lit * lit)) }.

Definition empty_builder (size : int) : builder :=
  {| sound := true; nodes := make size Free; next := 2; index := make size [] |}.

Definition M (A : Type) := builder -> A * builder.
Definition ret {A} (x : A) : M A := fun st => (x, st).
Definition bind {A B} (m : M A) (f : A -> M B) : M B := fun st => let (x, st') := m st in f x st'.

Notation "'let*' x := m 'in' k" := (bind m (fun x => k)) (at level 200, x name, k at level 200).

(** Spoils the whole check; [x] only lets it go on. *)
Definition fail {A} (x : A) : M A :=
  fun st => (x, {| sound := false; nodes := nodes st; next := next st; index := index st |}).

Fixpoint traverse {A B} (f : A -> M B) (items : list A) : M (list B) :=
  match items with
  | [] => ret []
  | x :: rest => let* y := f x in let* ys := traverse f rest in ret (y :: ys)
  end.

Definition is_free (n : node) : bool := match n with Free => true | _ => false end.

Definition is_gate (n : node) (a b : lit) : bool :=
  match n with Gate a' b' => (a' =? a) && (b' =? b) | _ => false end.

Definition add_node (n : node) (new_index : array (list (lit * lit * lit))) : M lit := fun st =>
  let l := next st in
  let was_free := is_free (nodes st).[l >> 1] in
  let table := (nodes st).[l >> 1 <- n] in
  (l, {| sound := sound st && was_free && negb (is_free (definition_of table l));
         nodes := table; next := l + 2; index := new_index |}).

Definition new_input (from : source) (position : nat) : M lit :=
  fun st => add_node (Input from position) (index st) st.

Fixpoint look_up (bucket : list (lit * lit * lit)) (a b : lit) : lit :=
  match bucket with
  | [] => false_lit
  | (a', b', l) :: rest => if (a' =? a) && (b' =? b) then l else look_up rest a b
  end.

Definition shared_gate (a b : lit) : M lit := fun st =>
  let slot := (a * 40503 + b) mod PArray.length (index st) in
  let bucket := (index st).[slot] in
  let l := look_up bucket a b in
  if (if l =? false_lit then false else is_gate (definition_of (nodes st) l) a b) then (l, st)
  else add_node (Gate a b) (index st).[slot <- (a, b, next st) :: bucket] st.

Definition ordered_and (a b : lit) : M lit :=
  if a =? false_lit then ret false_lit
  else if a =? true_lit then ret b
  else if a =? b then ret b
  else if a =? neg b then ret false_lit
  else shared_gate a b.

Definition and_gate (a b : lit) : M lit := if a <? b then ordered_and a b else ordered_and b a.

Definition or_gate (a b : lit) : M lit := let* l := and_gate (neg a) (neg b) in ret (neg l).

Definition xor_gate (a b : lit) : M lit :=
  let* both := and_gate a b in let* either := or_gate a b in and_gate (neg both) either.

Definition mux_gate (test yes no : lit) : M lit :=
  if yes =? no then ret yes
  else if yes =? true_lit then or_gate test no
  else if no =? true_lit then or_gate (neg test) yes
  else let* first := and_gate test yes in let* second := and_gate (neg test) no in or_gate first second.

Definition majority_gate (a b c : lit) : M lit :=
  if a =? true_lit then or_gate b c
  else if b =? true_lit then or_gate a c
  else
    let* both := and_gate a b in let* either := or_gate a b in
    let* tipped := and_gate either c in or_gate both tipped.

Fixpoint all_gate (ls : list lit) : M lit :=
  match ls with [] => ret true_lit | l :: rest => let* r := all_gate rest in and_gate l r end.

Fixpoint any_gate (ls : list lit) : M lit :=
  match ls with [] => ret false_lit | l :: rest => let* r := any_gate rest in or_gate l r end.

(** Whether at most one of the literals is true, and whether any is. *)
Fixpoint ladder (ls : list lit) : M (lit * lit) :=
  match ls with
  | [] => ret (true_lit, false_lit)
  | l :: rest =>
      let* r := ladder rest in
      let* clash := and_gate l (snd r) in
      let* single := and_gate (neg clash) (fst r) in
      let* some := or_gate l (snd r) in
      ret (single, some)
  end.
