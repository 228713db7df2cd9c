(** * Running code on values that are not known

    Given the outcome of some tests, [result] says what an expression comes to after a statement, in terms
    of the memory before it. [open_test] names the next test that this depends on. So a proof splits only on
    what matters to the cell in hand. *)

From Coq Require Import ZArith Bool List Lia.
From Sfcert Require Export Link.Frame.

Definition same_var (x y : var) : {x = y} + {x <> y}.
Proof. decide equality; [decide equality|apply Pos.eq_dec]. Defined.

Definition same_expr (a b : expr) : {a = b} + {a <> b}.
Proof. decide equality; try apply same_var; try apply Z.eq_dec; decide equality. Defined.

Definition outcomes := list (expr * Z).
Definition knows (o : memory) (s : state) (known : outcomes) : Prop :=
  Forall (fun ez => evaluate o (now s) (fst ez) = snd ez) known.

Definition is_comparison (op : binary) : bool :=
  match op with Equal | Unequal | Less | AtMost | Greater | AtLeast => true | _ => false end.

Section Symbolic.
  Variable known : outcomes.

  Definition settle (e : expr) : expr :=
    match find (fun ez => if same_expr (fst ez) e then true else false) known with
    | Some (_, z) => Const z
    | None => e
    end.

  Definition is_zero (e : expr) : bool := match e with Const 0 => true | _ => false end.

  Definition combined (op : binary) (a b : expr) : expr :=
    match constant_of a, constant_of b with
    | Some x, Some y => Const (apply_binary op x y)
    | _, _ => if match op with And => is_zero a || is_zero b | _ => false end then Const 0 else settle (Binary op a b)
    end.

  Definition either (test yes no : expr) : expr :=
    let test := combined Unequal test 0 in
    match constant_of test with Some z => if z =? 0 then no else yes | None => Choose test yes no end.

  Definition wrapped (t : type) (a : expr) : expr :=
    match a with
    | Const z => Const (wrap t z)
    | Wrap u _ => if (lowest t <=? lowest u) && (highest u <=? highest t) then a else Wrap t a
    | _ => Wrap t a
    end.

  Definition applied (op : unary) (a : expr) : expr :=
    match constant_of a, op with
    | Some z, _ => Const (apply_unary op z)
    | None, Not => combined Equal a 0
    | None, _ => Unary op a
    end.

  (** The latest assignment comes first. *)
  Definition assignments := list (positive * expr).

  Fixpoint latest (done : assignments) (x : var) : expr :=
    match done with [] => settle x | (a, e) :: earlier => if Pos.eqb (address x) a then e else latest earlier x end.

  Fixpoint meaning (done : assignments) (e : expr) : expr :=
    match e with
    | Const _ => e
    | Read x => latest done x
    | Unknown _ => settle e
    | Unary op a => applied op (meaning done a)
    | Binary op a b => combined op (meaning done a) (meaning done b)
    | Wrap t a => wrapped t (meaning done a)
    | Choose test yes no => either (meaning done test) (meaning done yes) (meaning done no)
    end.

  (** [s] has an effect only where [path] holds. *)
  Fixpoint trace (path : expr) (s : stmt) (done : assignments) : assignments :=
    if is_zero path then done else
    match s with
    | Skip => done
    | Assign x e => (address x, either path (wrapped (type_of x) (meaning done e)) (latest done x)) :: done
    | Seq first second => trace path second (trace path first done)
    | If test yes no =>
        let test := meaning done test in
        trace (either path (either test 0 1) 0) no (trace (either path test 0) yes done)
    end.

  Definition result (code : stmt) (e : expr) : expr := meaning (trace 1 code []) e.

  Variables (o : memory) (s : state).
  Hypothesis Hknown : knows o s known.
  Notation ev := (evaluate o (now s)).

  Lemma settle_spec e : ev (settle e) = ev e.
  Proof.
    unfold settle. destruct (find _ _) as [[a z]|] eqn:H; [|reflexivity]. apply find_some in H as [Hin Hsame].
    destruct (same_expr _ _) as [<-|]; [|discriminate]. symmetry. exact (proj1 (Forall_forall _ _) Hknown _ Hin).
  Qed.

  Lemma constant_spec e z : constant_of e = Some z -> ev e = z.
  Proof. destruct e; now inversion 1. Qed.

  Lemma is_zero_spec e : is_zero e = true -> ev e = 0.
  Proof. now destruct e as [[]| | | | | |]. Qed.

  Lemma combined_spec op a b : ev (combined op a b) = apply_binary op (ev a) (ev b).
  Proof.
    unfold combined. set (other := if _ : bool then Const 0 else settle _).
    assert (ev other = apply_binary op (ev a) (ev b)).
    { subst other. destruct op; try apply settle_spec. destruct (_ || _) eqn:H; [|apply settle_spec].
      apply orb_prop in H as [->%is_zero_spec| ->%is_zero_spec]; [reflexivity|symmetry; apply Z.land_0_r]. }
    destruct (constant_of a) eqn:Ha, (constant_of b) eqn:Hb; trivial.
    now rewrite (constant_spec a _ Ha), (constant_spec b _ Hb).
  Qed.

  Lemma either_spec test yes no : ev (either test yes no) = if ev test =? 0 then ev no else ev yes.
  Proof.
    unfold either. pose proof (combined_spec Unequal test 0) as H. cbn [apply_binary evaluate] in H.
    destruct (constant_of _) eqn:Hz; [apply constant_spec in Hz as <-|cbn [evaluate]];
      rewrite H; now destruct (ev test =? 0).
  Qed.

  Lemma wrapped_spec t a : ev (wrapped t a) = wrap t (ev a).
  Proof.
    destruct a as [| | | | |u a|]; trivial. cbn [wrapped]. destruct (_ && _) eqn:H; [|reflexivity].
    apply andb_prop in H as [?%Z.leb_le ?%Z.leb_le]. cbn [evaluate]. pose proof (wrap_in_range u (ev a)).
    unfold wrap at 2. now rewrite !(proj2 (Z.leb_le _ _)) by lia.
  Qed.

  Lemma applied_spec op a : ev (applied op a) = apply_unary op (ev a).
  Proof.
    unfold applied. destruct (constant_of a) eqn:Ha; [now rewrite (constant_spec a _ Ha)|].
    destruct op; trivial. apply combined_spec.
  Qed.

  Definition describes (done : assignments) (m : memory) : Prop := forall x, ev (latest done x) = load m (address x).

  Lemma meaning_spec done m e : describes done m -> ev (meaning done e) = evaluate o m e.
  Proof.
    intros Hdone. induction e; cbn [meaning];
      rewrite ?settle_spec, ?applied_spec, ?combined_spec, ?wrapped_spec, ?either_spec, ?IHe, ?IHe1, ?IHe2, ?IHe3;
        first [apply Hdone | reflexivity].
  Qed.

  Lemma trace_spec code : forall path done m, describes done m ->
    describes (trace path code done) (if ev path =? 0 then m else execute o code m).
  Proof.
    induction code as [|x e|first IH1 second IH2|test yes IH1 no IH2]; intros path done m Hdone; cbn [trace];
      (destruct (is_zero path) eqn:Hzero; [now rewrite (is_zero_spec _ Hzero)|]).
    - now destruct (_ =? _).
    - intros y. cbn [latest execute]. destruct (Pos.eqb_spec (address y) (address x)) as [He|He%Pos.eqb_neq].
      + rewrite either_spec, wrapped_spec, (meaning_spec _ m), Hdone, He by assumption.
        destruct (_ =? _); now rewrite ?load_stored, ?Pos.eqb_refl.
      + rewrite Hdone. destruct (_ =? _); now rewrite ?load_stored, ?He.
    - pose proof (IH2 path _ _ (IH1 path _ _ Hdone)). now destruct (_ =? _).
    - pose proof (IH1 (either path (meaning done test) 0) _ _ Hdone) as Hyes.
      pose proof (IH2 (either path (either (meaning done test) 0 1) 0) _ _ Hyes) as H. clear Hyes.
      rewrite !either_spec, (meaning_spec _ m) in H by assumption. cbn [execute].
      destruct (ev path =? 0); [assumption|]. now destruct (evaluate o m test =? 0).
  Qed.

  Lemma result_spec code e s' r : now s' = execute o code (now s) -> result code e = r -> evaluate o (now s') e = ev r.
  Proof. intros -> <-. symmetry. apply meaning_spec, (trace_spec code 1 []). intros x. apply settle_spec. Qed.
End Symbolic.

Fixpoint open_test (e : expr) : option expr :=
  match e with
  | Const _ => None
  | Read x | Unknown x => match type_of x with BOOL => Some e | _ => None end
  | Unary _ a | Wrap _ a | Choose a _ _ => open_test a
  | Binary op a b =>
      match open_test a with
      | None => match open_test b with None => if is_comparison op then Some e else None | found => found end
      | found => found
      end
  end.

(** The result itself is given only when it is small, which is when no test is open. *)
Inductive next_step := Split (test : expr) | Conclude (r : expr).

Definition what_next (known : outcomes) (code : stmt) (e : expr) : next_step :=
  let r := result known code e in match open_test r with Some test => Split test | None => Conclude r end.

(** ** Outcomes *)

Definition comparison (op : binary) (a b : Z) : Prop :=
  match op with
  | Equal => a = b | Unequal => a <> b
  | Less => a < b | AtMost => a <= b | Greater => a > b | _ => a >= b
  end.

Definition opposite (op : binary) : binary :=
  match op with
  | Equal => Unequal | Unequal => Equal
  | Less => AtLeast | AtMost => Greater | Greater => AtMost | _ => Less
  end.

Lemma comparison_outcomes o s known op a b : knows o s known -> is_comparison op = true ->
  let holds op := comparison op (evaluate o (now s) a) (evaluate o (now s) b) in
  holds op /\ knows o s ((Binary op a b, 1) :: known) \/ holds (opposite op) /\ knows o s ((Binary op a b, 0) :: known).
Proof.
  intros Hknown Hop. unfold knows in *. rewrite !Forall_cons_iff. cbn [fst snd evaluate].
  generalize (evaluate o (now s) a) (evaluate o (now s) b). intros x y.
  destruct op; try discriminate; cbn;
    [destruct (Z.eqb_spec x y)|destruct (Z.eqb_spec x y)|destruct (Z.ltb_spec x y)|destruct (Z.leb_spec x y)|
     destruct (Z.ltb_spec y x)|destruct (Z.leb_spec y x)]; cbn; (left + right); (split; [lia|now split]).
Qed.

Lemma bit_outcomes o s known e : knows o s known -> 0 <= evaluate o (now s) e <= 1 ->
  evaluate o (now s) e <> 0 /\ knows o s ((e, 1) :: known) \/
  ~ evaluate o (now s) e <> 0 /\ knows o s ((e, 0) :: known).
Proof.
  intros Hknown Hbit.
  destruct (Z.eq_dec (evaluate o (now s) e) 0); [right|left]; (split; [lia|constructor; [cbn; lia|assumption]]).
Qed.

Definition values_in (m : memory) (cells : list var) : outcomes := map (fun x => (Read x, load m (address x))) cells.

Lemma knows_values o s cells : knows o s (values_in (now s) cells).
Proof. apply Forall_map, Forall_forall. reflexivity. Qed.
