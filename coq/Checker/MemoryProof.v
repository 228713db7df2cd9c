(** * Memory is a map

    The two equations that proofs need of [load] and [store], kept out of Spec/ so that it holds only
    definitions. *)

From Sfcert Require Export Spec.Core.

Lemma load_store_same a : forall m z, load (store m a z) a = z.
Proof. induction a; intros [] z; cbn [store load]; auto. Qed.

Lemma load_store_other a : forall m b z, a <> b -> load (store m a z) b = load m b.
Proof.
  induction a as [a IH|a IH|]; intros [] [b|b|] z Hab; cbn [store load];
    try easy; rewrite IH; (reflexivity || congruence).
Qed.
