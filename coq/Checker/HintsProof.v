(** * A literal that hints refute is false

    Under fixed truths that agree with the gates, every clause that a hint can name is true, and so is all that
    is learnt from them. So no conflict is reached, unless the literal supposed is false: [refutes_sound]. *)

From Coq Require Import Bool List.
From Sfcert Require Export Checker.Hints Checker.GatesProof.
Local Open Scope array_scope.

Polymorphic Lemma all_after_set {A} (P : A -> Prop) (t : array A) i x :
  (forall j, P t.[j]) -> P x -> forall j, P t.[i <- x].[j].
Proof. intros Ht Hx j. now destruct (get_set_cases t i j x) as [[_ ->]| ->]. Qed.

Section Hints.
  Context {W : World}.
  Variable table : array node.
  Hypothesis table_agrees : agrees table.

  Definition is_true (c : clause) : Prop := existsb truth c = true.
  Definition is_right (known : knowledge) : Prop := forall i, truth known.[i] = true.
  Definition all_true (lemmas : array clause) : Prop := forall i, is_true lemmas.[i].

  Lemma unit_true l : is_true [l] <-> truth l = true.
  Proof. unfold is_true. cbn [existsb]. now rewrite orb_false_r. Qed.

  Lemma learn_right known l : is_right known -> truth l = true -> is_right (learn known l).
  Proof. exact (all_after_set (fun l => truth l = true) known _ l). Qed.

  Lemma clause_of_true lemmas hint : all_true lemmas -> is_true (clause_of table lemmas hint).
  Proof.
    intros Hlemmas. unfold clause_of. destruct (_ =? 3)%uint63; [apply Hlemmas|].
    generalize ((hint >> 2) << 1)%uint63. intros l. pose proof (table_agrees l) as Hl.
    destruct (definition_of table l); try apply unit_true, truth_true. cbn [obeys] in Hl.
    destruct (hint land 3 =? 0)%uint63, (hint land 3 =? 1)%uint63; unfold is_true; cbn [existsb]; by_cases.
  Qed.

  Lemma still_open_true known c : is_right known -> is_true c -> is_true (still_open known c).
  Proof.
    intros Hknown. unfold is_true. induction c as [|l rest IH]; [easy|]. cbn [still_open existsb].
    destruct (is_refuted known l) eqn:Hl; [|cbn [existsb]; destruct (truth l); auto].
    apply eqb_correct in Hl. specialize (Hknown (l >> 1)%uint63). rewrite Hl, truth_neg in Hknown.
    now destruct (truth l).
  Qed.

  Lemma no_conflict lemmas path : all_true lemmas ->
    forall known, is_right known -> reaches_conflict table lemmas known path = false.
  Proof.
    intros Hlemmas. induction path as [|hint rest IH]; intros known Hknown; [reflexivity|]. cbn [reaches_conflict].
    pose proof (still_open_true _ _ Hknown (clause_of_true _ hint Hlemmas)) as Hopen.
    destruct (still_open _ _) as [|l []]; try easy. apply unit_true in Hopen. auto using learn_right.
  Qed.

  Lemma suppose_false_right c :
    existsb truth c = false -> forall known, is_right known -> is_right (suppose_false known c).
  Proof.
    induction c as [|l rest IH]; [easy|]. intros [Hl Hrest]%orb_false_elim known Hknown.
    apply (IH Hrest), learn_right; [assumption|]. now rewrite truth_neg, Hl.
  Qed.

  Lemma no_replay proof : forall lemmas n known,
    all_true lemmas -> is_right known -> replay table lemmas n known proof = false.
  Proof.
    induction proof as [|[c path] rest IH]; intros lemmas n known Hlemmas Hknown; [reflexivity|].
    cbn [replay claim hints].
    destruct (existsb truth c) eqn:Hc; [|now rewrite no_conflict by auto using suppose_false_right].
    pose proof (all_after_set is_true lemmas n c Hlemmas Hc).
    destruct (reaches_conflict _ _ _ _), c as [|l []]; try easy; apply IH; auto.
    now apply learn_right, unit_true.
  Qed.

  Theorem refutes_sound l proof : refutes table l proof = true -> truth l = false.
  Proof.
    unfold refutes. destruct (truth l) eqn:Hl; [|reflexivity]. rewrite no_replay; [easy| |].
    - refine (all_after_set is_true _ _ _ _ _); [intros j; rewrite get_make|]; apply unit_true; auto using truth_true.
    - apply learn_right; [|assumption]. intros i. rewrite get_make. apply truth_true.
  Qed.
End Hints.
