(** * What a statement leaves alone, and what it does not depend on

    Tests on the text of a statement, which Coq can compute for a given program, each with a lemma that says
    what follows for its runs. The link and the tactics both rest on them. *)

From Coq Require Import ZArith Bool List Lia.
From Sfcert Require Export Spec.Sfc.

Lemma load_stored m a z b : load (store m a z) b = if Pos.eqb b a then z else load m b.
Proof.
  revert m b. induction a; intros [] []; simpl; rewrite ?IHa; simpl; try reflexivity; now destruct (Pos.eqb _ _).
Qed.

Lemma wrap_in_range t z : lowest t <= wrap t z <= highest t.
Proof.
  unfold wrap. destruct (_ && _) eqn:H; [apply andb_prop in H as [?%Z.leb_le ?%Z.leb_le]; lia|].
  pose proof (Z.mod_pos_bound (z - lowest t) (highest t - lowest t + 1)).
  assert (lowest t < highest t) by now destruct t. lia.
Qed.

Lemma same_cell n k t n' k' t' : 0 <= k < 64 -> 0 <= k' < 64 ->
  Pos.eqb (address (cell n k t)) (address (cell n' k' t')) = Pos.eqb n n' && (k =? k').
Proof.
  intros. unfold cell, address. apply eq_true_iff_eq. rewrite andb_true_iff, !Pos.eqb_eq, Z.eqb_eq, Z2Pos.inj_iff; lia.
Qed.

Fixpoint writes_only (ok : var -> bool) (s : stmt) : bool :=
  match s with
  | Skip => true
  | Assign x _ => ok x
  | Seq a b | If _ a b => writes_only ok a && writes_only ok b
  end.

Lemma writes_keep (ok : var -> bool) (P : memory -> Prop) outside :
  (forall x z m, ok x = true -> P m -> P (store m (address x) (wrap (type_of x) z))) ->
  forall s, writes_only ok s = true -> forall m, P m -> P (execute outside s m).
Proof.
  intros Hstore. induction s; simpl; auto; intros []%andb_prop m Hm; [auto|]. destruct (_ =? _); auto.
Qed.

Lemma unwritten (ok : positive -> bool) outside s m a :
  writes_only (fun x => ok (address x)) s = true -> ok a = false -> load (execute outside s m) a = load m a.
Proof.
  intros Hs Ha. apply (writes_keep _ (fun m' => load m' a = load m a) outside) with (2 := Hs); [|reflexivity].
  intros x z m' Hx <-. rewrite load_stored. destruct (Pos.eqb_spec a (address x)); congruence.
Qed.

(** ** Values stay in their types *)

Definition in_type (m : memory) (x : var) : Prop := lowest (type_of x) <= load m (address x) <= highest (type_of x).

Definition keeps_type (x : var) : stmt -> bool :=
  writes_only (fun y => negb (Pos.eqb (address x) (address y)) ||
                        (lowest (type_of x) <=? lowest (type_of y)) && (highest (type_of y) <=? highest (type_of x))).

Lemma blank_in_type x : in_type Blank x.
Proof. unfold in_type. now destruct (type_of x). Qed.

Lemma type_kept x outside s m : keeps_type x s = true -> in_type m x -> in_type (execute outside s m) x.
Proof.
  intros Hs. apply (writes_keep _ (fun m => in_type m x) outside) with (2 := Hs).
  unfold in_type. intros y z m' Hy. rewrite load_stored. destruct (Pos.eqb _ _); [|trivial].
  apply andb_prop in Hy as [?%Z.leb_le ?%Z.leb_le]. pose proof (wrap_in_range (type_of y) z). lia.
Qed.

(** ** Memories that agree on what is seen *)

Section Agreement.
  Variable seen : positive -> bool.

  Definition agree (m m' : memory) : Prop := forall a, seen a = true -> load m a = load m' a.

  Fixpoint expr_within (e : expr) : bool :=
    match e with
    | Const _ => true
    | Read x | Unknown x => seen (address x)
    | Unary _ a | Wrap _ a => expr_within a
    | Binary _ a b => expr_within a && expr_within b
    | Choose a b c => expr_within a && (expr_within b && expr_within c)
    end.

  Fixpoint reads_within (s : stmt) : bool :=
    match s with
    | Skip => true
    | Assign _ e => expr_within e
    | Seq a b => reads_within a && reads_within b
    | If e a b => expr_within e && (reads_within a && reads_within b)
    end.

  Lemma evaluate_agrees o o' m m' e :
    agree o o' -> agree m m' -> expr_within e = true -> evaluate o m e = evaluate o' m' e.
  Proof.
    intros Ho Hm. induction e; simpl; rewrite ?andb_true_iff; intros He;
      rewrite ?IHe, ?IHe1, ?IHe2, ?IHe3 by tauto; auto. now rewrite Ho.
  Qed.

  Lemma execute_agrees o o' s : agree o o' -> reads_within s = true ->
    forall m m', agree m m' -> agree (execute o s m) (execute o' s m').
  Proof.
    intros Ho. induction s; simpl; rewrite ?andb_true_iff; intros Hs m m' Hm.
    - assumption.
    - intros a Ha. now rewrite !load_stored, (evaluate_agrees o o' m m'), Hm.
    - intuition.
    - rewrite (evaluate_agrees o o' m m') by tauto. destruct (_ =? _); intuition.
  Qed.
End Agreement.

(** ** Lists of statements and of tests *)

Lemma execute_each {A} outside (x : A) l f m :
  execute outside (each (x :: l) f) m = execute outside (each l f) (execute outside (f x) m).
Proof. reflexivity. Qed.

Lemma load_each {A} outside (l : list A) f a (hits : A -> bool) z :
  (forall x m, In x l -> load (execute outside (f x) m) a = if hits x then z else load m a) ->
  forall m, load (execute outside (each l f) m) a = if existsb hits l then z else load m a.
Proof.
  induction l as [|x l IH]; intros Hf m; [reflexivity|]. rewrite execute_each, IH, Hf; simpl; auto.
  - now destruct (hits x), (existsb hits l).
  - intros. apply Hf. now right.
Qed.

Lemma evaluate_all {A} o m (l : list A) f (test : A -> bool) :
  (forall x, In x l -> evaluate o m (f x) = Z.b2z (test x)) -> evaluate o m (all l f) = Z.b2z (forallb test l).
Proof.
  induction l as [|x l IH]; intros Hf; [reflexivity|]. change (all (x :: l) f) with (f x && all l f)%core.
  simpl in *. rewrite Hf, IH by auto. now destruct (test x), (forallb test l).
Qed.
