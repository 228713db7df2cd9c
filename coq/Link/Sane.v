(** * What holds of every reachable configuration

    The facts of section 4.5 of the report, proved once for all well-formed programs. *)

From Coq Require Import ZArith Bool List Lia.
From Sfcert Require Export Link.Machine.

Lemma step_in_spec l x : step_in l x = true <-> In x l.
Proof.
  unfold step_in. rewrite existsb_exists. split.
  - intros ([n] & Hy & He%Pos.eqb_eq). destruct x. simpl in He. now subst.
  - exists x. now rewrite Pos.eqb_refl.
Qed.

Lemma action_in_spec l a : action_in l a = true <-> exists b, In b l /\ action_number a = action_number b.
Proof. unfold action_in. rewrite existsb_exists. now setoid_rewrite Pos.eqb_eq. Qed.

Lemma action_in_app l l' a : action_in (l ++ l') a = action_in l a || action_in l' a.
Proof. apply existsb_app. Qed.

Lemma action_in_rest l done a :
  action_in (filter (fun b => negb (action_in [done] b)) l) a = negb (action_in [done] a) && action_in l a.
Proof.
  apply eq_true_iff_eq. rewrite andb_true_iff, !action_in_spec. setoid_rewrite filter_In. simpl. split.
  - intros (b & [? ?] & ->). eauto.
  - intros (? & b & ? & He). rewrite He in *. eauto.
Qed.

Lemma distinct_spec l a b : distinct l = true -> In a l -> In b l -> action_number a = action_number b -> a = b.
Proof.
  induction l as [|x l IH]; [easy|]. simpl. intros [Hx%negb_true_iff%not_true_iff_false Hl]%andb_prop.
  rewrite action_in_spec in Hx. intros [->|?] [->|?] ?; auto; destruct Hx; eauto.
Qed.

Lemma actions_of_spec c xs a : In a (actions_of c xs) <-> exists x, In x xs /\ In a (actions_of c [x]).
Proof.
  unfold actions_of. setoid_rewrite filter_In. setoid_rewrite action_in_spec. setoid_rewrite in_map_iff.
  setoid_rewrite filter_In. setoid_rewrite step_in_spec. split.
  - intros (? & b & (u & ? & ? & ?) & ?). exists (of_step u). simpl. eauto 12.
  - intros (x & ? & ? & b & (u & ? & ? & [->|[]]) & ?). eauto 12.
Qed.

Lemma actions_of_declared c xs : incl (actions_of c xs) (actions c).
Proof. apply incl_filter. Qed.

Lemma is_use_spec u v : is_use u v = true -> v = u.
Proof. now destruct u, v. Qed.

