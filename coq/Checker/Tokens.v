(** * Sets of steps that hold at most one token

    Left to a SAT solver, this fact takes a proof that grows with the square of the chart. So the solver
    only shows something local, that no step makes or copies a token, and counting does the rest. The
    argument knows nothing of profiles: it also covers those where only the guards keep a choice from
    duplicating its token. *)

From Coq Require Import Bool List Orders Mergesort.
From Sfcert Require Export Checker.Gates.

(** A move is any literal; in practice, that a transition has fired. *)
Record place := { marked_before : lit; marked_after : lit; arrivals : list lit; departures : list lit }.

Definition conserved_at (p : place) : M lit :=
  let* arrived := any_gate (arrivals p) in
  let* leaving := ladder (departures p) in
  let* stayed := and_gate (marked_before p) (neg (snd leaving)) in
  let* has_cause := or_gate arrived stayed in
  let* explained := or_gate (neg (marked_after p)) has_cause in
  let* was_here := or_gate (neg (snd leaving)) (marked_before p) in
  all_gate [explained; was_here; fst leaving].

Module LitOrder <: TotalLeBool.
  Definition t := lit.
  Definition leb (a b : lit) : bool := (a <=? b)%uint63.
  Lemma leb_total a b : leb a b = true \/ leb b a = true.
  Proof. unfold leb. rewrite !leb_spec. apply Z.le_ge_cases. Qed.
End LitOrder.
Module LitSort := Sort LitOrder.

Fixpoint same_lits (a b : list lit) : bool :=
  match a, b with
  | [], [] => true
  | x :: a, y :: b => if (x =? y)%uint63 then same_lits a b else false
  | _, _ => false
  end.

(** Every move that arrives somewhere departs from somewhere. *)
Definition balanced (places : list place) : bool :=
  same_lits (LitSort.sort (flat_map arrivals places)) (LitSort.sort (flat_map departures places)).

(** [granted] is true whenever at most one place was marked before; [conserved] is for the solver to show. *)
Record token_lits := { granted : lit; conserved : lit }.

Definition token_circuit (places : list place) : M token_lits :=
  let* each_place := traverse conserved_at places in
  let* everywhere := all_gate each_place in
  let* earlier := ladder (map marked_before places) in
  let* later := ladder (map marked_after places) in
  let* by_counting := or_gate (neg everywhere) (fst later) in
  let* both := and_gate (fst earlier) by_counting in
  if balanced places then ret (Build_token_lits both everywhere) else fail (Build_token_lits both everywhere).
