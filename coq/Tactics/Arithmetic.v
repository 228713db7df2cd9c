(** * Closing one case

    [lia] takes time that doubles with each hypothesis that has alternatives. So those are set aside, and come
    back when the other hypotheses settle them, or a few at a time. *)

From Coq Require Import ZArith Bool List Lia ZifyBool.
From Sfcert Require Export Tactics.Induction.
From Sfcert Require Import Spec.CertPlc Blocks.Library.

(** Hides a hypothesis from [lia]. *)
Definition aside (P : Prop) : Prop := P.

(** What the outside chose for an input, or for a value that is not modelled. *)
Definition chosen (outside : memory) (x : var) : Z := wrap (type_of x) (load outside (address x)).

Lemma wrap_turns t z : exists turns, wrap t z = z + turns * (highest t - lowest t + 1).
Proof.
  unfold wrap. destruct (_ && _); [exists 0; lia|]. exists (- ((z - lowest t) / (highest t - lowest t + 1))).
  rewrite Z.mod_eq by now destruct t. lia.
Qed.

Lemma value_range xs s x : typed xs s -> existsb (fun y => if same_var x y then true else false) xs = true ->
  lowest (type_of x) <= value s x <= highest (type_of x) /\
  lowest (type_of x) <= value (old s) x <= highest (type_of x).
Proof. apply typed_cell. Qed.

Ltac bounds_of t k :=
  let low := eval vm_compute in (lowest t) in let high := eval vm_compute in (highest t) in k low high.

Ltac range_of Htyped x := constr:(value_range _ _ x Htyped ltac:(vm_compute; reflexivity)).

(** Puts a fact into the context in its smallest pieces, and follows up what they settle. *)
Ltac absorb H :=
  lazymatch type of H with
  | True => clear H
  | False => destruct H
  | _ /\ _ => let left := fresh "H" in destruct H as [left H]; absorb left; absorb H
  | _ <-> _ => let left := fresh "H" in destruct H as [left H]; absorb left; absorb H
  | ~ (?A /\ ?B) => change (aside (A /\ B -> False)) in H
  | ~ (?A \/ ?B) => apply Decidable.not_or in H; absorb H
  | ~ (?A -> ?B) => change (aside (~ (A -> B))) in H
  | ~ (?A <-> ?B) => change (aside (~ (A <-> B))) in H
  | ?A \/ ?B => change (aside (A \/ B)) in H
  | ?A -> ?B => change (aside (A -> B)) in H
  | ~ ?A => lazymatch goal with Hyes : A |- _ => destruct (H Hyes) | _ => idtac end
  | ?A => lazymatch goal with Hno : ~ A |- _ => destruct (Hno H) | _ => idtac end
  end.

(** A proof of [A] from hypotheses that say just that. *)
Ltac evident A :=
  lazymatch goal with
  | H : A |- _ => constr:(H)
  | _ => lazymatch A with ?B /\ ?C => let b := evident B in let c := evident C in constr:(conj b c) end
  end.

Ltac absurd_already A :=
  lazymatch goal with
  | _ : ~ A |- _ => idtac
  | _ => lazymatch A with
         | ?B /\ ?C => first [absurd_already B|absurd_already C]
         | ~ ?B => lazymatch goal with _ : B |- _ => idtac end
         end
  end.

Ltac replace_by H proof := let new := fresh "H" in pose proof proof as new; clear H; absorb new.

(** Unit propagation through the hypotheses that are set aside. *)
Ltac propagate :=
  repeat match goal with
  | H : aside (?A -> _) |- _ => let a := evident A in replace_by H (H a)
  | H : aside (?A -> _) |- _ => absurd_already A; clear H
  | H : aside (?A /\ ?B -> False), a : ?A |- _ => replace_by H ((fun b => H (conj a b)) : ~ B)
  | H : aside (?A /\ ?B -> False), b : ?B |- _ => replace_by H ((fun a => H (conj a b)) : ~ A)
  | H : aside (?A -> ?B), no : ~ ?B |- _ => replace_by H ((fun a => no (H a)) : ~ A)
  | H : aside (?A -> ~ ?B), b : ?B |- _ => replace_by H ((fun a => H a b) : ~ A)
  | H : aside (?A \/ ?B) |- _ => absurd_already A; destruct H as [H|H]; [solve [absorb H|exfalso; tauto]|absorb H]
  end.

(** Leaves a goal about integers alone. *)
Ltac to_integers :=
  repeat match goal with H : aside _ |- _ => clear H end;
  autounfold with sfc_blocks in *; unfold active, is_on, elapsed, pending in *;
  repeat match goal with
  | H : knows _ _ _ |- _ => clear H | H : becomes _ _ _ _ |- _ => clear H
  | H : demands _ _ _ |- _ => clear H | H : hands_over _ _ _ _ _ |- _ => clear H
  end;
  let each pattern_in := repeat match goal with |- ?G => pattern_in G | _ : ?T |- _ => pattern_in T end in
  let name term fact low high :=
    let H := fresh in pose proof (fact : low <= term <= high) as H;
    let z := fresh "z" in set (z := term) in *; clearbody z in
  each ltac:(fun T => match T with
    | context [value ?s ?x] =>
        match goal with Htyped : typed _ ?known |- _ =>
          let fact := lazymatch s with
                      | known => let both := range_of Htyped x in constr:(proj1 both)
                      | old known => let both := range_of Htyped x in constr:(proj2 both)
                      end in
          bounds_of (type_of x) ltac:(name (value s x) fact)
        end
    | context [chosen ?o ?x] =>
        bounds_of (type_of x) ltac:(name (chosen o x) (wrap_in_range (type_of x) (load o (address x))))
    | context [action_in ?l ?a] => let b := fresh "b" in set (b := action_in l a) in *; clearbody b
    | context [wrap ?t ?z] =>
        let H := fresh in let size := eval vm_compute in (highest t - lowest t + 1) in
        destruct (wrap_turns t z) as [? H]; change (highest t - lowest t + 1) with size in H;
        bounds_of t ltac:(name (wrap t z) (wrap_in_range t z))
    end);
  each ltac:(fun T => match T with context [if ?b then _ else _] => destruct b eqn:? end).

Ltac plain_arithmetic := to_integers; Z.to_euclidean_division_equations; lia.

Ltac mentions T term := lazymatch T with context [term] => idtac end.

(** Some step or variable of [T] is in the goal, or in a hypothesis that is not set aside. *)
Ltac is_relevant T :=
  let in_use term :=
    match goal with
    | |- ?G => mentions G term
    | _ : ?U |- _ => lazymatch U with aside _ => fail | _ => mentions U term end
    end in
  match T with
  | context [active ?s ?x] => in_use (active s x)
  | context [is_on ?s ?x] => in_use (is_on s x)
  | context [pending ?s ?a] => in_use (pending s a)
  | context [value ?s ?x] => in_use (value s x)
  | context [elapsed ?s ?x] => in_use (elapsed s x)
  end.

Ltac bring_back count :=
  lazymatch count with
  | O => idtac
  | S ?fewer =>
      tryif match goal with
            | H : aside ?T |- _ => is_relevant T; change T in H
            | H : aside ?T |- _ => change T in H
            end
      then bring_back fewer else idtac
  end.

(** Presburger arithmetic over the values of a state, with their types and with [wrap]. *)
Ltac sfc_arithmetic :=
  first [ assumption | plain_arithmetic
        | lazymatch goal with _ : aside _ |- _ => bring_back 10%nat; plain_arithmetic end ].
