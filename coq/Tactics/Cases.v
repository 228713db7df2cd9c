(** * One case of an induction

    Works out the new value of each cell that the goal speaks of. Where that depends on a test, it splits, and
    drops at once the side that contradicts what is known. *)

From Coq Require Import ZArith Bool List.
From Sfcert Require Export Tactics.Arithmetic.
From Sfcert Require Import Spec.CertPlc.

Fixpoint position (x : var) (l : list var) : nat :=
  match l with [] => O | y :: rest => if same_var x y then O else S (position x rest) end.

(** The name that Chart.v has for a cell, which computing has unfolded. *)
Ltac name_of x :=
  let rec pick l n := lazymatch l with
                      | ?y :: ?rest => lazymatch n with O => y | S ?k => pick rest k end
                      | _ => x
                      end in
  lazymatch goal with _ : typed ?xs _ |- _ =>
    let l := eval hnf in xs in let n := eval vm_compute in (position x xs) in pick l n
  end.

Ltac number_in s x := lazymatch x with step_time ?y => constr:(elapsed s y) | _ => constr:(value s x) end.
Ltac truth_in s x := lazymatch x with flag ?y => constr:(active s y) | _ => constr:(is_on s x) end.

(** [evaluate o (now s) e], as one would write it. *)
Ltac spell o s e :=
  lazymatch e with
  | Const ?z => z
  | Read ?x => let x := name_of x in number_in s x
  | Unknown ?x => let x := name_of x in constr:(chosen o x)
  | Wrap ?t ?a => let a := spell o s a in constr:(wrap t a)
  | Unary ?op ?a => let a := spell o s a in eval cbv beta iota delta [apply_unary] in (apply_unary op a)
  | Binary ?op ?a ?b =>
      let a := spell o s a in let b := spell o s b in eval cbv beta iota delta [apply_binary] in (apply_binary op a b)
  end.

(** One goal for each outcome of [test] that is not at once absurd. *)
Ltac split_on o s Hknown test :=
  let H := fresh "H" in
  let bit fact P :=
    let cases := constr:(bit_outcomes o s _ test Hknown fact) in
    pose proof cases as H; clear Hknown; destruct H as [[H Hknown]|[H Hknown]]; [change P in H|change (~ P) in H] in
  lazymatch test with
  | Read ?x =>
      lazymatch goal with Htyped : typed _ s |- _ =>
        let x := name_of x in let both := range_of Htyped x in let P := truth_in s x in bit (proj1 both) P
      end
  | Unknown ?x => let x := name_of x in bit (wrap_in_range BOOL (load o (address x))) (chosen o x <> 0)
  | Binary ?op ?a ?b =>
      pose proof (comparison_outcomes o s _ op a b Hknown eq_refl) as H; clear Hknown;
      let a := spell o s a in let b := spell o s b in
      let restate op :=
        (let P := eval cbv beta iota delta [comparison opposite] in (comparison op a b) in change P in H) in
      destruct H as [[H Hknown]|[H Hknown]]; [restate op|restate (opposite op)]
  end;
  absorb H; propagate;
  lazymatch test with Binary _ _ _ => try solve [exfalso; plain_arithmetic] | _ => idtac end.

(** Given [Hcode : now s' = execute o code (now s)], hands [k] the fact that [e] in [s'] comes to some [r]. *)
Ltac work_out s' code Hcode e k :=
  lazymatch goal with Hknown : knows ?o ?s ?known |- _ =>
    lazymatch eval vm_compute in (what_next known code e) with
    | Split ?test => split_on o s Hknown test; work_out s' code Hcode e k
    | Conclude ?r =>
        let H := fresh "H" in
        pose proof (result_spec known o s Hknown code e s' r Hcode (@eq_refl expr r <: result known code e = r)) as H;
        let z := spell o s r in k H z
    end
  end.

Ltac work_out_cell s' x k :=
  lazymatch goal with Hbecomes : becomes _ ?code _ ?new |- _ =>
    lazymatch s' with
    | new => work_out s' code (proj1 Hbecomes) (Read x) k
    | old new => work_out s' Skip (proj2 Hbecomes) (Read x) k
    | _ => idtac
    end
  end.

Lemma on_if_one z : z = 1 -> z <> 0.
Proof. now intros ->. Qed.
Lemma off_if_zero z : z = 0 -> ~ z <> 0.
Proof. auto. Qed.

Ltac work_out_truth s' x :=
  let P := truth_in s' x in
  work_out_cell s' x ltac:(fun H z =>
    lazymatch z with
    | 1 => apply on_if_one in H; change P in H
    | 0 => apply off_if_zero in H; change (~ P) in H
    | _ => change (value s' x = z) in H
    end; absorb H; propagate).

Ltac work_out_number s' x :=
  let n := number_in s' x in
  lazymatch goal with
  | _ : n = _ |- _ =>
      work_out_cell s' x ltac:(fun H z =>
        change (n = z) in H; try match goal with H1 : n = z, H2 : n = z |- _ => clear H1 end)
  | _ => work_out_cell s' x ltac:(fun H z => change (n = z) in H)
  end.

