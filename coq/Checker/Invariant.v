(** * Invariants

    An invariant is itself a circuit, over the bits of the registers, so the search may claim anything at
    all about them. Wire 1 is false; the bits come next, and then the gates. *)

From Coq Require Import List FMapPositive.
From Sfcert Require Export Checker.Tokens.
Module Table := PositiveMap.

Record wire := { wire_number : positive; inverted : bool }.

(** The moves are literals of the scan's circuit. *)
Record member := { marked : wire; moves_in : list lit; moves_out : list lit }.

Record invariant := { gates : list (wire * wire); facts : list wire; token_sets : list (list member) }.

Definition wiring := Table.t lit.

Definition wire_lit (wires : wiring) (w : wire) : lit :=
  let l := match Table.find (wire_number w) wires with Some l => l | None => false_lit end in
  if inverted w then neg l else l.

Fixpoint add_gates (gs : list (wire * wire)) (n : positive) (wires : wiring) : M wiring :=
  match gs with
  | [] => ret wires
  | g :: rest =>
      let* l := and_gate (wire_lit wires (fst g)) (wire_lit wires (snd g)) in
      add_gates rest (Pos.succ n) (Table.add n l wires)
  end.

Fixpoint add_bits (bits : list lit) (gs : list (wire * wire)) (n : positive) (wires : wiring) : M wiring :=
  match bits with
  | [] => add_gates gs n wires
  | l :: rest => add_bits rest gs (Pos.succ n) (Table.add n l wires)
  end.

Definition instantiate (inv : invariant) (bits : list lit) : M wiring := add_bits bits (gates inv) 2 (Table.empty _).

Definition facts_lit (inv : invariant) (wires : wiring) : M lit := all_gate (map (wire_lit wires) (facts inv)).

Definition places_of (earlier later : wiring) (members : list member) : list place :=
  map (fun x => Build_place (wire_lit earlier (marked x)) (wire_lit later (marked x)) (moves_in x) (moves_out x))
      members.

(** The whole invariant on one set of bits, with no help from the token lemma. *)
Definition invariant_lit (inv : invariant) (bits : list lit) : M lit :=
  let* wires := instantiate inv bits in
  let* singles :=
    traverse (fun members => ladder (map (fun x => wire_lit wires (marked x)) members)) (token_sets inv) in
  let* known := facts_lit inv wires in
  all_gate (known :: map fst singles).

(** What may be assumed of a scan from a state with the invariant, and what must be shown to keep it. *)
Record induction := { premises : list lit; conclusions : list lit }.

Definition induction_circuit (inv : invariant) (bits_before bits_after : list lit) : M induction :=
  let* earlier := instantiate inv bits_before in
  let* later := instantiate inv bits_after in
  let* known := facts_lit inv earlier in
  let* kept := facts_lit inv later in
  let* sets := traverse (fun members => token_circuit (places_of earlier later members)) (token_sets inv) in
  ret (Build_induction (known :: map granted sets) (kept :: map conserved sets)).
