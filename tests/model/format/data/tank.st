(* Textual SFC as people write it. *)
TYPE
  Phase : (Idle, Busy := 4); (* of a batch *)
  Recipe : STRUCT
    low, high : INT (0..100) := 5; // per cent
    times : ARRAY [1..2, 0..1] OF TIME := [T#1s, 3(T#2s)];
  END_STRUCT
END_TYPE

FUNCTION Twice : INT VAR_INPUT n : INT; END_VAR
  LD n
  ADD n
  ST Twice
END_FUNCTION

program Tank
  var_input start : BOOL R_EDGE; full AT %IX0.1 : BOOL; end_var
  VAR RETAIN
    step, action : INT := 1; // ordinary variables
    name : STRING[8] := 'END_VAR;';
    recipe : Recipe := (low := 2);
    valve, lamp : BOOL;
  END_VAR
  TRANSITION go (PRIORITY := 2) FROM Wait TO (Fill, Stir) := start & NOT full; END_TRANSITION
  (* nothing happens here *)
  initial_step Wait: end_step
  STEP Fill: valve(); Count(l, T#2s, lamp); END_STEP
  STEP Stir: Blink(N); END_STEP
  ACTION Count
    IF step < 9 THEN (* saturates *)
      step := Twice(step);
    END_IF;
    action := step;
  END_ACTION
  ACTION Blink:
    INITIAL_STEP Dark: END_STEP
    TRANSITION FROM Dark TO Dark := TRUE; END_TRANSITION
  END_ACTION
  TRANSITION FROM (Fill, Stir) TO wait :
    LD full
  END_TRANSITION
end_program

CONFIGURATION Plant
  VAR_GLOBAL CONSTANT top : INT := 3; END_VAR
  RESOURCE Cpu ON PLC
    TASK Cyclic (INTERVAL := T#10ms, PRIORITY := 1);
    PROGRAM tank1 WITH Cyclic : Tank;
  END_RESOURCE
END_CONFIGURATION
(* the end *)
