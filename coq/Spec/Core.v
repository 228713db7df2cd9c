(** * The core language

    Guards, actions, standard blocks and the charts themselves all come down to the statements defined
    here. Operations are exact, on unbounded integers; machine arithmetic is [Wrap] around them. *)

From Coq Require Export BinInt.
From Coq Require Import List.
Export ListNotations.
Open Scope list_scope.
Open Scope Z_scope.

(** ** Types

    Every value is an integer. BOOL is 0 or 1; times are milliseconds. *)

Inductive type := BOOL | SINT | INT | DINT | LINT | USINT | UINT | UDINT | ULINT.

Notation BYTE := USINT (only parsing).
Notation WORD := UINT (only parsing).
Notation DWORD := UDINT (only parsing).
Notation LWORD := ULINT (only parsing).
Notation TIME := LINT (only parsing).

(** The type of scan times, step times and running timers: up to 49.7 days. *)
Notation CLOCK := UDINT (only parsing).

Definition lowest (t : type) : Z :=
  match t with
  | SINT => -128
  | INT => -32768
  | DINT => -2147483648
  | LINT => -9223372036854775808
  | BOOL | USINT | UINT | UDINT | ULINT => 0
  end.

Definition highest (t : type) : Z :=
  match t with
  | BOOL => 1
  | SINT => 127
  | INT => 32767
  | DINT => 2147483647
  | LINT => 9223372036854775807
  | USINT => 255
  | UINT => 65535
  | UDINT => 4294967295
  | ULINT => 18446744073709551615
  end.

