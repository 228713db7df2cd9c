(** * Properties as data

    The checker needs to look inside a property. [holds] computes to the plain statement in Properties.v, so
    Coq itself confirms that the two agree. *)

From Coq Require Import ZArith Bool.
From Sfcert Require Export Spec.Program.

Inductive term :=
  | Number (z : Z)
  | Current (x : var)
  | Previous (x : var)
  | Minus (a : term)
  | Operation (op : binary) (a b : term).

Inductive relation := IsEqual | IsUnequal | IsLess | IsAtMost | IsGreater | IsAtLeast.

Inductive formula :=
  | Truth
  | Falsity
  | IsOn (a : term)
  | Compare (r : relation) (a b : term)
  | Negation (f : formula)
  | Both (f g : formula)
  | Either (f g : formula)
  | Implies (f g : formula)
  | Equivalent (f g : formula).

Fixpoint term_value (s : state) (t : term) : Z :=
  match t with
  | Number z => z
  | Current x => value s x
  | Previous x => value (old s) x
  | Minus a => - term_value s a
  | Operation op a b => apply_binary op (term_value s a) (term_value s b)
  end.

Definition related (r : relation) (a b : Z) : Prop :=
  match r with
  | IsEqual => a = b | IsUnequal => a <> b
  | IsLess => a < b | IsAtMost => a <= b | IsGreater => a > b | IsAtLeast => a >= b
  end.

Fixpoint holds (f : formula) (s : state) : Prop :=
  match f with
  | Truth => True
  | Falsity => False
  | IsOn a => term_value s a <> 0
  | Compare r a b => related r (term_value s a) (term_value s b)
  | Negation f => ~ holds f s
  | Both f g => holds f s /\ holds g s
  | Either f g => holds f s \/ holds g s
  | Implies f g => holds f s -> holds g s
  | Equivalent f g => holds f s <-> holds g s
  end.

Definition relatedb (r : relation) (a b : Z) : bool :=
  match r with
  | IsEqual => a =? b | IsUnequal => negb (a =? b)
  | IsLess => a <? b | IsAtMost => a <=? b | IsGreater => b <? a | IsAtLeast => b <=? a
  end.

Fixpoint decide (f : formula) (s : state) : bool :=
  match f with
  | Truth => true
  | Falsity => false
  | IsOn a => negb (term_value s a =? 0)
  | Compare r a b => relatedb r (term_value s a) (term_value s b)
  | Negation f => negb (decide f s)
  | Both f g => decide f s && decide g s
  | Either f g => decide f s || decide g s
  | Implies f g => negb (decide f s) || decide g s
  | Equivalent f g => negb (xorb (decide f s) (decide g s))
  end.

Inductive goal := Always (f : formula) | Responds (cause effect : formula) (deadline : Z).

Definition achieved (p : program) (g : goal) : Prop :=
  match g with
  | Always f => forall s, reachable p s -> holds f s
  | Responds cause effect deadline => responds p (holds cause) (holds effect) deadline
  end.

(** ** Timers

    A response is checked with a timer: 0 when nothing is awaited, else 1 + the longest wait so far. *)

Definition next_timer (g : goal) (s : state) (timer : Z) : Z :=
  match g with
  | Always _ => 0
  | Responds cause effect _ =>
      if decide effect s then 0
      else if timer =? 0 then Z.b2z (decide cause s) else timer + Z.max (value s dt) 0
  end.

Definition met (g : goal) (s : state) (timer : Z) : bool :=
  match g with
  | Always f => decide f s
  | Responds _ _ deadline => timer <=? deadline + 1
  end.

(** All that the checker carries from one scan to the next. *)
Inductive register := Cell (x : var) | Timer (g : goal).

(** Where an input of the circuit comes from. *)
Inductive source := Latch (r : register) | Port (x : var).
