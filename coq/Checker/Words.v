(** * Exact integers as circuits

    A word is a number in two's complement, lowest bit first, whose sign repeats for ever. Words grow as
    needed, so every operation is exact. coqgen/circuit/word.c makes the same gates in the same order. *)

From Coq Require Import ZArith Bool.
From Sfcert Require Export Checker.Gates.
Local Open Scope Z_scope.

Inductive word := Sign (l : lit) | Bit (l : lit) (higher : word).

Definition zero : word := Sign false_lit.
Definition low (w : word) : lit := match w with Sign l | Bit l _ => l end.
Definition high (w : word) : word := match w with Sign _ => w | Bit _ higher => higher end.
Fixpoint size (w : word) : nat := match w with Sign _ => O | Bit _ higher => S (size higher) end.
Fixpoint sign_of (w : word) : lit := match w with Sign l => l | Bit _ higher => sign_of higher end.
Definition longer (a b : word) : nat := Nat.max (size a) (size b).

(** [Bit], but never a needless copy of the sign. *)
Definition push (l : lit) (w : word) : word :=
  match w with Sign s => if (l =? s)%uint63 then w else Bit l w | Bit _ _ => Bit l w end.

Definition of_lit (l : lit) : word := push l zero.

Fixpoint complement (w : word) : word :=
  match w with Sign l => Sign (neg l) | Bit l higher => Bit (neg l) (complement higher) end.

Fixpoint of_positive (p : positive) : word :=
  match p with
  | xH => Bit true_lit zero
  | xO p => Bit false_lit (of_positive p)
  | xI p => Bit true_lit (of_positive p)
  end.

Definition constant (z : Z) : word :=
  match z with
  | 0 => zero
  | Zpos p => of_positive p
  | Zneg p => complement (match Z.pred (Zpos p) with Zpos q => of_positive q | _ => zero end)
  end.

(** ** Machine types *)

(** So many bits, and then a sign or not. *)
Record shape := { magnitude_bits : nat; is_signed : bool }.

Definition shape_of (t : type) : shape :=
  match t with
  | BOOL => Build_shape 1 false
  | SINT => Build_shape 7 true | INT => Build_shape 15 true
  | DINT => Build_shape 31 true | LINT => Build_shape 63 true
  | USINT => Build_shape 8 false | UINT => Build_shape 16 false
  | UDINT => Build_shape 32 false | ULINT => Build_shape 64 false
  end.

Fixpoint cut (bits : nat) (signed : bool) (w : word) : word :=
  match bits with
  | O => Sign (if signed then low w else false_lit)
  | S bits => push (low w) (cut bits signed (high w))
  end.

Definition cut_to (s : shape) : word -> word := cut (magnitude_bits s) (is_signed s).

Fixpoint input_bits (from : source) (signed : bool) (bits position : nat) : M word :=
  match bits with
  | O => if signed then let* l := new_input from position in ret (Sign l) else ret zero
  | S bits => let* l := new_input from position in let* w := input_bits from signed bits (S position) in ret (push l w)
  end.

Definition input_word (from : source) (s : shape) : M word := input_bits from (is_signed s) (magnitude_bits s) 0.

(** ** Bit by bit *)

Fixpoint zip (gate : lit -> lit -> M lit) (bits : nat) (a b : word) : M word :=
  let* l := gate (low a) (low b) in
  match bits with
  | O => ret (Sign l)
  | S bits => let* w := zip gate bits (high a) (high b) in ret (push l w)
  end.

Definition bitwise (gate : lit -> lit -> M lit) (a b : word) : M word := zip gate (longer a b) a b.
Definition mux (test : lit) : word -> word -> M word := bitwise (mux_gate test).
Definition only_if (test : lit) (a : word) : M word := mux test a zero.

Fixpoint nonzero (w : word) : M lit :=
  match w with Sign l => ret l | Bit l higher => let* r := nonzero higher in or_gate l r end.

Definition differ (a b : word) : M lit := let* w := bitwise xor_gate a b in nonzero w.

(** ** Sums and comparisons *)

Fixpoint ripple (bits : nat) (a b : word) (carry : lit) : M word :=
  let* half := xor_gate (low a) (low b) in
  let* sum := xor_gate half carry in
  let* both := and_gate (low a) (low b) in
  let* passed := and_gate half carry in
  let* carry := or_gate both passed in
  match bits with
  | O => let* s := xor_gate half carry in ret (push sum (Sign s))
  | S bits => let* w := ripple bits (high a) (high b) carry in ret (push sum w)
  end.

