(** * Lemmas about function block diagrams *)

From Coq Require Import ZArith Bool List Lia Relations.
From Sfcert Require Export Blocks.Fbd.
From Sfcert Require Import Link.Frame.

Lemma signal_settles d s : forall depth w more, grounded d depth w = true -> (depth <= more)%nat ->
  signal d s more w = signal d s depth w.
Proof.
  induction depth as [|less IH]; intros w [|more]; try easy. cbn.
  destruct (nth_error d w) as [[]|]; trivial; rewrite forallb_forall; intros Hneeds ?%le_S_n.
  - apply IH; cbn in *; auto.
  - f_equal. apply map_ext_in. auto.
Qed.

Lemma all_grounded d w e : well_wired d = true -> nth_error d w = Some e -> grounded d (length d) w = true.
Proof.
  unfold well_wired. rewrite forallb_forall. intros Hall He. apply Hall, in_or_app. left. apply in_seq.
  enough (w < length d)%nat by lia. apply nth_error_Some. congruence.
Qed.

(** The outputs solve the diagram's equations, whatever the order of its elements. *)
Theorem output_equation d s w e : well_wired d = true -> nth_error d w = Some e ->
  output d s w = match e with
                 | Literal z => z
                 | ReadGlobal x => load (globals s) (address x)
                 | WriteGlobal _ input => output d s input
                 | Apply block inputs => block (map (output d s) inputs)
                 | Delay _ _ => nth w (held s) 0
                 end.
Proof.
  intros Hwell He. unfold output. rewrite <- (signal_settles d s (length d) w (S (length d))); eauto using all_grounded.
  cbn. rewrite He. now destruct e.
Qed.

Definition depends (d : diagram) (w v : wire) : Prop := exists e, nth_error d w = Some e /\ In v (needs e).

Theorem no_cycle_without_delay d w : well_wired d = true -> ~ clos_trans_1n _ (depends d) w w.
Proof.
  intros Hwell Hcycle.
  assert (Hw : grounded d (length d) w = true) by (inversion Hcycle as [? (e & He & _)|? ? (e & He & _)]; eauto using all_grounded).
  revert w Hcycle Hw. induction (length d) as [|less IH]; [easy|]. intros w Hcycle. cbn.
  inversion Hcycle as [? (e & He & Hin)|v ? (e & He & Hin) Hrest]; rewrite He, forallb_forall; intros Hneeds; [eauto|].
  apply (IH v); [|auto]. apply clos_trans_t1n, t_trans with w; [now apply clos_t1n_trans|]. apply t_step. now exists e.
Qed.

(** What every iteration keeps holds at the end of any time slice. *)
Theorem slice_induction d (P : stage -> Prop) m :
  P (after_slice d 0 m) -> (forall s, P s -> P (iterate d s)) -> forall slice, P (after_slice d slice m).
Proof. intros Hfirst Hnext. induction slice; [assumption|now apply Hnext]. Qed.

Theorem only_writes_matter d ok slice m a : (forall x input, In (WriteGlobal x input) d -> address x <> a) ->
  load (as_action d ok slice m) a = load m a.
Proof.
  intros Hwrites. apply (slice_induction d (fun s => load (globals s) a = load m a)); [reflexivity|].
  intros s <-. cbn. clear ok. generalize (output d s) (globals s). intros out.
  induction d as [|e d IH]; intros m'; [reflexivity|]. cbn. rewrite IH by eauto using in_cons. destruct e; trivial.
  rewrite load_stored. destruct (Pos.eqb_spec a (address x)); [|reflexivity]. now destruct (Hwrites x input (in_eq _ _)).
Qed.
