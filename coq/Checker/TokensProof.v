(** * Where no place makes or copies a token, their number does not grow

    Each place accounts for its own token. Summed over the places, arrivals and departures cancel. The result is
    [token_circuit_spec]. *)

From Coq Require Import ZArith Bool List Lia ZifyBool Permutation.
From Sfcert Require Export Checker.Tokens Checker.GatesProof.
Local Open Scope Z_scope.

Lemma same_lits_equal a : forall b, same_lits a b = true -> a = b.
Proof.
  induction a as [|x a IH]; intros [|y b]; cbn [same_lits]; try easy.
  destruct (x =? y)%uint63 eqn:Hxy; [|easy]. apply eqb_correct in Hxy as ->. now intros ->%IH.
Qed.

Section Tokens.
  Context {W : World}.

  Definition tokens (ls : list lit) : Z := count (map truth ls).

  Lemma tokens_app a b : tokens (a ++ b) = tokens a + tokens b.
  Proof. unfold tokens. induction a; cbn [app map count]; lia. Qed.

  Lemma tokens_permuted a b : Permutation a b -> tokens a = tokens b.
  Proof. unfold tokens. induction 1; cbn [map count]; lia. Qed.

  Lemma balanced_spec places :
    balanced places = true -> tokens (flat_map arrivals places) = tokens (flat_map departures places).
  Proof.
    intros Hsame%same_lits_equal.
    now rewrite (tokens_permuted _ _ (LitSort.Permuted_sort _)),
      Hsame, <- (tokens_permuted _ _ (LitSort.Permuted_sort _)).
  Qed.

  Definition accounted (p : place) : Prop :=
    Z.b2z (truth (marked_after p)) + tokens (departures p) <= Z.b2z (truth (marked_before p)) + tokens (arrivals p).

  Lemma conserved_at_spec p : yields (conserved_at p) (fun l => truth l = true -> accounted p).
  Proof.
    unfold conserved_at, accounted, tokens. walk. cbn [forallb] in *. use_truths.
    pose proof (count_nonnegative (map truth (arrivals p))). pose proof (count_nonnegative (map truth (departures p))).
    lia.
  Qed.

  Lemma all_accounted places ls :
    Forall2 (fun p l => truth l = true -> accounted p) places ls -> forallb truth ls = true ->
    tokens (map marked_after places) + tokens (flat_map departures places) <=
    tokens (map marked_before places) + tokens (flat_map arrivals places).
  Proof.
    induction 1 as [|p l ? ? Hp _ IH]; [easy|]. cbn [forallb map flat_map]. rewrite !tokens_app.
    intros [Hhere%Hp Hrest%IH]%andb_prop. unfold accounted, tokens in *. cbn [map count]. lia.
  Qed.

  Theorem token_circuit_spec places :
    yields (token_circuit places) (fun r => tokens (map marked_before places) <= 1 ->
      truth (granted r) = true /\ (truth (conserved r) = true -> tokens (map marked_after places) <= 1)).
  Proof.
    unfold token_circuit. eapply yields_bind; [apply traverse_spec, conserved_at_spec|intros ls].
    pose proof (balanced_spec places) as Hbalanced. pose proof (all_accounted places ls) as Hcounted.
    walk. cbn [granted conserved]. use_truths. unfold tokens in *.
    destruct (forallb truth ls); intuition lia.
  Qed.
End Tokens.
