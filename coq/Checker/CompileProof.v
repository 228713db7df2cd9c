(** * Compiled code does to the array what the specification does to memory

    So a run can be replayed on the array and still be a run of the specification. The results are
    [compile_stmt_spec] and [compile_formula_spec]. *)

From Coq Require Import ZArith Bool List Uint63 PArray FMapPositive.
From Sfcert Require Export Checker.Compile.
From Sfcert Require Import Checker.MemoryProof.
Local Open Scope Z_scope.
Local Open Scope array_scope.

(** Follows a compilation that succeeded into its parts. *)
Ltac succeeded :=
  repeat match goal with
         | H : Some _ = Some _ |- _ => injection H as <-
         | H : match ?part with Some _ => _ | None => None end = Some _ |- _ => destruct part eqn:?; [|discriminate H]
         end.

Section Compile.
  Variable l : layout.

  (** Each cell that has a place holds there what it holds in memory. *)
  Definition mirrors (v : values) (m : memory) : Prop :=
    PArray.length v = PArray.length (owner l) /\ forall a i, locate l a = Some i -> v.[i] = load m a.

  Lemma located a i : locate l a = Some i -> (i <? PArray.length (owner l))%uint63 = true /\ (owner l).[i] = a.
  Proof.
    unfold locate. destruct (PositiveMap.find _ _); [|easy]. destruct (_ && _) eqn:Hchecked; [|easy]. intros [= <-].
    apply andb_prop in Hchecked as [Hinside Howner%Pos.eqb_eq]. auto.
  Qed.

  Lemma get_set_located (v : values) a i b j z :
    PArray.length v = PArray.length (owner l) -> locate l a = Some i -> locate l b = Some j ->
    v.[i <- z].[j] = if Pos.eq_dec a b then z else v.[j].
  Proof.
    intros Hlength Ha Hb. destruct (located _ _ Ha) as [Hinside Hi], (located _ _ Hb) as [_ Hj].
    destruct (Pos.eq_dec a b); [replace j with i by congruence; apply get_set_same|apply get_set_other]; congruence.
  Qed.

  Lemma update_mirrors v m a i z : locate l a = Some i -> mirrors v m -> mirrors (update v i z) (store m a z).
  Proof.
    intros Ha [Hlength Hv]. unfold update.
    destruct (Z.eqb_spec v.[i] z); (split; [now rewrite ?length_set|]); intros b j Hb;
      rewrite ?(get_set_located v a i b j) by assumption; destruct (Pos.eq_dec a b) as [<-|];
      rewrite ?load_store_same, ?load_store_other by assumption; auto; congruence.
  Qed.

  Lemma values_of_mirrors m : mirrors (values_of l m) m.
  Proof.
    unfold values_of. rewrite <- fold_left_rev_right. set (addresses := rev _).
    assert (Hlisted : forall a i, locate l a = Some i -> In a addresses).
    { unfold locate. intros a i. destruct (PositiveMap.find _ _) eqn:Hfind; [intros _|easy].
      apply PositiveMap.elements_correct, (in_map fst) in Hfind. now apply -> in_rev. }
    clearbody addresses. set (v := fold_right _ _ _).
    enough (PArray.length v = PArray.length (owner l) /\
            forall a i, locate l a = Some i -> In a addresses -> v.[i] = load m a) by (split; intuition eauto).
    subst v. clear Hlisted. induction addresses as [|b rest [Hlength IH]]; cbn [fold_right In].
    - unfold blank. now rewrite length_make, leb_length.
    - destruct (locate l b) as [j|] eqn:Hb; (split; [now rewrite ?length_set|]); intros a i Ha Hin.
      + rewrite (get_set_located _ b j a i) by assumption. destruct (Pos.eq_dec b a); [now subst|]. apply IH; tauto.
      + destruct Hin; [congruence|auto].
  Qed.

  Lemma compile_expr_spec o v m e : mirrors v m -> forall f, compile_expr l e = Some f -> f o v = evaluate o m e.
  Proof.
    intros [_ Hv]. induction e as [| | |op a IHa|op a IHa b IHb|t a IHa|a IHa b IHb c IHc]; cbn [compile_expr evaluate];
      intros f Hf; succeeded; rewrite <- ?(IHa _ eq_refl), <- ?(IHb _ eq_refl), <- ?(IHc _ eq_refl); auto.
    all: try (destruct op; try reflexivity); now destruct (z o v).
  Qed.

  Theorem compile_stmt_spec o s : forall r v m,
    compile_stmt l s = Some r -> mirrors v m -> mirrors (perform r o v) (execute o s m).
  Proof.
    induction s as [|x e|s IHs t IHt|e s IHs t IHt]; cbn [compile_stmt execute]; intros r v m Hr Hv.
    - now succeeded.
    - destruct (locate l (address x)) as [i|] eqn:Hx; succeeded; cbn [perform].
      + erewrite compile_expr_spec by eassumption.
        replace (match evaluate o m e with 0 => 0 | _ => _ end) with (wrap (type_of x) (evaluate o m e))
          by now destruct (evaluate o m e), (type_of x).
        now apply update_mirrors.
      + destruct Hv as [Hlength Hv]. split; [assumption|]. intros a i Ha. rewrite load_store_other; [auto|congruence].
    - destruct (compile_stmt l s) as [first|], (compile_stmt l t) as [second|]; try discriminate. succeeded.
      pose proof (IHt _ _ _ eq_refl (IHs _ _ _ eq_refl Hv)). now destruct first, second.
    - destruct (compile_stmt l s) as [yes|], (compile_stmt l t) as [no|]; try discriminate.
      specialize (IHs _ _ _ eq_refl Hv). specialize (IHt _ _ _ eq_refl Hv).
      destruct yes, no; succeeded; cbn [perform] in *; try erewrite compile_expr_spec by eassumption;
        now destruct (evaluate o m e).
  Qed.

  Section Properties.
    Variables (u v : values) (s : state).
    Hypotheses (Hu : mirrors u (before s)) (Hv : mirrors v (now s)).

    Lemma compile_term_spec t : forall f, compile_term l t = Some f -> f u v = term_value s t.
    Proof.
      induction t as [| | |a IHa|op a IHa b IHb]; cbn [compile_term term_value]; intros f Hf; succeeded;
        rewrite <- ?(IHa _ eq_refl), <- ?(IHb _ eq_refl); try reflexivity; [now apply Hv|now apply Hu].
    Qed.

    Lemma compile_formula_spec f : forall g, compile_formula l f = Some g -> g u v = decide f s.
    Proof.
      induction f as [| | | |a IHa|a IHa b IHb|a IHa b IHb|a IHa b IHb|a IHa b IHb]; cbn [compile_formula decide];
        intros g Hg; succeeded; rewrite <- ?(IHa _ eq_refl), <- ?(IHb _ eq_refl);
        repeat match goal with H : compile_term _ _ = Some _ |- _ => rewrite (compile_term_spec _ _ H); clear H end;
        reflexivity.
    Qed.
  End Properties.
End Compile.
