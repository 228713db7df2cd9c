(** * Induction over the reachable states, in the shape that the tactics work on

    Each case says which code leads from [s] to [s'], and what had to hold for it to run. *)

From Coq Require Import ZArith Bool List Lia.
From Sfcert Require Export Tactics.Evaluate Spec.Laws.
From Sfcert Require Import Link.Sane.

(** Facts.v lists a program's cells under their names, so that goals can show them so. *)
Class Cells := cells : list var.

(** Says which case a goal belongs to. *)
Inductive situation := FirstScan | LaterScan | StartUp | OutsideMoves.
Definition Case {A} (_ : A) : Prop := True.

Definition becomes (o : memory) (code : stmt) (s s' : state) : Prop :=
  now s' = execute o code (now s) /\ before s' = now s.
Definition demands (o : memory) (s : state) (e : expr) : Prop := evaluate o (now s) e <> 0.

(** ** Values stay in their types *)

Definition typed (xs : list var) (s : state) : Prop := forall x, In x xs -> in_type (now s) x /\ in_type (before s) x.
Definition keep_types (xs : list var) (codes : list stmt) : bool :=
  forallb (fun code => forallb (fun x => keeps_type x code) xs) codes.

Lemma types_kept xs codes code o s s' :
  keep_types xs codes = true -> In code codes -> becomes o code s s' -> typed xs s -> typed xs s'.
Proof.
  intros Hkeep Hcode [Hnow Hbefore] Hs x Hx. rewrite Hnow, Hbefore. split; [apply type_kept|]; try now apply Hs.
  unfold keep_types in Hkeep. rewrite forallb_forall in Hkeep.
  specialize (Hkeep code Hcode). rewrite forallb_forall in Hkeep. auto.
Qed.

Lemma typed_initially xs p codes : keep_types xs (startup p :: codes) = true -> typed xs (initial p).
Proof.
  intros [Hkeep _]%andb_prop x Hx. rewrite forallb_forall in Hkeep. split; apply type_kept; auto using blank_in_type.
Qed.

Lemma typed_cell xs s x : typed xs s -> existsb (fun y => if same_var x y then true else false) xs = true ->
  in_type (now s) x /\ in_type (before s) x.
Proof. intros Hs (y & Hy & Hsame)%existsb_exists. destruct (same_var x y) as [->|]; [auto|discriminate]. Qed.

(** ** Scans *)

Definition scan_codes (p : Program.program) : list stmt := [startup p; scan_code p].

Theorem scans_keep_types p xs : keep_types xs (scan_codes p) = true -> forall s, Program.reachable p s -> typed xs s.
Proof.
  intros Hkeep. induction 1 as [s (o & -> & _)|s s' _ IH (o & -> & _)];
    (eapply (types_kept _ _ (scan_code p) o); [eassumption|now right; left|split; reflexivity|]);
      eauto using typed_initially.
Qed.

(** A cell that each scan leaves on, whatever it finds. *)
Lemma always_on p x : constant_of (result [] (scan_code p) (Read x)) = Some 1 ->
  forall s, Program.reachable p s -> is_on s x.
Proof.
  intros Hone s Hs. assert (exists o earlier, s = scan p o earlier) as (o & earlier & ->).
  { destruct Hs as [s (o & ? & _)|earlier s _ (o & ? & _)]; eauto. }
  pose proof (result_spec [] o earlier (Forall_nil _) (scan_code p) x (scan p o earlier) _ eq_refl eq_refl) as Hvalue.
  rewrite (constant_spec o earlier _ _ Hone) in Hvalue. change (value (scan p o earlier) x = 1) in Hvalue.
  unfold is_on. now rewrite Hvalue.
Qed.

Lemma lawful_scans law p s : scans_under law p s -> Program.reachable p s.
Proof. induction 1; eauto using first_scan, later_scan. Qed.

Lemma lawless_scans p (P : state -> Prop) :
  (forall s, scans_under (fun _ => True) p s -> P s) -> forall s, Program.reachable p s -> P s.
Proof. intros H s Hs. apply H. clear H. induction Hs; eauto using first_lawful_scan, later_lawful_scan. Qed.

Theorem scan_induction xs law p (P : state -> Prop) : keep_types xs (scan_codes p) = true ->
  (forall o s s', Case FirstScan -> typed xs s -> knows o s (values_in (now (initial p)) xs) ->
     becomes o (scan_code p) s s' -> assumptions p s' /\ law s' -> P s') ->
  (forall s, Program.reachable p s -> scans_under law p s -> typed xs s -> P s ->
   forall o s', Case LaterScan -> knows o s [] ->
     becomes o (scan_code p) s s' -> assumptions p s' /\ law s' -> P s') ->
  forall s, scans_under law p s -> P s.
Proof.
  intros Hkeep Hfirst Hlater. induction 1 as [s (o & -> & ?)|s s' Hs IH (o & -> & ?)].
  - apply (Hfirst o (initial p)); try easy; [eapply typed_initially, Hkeep|apply knows_values].
  - apply (Hlater s) with o; try easy; eauto using lawful_scans, scans_keep_types. constructor.
Qed.

(** ** Moves *)

Definition move_codes (p : program) : list stmt :=
  scan_codes (setting p) ++ Skip :: map code_of (actions (diagram p)) ++ map note_firing (transitions (diagram p)).

Lemma lawful_moves law p s : moves_under law p s -> reachable p s.
Proof. induction 1; eauto using initially, after_move. Qed.

Lemma lawless_moves p (P : moment -> Prop) :
  (forall s, moves_under (fun _ => True) p s -> P s) -> forall s, reachable p s -> P s.
Proof. intros H s Hs. apply H. clear H. induction Hs; eauto using lawful_startup, lawful_move. Qed.

(** What is pending in [s'] was [raised], or was pending in [s] and is not [done]. None of [idle] was. *)
Definition hands_over (idle done raised : list action) (s s' : moment) : Prop :=
  (forall a, action_in idle a = true -> ~ pending s a) /\
  forall a, action_in (pending_actions (current s')) a =
            action_in raised a || negb (action_in done a) && action_in (pending_actions (current s)) a.

Definition owners (c : sfc) (a : action) : list step := filter (fun x => action_in (actions_of c [x]) a) (steps c).

(** Unlike [all] and [any], these stop at the first test that settles them. *)
Definition every (tests : list expr) : expr := fold_right (fun e rest => Choose e rest 0) (Const 1) tests.
Definition some (tests : list expr) : expr := fold_right (fun e rest => Choose e 1 rest) (Const 0) tests.
Definition flags (xs : list step) : list expr := map (fun x => Read (flag x)) xs.

Lemma every_holds o s tests : (forall e, In e tests -> demands o s e) -> demands o s (every tests).
Proof.
  unfold demands. induction tests as [|e l IH]; intros H; [easy|]. cbn.
  rewrite (proj2 (Z.eqb_neq _ _)); auto using in_eq, in_cons.
Qed.

Lemma some_holds o s tests e : In e tests -> demands o s e -> demands o s (some tests).
Proof.
  unfold demands. induction tests as [|e' l IH]; [easy|]. intros Hin He. cbn.
  destruct (Z.eqb_spec (evaluate o (now s) e') 0); [|easy]. destruct Hin as [->|]; auto.
Qed.

Section Moves.
  Variables (xs : list var) (law : state -> Prop) (p : program).
  Hypothesis Hwell : well_formed p = true.
  Let c := diagram p.
  Let Hfine := well_formed_fine p Hwell.

  Theorem moves_declare_steps s : reachable p s -> forall x, In x (active_steps (current s)) -> In x (steps c).
  Proof. intros Hs. apply (reachable_sane p Hfine s Hs). Qed.

  Theorem moves_declare_actions s : reachable p s -> forall a, In a (pending_actions (current s)) -> In a (actions c).
  Proof. intros Hs. apply actions_declared, (reachable_sane p Hfine s Hs). Qed.

  Theorem active_is_listed s :
    reachable p s -> forall x, In x (steps c) -> active s x <-> In x (active_steps (current s)).
  Proof.
    intros Hs x Hx. unfold active, is_on, value. cbn [observed now].
    rewrite (flags_follow p _ (reachable_sane p Hfine s Hs) x Hx), <- step_in_spec. now destruct (step_in _ _).
  Qed.

  Lemma listed_is_active s x : reachable p s -> In x (active_steps (current s)) -> active s x.
  Proof. intros Hs Hx. apply active_is_listed; eauto using moves_declare_steps. Qed.

  Hypothesis Hkeep : keep_types xs (move_codes p) = true.

  Theorem moves_keep_types s : reachable p s -> typed xs s.
  Proof.
    induction 1 as [|s o c' time Hs IH Hmove]; [exact (typed_initially _ (setting p) _ Hkeep)|].
    enough (exists code, In code (move_codes p) /\ variables c' = execute o code (variables (current s)))
      as (code & ? & ?) by now apply (types_kept _ _ code o s _ Hkeep).
    pose proof (moves_declare_actions s Hs) as Hdeclared. unfold move_codes.
    cbn [scan_codes app In]. setoid_rewrite in_app_iff.
    destruct s as [back this]. cbn [current] in *.
    destruct Hmove as [m c' Hchart _|f' -> _]; [destruct Hchart|];
      [exists (code_of a)|exists (note_firing t)|exists Skip|exists (scan_code (setting p))];
      (split; [|reflexivity]); auto 12 using in_map.
  Qed.

  (** That one kind of move keeps [P]: it needs [condition] and [side], and runs [code]. *)
  Definition move_case (P : moment -> Prop) (s : moment) {A} (label : A) (condition : expr) (code : stmt)
      (idle done raised : list action) (side : moment -> Prop) : Prop :=
    forall o (s' : moment), Case label -> knows o s [] -> becomes o code s s' -> side s' /\ law s' ->
      demands o s condition -> hands_over idle done raised s s' -> P s'.

  Theorem move_induction (P : moment -> Prop) :
    (forall o (s s' : moment), Case StartUp -> typed xs s -> knows o s (values_in (now (initial (setting p))) xs) ->
       becomes o Skip s s' -> hands_over (actions c) [] [] s s' -> P s') ->
    (forall s, reachable p s -> moves_under law p s -> typed xs s -> P s ->
       Forall (fun a => move_case P s (Execute a) (some (flags (owners c a))) (code_of a)
                                  [] [a] [] (fun _ => pending s a))
              (actions c) /\
       Forall (fun t => move_case P s (Fire t) (every (flags (sources t) ++ [guard t])) (note_firing t)
                                  (actions_of c (sources t)) [] (actions_of c (targets t)) (fun _ => True))
              (transitions c) /\
       Forall (fun x => move_case P s (Reactivate x)
                                  (every (Read (flag x) :: map (fun t => !guard t)%core (exits p x))) Skip
                                  [] [] (actions_of c [x]) (fun _ => True))
              (steps c) /\
       move_case P s OutsideMoves 1 (scan_code (setting p)) [] [] [] (assumptions (setting p))) ->
    forall s, moves_under law p s -> P s.
  Proof.
    intros Hfirst Hlater. induction 1 as [|s o c' time Hlawful IH Hmove Hlaw].
    { apply (Hfirst Blank (Moment (at_startup p) (at_startup p))); try easy; [apply moves_keep_types, initially|].
      apply (knows_values Blank (initial (setting p))). }
    pose proof (lawful_moves _ _ _ Hlawful) as Hs. pose proof (fun x => listed_is_active s x Hs) as Hactive.
    destruct (Hlater s Hs Hlawful (moves_keep_types s Hs) IH) as (Hexecute & Hfire & Hreactivate & Houtside).
    rewrite Forall_forall in Hexecute, Hfire, Hreactivate. pose proof (reachable_sane p Hfine s Hs) as Hsane.
    pose proof (actions_declared p _ Hsane) as Hdeclared.
    destruct Hsane as [Hsteps Howned _], s as [back this]. cbn [current] in *.
    destruct Hmove as [m c' Hchart _|f' -> Hassumed];
      [destruct Hchart as [f S A a Ha|f S A t Ht Hsources Hguard Hidle|f S A x Hx Hexits]|];
      [apply (Hexecute a (Hdeclared a Ha) o)|apply (Hfire t Ht o)
      |apply (Hreactivate x (Hsteps x Hx) o)|apply (Houtside o)];
      try easy; try apply Forall_nil.
    - split; [apply action_in_spec; eauto|assumption].
    - destruct (proj1 (actions_of_spec _ _ _) (Howned a Ha)) as (x & Hx & Hax).
      apply (some_holds _ _ _ (flag x)); [|now apply Hactive].
      apply (in_map (fun x => Read (flag x))), filter_In. split; [auto|]. apply action_in_spec. eauto.
    - split; [easy|]. intros b. apply action_in_rest.
    - apply every_holds. intros e [(x & <- & ?%Hsources%Hactive)%in_map_iff|[<-|[]]]%in_app_or; assumption.
    - split; [|intros b; apply action_in_app]. intros a (b & Hb%Hidle & Hsame)%action_in_spec.
      unfold pending, action_in in *. cbn [current pending_actions]. rewrite Hsame. congruence.
    - apply every_holds. intros e [<-|(t & <- & [? ?%step_in_spec]%filter_In)%in_map_iff]; [now apply Hactive|].
      unfold demands. cbn. now rewrite Hexits.
    - split; [easy|]. intros b. apply action_in_app.
  Qed.
End Moves.
