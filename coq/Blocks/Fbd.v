(** * Function block diagrams (section 3.2 of the CertPLC report)

    A diagram is a list of elements, and a wire names the element that feeds it by its position, from 0.
    One iteration computes every element, then makes the writes and steps the delays. A cycle must pass
    through a delay. A time slice is a number of iterations, so a diagram is a function on memory. *)

From Coq Require Import ZArith Bool List.
From Sfcert Require Export Spec.Core.

Definition wire := nat.

Inductive element :=
  | Literal (z : Z)
  | ReadGlobal (x : var)
  | WriteGlobal (x : var) (input : wire)
  | Apply (block : list Z -> Z) (inputs : list wire)
  | Delay (first : Z) (input : wire).      (** gives [first], and then its input of the iteration before *)

Definition diagram := list element.

(** Blocks of the library, or the user's, as elements take them. *)
Definition block1 (f : Z -> Z) (l : list Z) : Z := f (nth 0 l 0).
Definition block2 (f : Z -> Z -> Z) (l : list Z) : Z := f (nth 0 l 0) (nth 1 l 0).
Definition block3 (f : Z -> Z -> Z -> Z) (l : list Z) : Z := f (nth 0 l 0) (nth 1 l 0) (nth 2 l 0).

(** ** Which diagrams have a meaning *)

(** What an element needs within the same iteration. *)
Definition needs (e : element) : list wire :=
  match e with WriteGlobal _ input => [input] | Apply _ inputs => inputs | _ => [] end.

(** Every path back from [w] ends, at a literal, a read or a delay, within [depth] elements. *)
Fixpoint grounded (d : diagram) (depth : nat) (w : wire) : bool :=
  match depth, nth_error d w with
  | S less, Some e => forallb (grounded d less) (needs e)
  | _, _ => false
  end.

(** False for a wire from nowhere, and for a cycle without a delay. *)
Definition well_wired (d : diagram) : bool :=
  forallb (grounded d (length d)) (seq 0 (length d) ++ flat_map (fun e => match e with Delay _ input => [input] | _ => [] end) d).

(** ** Iterations *)

(** [held] has a value for each element, of which only those of delays matter. *)
Record stage := { globals : memory; held : list Z }.

Fixpoint signal (d : diagram) (s : stage) (depth : nat) (w : wire) : Z :=
  match depth, nth_error d w with
  | S less, Some (Literal z) => z
  | S less, Some (ReadGlobal x) => load (globals s) (address x)
  | S less, Some (WriteGlobal _ input) => signal d s less input
  | S less, Some (Apply block inputs) => block (map (signal d s less) inputs)
  | S less, Some (Delay _ _) => nth w (held s) 0
  | _, _ => 0
  end.

Definition output (d : diagram) (s : stage) : wire -> Z := signal d s (length d).

(** All reads come before all writes. Of two writes to one variable, the later in the list wins. *)
Definition iterate (d : diagram) (s : stage) : stage := {|
  globals := fold_left (fun m e => match e with
                                   | WriteGlobal x input => store m (address x) (wrap (type_of x) (output d s input))
                                   | _ => m
                                   end) d (globals s);
  held := map (fun e => match e with Delay _ input => output d s input | _ => 0 end) d |}.

Definition after_slice (d : diagram) (slice : nat) (m : memory) : stage :=
  Nat.iter slice (iterate d) {| globals := m; held := map (fun e => match e with Delay first _ => first | _ => 0 end) d |}.

(** ** A diagram as an action block

    Both need the evidence [eq_refl] that it is well wired, so a cycle without a delay is a type error. *)

Definition as_action (d : diagram) (_ : well_wired d = true) (slice : nat) (m : memory) : memory :=
  globals (after_slice d slice m).

(** The same as a function from [inputs] to [result], which is how a chart's action calls it. *)
Definition as_function (d : diagram) (ok : well_wired d = true) (slice : nat) (inputs : list (var * Z)) (result : var) : Z :=
  load (as_action d ok slice (fold_left (fun m xz => store m (address (fst xz)) (snd xz)) inputs Blank)) (address result).
