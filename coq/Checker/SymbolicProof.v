(** * Running code on words does what running it on values does

    A table of words [stands_for] a memory when each word has the number in its cell. Statements keep that
    relation ([run_stmt_spec]), and properties are judged alike on both ([observe_spec]). *)

From Coq Require Import ZArith Bool List Lia FMapPositive.
From Sfcert Require Export Checker.MemoryProof Checker.Symbolic Checker.ArithmeticProof.
Local Open Scope Z_scope.

Lemma mem_find {A} a (m : Table.t A) w : Table.find a m = Some w -> Table.mem a m = true.
Proof. rewrite Table.mem_find. now intros ->. Qed.

Lemma find_add {A} a b (m : Table.t A) x y :
  Table.find b (Table.add a x m) = Some y -> (a = b /\ x = y) \/ (a <> b /\ Table.find b m = Some y).
Proof. destruct (Pos.eq_dec a b) as [<-|]; [rewrite Table.gss|rewrite Table.gso by auto]; intuition congruence. Qed.

Lemma writes_keeps m s a : forall rest, In a rest -> In a (writes m s rest).
Proof. induction s; cbn [writes]; auto. destruct (Table.mem _ m); simpl; auto. Qed.

Lemma unwritten outside m a s : Table.mem a m = true ->
  forall rest values, ~ In a (writes m s rest) -> load (execute outside s values) a = load values a.
Proof.
  intros Htracked. induction s as [|x e|s IHs t IHt|e s IHs t IHt]; intros rest values Hnot; cbn [writes execute] in *.
  - reflexivity.
  - apply load_store_other. intros <-. rewrite Htracked in Hnot. now apply Hnot; left.
  - erewrite IHt, IHs; eauto using writes_keeps.
  - destruct (_ =? 0); [eapply IHt|eapply IHs]; eauto using writes_keeps.
Qed.

Definition stands_for {W : World} (m : cells) (values : memory) : Prop :=
  forall a w, Table.find a m = Some w -> number w = load values a.

(** Discharges premises that are at hand. *)
Ltac feed :=
  repeat match goal with
         | H : ?P -> _, HP : ?P |- _ => lazymatch type of P with Prop => specialize (H HP) end
         | H : forall m : memory, _, HR : stands_for _ ?values |- _ => specialize (H values HR)
         end.

Section Symbolic.
  Context {W : World}.

  Definition ports_stand_for (outside : ports) (values : memory) : Prop :=
    forall a t w, Table.find a outside = Some (t, w) -> number w = wrap t (load values a).

  Lemma read_spec m a : yields (read m a) (fun w => forall values, stands_for m values -> number w = load values a).
  Proof. unfold read. walk. auto. Qed.
  Hint Resolve read_spec : yields.

  (** Cells that neither branch writes must already be right in [m]. *)
  Lemma merge_spec test yes no written : forall m,
    yields (merge test yes no written m) (fun result => forall yes_values, stands_for yes yes_values ->
      forall no_values, stands_for no no_values ->
      let values := if truth test then yes_values else no_values in
      (forall a w, Table.find a m = Some w -> ~ In a written -> number w = load values a) ->
      stands_for result values).
  Proof.
    induction written as [|a rest IH]; intros m; cbn [merge]; cbv zeta in *; walk.
    - intros a w Hfind. auto.
    - feed. match goal with H : _ -> stands_for _ _ |- _ => apply H; clear H end.
      intros b w [[<- <-]|[Hother Hfind]]%find_add Hnot.
      + use_numbers. now destruct (truth test).
      + match goal with H : forall a w, _ |- _ => apply H end; [assumption|now intros []].
  Qed.
  Hint Resolve merge_spec : yields.

  Section Code.
    Variables (outside : ports) (chosen : memory).
    Let connected := ports_stand_for outside chosen.

    Lemma read_port_spec x :
      yields (read_port outside x) (fun w => connected -> number w = wrap (type_of x) (load chosen (address x))).
    Proof.
      unfold read_port. walk.
      match goal with H : type_beq _ _ = true |- _ => apply internal_type_dec_bl in H as <- end. auto.
    Qed.
    Hint Resolve read_port_spec : yields.

    Lemma expr_word_spec m e :
      yields (expr_word outside m e)
             (fun w => connected -> forall values, stands_for m values -> number w = evaluate chosen values e).
    Proof.
      induction e; cbn [expr_word evaluate]; walk; feed; use_numbers; rewrite ?shaped_is_wrap; try reflexivity;
        now destruct (_ =? 0).
    Qed.
    Hint Resolve expr_word_spec : yields.

    Lemma untouched m s values :
      stands_for m values -> forall a w, Table.find a m = Some w -> ~ In a (writes m s []) ->
      number w = load (execute chosen s values) a.
    Proof. intros Hm a w Hfind Hnot. erewrite unwritten; eauto using mem_find. Qed.

    Theorem run_stmt_spec s : forall m,
      yields (run_stmt outside s m) (fun result => connected ->
        forall values, stands_for m values -> stands_for result (execute chosen s values)).
    Proof.
      induction s as [|x e|s IHs t IHt|e s IHs t IHt]; intros m; cbn [run_stmt].
      - walk. assumption.
      - walk; feed; cbn [execute].
        + intros a w [[<- <-]|[Hother Hfind]]%find_add.
          * use_numbers. now rewrite load_store_same, shaped_is_wrap.
          * rewrite load_store_other; auto.
        + intros a w Hfind. rewrite load_store_other; [auto|]. intros <-. apply mem_find in Hfind. congruence.
      - walk. now feed.
      - pose proof (untouched m (If e s t)) as Huntouched.
        destruct (writes m (If e s t) []) as [|a written]; walk; feed.
        1: intros a w Hfind; auto.
        all: cbn [execute] in *; use_numbers; destruct (_ =? 0); try easy; auto.
    Qed.
  End Code.

  Section Properties.
    Variables (earlier later : cells) (s : state).
    Let connected := stands_for earlier (before s) /\ stands_for later (now s).

    Lemma term_word_spec t : yields (term_word earlier later t) (fun w => connected -> number w = term_value s t).
    Proof.
      induction t; cbn [term_word term_value]; walk; feed;
        match goal with H : connected |- _ => destruct H end; feed; now use_numbers.
    Qed.
    Hint Resolve term_word_spec : yields.

    Lemma formula_lit_spec f : yields (formula_lit earlier later f) (fun l => connected -> truth l = decide f s).
    Proof. induction f; cbn [formula_lit decide]; walk; feed; now use_numbers. Qed.
    Hint Resolve formula_lit_spec : yields.

    Lemma observe_spec g timer :
      yields (observe earlier later g timer) (fun r => connected ->
        number (fst r) = next_timer g s (number timer) /\ truth (snd r) = met g s (number (fst r))).
    Proof.
      destruct g as [f|cause effect deadline]; cbn [observe next_timer met]; walk; feed; cbn [fst snd]; use_numbers;
        split; try reflexivity.
      now destruct (decide effect s), (number timer =? 0).
    Qed.
  End Properties.
End Symbolic.
