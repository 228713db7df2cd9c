(* Has the names that the manual's properties use. *)
PROGRAM tank
  VAR_INPUT start, estop, high, low, overpressure : BOOL; END_VAR
  VAR_OUTPUT fill, drain, vent : BOOL; END_VAR
  VAR level : INT; END_VAR

  INITIAL_STEP Idle: END_STEP
  TRANSITION FROM Idle TO Fill := start; END_TRANSITION
  STEP Fill: rise(N); END_STEP
  TRANSITION FROM Fill TO Run := level >= 100 OR high; END_TRANSITION
  STEP Run: fall(N); END_STEP
  TRANSITION FROM Run TO Halt := estop; END_TRANSITION
  TRANSITION FROM Run TO Done := level <= 0 AND NOT estop; END_TRANSITION
  STEP Halt: END_STEP
  STEP Done: END_STEP

  ACTION rise: level := MIN(level + 10, 100); END_ACTION
  ACTION fall: level := MAX(level - 10, 0); END_ACTION
END_PROGRAM
