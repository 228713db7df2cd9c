FUNCTION Digits : INT
  VAR_INPUT EN : BOOL := TRUE; tens : INT; units : INT := 7; END_VAR
  VAR_OUTPUT ENO : BOOL; END_VAR
  Digits := 10 * tens + units;
END_FUNCTION

PROGRAM main
  VAR
    x : INT;
  END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    x := Digits(2, 3);
  END_ACTION
END_PROGRAM

CONFIGURATION conf
  RESOURCE res ON PLC
    TASK cyclic(INTERVAL := T#100ms, PRIORITY := 0);
    PROGRAM inst0 WITH cyclic : main;
  END_RESOURCE
END_CONFIGURATION
