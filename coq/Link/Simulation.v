(** * A scan of the machine is a move, and every move is a scan

    The machine's memory [mirrors] a configuration of the report. [first_scan_spec] and [later_scan_spec] say
    what one scan does to that relation; Transfer.v carries it over whole runs. *)

From Coq Require Import ZArith Bool List Lia.
From Sfcert Require Export Link.Choice.

Section Simulation.
  Variable p : program.
  Hypothesis Hfine : fine p.
  Let c := diagram p.
  Notation alike := (agree (seen p)).
  Notation taken_in m := (load m (address (taken p))).

  Record mirrors (m : memory) (s : configuration) : Prop := {
    same_variables : alike m (variables s);
    same_pending : forall a, In a (actions c) ->
      load m (address (is_running a)) = Z.b2z (action_in (pending_actions s) a)
  }.

  (** Cells that [mirrors] says nothing about. *)
  Definition is_own (u : use) : bool := match u with Time | Taken | Scratch => true | _ => false end.

  Lemma mirrors_still m m' s :
    mirrors m s -> (forall a, is_own (use_of p a) = false -> load m' a = load m a) -> mirrors m' s.
  Proof.
    intros [Hv Hp] Hsame. split.
    - intros a Ha. rewrite Hsame; [auto|]. unfold seen in Ha. now destruct (use_of p a).
    - intros a Ha. rewrite Hsame; [auto|]. now destruct (fine_actions p Hfine a Ha) as [-> _].
  Qed.

  Lemma mirrors_store m s x z : is_own (use_of p x) = true -> mirrors m s -> mirrors (store m x z) s.
  Proof.
    intros Hx Hm. apply (mirrors_still m); [assumption|]. intros a Ha. rewrite load_stored.
    destruct (Pos.eqb_spec a x); congruence.
  Qed.

  Lemma declared_move m : In m (all_moves p) <->
    match m with Execute a => In a (actions c) | Fire t => In t (transitions c) | Reactivate x => In x (steps c) end.
  Proof.
    unfold all_moves, ranking. rewrite !in_app_iff, !in_map_iff. setoid_rewrite in_order_spec. split.
    - now intros [[(? & <- & ?)|(? & <- & ?)]|(? & <- & ?)].
    - destruct m; eauto.
  Qed.

  (** [possible], on a configuration. *)
  Definition can (o : memory) (s : configuration) (m : move) : bool :=
    match m with
    | Execute a => action_in (pending_actions s) a
    | Fire t => forallb (step_in (active_steps s)) (sources t) && negb (evaluate o (variables s) (guard t) =? 0) &&
                forallb (fun a => negb (action_in (pending_actions s) a)) (actions_of c (sources t))
    | Reactivate x =>
        step_in (active_steps s) x && forallb (fun t => evaluate o (variables s) (guard t) =? 0) (exits p x)
    end.

  Lemma can_happens o s :
    sane p s -> forall m, In m (all_moves p) -> can o s m = true <-> exists s', chart_move c o m s s'.
  Proof.
    intros Hs m Hm%declared_move. pose proof (actions_declared p s Hs) as Hdeclared.
    destruct s as [f S A], m as [a|t|x]; cbn [can variables active_steps pending_actions] in *;
      rewrite ?andb_true_iff, ?forallb_forall; split.
    - intros (b & Hb & He)%action_in_spec. eexists. constructor.
      now rewrite (distinct_spec _ a b (fine_distinct p Hfine)) by auto.
    - intros (s' & Hmove). inversion Hmove. apply action_in_spec. eauto.
    - intros [[Hsources ?%negb_true_iff%Z.eqb_neq] Hidle]. eexists. constructor; try assumption.
      + now intros x ?%Hsources%step_in_spec.
      + now intros a ?%Hidle%negb_true_iff.
    - intros (s' & Hmove). inversion Hmove. setoid_rewrite step_in_spec.
      setoid_rewrite negb_true_iff. now rewrite Z.eqb_neq.
    - intros [?%step_in_spec Hexits]. eexists. constructor; [assumption|]. intros t ? ?.
      apply Z.eqb_eq, Hexits, filter_In. now rewrite step_in_spec.
    - intros (s' & Hmove). inversion Hmove. split; [now apply step_in_spec|].
      intros t [? ?%step_in_spec]%filter_In. apply Z.eqb_eq. auto.
  Qed.

  Lemma land_bits a b : Z.land (Z.b2z a) (Z.b2z b) = Z.b2z (a && b).
  Proof. now destruct a, b. Qed.

  Section OneScan.
    (** What the outside chooses for the machine, and for the move. *)
    Variables o o' : memory.
    Hypothesis Ho : agree (fun a => shared_or_time (use_of p a)) o o'.

    Let Hoseen : alike o o'.
    Proof. intros a Ha. apply Ho. unfold shared_or_time. unfold seen in Ha. now rewrite Ha. Qed.

    Lemma possible_spec m s mv :
      mirrors m s -> sane p s -> In mv (all_moves p) -> evaluate o m (possible p mv) = Z.b2z (can o' s mv).
    Proof.
      intros [Hv Hp] Hs Hmv%declared_move.
      assert (Hflag : forall x, In x (steps c) -> load m (address (flag x)) = Z.b2z (step_in (active_steps s) x)).
      { intros x Hx. rewrite Hv; [now apply Hs|]. unfold seen. now destruct (fine_steps p Hfine x Hx) as [-> _]. }
      assert (Hguard : forall t, In t (transitions c) -> evaluate o m (guard t) = evaluate o' (variables s) (guard t)).
      { intros t Ht. apply (evaluate_agrees (seen p)); [assumption..|now apply Hfine]. }
      destruct mv as [a|t|x]; cbn [possible can evaluate apply_binary]; rewrite <- ?land_bits; [auto|..];
        repeat apply (f_equal2 Z.land); rewrite ?Hguard by assumption; auto.
      - apply evaluate_all. intros x Hx. apply Hflag, (fine_transitions p Hfine t Hmv), in_or_app. auto.
      - apply evaluate_all. intros a Ha%actions_of_declared. cbn [evaluate].
        rewrite Hp by assumption. now destruct (action_in _ _).
      - apply evaluate_all. intros t [Ht _]%filter_In. cbn [evaluate]. now rewrite Hguard.
    Qed.

    Lemma select_spec m s l : mirrors m s -> sane p s -> incl l (menu p) ->
      evaluate o m (select p (mask p) l) =
      match pick p (can o' s) (Z.land (load m (address (choice p))) (mask p)) l with
      | Some (k, _) => k + 2
      | None => 2
      end.
    Proof.
      intros Hm Hs. induction l as [|[k mv] l IH]; [reflexivity|]. intros [[_ Hmv]%numbered_from Hl]%incl_cons_inv.
      cbn [select fold_right evaluate apply_binary pick find fst snd]. rewrite (possible_spec m s) by assumption.
      replace (evaluate o m (wanted p (mask p) (k, mv)))
        with (Z.b2z (wants p (Z.land (load m (address (choice p))) (mask p)) (k, mv)))
        by (unfold wants, wanted; now destruct (is_ranked _ _)).
      rewrite land_bits. destruct (_ && _); [reflexivity|now apply IH].
    Qed.

    Lemma on_pending_spec mv m a :
      load (execute o (on_pending p mv) m) (address (is_running a)) =
      match mv with
      | Execute b => if action_in [b] a then 0 else load m (address (is_running a))
      | Fire t => if action_in (actions_of c (targets t)) a then 1 else load m (address (is_running a))
      | Reactivate x => if action_in (actions_of c [x]) a then 1 else load m (address (is_running a))
      end.
    Proof.
      destruct mv; [|apply load_each; intros b m' _..]; cbn [on_pending execute action_in existsb]; unfold is_running;
        now rewrite load_stored, same_cell, andb_true_r, ?orb_false_r by lia.
    Qed.

    Lemma on_pending_spares mv m a :
      In mv (all_moves p) -> use_of p a <> PendingFlag -> load (execute o (on_pending p mv) m) a = load m a.
    Proof.
      intros Hmv%declared_move Ha.
      assert (Hother : forall b z m, In b (actions c) -> load (store m (address (is_running b)) z) a = load m a).
      { intros b z m' [Hb _]%(fine_actions p Hfine). rewrite load_stored.
        destruct (Pos.eqb_spec a (address (is_running b))); congruence. }
      destruct mv; [now apply Hother|..]; cbn [on_pending]; unfold raise;
        (rewrite (load_each _ _ _ _ (fun _ => false) (load m a)); [now destruct (existsb _ _)|]);
        intros b m' Hb%actions_of_declared; now apply Hother.
    Qed.

    Lemma on_variables_spares mv m a :
      In mv (all_moves p) -> seen p a = false -> load (execute o (on_variables mv) m) a = load m a.
    Proof.
      intros Hmv%declared_move Ha. unfold seen in Ha. destruct mv; [..|reflexivity].
      - apply (spared p (is_use Data)); [now apply Hfine|now destruct (use_of p a)].
      - apply (spared p shared); [now apply Hfine|assumption].
    Qed.

    Lemma perform_spares mv m a :
      In mv (all_moves p) -> is_own (use_of p a) = true -> load (execute o (perform p mv) m) a = load m a.
    Proof.
      intros Hmv Ha. cbn [perform execute].
      rewrite on_pending_spares, on_variables_spares; unfold seen; now destruct (use_of p a).
    Qed.

    Lemma perform_spec mv m s s' :
      In mv (all_moves p) -> mirrors m s -> chart_move c o' mv s s' -> mirrors (execute o (perform p mv) m) s'.
    Proof.
      intros Hmv [Hv Hp] Hmove. cbn [perform execute]. split.
      - intros a Ha. rewrite on_pending_spares by (unfold seen in Ha; now destruct (use_of p a)). revert a Ha.
        apply declared_move in Hmv.
        destruct Hmove; [..|assumption]; apply execute_agrees; try assumption; now apply Hfine.
      - intros a Ha. rewrite on_pending_spec, on_variables_spares, Hp;
          [|assumption..|unfold seen; now destruct (fine_actions p Hfine a Ha) as [-> _]].
        destruct Hmove; cbn [pending_actions]; rewrite ?action_in_rest, ?action_in_app;
          match goal with |- (if ?b then _ else _) = _ => now destruct b end.
    Qed.

    Lemma dispatch_none l m : (forall k mv, In (k, mv) l -> taken_in m <> k + 2) -> execute o (dispatch p l) m = m.
    Proof.
      induction l as [|[k mv] l IH]; intros Hl; [reflexivity|]. unfold dispatch. rewrite execute_each.
      cbn [When execute evaluate apply_binary fst]. rewrite (proj2 (Z.eqb_neq _ _) (Hl k mv (in_eq _ _))).
      apply IH. intros. eapply Hl. right. eassumption.
    Qed.

    (** Only the chosen move runs, since it leaves [taken] as it is. *)
    Lemma dispatch_one k mv m l : In mv (all_moves p) -> taken_in m = k + 2 ->
      forall n, In (k, mv) (numbered n l) -> execute o (dispatch p (numbered n l)) m = execute o (perform p mv) m.
    Proof.
      intros Hmv Htaken. induction l as [|first l IH]; intros n; [easy|].
      cbn [numbered]. unfold dispatch. rewrite execute_each.
      cbn [When execute evaluate apply_binary fst snd]. rewrite Htaken. intros [[= -> ->]|Hin].
      - rewrite Z.eqb_refl. apply dispatch_none. intros k' mv' [? _]%numbered_from.
        change (taken_in (execute o (perform p mv) m) <> k' + 2).
        rewrite perform_spares; [lia|assumption|now rewrite (use_of_taken p Hfine)].
      - destruct (numbered_from _ _ _ _ Hin). rewrite (proj2 (Z.eqb_neq (k + 2) (n + 2))) by lia. now apply IH.
    Qed.

    Lemma outside_spec m s : mirrors m s ->
      let m' := execute o (scan_code (setting p)) m in let f' := execute o' (scan_code (setting p)) (variables s) in
      mirrors m' (Triple f' (active_steps s) (pending_actions s)) /\ load m' (address dt) = load f' (address dt).
    Proof.
      intros [Hv Hp] m' f'. assert (Hdt := use_of_dt p Hfine).
      assert (Hall : agree (fun a => seen p a || Pos.eqb a (address dt)) m' f').
      { apply (execute_agrees _ o o' (after_dt p)); [|apply Hfine|].
        - intros a [?| ->%Pos.eqb_eq]%orb_prop; [auto|]. apply Ho. now rewrite Hdt.
        - intros a Ha. cbn [execute]. rewrite !load_stored.
          destruct (Pos.eqb a _); [|apply Hv; now rewrite orb_false_r in Ha].
          unfold between. destruct (_ =? _); [reflexivity|].
          cbn [evaluate]. rewrite Ho; [reflexivity|now rewrite Hdt]. }
      split; [split|apply Hall, orb_true_r].
      - intros a Ha. apply Hall. now rewrite Ha.
      - intros a Ha. destruct (fine_actions p Hfine a Ha) as [Huse _]. unfold m'.
        rewrite (outside_spares p Hfine) by now rewrite Huse. auto.
    Qed.

    Definition chosen_number : Z := Z.land (wrap UINT (wrap UINT (load o (address (choice p))))) (mask p).

    (** The part of a scan up to the move. *)
    Lemma before_the_move assumed m s : mirrors m s -> sane p s -> exists m1,
      mirrors m1 s /\ load m1 (address dt) = 0 /\
      taken_in m1 = wrap UINT (if taken_in m =? 0 then 1
                               else match pick p (can o' s) chosen_number (menu p) with
                                    | Some (k, _) => k + 2
                                    | None => 2
                                    end) /\
      execute o (scan_code (machine p assumed)) m =
      execute o (When (taken p =? 2) (scan_code (setting p))) (execute o (dispatch p (menu p)) m1).
    Proof.
      intros Hm Hs. assert (Hdt := use_of_dt p Hfine). assert (Htaken := use_of_taken p Hfine).
      assert (Hchoice := use_of_choice p Hfine).
      set (m0 := execute o (sequence [dt ::= 0; choice p ::= Unknown (choice p)]) m).
      assert (Hm0 : mirrors m0 s) by (apply mirrors_store, mirrors_store; now rewrite ?Hdt, ?Hchoice).
      assert (Hmark : forall m a, use_of p a <> Scratch -> load (execute o (mark_fired p) m) a = load m a).
      { intros m' a Ha. apply (spared p (is_use Scratch)); [apply Hfine|now destruct (use_of p a)]. }
      assert (Hother : forall m a z b, use_of p a <> use_of p b -> load (store m a z) b = load m b).
      { intros m' a z b Hab. rewrite load_stored. destruct (Pos.eqb_spec b a); congruence. }
      exists (execute o (mark_fired p) (execute o (taken p ::= Choose (taken p) (select p (mask p) (menu p)) 1) m0)).
      split; [|split; [|split; [|reflexivity]]].
      - eapply mirrors_still; [|intros a Ha; apply Hmark; now destruct (use_of p a)].
        apply mirrors_store; [now rewrite Htaken|assumption].
      - rewrite Hmark by congruence. unfold m0. cbn [sequence fold_right execute].
        now rewrite Hother, Hother, load_stored by congruence.
      - rewrite Hmark by congruence. cbn [execute evaluate].
        rewrite load_stored, Pos.eqb_refl, (select_spec m0 s) by easy.
        unfold m0. cbn [sequence fold_right execute evaluate].
        now rewrite Hother, Hother, load_stored, Pos.eqb_refl by congruence.
    Qed.

    Lemma no_move m : taken_in m <= 2 -> execute o (dispatch p (menu p)) m = m.
    Proof. intros Hm. apply dispatch_none. intros k mv [? _]%numbered_from. lia. Qed.

    Lemma first_scan_spec assumed m s : mirrors m s -> sane p s -> taken_in m = 0 ->
      let m' := execute o (scan_code (machine p assumed)) m in mirrors m' s /\ taken_in m' = 1.
    Proof.
      intros Hm Hs Hfirst. destruct (before_the_move assumed m s Hm Hs) as (m1 & Hm1 & _ & Htaken & ->).
      rewrite Hfirst in Htaken. change (taken_in m1 = 1) in Htaken. rewrite no_move by lia.
      cbn [When execute evaluate]. now rewrite Htaken.
    Qed.

    (** A later scan makes the move that is picked, or else lets the outside move. *)
    Lemma later_scan_spec assumed m s : mirrors m s -> sane p s -> taken_in m <> 0 ->
      let m' := execute o (scan_code (machine p assumed)) m in
      match pick p (can o' s) chosen_number (menu p) with
      | Some (_, mv) =>
          forall s', chart_move c o' mv s s' -> mirrors m' s' /\ load m' (address dt) = 0 /\ 2 < taken_in m'
      | None => let f' := execute o' (scan_code (setting p)) (variables s) in
          (mirrors m' (Triple f' (active_steps s) (pending_actions s)) /\
           load m' (address dt) = load f' (address dt)) /\
          taken_in m' = 2
      end.
    Proof.
      intros Hm Hs Hlater%Z.eqb_neq. destruct (before_the_move assumed m s Hm Hs) as (m1 & Hm1 & Hdt & Htaken & ->).
      rewrite Hlater in Htaken. destruct (pick _ _ _ _) as [[k mv]|] eqn:Hpick.
      - apply find_some in Hpick as [Hin _].
        destruct (fine_numbers p Hfine k mv Hin) as (Hk & _ & Hwrap). rewrite Hwrap in Htaken.
        destruct (numbered_from _ _ _ _ Hin) as [_ Hmv]. unfold menu. rewrite (dispatch_one k mv) by assumption.
        assert (Hkept : taken_in (execute o (perform p mv) m1) = k + 2)
          by now rewrite perform_spares by now rewrite ?(use_of_taken p Hfine).
        cbn [When execute evaluate apply_binary].
        rewrite Hkept, (proj2 (Z.eqb_neq (k + 2) 2)) by lia. cbn [Z.b2z Z.eqb].
        intros s' Hmove. split; [eauto using perform_spec|]. split; [|lia].
        now rewrite perform_spares by now rewrite ?(use_of_dt p Hfine).
      - change (taken_in m1 = 2) in Htaken. rewrite no_move by lia. cbn [When execute evaluate]. rewrite Htaken.
        split; [now apply outside_spec|]. rewrite <- Htaken at 3.
        apply (outside_spares p Hfine); now rewrite (use_of_taken p Hfine).
    Qed.
  End OneScan.
End Simulation.
