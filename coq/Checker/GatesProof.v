(** * What the gates mean

    A proof fixes the truth of every literal first, and then reads the builder backwards: if the finished
    table agrees with those truths, so did every earlier one. This spares us all reasoning about fresh
    numbers. WorldProof.v shows that such truths can be had for any table and any inputs. *)

From Coq Require Import ZArith Bool List Lia ZifyBool.
From Sfcert Require Export Checker.Gates.
Local Open Scope array_scope.

(** A truth for each literal, and a number for each source of inputs. *)
Class World := {
  truth : lit -> bool;
  given : source -> Z;
  truth_neg : forall l, truth (neg l) = negb (truth l);
  truth_false : truth false_lit = false
}.

Definition halved (count : nat) (z : Z) : Z := Nat.iter count (fun z => z / 2)%Z z.

Polymorphic Lemma get_set_cases {A} (t : array A) i j x : (i = j /\ t.[i <- x].[j] = x) \/ t.[i <- x].[j] = t.[j].
Proof.
  destruct (eq_dec i j) as [<-|Hij]; [|now right; apply get_set_other].
  destruct (i <? PArray.length t)%uint63 eqn:Hi; [now left; rewrite get_set_same|].
  right. now rewrite !get_out_of_bounds, ?default_set by now rewrite ?length_set.
Qed.

