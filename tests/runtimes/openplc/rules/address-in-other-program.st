(* The other program never uses the address, but its declaration sets it. *)
PROGRAM main
  VAR speed AT %QW0 : INT; END_VAR
  VAR seen : INT; END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work: seen := speed; speed := 0; END_ACTION
END_PROGRAM
PROGRAM other
  VAR speed2 AT %QW0 : INT := 5; END_VAR
  VAR x : INT; END_VAR
  x := 1;
END_PROGRAM
CONFIGURATION conf
  RESOURCE res ON PLC
    TASK cyclic(INTERVAL := T#100ms, PRIORITY := 0);
    PROGRAM inst0 WITH cyclic : main;
    PROGRAM inst1 WITH cyclic : other;
  END_RESOURCE
END_CONFIGURATION