(** Two's complement: a number outside the type comes round from the other end. *)
Definition wrap (t : type) (z : Z) : Z :=
  if andb (lowest t <=? z) (z <=? highest t) then z
  else lowest t + (z - lowest t) mod (highest t - lowest t + 1).

(** ** Variables

    Each variable, step, transition, action, block and chart of a program has a number of its own, and with
    it 64 cells of memory. *)

Record var := { address : positive; type_of : type }.

Definition cell (owner : positive) (slot : Z) (t : type) : var :=
  {| address := Z.to_pos (64 * Zpos owner + slot); type_of := t |}.

Definition variable (number : positive) (t : type) : var := cell number 0 t.

(** The time since the previous scan. *)
Definition dt : var := {| address := 1; type_of := CLOCK |}.

(** ** Memory

    A map from addresses to values, kept as a binary tree so that Coq can replay long runs. A cell that was
    never written holds 0. *)

Inductive memory := Blank | Fork (here : Z) (even odd : memory).

Fixpoint load (m : memory) (a : positive) : Z :=
  match m with
  | Blank => 0
  | Fork here even odd => match a with xH => here | xO a => load even a | xI a => load odd a end
  end.

Fixpoint store (m : memory) (a : positive) (z : Z) {struct a} : memory :=
  match m, a with
  | Fork _ even odd, xH => Fork z even odd
  | Fork here even odd, xO a => Fork here (store even a z) odd
  | Fork here even odd, xI a => Fork here even (store odd a z)
  | Blank, xH => Fork z Blank Blank
  | Blank, xO a => Fork 0 (store Blank a z) Blank
  | Blank, xI a => Fork 0 Blank (store Blank a z)
  end.

(** ** Expressions *)

Inductive unary := Not | Negate | Complement | Abs.

Inductive binary :=
  | Add | Sub | Mul | Quot | Rem | Div | Modulo | Min | Max
  | And | Or | Xor | Shl | Shr
  | Equal | Unequal | Less | AtMost | Greater | AtLeast.

Inductive expr :=
  | Const (z : Z)
  | Read (x : var)
  | Unknown (x : var)        (** any value of the type of [x], chosen by the outside anew for each scan *)
  | Unary (op : unary) (a : expr)
  | Binary (op : binary) (a b : expr)
  | Wrap (t : type) (a : expr)
  | Choose (test yes no : expr).

Definition apply_unary (op : unary) (a : Z) : Z :=
  match op with
  | Not => Z.b2z (a =? 0)
  | Negate => - a
  | Complement => - a - 1
  | Abs => Z.abs a
  end.

(** [Quot] and [Rem] are the machine's [/] and [MOD]: they round toward zero, and give 0 for a zero divisor.
    [And], [Or] and [Xor] work bit by bit, so they serve BOOL as well. *)
Definition apply_binary (op : binary) (a b : Z) : Z :=
  match op with
  | Add => a + b
  | Sub => a - b
  | Mul => a * b
  | Quot => if b =? 0 then 0 else Z.quot a b
  | Rem => if b =? 0 then 0 else Z.rem a b
  | Div => a / b
  | Modulo => a mod b
  | Min => Z.min a b
  | Max => Z.max a b
  | And => Z.land a b
  | Or => Z.lor a b
  | Xor => Z.lxor a b
  | Shl => Z.shiftl a (b mod 64)
  | Shr => Z.shiftr a (b mod 64)
  | Equal => Z.b2z (a =? b)
  | Unequal => Z.b2z (negb (a =? b))
  | Less => Z.b2z (a <? b)
  | AtMost => Z.b2z (a <=? b)
  | Greater => Z.b2z (b <? a)
  | AtLeast => Z.b2z (b <=? a)
  end.

(** [outside] holds what the outside has chosen for this scan. *)
Fixpoint evaluate (outside m : memory) (e : expr) : Z :=
  match e with
  | Const z => z
  | Read x => load m (address x)
  | Unknown x => wrap (type_of x) (load outside (address x))
  | Unary op a => apply_unary op (evaluate outside m a)
  | Binary op a b => apply_binary op (evaluate outside m a) (evaluate outside m b)
  | Wrap t a => wrap t (evaluate outside m a)
  | Choose test yes no =>
      if evaluate outside m test =? 0 then evaluate outside m no else evaluate outside m yes
  end.

(** ** Statements *)

Inductive stmt :=
  | Skip
  | Assign (x : var) (e : expr)
  | Seq (first second : stmt)
  | If (test : expr) (yes no : stmt).

Fixpoint execute (outside : memory) (s : stmt) (m : memory) : memory :=
  match s with
  | Skip => m
  | Assign x e => store m (address x) (wrap (type_of x) (evaluate outside m e))
  | Seq first second => execute outside second (execute outside first m)
  | If test yes no => if evaluate outside m test =? 0 then execute outside no m else execute outside yes m
  end.

(** ** Shorthand *)

Definition sequence (statements : list stmt) : stmt := fold_right Seq Skip statements.
Definition each {A} (items : list A) (f : A -> stmt) : stmt := sequence (map f items).
Definition When (test : expr) (yes : stmt) : stmt := If test yes Skip.
Definition Repeat (count : positive) (s : stmt) : stmt := Pos.iter (Seq s) Skip count.

Definition all {A} (items : list A) (f : A -> expr) : expr :=
  fold_right (Binary And) (Const 1) (map f items).
Definition any {A} (items : list A) (f : A -> expr) : expr :=
  fold_right (Binary Or) (Const 0) (map f items).

Coercion Read : var >-> expr.

Declare Scope core_scope.
Delimit Scope core_scope with core.
Bind Scope core_scope with expr.

Definition constant_of (e : expr) : option Z := match e with Const z => Some z | _ => None end.
Definition to_constant (z : Z) : expr := Const z.
Number Notation expr to_constant constant_of : core_scope.

Notation "! a" := (Unary Not a) (at level 35, right associativity) : core_scope.
Notation "a + b" := (Binary Add a b) : core_scope.
Notation "a - b" := (Binary Sub a b) : core_scope.
Notation "a * b" := (Binary Mul a b) : core_scope.
Notation "a && b" := (Binary And a b) : core_scope.
Notation "a || b" := (Binary Or a b) : core_scope.
Notation "a =? b" := (Binary Equal a b) : core_scope.
Notation "a <>? b" := (Binary Unequal a b) (at level 70, no associativity) : core_scope.
Notation "a <? b" := (Binary Less a b) : core_scope.
Notation "a <=? b" := (Binary AtMost a b) : core_scope.
Notation "a >? b" := (Binary Greater a b) : core_scope.
Notation "a >=? b" := (Binary AtLeast a b) : core_scope.
Notation "x ::= e" := (Assign x e) (at level 80, no associativity).

(** Adds to a clock, which stops at its highest value. *)
Definition advance (clock : var) (time : expr) : stmt :=
  clock ::= Binary Min (clock + time) (Const (highest CLOCK)).
