(** * Replaying a SAT solver's proof

    Each lemma is a clause. We suppose it false and follow its hints: each names a clause in which all
    literals but one are false, so that one is true, until a clause is false throughout. *)

From Coq Require Import Bool List.
From Sfcert Require Export Checker.Gates.
Local Open Scope uint63_scope.
Local Open Scope array_scope.

Definition clause := list lit.
Record lemma := { claim : clause; hints : list int }.

(** By node: the literal of that node which is known to be true, or else just [true_lit]. *)
Definition knowledge := array lit.
Definition learn (known : knowledge) (l : lit) : knowledge := known.[l >> 1 <- l].
Definition is_refuted (known : knowledge) (l : lit) : bool := known.[l >> 1] =? neg l.

(** Hint 4n + 3 is lemma n; 4n, 4n + 1 and 4n + 2 are the three clauses of gate n. *)
Definition clause_of (table : array node) (lemmas : array clause) (hint : int) : clause :=
  let which := hint land 3 in
  if which =? 3 then lemmas.[hint >> 2] else
  let l := (hint >> 2) << 1 in
  match definition_of table l with
  | Gate a b => if which =? 0 then [neg l; a] else if which =? 1 then [neg l; b] else [l; neg a; neg b]
  | _ => [true_lit]
  end.

Fixpoint still_open (known : knowledge) (c : clause) : clause :=
  match c with
  | [] => []
  | l :: rest => if is_refuted known l then still_open known rest else l :: still_open known rest
  end.

Fixpoint reaches_conflict (table : array node) (lemmas : array clause) (known : knowledge) (path : list int) : bool :=
  match path with
  | [] => false
  | hint :: rest =>
      match still_open known (clause_of table lemmas hint) with
      | [] => true
      | [l] => reaches_conflict table lemmas (learn known l) rest
      | _ => false
      end
  end.

Definition suppose_false (known : knowledge) (c : clause) : knowledge := fold_left (fun k l => learn k (neg l)) c known.

(** Arrays are persistent, so going back to [known] undoes what a lemma supposed. *)
Fixpoint replay (table : array node) (lemmas : array clause) (n : int) (known : knowledge)
                (proof : list lemma) : bool :=
  match proof with
  | [] => false
  | this :: rest =>
      if reaches_conflict table lemmas (suppose_false known (claim this)) (hints this) then
        match claim this with
        | [] => true
        | [l] => replay table lemmas.[n <- claim this] (n + 1) (learn known l) rest
        | _ => replay table lemmas.[n <- claim this] (n + 1) known rest
        end
      else false
  end.

(** Shows that no inputs make [l] true. Lemma 0 is that they do. *)
Definition refutes (table : array node) (l : lit) (proof : list lemma) : bool :=
  let size := fold_left (fun n _ => n + 1) proof 1 in
  replay table (make size [true_lit]).[0 <- [l]] 1 (learn (make (PArray.length table) true_lit) l) proof.