Section Meaning.
  Context {W : World}.

  Definition obeys (l : lit) (n : node) : Prop :=
    match n with
    | Free => True
    | Input from position => truth l = Z.odd (halved position (given from))
    | Gate a b => truth l = truth a && truth b
    end.

  Definition agrees (table : array node) : Prop := forall l, obeys l (definition_of table l).
  Definition valid (st : builder) : Prop := sound st = true /\ agrees (nodes st).

  (** If the builder is valid after [m], it was before, and the result of [m] satisfies [Q]. *)
  Definition yields {A} (m : M A) (Q : A -> Prop) : Prop :=
    forall st, valid (snd (m st)) -> valid st /\ Q (fst (m st)).

  Lemma truth_true : truth true_lit = true.
  Proof. change (truth (neg false_lit) = true). now rewrite truth_neg, truth_false. Qed.

  Lemma yields_ret {A} (x : A) (Q : A -> Prop) : Q x -> yields (ret x) Q.
  Proof. now intros ? ? ?. Qed.

  Lemma yields_fail {A} (x : A) Q : yields (fail x) Q.
  Proof. intros st [Hsound _]. discriminate. Qed.

  (** What [m] yields becomes a premise for the rest, since it is known only once the rest is valid. *)
  Lemma yields_bind {A B} (m : M A) (f : A -> M B) P (Q : B -> Prop) :
    yields m P -> (forall x, yields (f x) (fun y => P x -> Q y)) -> yields (bind m f) Q.
  Proof.
    intros Hm Hf st. unfold bind. specialize (Hm st). destruct (m st) as [x st']. intros Hvalid.
    destruct (Hf x st' Hvalid) as [Hst' HQ]. destruct (Hm Hst'). auto.
  Qed.

  Lemma yields_weaken {A} (m : M A) P (Q : A -> Prop) : yields m P -> (forall x, P x -> Q x) -> yields m Q.
  Proof. intros Hm HPQ st Hvalid. destruct (Hm st Hvalid). auto. Qed.

  Lemma add_node_spec n new_index : yields (add_node n new_index) (fun l => obeys l n).
  Proof.
    intros st [Hsound Hagrees]. simpl in *. set (l := next st) in *.
    apply andb_prop in Hsound as [[Hsound Hfree]%andb_prop Hdefined].
    assert (Hwas : (nodes st).[(l >> 1)%uint63] = Free) by now destruct (nodes st).[_].
    repeat split; [assumption|intros k; specialize (Hagrees k)|specialize (Hagrees l)];
      unfold definition_of in *.
    - destruct (_ && _) in Hagrees |- *; [|exact I].
      destruct (get_set_cases (nodes st) (l >> 1) (k >> 1) n) as [[<- _]|Hsame].
      + now rewrite Hwas.
      + now rewrite Hsame in Hagrees.
    - destruct (_ && _); [|discriminate].
      destruct (get_set_cases (nodes st) (l >> 1) (l >> 1) n) as [[_ Hn]|Hn]; rewrite Hn in *.
      + destruct n; auto. now destruct (_ && _).
      + now rewrite Hwas in Hdefined.
  Qed.

  Lemma new_input_spec from position :
    yields (new_input from position) (fun l => truth l = Z.odd (halved position (given from))).
  Proof. intros st. apply (add_node_spec (Input from position)). Qed.

  Lemma shared_gate_spec a b : yields (shared_gate a b) (fun l => truth l = truth a && truth b).
  Proof.
    intros st. unfold shared_gate.
    generalize (look_up (index st).[((a * 40503 + b) mod PArray.length (index st))%uint63] a b).
    intros l. destruct (l =? false_lit)%uint63; [apply (add_node_spec (Gate a b))|].
    destruct (is_gate _ a b) eqn:Hgate; [|apply (add_node_spec (Gate a b))].
    intros Hvalid. split; [assumption|]. pose proof (proj2 Hvalid l) as Hl. simpl in *.
    destruct (definition_of (nodes st) l); try discriminate.
    now apply andb_prop in Hgate as [->%eqb_correct ->%eqb_correct].
  Qed.
End Meaning.

Create HintDb yields discriminated.
#[export] Hint Resolve new_input_spec shared_gate_spec : yields.
#[export] Hint Constants Opaque : yields.

(** Walks through a builder, and leaves what it returns to be judged with all that was yielded on the way. *)
Ltac walk :=
  cbv beta zeta;
  lazymatch goal with
  | |- yields (ret _) _ => apply yields_ret; cbv beta; intros
  | |- yields (fail _) _ => apply yields_fail
  | |- yields (bind _ _) _ => eapply yields_bind; [solve [eauto 1 with yields nocore]|intro; walk]
  | |- yields (if (?a =? ?b)%uint63 then _ else _) _ =>
      let H := fresh in destruct (a =? b)%uint63 eqn:H; [apply eqb_correct in H|clear H]; walk
  | |- yields (match ?x with _ => _ end) _ => destruct x eqn:?; walk
  | |- yields _ _ => eapply yields_weaken; [solve [eauto 1 with yields nocore]|cbv beta; intros]
  end.

(** Replaces each literal by what is known of its truth. *)
Ltac use_truths :=
  subst;
  repeat first
    [ rewrite truth_neg in * | rewrite truth_false in * | rewrite truth_true in *
    | match goal with H : truth ?l = _ |- _ => is_var l; rewrite H in *; clear H end ].

Ltac by_cases :=
  use_truths; repeat match goal with |- context [truth ?l] => destruct (truth l) end; try reflexivity.

Fixpoint count (bits : list bool) : Z :=
  match bits with [] => 0 | b :: rest => Z.b2z b + count rest end%Z.

Lemma count_nonnegative bits : (0 <= count bits)%Z.
Proof. induction bits as [|[] ?]; cbn [count Z.b2z]; lia. Qed.

Section Gates.
  Context {W : World}.

  Lemma traverse_spec {A B} (f : A -> M B) (R : A -> B -> Prop) items :
    (forall x, yields (f x) (R x)) -> yields (traverse f items) (Forall2 R items).
  Proof. intros Hf. induction items; cbn [traverse]; walk; now constructor. Qed.

  Lemma ordered_and_spec a b : yields (ordered_and a b) (fun l => truth l = truth a && truth b).
  Proof. unfold ordered_and. walk; by_cases. Qed.
  Hint Resolve ordered_and_spec : yields.

  Lemma and_gate_spec a b : yields (and_gate a b) (fun l => truth l = truth a && truth b).
  Proof. unfold and_gate. walk; by_cases. Qed.
  Hint Resolve and_gate_spec : yields.

  Lemma or_gate_spec a b : yields (or_gate a b) (fun l => truth l = truth a || truth b).
  Proof. unfold or_gate. walk; by_cases. Qed.
  Hint Resolve or_gate_spec : yields.

  Lemma xor_gate_spec a b : yields (xor_gate a b) (fun l => truth l = xorb (truth a) (truth b)).
  Proof. unfold xor_gate. walk; by_cases. Qed.

  Lemma mux_gate_spec test yes no :
    yields (mux_gate test yes no) (fun l => truth l = if truth test then truth yes else truth no).
  Proof. unfold mux_gate. walk; by_cases. Qed.

  Lemma majority_gate_spec a b c :
    yields (majority_gate a b c) (fun l => truth l = truth a && truth b || (truth a || truth b) && truth c).
  Proof. unfold majority_gate. walk; by_cases. Qed.

  Lemma all_gate_spec ls : yields (all_gate ls) (fun l => truth l = forallb truth ls).
  Proof. induction ls; cbn [all_gate forallb]; walk; by_cases. Qed.

  Lemma any_gate_spec ls : yields (any_gate ls) (fun l => truth l = (0 <? count (map truth ls))%Z).
  Proof.
    induction ls as [|l ls]; cbn [any_gate map count]; walk; use_truths; [reflexivity|].
    pose proof (count_nonnegative (map truth ls)). destruct (truth l); cbn [Z.b2z orb]; lia.
  Qed.

  Lemma ladder_spec ls :
    yields (ladder ls) (fun r => truth (fst r) = (count (map truth ls) <=? 1)%Z /\
                                 truth (snd r) = (0 <? count (map truth ls))%Z).
  Proof.
    induction ls as [|l ls]; cbn [ladder map count]; walk; cbn [fst snd]; use_truths; [easy|].
    pose proof (count_nonnegative (map truth ls)). destruct (truth l); cbn [Z.b2z]; lia.
  Qed.
End Gates.

#[export] Hint Resolve and_gate_spec or_gate_spec xor_gate_spec mux_gate_spec majority_gate_spec
  all_gate_spec any_gate_spec ladder_spec : yields.
