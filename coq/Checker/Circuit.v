(** * One scan as a circuit

    Its inputs are the bits of the registers before the scan, and of what the outside chooses.
    coqgen/circuit/circuit.c makes the same gates in the same order. *)

From Coq Require Import ZArith List FMapPositive.
From Sfcert Require Export Checker.Symbolic.

Definition register_shape (r : register) : shape :=
  match r with
  | Cell x => shape_of (type_of x)
  | Timer (Always _) => Build_shape 0 false
  | Timer (Responds _ _ deadline) => Build_shape (S (Z.to_nat (Z.log2 (deadline + 1)))) false
  end.

Definition width (r : register) : nat :=
  let s := register_shape r in if is_signed s then S (magnitude_bits s) else magnitude_bits s.

Fixpoint low_bits (count : nat) (w : word) : list lit :=
  match count with O => [] | S count => low w :: low_bits count (high w) end.

Definition state_bits (words : list (register * word)) : list lit :=
  flat_map (fun rw => low_bits (width (fst rw)) (snd rw)) words.

Definition latch (r : register) : M (register * word) :=
  let* w := input_word (Latch r) (register_shape r) in ret (r, w).

Definition cells_of (words : list (register * word)) : cells :=
  fold_right (fun rw m => match fst rw with Cell x => Table.add (address x) (snd rw) m | Timer _ => m end)
             (Table.empty _) words.

Fixpoint open_ports (xs : list var) : M ports :=
  match xs with
  | [] => ret (Table.empty _)
  | x :: rest =>
      let* w := input_word (Port x) (shape_of (type_of x)) in
      let* outside := open_ports rest in
      ret (Table.add (address x) (type_of x, w) outside)
  end.

(** The register after the scan, and whether all is well: its value fits, and a timer's goal is met. *)
Definition update (earlier later : cells) (rw : register * word) : M (register * word * lit) :=
  let r := fst rw in
  let* result := match r with
                 | Cell x => let* w := read later (address x) in ret (w, true_lit)
                 | Timer g => observe earlier later g (snd rw)
                 end in
  let w := cut_to (register_shape r) (fst result) in
  let* fits := compare_words IsEqual w (fst result) in
  let* well := and_gate fits (snd result) in
  ret (r, w, well).

Record circuit := { bits_before : list lit; bits_after : list lit; allowed : lit; all_well : list lit }.

Definition scan_circuit (code : stmt) (assumed : formula) (registers : list register) (chosen : list var) : M circuit :=
  let* words := traverse latch registers in
  let* outside := open_ports chosen in
  let earlier := cells_of words in
  let* later := run_stmt outside code earlier in
  let* kept := formula_lit earlier later assumed in
  let* updates := traverse (update earlier later) words in
  ret {| bits_before := state_bits words; bits_after := state_bits (map fst updates);
         allowed := kept; all_well := map snd updates |}.
