(** * What an invariant says about the bits of a state

    The circuit of an invariant is built three times, on different literals. [satisfies] gives it one meaning on
    plain bits, and [invariant_lit_spec] and [induction_circuit_spec] tie each copy to that. *)

From Coq Require Import ZArith Bool List Lia FMapPositive.
From Sfcert Require Export Checker.Invariant Checker.TokensProof.
Local Open Scope Z_scope.

(** The truth of each wire. *)
Definition levels := positive -> bool.
Definition level (v : levels) (w : wire) : bool := xorb (inverted w) (v (wire_number w)).
Definition set_level (v : levels) (n : positive) (b : bool) : levels := fun k => if Pos.eq_dec k n then b else v k.

Fixpoint gate_levels (gs : list (wire * wire)) (n : positive) (v : levels) : levels :=
  match gs with
  | [] => v
  | g :: rest => gate_levels rest (Pos.succ n) (set_level v n (level v (fst g) && level v (snd g)))
  end.

Fixpoint bit_levels (bits : list bool) (gs : list (wire * wire)) (n : positive) (v : levels) : levels :=
  match bits with [] => gate_levels gs n v | b :: rest => bit_levels rest gs (Pos.succ n) (set_level v n b) end.

Definition levels_of (inv : invariant) (bits : list bool) : levels := bit_levels bits (gates inv) 2 (fun _ => false).

Definition single (v : levels) (members : list member) : Prop := count (map (fun x => level v (marked x)) members) <= 1.

Definition satisfies (inv : invariant) (bits : list bool) : Prop :=
  forallb (level (levels_of inv bits)) (facts inv) = true /\ Forall (single (levels_of inv bits)) (token_sets inv).

Section Invariant.
  Context {W : World}.

  Definition shows (wires : wiring) (v : levels) : Prop := forall w, truth (wire_lit wires w) = level v w.

  Lemma shows_add wires v n l : shows wires v -> shows (Table.add n l wires) (set_level v n (truth l)).
  Proof.
    intros Hshows w. specialize (Hshows w). unfold wire_lit, level, set_level in *.
    destruct (Pos.eq_dec (wire_number w) n) as [->|]; [|now rewrite Table.gso].
    rewrite Table.gss. destruct (inverted w); by_cases.
  Qed.

  Lemma add_gates_spec gs : forall n wires,
    yields (add_gates gs n wires) (fun result => forall v, shows wires v -> shows result (gate_levels gs n v)).
  Proof.
    induction gs as [|g rest IH]; intros n wires; cbn [add_gates gate_levels]; [now walk|].
    eapply yields_bind; [apply and_gate_spec|intros l]. eapply yields_weaken; [apply IH|].
    intros result Hresult Hl v Hv. apply Hresult. rewrite <- !Hv, <- Hl. now apply shows_add.
  Qed.

  Lemma add_bits_spec bits gs : forall n wires,
    yields (add_bits bits gs n wires)
           (fun result => forall v, shows wires v -> shows result (bit_levels (map truth bits) gs n v)).
  Proof.
    induction bits; intros n wires; [apply add_gates_spec|]. cbn [add_bits map bit_levels]. walk. auto using shows_add.
  Qed.

  Lemma instantiate_spec inv bits :
    yields (instantiate inv bits) (fun wires => shows wires (levels_of inv (map truth bits))).
  Proof.
    eapply yields_weaken; [apply add_bits_spec|]. intros wires Hwires. apply Hwires.
    intros w. unfold wire_lit, level. rewrite Table.gempty. destruct (inverted w); by_cases.
  Qed.

  Lemma facts_lit_spec inv wires :
    yields (facts_lit inv wires) (fun l => forall v, shows wires v -> truth l = forallb (level v) (facts inv)).
  Proof.
    eapply yields_weaken; [apply all_gate_spec|]. intros l -> v Hv.
    induction (facts inv) as [|w rest IH]; cbn [map forallb]; now rewrite ?Hv, ?IH.
  Qed.

  Lemma single_tokens wires v members :
    shows wires v -> single v members <-> tokens (map (fun x => wire_lit wires (marked x)) members) <= 1.
  Proof. intros Hv. unfold single, tokens. now rewrite map_map, (map_ext _ _ (fun x => Hv (marked x))). Qed.

  Theorem invariant_lit_spec inv bits :
    yields (invariant_lit inv bits) (fun l => truth l = true -> satisfies inv (map truth bits)).
  Proof.
    unfold invariant_lit. eapply yields_bind; [apply instantiate_spec|intros wires].
    eapply yields_bind; [apply traverse_spec; intros members; apply ladder_spec|intros singles].
    eapply yields_bind; [apply facts_lit_spec|intros known]. eapply yields_weaken; [apply all_gate_spec|].
    intros l -> Hknown Hsingles Hwires [Hfacts Hsets]%andb_prop. split; [now rewrite <- Hknown|].
    induction Hsingles as [|members r ? ? [Hr _] _ IH]; constructor; apply andb_prop in Hsets as [Hset Hsets]; auto.
    apply (single_tokens wires); [assumption|]. apply Z.leb_le. now rewrite <- Hset.
  Qed.

  Theorem induction_circuit_spec inv earlier_bits later_bits :
    yields (induction_circuit inv earlier_bits later_bits) (fun r => satisfies inv (map truth earlier_bits) ->
      forallb truth (premises r) = true /\
      (forallb truth (conclusions r) = true -> satisfies inv (map truth later_bits))).
  Proof.
    unfold induction_circuit, satisfies.
    eapply yields_bind; [apply instantiate_spec|intros earlier].
    eapply yields_bind; [apply instantiate_spec|intros later].
    eapply yields_bind; [apply facts_lit_spec|intros known]. eapply yields_bind; [apply facts_lit_spec|intros kept].
    eapply yields_bind; [apply traverse_spec; intros members; apply token_circuit_spec|intros sets].
    apply yields_ret. intros Hsets Hkept Hknown Hlater Hearlier [Hfacts Hsingle]. cbn [premises conclusions forallb].
    rewrite (Hknown _ Hearlier), (Hkept _ Hlater), Hfacts, !andb_true_iff.
    enough (forallb truth (map granted sets) = true /\
            (forallb truth (map conserved sets) = true ->
             Forall (single (levels_of inv (map truth later_bits))) (token_sets inv))) by tauto.
    induction Hsets as [|members r ? ? Hr _ IH]; [easy|]. inversion_clear Hsingle as [|? ? Hhere Hrest].
    unfold places_of in Hr. rewrite !map_map in Hr. cbn [marked_before marked_after map forallb] in *.
    rewrite <- (single_tokens _ _ _ Hearlier), <- (single_tokens _ _ _ Hlater) in Hr.
    rewrite !andb_true_iff, Forall_cons_iff. tauto.
  Qed.
End Invariant.
