PROGRAM main
  VAR_INPUT low : INT; END_VAR
  VAR
    i, once, sum, after, stepped : INT;
  END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    once := 0; sum := 0; stepped := 0;
    FOR i := 2 TO 2 DO once := once + 1; END_FOR;
    FOR i := 1 TO 3 DO sum := sum + i; END_FOR;
    after := i;
    FOR i := 6 TO LIMIT(0, low, 9) BY -2 DO stepped := stepped + 1; END_FOR;
  END_ACTION
END_PROGRAM

CONFIGURATION conf
  RESOURCE res ON PLC
    TASK cyclic(INTERVAL := T#100ms, PRIORITY := 0);
    PROGRAM inst0 WITH cyclic : main;
  END_RESOURCE
END_CONFIGURATION
