PROGRAM main
  VAR_EXTERNAL speed : INT; END_VAR
  VAR plain AT %QW0 : INT; same AT %QW1 : INT := 6; END_VAR
  VAR seen, agreed : INT; END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    seen := speed; speed := seen; agreed := same; same := agreed;
  END_ACTION
END_PROGRAM

CONFIGURATION conf
  VAR_GLOBAL speed AT %QW0 : INT := 5; level AT %QW1 : INT := 6; END_VAR
  RESOURCE res ON PLC
    TASK cyclic(INTERVAL := T#100ms, PRIORITY := 0);
    PROGRAM inst0 WITH cyclic : main;
  END_RESOURCE
END_CONFIGURATION
