(** * The checker

    It takes a program, goals and a witness from the search, builds the circuit of a scan itself, and
    confirms that the witness's invariant holds at first, is kept by every scan, and implies the goals. *)

From Coq Require Import ZArith Bool List.
From Sfcert Require Export Checker.Invariant Checker.Hints Checker.Circuit.
From Sfcert Require Import Checker.Packing.
Local Open Scope uint63_scope.

Record witness := {
  node_count : int;
  tracked : list var;          (** the cone of influence of the goals *)
  chosen : list var;           (** what the outside chooses within it *)
  strengthening : invariant;
  refutation : list lemma
}.

Definition registers_of (goals : list goal) (w : witness) : list register := map Cell (tracked w) ++ map Timer goals.

Definition initial_word (m : memory) (r : register) : register * word :=
  (r, constant match r with Cell x => load m (address x) | Timer _ => 0%Z end).

Definition word_fits (rw : register * word) : M lit :=
  compare_words IsEqual (cut_to (register_shape (fst rw)) (snd rw)) (snd rw).

(** On constants no gate is made, and the result is a constant. *)
Definition holds_at_first (p : program) (registers : list register) (inv : invariant) : M lit :=
  let words := map (initial_word (now (initial p))) registers in
  let* in_range := traverse word_fits words in
  let* known := invariant_lit inv (state_bits words) in
  all_gate (known :: in_range).

(** True for a scan that would be a counterexample to the induction. *)
Definition violation (p : program) (assumed : formula) (registers : list register) (w : witness) : M lit :=
  let* c := scan_circuit (scan_code p) assumed registers (chosen w) in
  let* step := induction_circuit (strengthening w) (bits_before c) (bits_after c) in
  let* supposed := all_gate (allowed c :: premises step) in
  let* shown := all_gate (all_well c ++ conclusions step) in
  and_gate supposed (neg shown).

Definition check (p : program) (assumed : formula) (goals : list goal) (w : witness) : bool :=
  let registers := registers_of goals w in
  let (at_first, start) := holds_at_first p registers (strengthening w) (empty_builder 1) in
  let (violated, built) := violation p assumed registers w (empty_builder (node_count w)) in
  if sound start && (at_first =? true_lit) && sound built then refutes (nodes built) violated (refutation w) else false.

(** ** Witnesses as coqgen/proof/witness.c writes them *)

Definition var_of (n : int) : var :=
  Build_var (to_positive (n >> 4))
            (nth (Z.to_nat (to_integer (n land 15))) [BOOL; SINT; INT; DINT; LINT; USINT; UINT; UDINT] ULINT).

Definition wire_of (n : int) : wire := Build_wire (to_positive ((n >> 1) + 1)) (n land 1 =? 1).

Fixpoint gates_of (r : row) : list (wire * wire) :=
  match r with a :: b :: rest => (wire_of a, wire_of b) :: gates_of rest | _ => [] end.

(** Three rows for each member, and an empty row after each set. *)
Fixpoint token_sets_of (rs : list row) (members : list member) : list (list member) :=
  match rs with
  | [] :: rest => rev_append members [] :: token_sets_of rest []
  | [n] :: arriving :: departing :: rest => token_sets_of rest (Build_member (wire_of n) arriving departing :: members)
  | _ => []
  end.

Fixpoint lemmas_of (rs : list row) : list lemma :=
  match rs with c :: path :: rest => Build_lemma c path :: lemmas_of rest | _ => [] end.

Definition unpack_witness (size : int) (cone claims proof : packed) : witness :=
  let cone := unpack cone in
  let claims := unpack claims in
  {| node_count := size;
     tracked := map var_of (nth 0 cone []);
     chosen := map var_of (nth 1 cone []);
     strengthening := {| gates := gates_of (nth 0 claims []); facts := map wire_of (nth 1 claims []);
                         token_sets := token_sets_of (skipn 2 claims) [] |};
     refutation := lemmas_of (unpack proof) |}.
