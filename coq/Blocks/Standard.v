(** * The standard function blocks

    A call assigns the input pins and then runs [call]. An input that is left out keeps its value, and
    outputs change only in a call. *)

From Sfcert Require Export Spec.Program.

Inductive block_kind := R_TRIG | F_TRIG | SR | RS | TON | TOF | TP | CTU | CTD | CTUD.

(** [number_type] is the type of a timer's PT and ET, or of a counter's PV and CV. *)
Record block := Block { block_number : positive; kind : block_kind; number_type : type }.

Module Pin.
  Definition boolean (slot : Z) (b : block) : var := cell (block_number b) slot BOOL.
  Definition number (slot : Z) (b : block) : var := cell (block_number b) slot (number_type b).

  Definition CLK := boolean 0.   Definition IN := boolean 1.    Definition S := boolean 2.
  Definition S1 := boolean 3.    Definition R := boolean 4.     Definition R1 := boolean 5.
  Definition CU := boolean 6.    Definition CD := boolean 7.    Definition LD := boolean 8.
  Definition PT := number 9.     Definition PV := number 10.

  Definition Q := boolean 11.    Definition Q1 := boolean 12.   Definition QU := boolean 13.
  Definition QD := boolean 14.   Definition ET := number 15.    Definition CV := number 16.
End Pin.

Import Pin.

Section Behaviour.
  Variables (p : profile) (b : block).

  (** Under [codesys], the caller gives this an unknown value, to pick one of two readings of the manuals. *)
  Definition other_reading : var := boolean 21 b.

  (** ** Edges *)

  Definition previous : var := boolean 17 b.
  Definition previous_down : var := boolean 18 b.

  Definition rises (signal seen : var) : expr := signal && !seen.

  (** A first call with FALSE counts as a fall, except in CODESYS. *)
  Definition detect_fall : list stmt :=
    match p with
    | codesys => [Q b ::= !CLK b && previous; previous ::= CLK b]
    | _ => [Q b ::= !CLK b && !previous; previous ::= !CLK b]
    end.

  (** ** Timers

      [age] is the time since the start, which passes whether or not the timer is called. The call that
      starts a timer does not test for expiry, even when PT is 0; in CODESYS it may. *)

  Definition timing : var := boolean 19 b.
  Definition age : var := cell (block_number b) 20 CLOCK.

  Definition tick_timer : stmt := When timing (advance age dt).

  Definition start_timing : stmt := sequence [
    timing ::= match p with codesys => (PT b >? 0) || !other_reading | _ => 1 end; age ::= 0 ].
  Definition stop_timing : stmt := sequence [timing ::= 0; ET b ::= 0].
  Definition go_on_timing : stmt :=
    If (age >=? PT b) (sequence [timing ::= 0; ET b ::= PT b]) (ET b ::= age).

  (** Runs while [signal] is on, from the call in which it [began]. *)
  Definition time_while (signal began : expr) : stmt :=
    If signal (If began start_timing (When timing go_on_timing)) stop_timing.

  (** ** Counters

      The standard's count to the ends of their type; matiec's stop at PV and at 0. Those of CODESYS
      are unsigned, and may stop at PV. *)

  Definition has_room : expr :=
    let below_highest := (CV b <? Const (highest (number_type b)))%core in
    match p with
    | openplc => CV b <? PV b
    | codesys => below_highest && ((CV b <? PV b) || !other_reading)
    | _ => below_highest
    end.
  Definition bottom : expr := match p with openplc => 0 | _ => Const (lowest (number_type b)) end.

  Definition up : expr := rises (CU b) previous.
  Definition down : expr := rises (CD b) previous_down.
  Definition count_up (edge : expr) : stmt := When (edge && has_room) (CV b ::= CV b + 1).
  Definition count_down (edge : expr) : stmt := When (edge && (CV b >? bottom)) (CV b ::= CV b - 1).

  Definition call : stmt := sequence
    match kind b with
    | R_TRIG => [Q b ::= rises (CLK b) previous; previous ::= CLK b]
    | F_TRIG => detect_fall
    | SR => [Q1 b ::= S1 b || (!R b && Q1 b)]
    | RS => [Q1 b ::= !R1 b && (S b || Q1 b)]
    | TON => [time_while (IN b) (!previous); Q b ::= IN b && !timing; previous ::= IN b]
    | TOF => [time_while (!IN b) previous; Q b ::= IN b || timing; previous ::= IN b]
    | TP =>
        [If timing go_on_timing (When (rises (IN b) previous) start_timing);
         When (!timing && !IN b) (ET b ::= 0);
         Q b ::= timing; previous ::= IN b]
    | CTU => [If (R b) (CV b ::= 0) (count_up up); Q b ::= CV b >=? PV b; previous ::= CU b]
    | CTD => [If (LD b) (CV b ::= PV b) (count_down down); Q b ::= CV b <=? 0; previous_down ::= CD b]
    | CTUD =>
        [If (R b) (CV b ::= 0)
            (If (LD b) (CV b ::= PV b) (sequence [count_up (up && !down); count_down (down && !up)]));
         QU b ::= CV b >=? PV b; QD b ::= CV b <=? 0;
         previous ::= CU b; previous_down ::= CD b]
    end.
End Behaviour.
