(** * Choosing a move from the menu

    The first move that is wanted and possible is one whose turn it is, and each such move can be wanted. *)

From Coq Require Import ZArith Bool List Lia.
From Sfcert Require Export Link.Sane.

Lemma in_order_spec outranks c t : In t (in_order outranks c) <-> In t (transitions c).
Proof.
  unfold in_order. transitivity (In t (transitions c) \/ In t []); [|simpl; tauto]. generalize (@nil transition) at 2 3.
  induction (transitions c) as [|u l IH]; intros sorted; simpl; [tauto|]. rewrite IH.
  match goal with |- _ \/ In t ?inserted <-> _ => enough (In t inserted <-> u = t \/ In t sorted) by tauto end.
  induction sorted as [|v sorted]; simpl; [tauto|]. destruct (outranks u v); simpl; tauto.
Qed.

Lemma numbered_items {A} (l : list A) k : map snd (numbered k l) = l.
Proof. revert k. induction l; simpl; congruence. Qed.

Lemma numbered_from {A} (l : list A) : forall k n x, In (n, x) (numbered k l) -> k <= n /\ In x l.
Proof. induction l; simpl; [easy|]. intros k n x [[= -> ->]|[]%IHl]; split; auto; lia. Qed.

Lemma numbered_once {A} (l : list A) : forall k n x y, In (n, x) (numbered k l) -> In (n, y) (numbered k l) -> x = y.
Proof.
  induction l; simpl; [easy|]. intros k n x y [[= -> ->]|Hx] [[= ]|Hy]; eauto.
  - apply numbered_from in Hy. lia.
  - apply numbered_from in Hx. lia.
Qed.

Section Choosing.
  Variables (p : program) (can : move -> bool) (can_happen : move -> Prop).
  Hypothesis can_spec : forall m, In m (all_moves p) -> can m = true <-> can_happen m.
  Let ranked := ranking (diagram p).

  (** Under priorities, any number but 0 asks for the first ranked move that can happen. *)
  Definition wants (n : Z) (km : Z * move) : bool := if is_ranked p (snd km) then negb (n =? 0) else n =? fst km.
  Definition pick (n : Z) := find (fun km => wants n km && can (snd km)).

  Lemma ranked_are m : In m ranked -> is_ranked p m = by_priority p.
  Proof. intros [(? & <- & _)%in_map_iff|(? & <- & _)%in_map_iff]%in_app_or; reflexivity. Qed.

  Lemma pick_by_priority n rest : by_priority p = true -> n <> 0 -> forall l k, incl l ranked ->
    match find can l with
    | Some m => exists k', pick n (numbered k (l ++ rest)) = Some (k', m)
    | None => exists k', pick n (numbered k (l ++ rest)) = pick n (numbered k' rest)
    end.
  Proof.
    intros Hp Hn%Z.eqb_neq. induction l as [|m l IH]; intros k Hl; simpl; [eauto|].
    apply incl_cons_inv in Hl as [Hm Hl]. unfold wants at 1 2. simpl. rewrite (ranked_are m Hm), Hp, Hn. simpl.
    destruct (can m); [eauto|now apply IH].
  Qed.

  Lemma has_turn_spec m l : incl l ranked -> can m = true ->
    has_turn can_happen l m <-> match find can l with Some first => m = first | None => True end.
  Proof.
    intros Hl Hm. induction l as [|first l IH]; [easy|]. apply incl_cons_inv in Hl as [Hfirst Hl]. simpl.
    rewrite <- can_spec, IH by (assumption || apply in_or_app; auto).
    destruct (can first) eqn:Hcan; intuition congruence.
  Qed.

  Lemma pick_nothing : pick 0 (menu p) = None.
  Proof.
    destruct (pick _ _) as [[k m]|] eqn:Hpick; [|reflexivity].
    apply find_some in Hpick as [[Hk _]%numbered_from [Hw _]%andb_prop].
    unfold wants in Hw. cbn [fst snd] in Hw. destruct (is_ranked p m); [discriminate|]. apply Z.eqb_eq in Hw. lia.
  Qed.

  Lemma pick_sound n k m : pick n (menu p) = Some (k, m) ->
    In (k, m) (menu p) /\ can_happen m /\ (by_priority p = true -> has_turn can_happen ranked m).
  Proof.
    intros Hpick. destruct (find_some _ _ Hpick) as [Hin [_ Hcan]%andb_prop]. split; [assumption|].
    split; [apply can_spec; [apply (numbered_from _ _ _ _ Hin)|assumption]|]. intros Hp.
    assert (Hn : n <> 0) by (intros ->; now rewrite pick_nothing in Hpick).
    apply has_turn_spec; [easy..|].
    pose proof (pick_by_priority n (map Reactivate (steps (diagram p))) Hp Hn ranked 1 (incl_refl _)) as Hfirst.
    destruct (find can ranked); [|trivial]. destruct Hfirst as [k' Hfirst].
    change (pick n (menu p) = Some (k', m0)) in Hfirst. congruence.
  Qed.

  Lemma pick_complete k m : In (k, m) (menu p) -> can_happen m ->
    (by_priority p = true -> has_turn can_happen ranked m) -> exists k', pick k (menu p) = Some (k', m).
  Proof.
    intros Hin Hcan Hturn. destruct (numbered_from _ _ _ _ Hin) as [Hk Hm]. apply can_spec in Hcan; [|assumption].
    destruct (pick k (menu p)) as [[k' m']|] eqn:Hpick.
    - exists k'. do 2 f_equal. destruct (find_some _ _ Hpick) as [Hin' [Hwants Hcan']%andb_prop].
      unfold wants in Hwants. cbn [fst snd] in *. destruct (is_ranked p m') eqn:Hranked.
      2: apply Z.eqb_eq in Hwants as <-; eapply numbered_once; eassumption.
      assert (Hp : by_priority p = true) by now destruct m'.
      destruct (pick_sound _ _ _ Hpick) as (_ & _ & Hturn'). specialize (Hturn Hp). specialize (Hturn' Hp).
      rewrite has_turn_spec in Hturn, Hturn' by easy. destruct (find can ranked) eqn:Hnone; [congruence|].
      apply numbered_from in Hin' as [_ [Hin'|(? & <- & _)%in_map_iff]%in_app_or]; [|discriminate].
      now rewrite (find_none _ _ Hnone _ Hin') in Hcan'.
    - apply find_none with (2 := Hin) in Hpick. unfold wants in Hpick. cbn [fst snd] in Hpick.
      rewrite Hcan, Z.eqb_refl, (proj2 (Z.eqb_neq k 0)) in Hpick by lia. now destruct (is_ranked p m).
  Qed.
End Choosing.