Section Sanity.
  Variable p : program.
  Let c := diagram p.
  Definition use_of := use_in (table p).
  Definition writes (ok : use -> bool) := writes_only (fun x => ok (use_of (address x))).
  Definition seen (a : positive) := shared (use_of a).

  Lemma spared ok outside s m a :
    writes ok s = true -> ok (use_of a) = false -> load (execute outside s m) a = load m a.
  Proof. apply (unwritten (fun a => ok (use_of a))). Qed.

  (** [well_formed], as propositions. *)
  Record fine : Prop := {
    fine_steps : forall x, In x (steps c) -> use_of (address (flag x)) = StepFlag /\
      load (variables (at_startup p)) (address (flag x)) = Z.b2z (step_in (initial_steps c) x);
    fine_actions : forall a, In a (actions c) -> use_of (address (is_running a)) = PendingFlag /\
      load (variables (at_startup p)) (address (is_running a)) = 0 /\
      reads_within seen (code_of a) = true /\ writes (is_use Data) (code_of a) = true;
    fine_transitions : forall t, In t (transitions c) -> incl (sources t ++ targets t) (steps c) /\
      expr_within seen (guard t) = true /\ writes (is_use Data) (prepare t) = true /\
      reads_within seen (note_firing t) = true /\ writes shared (note_firing t) = true;
    fine_numbers : forall k m, In (k, m) (menu p) ->
      0 < k /\ Z.land (wrap UINT k) (mask p) = k /\ wrap UINT (k + 2) = k + 2;
    fine_initial : incl (initial_steps c) (steps c);
    fine_distinct : distinct (actions c) = true;
    use_of_dt : use_of (address dt) = Time;
    use_of_taken : use_of (address (taken p)) = Taken;
    use_of_choice : use_of (address (choice p)) = Scratch;
    nothing_taken : load (variables (at_startup p)) (address (taken p)) = 0;
    fine_marks : writes (is_use Scratch) (mark_fired p) = true;
    outside_reads : reads_within (fun a => seen a || Pos.eqb a (address dt)) (after_dt p) = true;
    outside_writes : writes (is_use Data) (after_dt p) = true
  }.

  Lemma well_formed_fine : well_formed p = true -> fine.
  Proof.
    unfold well_formed, conditions. cbn [forallb]. rewrite !andb_true_iff, !forallb_forall.
    intros (Hsteps & Hactions & Htransitions & Hnumbers & Hinitial & ? & ?%is_use_spec & ?%is_use_spec &
            ?%is_use_spec & ?%Z.eqb_eq & ? & ? & ? & _).
    split; try assumption.
    - now intros x [?%is_use_spec ?%Z.eqb_eq]%Hsteps%andb_prop.
    - now intros a [[[?%is_use_spec ?%Z.eqb_eq]%andb_prop ?]%andb_prop ?]%Hactions%andb_prop.
    - intros t [[[[Hin ?]%andb_prop ?]%andb_prop ?]%andb_prop ?]%Htransitions%andb_prop. split; [|easy].
      intros x Hx. apply step_in_spec. rewrite forallb_forall in Hin. auto.
    - now intros k m [[?%Z.ltb_lt ?%Z.eqb_eq]%andb_prop ?%Z.eqb_eq]%(in_map fst)%Hnumbers%andb_prop.
    - now intros x ?%Hinitial%step_in_spec.
  Qed.

  (** Only declared steps are active, only their actions are pending, and the flags say which are active. *)
  Record sane (s : configuration) : Prop := {
    steps_declared : incl (active_steps s) (steps c);
    actions_owned : incl (pending_actions s) (actions_of c (active_steps s));
    flags_follow : forall x, In x (steps c) ->
      load (variables s) (address (flag x)) = Z.b2z (step_in (active_steps s) x)
  }.

  Lemma actions_declared s : sane s -> incl (pending_actions s) (actions c).
  Proof. intros Hs a Ha. eapply actions_of_declared, actions_owned; eassumption. Qed.

  Lemma flag_after_firing outside t m x :
    load (execute outside (note_firing t) m) (address (flag x)) =
    if step_in (targets t) x then 1
    else if step_in (sources t) x then 0
    else load (execute outside (prepare t) m) (address (flag x)).
  Proof.
    cbn [note_firing sequence fold_right execute]. unfold step_in.
    erewrite load_each, load_each; [reflexivity|..]; intros y m' _; cbn [sequence fold_right execute];
      unfold flag, step_time; rewrite !load_stored, !same_cell, ?andb_false_r, andb_true_r by lia; reflexivity.
  Qed.

  Hypothesis Hfine : fine.

  Lemma sane_at_startup : sane (at_startup p).
  Proof. split; [apply Hfine|easy|]. intros x Hx. now apply Hfine. Qed.

  Lemma chart_move_sane outside m s s' : sane s -> chart_move c outside m s s' -> sane s'.
  Proof.
    intros Hs Hmove. pose proof (actions_declared s Hs) as Hdeclared. destruct Hs as [Hsteps Howned Hflags].
    destruct Hmove as [f S A a Ha|f S A t Ht _ _ Hidle|f S A x Hx _]; cbn [variables active_steps pending_actions] in *.
    - split; cbn [variables active_steps pending_actions]; [assumption|now intros b [?%Howned _]%filter_In|].
      intros x Hx. rewrite (spared (is_use Data)); [auto|apply Hfine; auto|].
      now destruct (fine_steps Hfine x Hx) as [-> _].
    - destruct (fine_transitions Hfine t Ht) as ([_ Htargets]%incl_app_inv & _ & Hprepare & _).
      split; cbn [variables active_steps pending_actions].
      + apply incl_app; [now intros x [?%Hsteps _]%filter_In|assumption].
      + intros a [(x & ? & ?)%actions_of_spec|Ha]%in_app_or; apply actions_of_spec; [eauto using in_or_app|].
        destruct (proj1 (actions_of_spec _ _ _) (Howned a Ha)) as (x & Hx & Hax). exists x. split; [|assumption].
        apply in_or_app. left. apply filter_In. split; [assumption|]. apply negb_true_iff, not_true_iff_false.
        intros Hsource%step_in_spec. apply (eq_true_false_abs (action_in A a)).
        * apply action_in_spec. eauto.
        * apply Hidle, actions_of_spec. eauto.
      + intros x Hx. rewrite flag_after_firing, (spared (is_use Data)), Hflags;
          [|assumption..|now destruct (fine_steps Hfine x Hx) as [-> _]].
        replace (step_in (_ ++ _) x) with (step_in S x && negb (step_in (sources t) x) || step_in (targets t) x).
        * now destruct (step_in S x), (step_in (sources t) x), (step_in (targets t) x).
        * apply eq_true_iff_eq. now rewrite orb_true_iff, andb_true_iff, !step_in_spec, in_app_iff, filter_In.
    - split; try assumption. apply incl_app; [|assumption]. intros a Ha. apply actions_of_spec. eauto.
  Qed.

  Lemma outside_spares outside m a :
    use_of a <> Data -> use_of a <> Time -> load (execute outside (scan_code (setting p)) m) a = load m a.
  Proof.
    intros Hdata Htime. change (scan_code (setting p)) with
      (Seq (dt ::= between (shortest_scan (setting p)) (longest_scan (setting p)) dt) (after_dt p)).
    cbn [execute]. rewrite (spared (is_use Data)), load_stored; [|apply Hfine|now destruct (use_of a)].
    destruct (Pos.eqb_spec a (address dt)) as [->|]; [|reflexivity]. destruct Htime. apply Hfine.
  Qed.

  Lemma moves_sane outside s s' time : sane s -> moves p outside s s' time -> sane s'.
  Proof.
    intros Hs [m s'' Hmove _|f' -> _]; [eauto using chart_move_sane|]. split; try apply Hs.
    intros x Hx. cbn [variables active_steps]. destruct (fine_steps Hfine x Hx) as [Huse _].
    rewrite outside_spares by now rewrite Huse. now apply Hs.
  Qed.

  Theorem reachable_sane s : reachable p s -> sane (current s).
  Proof. induction 1; [apply sane_at_startup|eauto using moves_sane]. Qed.
End Sanity.