Lemma pending_afterwards idle done raised s s' a : hands_over idle done raised s s' ->
  if action_in raised a then pending s' a else if action_in done a || action_in idle a then ~ pending s' a
  else pending s a /\ pending s' a \/ ~ pending s a /\ ~ pending s' a.
Proof.
  intros [Hidle Hnew]. specialize (Hidle a). unfold pending in *. rewrite Hnew.
  destruct (action_in raised a), (action_in done a), (action_in idle a), (action_in (pending_actions (current s)) a);
    cbn; intuition easy.
Qed.

Ltac work_out_pending s' a :=
  lazymatch goal with
  | Hover : hands_over ?idle ?done ?raised ?s s' |- _ =>
      let H := fresh "H" in pose proof (pending_afterwards _ _ _ _ _ a Hover) as H;
      lazymatch eval vm_compute in (action_in raised a, action_in done a || action_in idle a) with
      | (true, _) => change (pending s' a) in H
      | (_, true) => change (~ pending s' a) in H
      | _ => destruct H as [H|H]
      end; absorb H; propagate
  | _ => idtac
  end.

(** From left to right, so that a false premise spares the rest. *)
Ltac work_out_all T :=
  lazymatch T with
  | active ?s ?x => work_out_truth s (flag x)
  | is_on ?s ?x => work_out_truth s x
  | elapsed ?s ?x => work_out_number s (step_time x)
  | value ?s ?x => work_out_number s x
  | pending ?s ?a => work_out_pending s a
  | ?A -> ?B => work_out_all A; tryif absurd_already A then idtac else work_out_all B
  | Zpos _ => idtac
  | Zneg _ => idtac
  | ?f ?a => work_out_all f; work_out_all a
  | (if ?b then ?yes else ?no) => work_out_all b; work_out_all yes; work_out_all no
  | _ => idtac
  end.

(** Uses what had to hold for the move to happen. *)
Ltac use_condition :=
  lazymatch goal with
  | Hdemand : demands ?o ?s ?e |- _ =>
      work_out s Skip (@eq_refl memory (now s)) e
        ltac:(fun H z => lazymatch z with 0 => destruct (Hdemand H) | _ => clear H Hdemand end)
  | _ => idtac
  end.

(** The assumptions and the law, which [Given] holds back until they are needed. *)
Definition Given (P : Prop) : Prop := P.

Ltac use_given P H :=
  lazymatch P with
  | True => clear H
  | pending _ _ => change P in H; absorb H; propagate
  | ?A /\ ?B =>
      let left := fresh "H" in destruct H as [left H]; use_given A left; use_given B H
  | _ =>
      tryif lazymatch P with
            | _ -> _ => idtac | _ \/ _ => idtac | ~ _ => idtac | _ <-> _ => idtac | False => idtac
            | _ = _ => idtac | _ < _ => idtac | _ <= _ => idtac | _ > _ => idtac | _ >= _ => idtac
            | is_on _ _ => idtac | active _ _ => idtac
            end
      then (change P in H; absorb H; work_out_all P; propagate)
      else lazymatch P with
           | (fun _ => _) _ => let Q := eval cbv beta in P in use_given Q H
           | assumptions _ _ => let Q := eval hnf in P in use_given Q H
           | _ => let Q := eval red in P in use_given Q H
           end
  end.

Ltac tidy :=
  repeat match goal with
  | H : knows _ _ _ |- _ => clear H | H : becomes _ _ _ _ |- _ => clear H | H : hands_over _ _ _ _ _ |- _ => clear H
  | H : moves_under (fun _ => True) _ _ |- _ => clear H | H : scans_under (fun _ => True) _ _ |- _ => clear H
  | H : aside ?P |- _ => change P in H
  | H : ?P, _ : ?P |- _ => lazymatch type of P with Prop => clear H end
  end.

Ltac some_evident G :=
  lazymatch G with
  | ?A \/ ?B => first [some_evident B|some_evident A]
  | _ => let proof := evident G in idtac
  end.

(** An alternative that holds spares those after it. Otherwise the cases would double with each one. *)
Ltac work_out_alternatives G :=
  lazymatch G with
  | ?A \/ ?B => work_out_alternatives A; tryif some_evident A then idtac else work_out_alternatives B
  | _ => work_out_all G
  end.

(** Takes the premises of the goal one by one, and splits what follows them. *)
Ltac take_premises :=
  lazymatch goal with
  | |- ?A -> _ => let H := fresh "H" in intros H; absorb H; work_out_all A; propagate; take_premises
  | |- ~ (?A /\ ?B) => change (A /\ B -> False); take_premises
  | |- _ /\ _ => split; take_premises
  | |- _ <-> _ => split; take_premises
  | |- ?G => work_out_alternatives G
  end.

(** What cannot be closed is left as a goal about [s] and [s'], under the name of its [Case]. *)
Ltac settle_case :=
  take_premises; try solve [sfc_arithmetic];
  use_condition; try solve [sfc_arithmetic];
  lazymatch goal with H : Given ?P |- _ => use_given P H; try solve [sfc_arithmetic] | _ => idtac end;
  tidy.
