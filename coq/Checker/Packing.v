(** * Reading packed numbers

    Coq parses slowly, so evidence comes packed: rows of numbers, each coded as its distance from one of two
    earlier ones, in groups of seven bits, nine groups to a machine integer. Nothing is proved here, since
    whatever comes out is checked. coqgen/proof/pack.c writes this form. *)

From Coq Require Import BinInt List Uint63 PArray.
Import ListNotations.
Local Open Scope uint63_scope.

Definition packed := list (array int).
Definition row := list int.

(** [code] gathers groups until one says that it is the last. Rows are built backwards. *)
Record reader := { code : int; first : int; second : int; this_row : row; rows : list row }.

(** Code 0 is padding and 1 ends a row; in any other, bit 0 picks the earlier number and bit 1 is a sign. *)
Definition take_code (r : reader) (c : int) : reader :=
  if c =? 0 then r
  else if c =? 1 then Build_reader 0 (first r) (second r) [] (rev_append (this_row r) [] :: rows r)
  else
    let distance := (c >> 2) - 1 in
    let base := if c land 1 =? 0 then first r else second r in
    let n := if c land 2 =? 0 then base + distance else base - distance in
    if c land 1 =? 0 then Build_reader 0 n (second r) (n :: this_row r) (rows r)
    else Build_reader 0 (first r) n (n :: this_row r) (rows r).

Fixpoint take_groups (count : nat) (r : reader) (pending word : int) : reader :=
  match count with
  | O => Build_reader pending (first r) (second r) (this_row r) (rows r)
  | S count =>
      let c := (pending << 6) lor (word land 63) in
      if word land 64 =? 0 then take_groups count (take_code r c) 0 (word >> 7) else take_groups count r c (word >> 7)
  end.

Fixpoint positive_of (bits : nat) (n : int) : positive :=
  match bits with
  | O => xH
  | S bits =>
      if n <=? 1 then xH
      else if n land 1 =? 0 then xO (positive_of bits (n >> 1))
      else xI (positive_of bits (n >> 1))
  end.

Definition to_positive : int -> positive := positive_of 63.
Definition to_integer (n : int) : Z := if n =? 0 then Z0 else Zpos (to_positive n).

Definition take_array (r : reader) (words : array int) : reader :=
  fst (Pos.iter (fun '(r, i) => (take_groups 9 r (code r) (get words i), i + 1)) (r, 0) (to_positive (length words))).

Definition unpack (p : packed) : list row := rev_append (rows (fold_left take_array p (Build_reader 0 0 0 [] []))) [].
