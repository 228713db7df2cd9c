(** * A diagram with a cycle, as an action block

    Under a time slice of [n] iterations it brings [speed] up to [target] by at most 5 in each. *)

From Coq Require Import ZArith List Lia.
From Sfcert Require Import Blocks.Library Blocks.FbdProof.

Definition target := variable 1 INT.
Definition speed := variable 2 INT.

Definition approach (feedback : element) : diagram := [
  (* 0 *) ReadGlobal target;
  (* 1 *) feedback;
  (* 2 *) Apply (block2 (ramp 5)) [1; 0]%nat;
  (* 3 *) WriteGlobal speed 2%nat ].

Definition soft_start : diagram := approach (Delay 0 2%nat).

Example three_iterations : as_function soft_start eq_refl 3 [(target, 100)] speed = 15.
Proof. reflexivity. Qed.

Example arrives_and_stays : as_function soft_start eq_refl 30 [(target, 42)] speed = 42.
Proof. vm_compute. reflexivity. Qed.

(** With a plain block in place of the delay, the cycle has no meaning. *)
Example needs_its_delay : well_wired (approach (Apply (block1 (fun x => x)) [2%nat])) = false.
Proof. reflexivity. Qed.
Fail Definition broken := as_action (approach (Apply (block1 (fun x => x)) [2%nat])) eq_refl.

Lemma target_is_kept slice m : load (as_action soft_start eq_refl slice m) (address target) = load m (address target).
Proof. apply only_writes_matter. intros x input [H|[H|[H|[H|[]]]]]; now inversion H. Qed.

Lemma limited_by_the_slice slice m : Z.abs (nth 1 (held (after_slice soft_start slice m)) 0) <= 5 * Z.of_nat slice.
Proof.
  induction slice as [|n IH]; [easy|]. set (s := after_slice soft_start n m) in IH.
  change (Z.abs (ramp 5 (nth 1 (held s) 0) (load (globals s) (address target))) <= 5 * Z.of_nat (S n)).
  pose proof (ramp_rate 5 (nth 1 (held s) 0) (load (globals s) (address target))). lia.
Qed.
