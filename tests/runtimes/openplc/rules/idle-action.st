FUNCTION Watch : INT
  VAR_INPUT level : INT; END_VAR
  VAR_OUTPUT twice : INT; END_VAR
  twice := 2 * level; Watch := level + 1;
END_FUNCTION

PROGRAM main
  VAR r, spare, used : INT; END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Unused: r := Watch(level := 1, twice => spare); END_ACTION
  ACTION Work: r := Watch(level := 4, twice => used); END_ACTION
END_PROGRAM

CONFIGURATION conf
  RESOURCE res ON PLC
    TASK cyclic(INTERVAL := T#100ms, PRIORITY := 0);
    PROGRAM inst0 WITH cyclic : main;
  END_RESOURCE
END_CONFIGURATION