Definition add (a b : word) : M word := ripple (longer a b) a b false_lit.
Definition subtract (a b : word) : M word := let b := complement b in ripple (longer a b) a b true_lit.
Definition negate (a : word) : M word := subtract zero a.

Definition negate_if (test : lit) (a : word) : M word :=
  if (test =? false_lit)%uint63 then ret a else let* w := negate a in mux test w a.

Definition magnitude (a : word) : M word := let* w := negate_if (sign_of a) a in ret (cut (S (size a)) false w).

Fixpoint borrow (bits : nat) (a b : word) (so_far : lit) : M lit :=
  match bits with
  | O => majority_gate (low a) (neg (low b)) so_far
  | S bits => let* l := majority_gate (neg (low a)) (low b) so_far in borrow bits (high a) (high b) l
  end.

Definition less (a b : word) : M lit := borrow (longer a b) a b false_lit.

Definition compare_words (r : relation) (a b : word) : M lit :=
  match r with
  | IsEqual => let* l := differ a b in ret (neg l)
  | IsUnequal => differ a b
  | IsLess => less a b
  | IsAtMost => let* l := less b a in ret (neg l)
  | IsGreater => less b a
  | IsAtLeast => let* l := less a b in ret (neg l)
  end.

(** ** Products, quotients and shifts *)

Fixpoint multiply (a b : word) : M word :=
  match b with
  | Sign l => let* w := only_if l a in negate w
  | Bit l higher => let* upper := multiply a higher in let* w := only_if l a in add w (push false_lit upper)
  end.

(** Long division, rounding down, by a positive divisor: quotient and remainder. *)
Fixpoint divide (a divisor : word) : M (word * word) :=
  match a with
  | Sign l => let* one_less := add divisor (Sign true_lit) in let* r := only_if l one_less in ret (a, r)
  | Bit l higher =>
      let* upper := divide higher divisor in
      let partial := push l (snd upper) in
      let* reduced := subtract partial divisor in
      let* r := mux (sign_of reduced) partial reduced in
      ret (push (neg (sign_of reduced)) (fst upper), cut (size divisor) false r)
  end.

Definition divide_by_magnitude (a b : word) : M (word * word * lit) :=
  let* divisor := magnitude b in let* result := divide a divisor in let* defined := nonzero b in ret (result, defined).

Fixpoint barrel (move : word -> word) (stages places : nat) (a count : word) : M word :=
  match stages with
  | O => ret a
  | S stages => let* w := mux (low count) (Nat.iter places move a) a in barrel move stages (2 * places) w (high count)
  end.

(** ** The operations of the core *)

Definition unary_words (op : unary) (a : word) : M word :=
  match op with
  | Not => let* l := nonzero a in ret (of_lit (neg l))
  | Negate => negate a
  | Complement => ret (complement a)
  | Abs => magnitude a
  end.

Definition comparison_word (r : relation) (a b : word) : M word := let* l := compare_words r a b in ret (of_lit l).

Definition binary_words (op : binary) (a b : word) : M word :=
  match op with
  | Add => add a b
  | Sub => subtract a b
  | Mul => if (size a <? size b)%nat then multiply b a else multiply a b
  | Quot =>
      let* m := magnitude a in let* r := divide_by_magnitude m b in let* flip := xor_gate (sign_of a) (sign_of b) in
      let* w := negate_if flip (fst (fst r)) in only_if (snd r) w
  | Rem =>
      let* m := magnitude a in let* r := divide_by_magnitude m b in
      let* w := negate_if (sign_of a) (snd (fst r)) in only_if (snd r) w
  | Div => let* m := negate_if (sign_of b) a in let* r := divide_by_magnitude m b in only_if (snd r) (fst (fst r))
  | Modulo =>
      let* m := negate_if (sign_of b) a in let* r := divide_by_magnitude m b in
      let* w := negate_if (sign_of b) (snd (fst r)) in mux (snd r) w a
  | Min => let* l := less b a in mux l b a
  | Max => let* l := less a b in mux l b a
  | And => bitwise and_gate a b
  | Or => bitwise or_gate a b
  | Xor => bitwise xor_gate a b
  | Shl => barrel (push false_lit) 6 1 a b
  | Shr => barrel high 6 1 a b
  | Equal => comparison_word IsEqual a b
  | Unequal => comparison_word IsUnequal a b
  | Less => comparison_word IsLess a b
  | AtMost => comparison_word IsAtMost a b
  | Greater => comparison_word IsGreater a b
  | AtLeast => comparison_word IsAtLeast a b
  end.
