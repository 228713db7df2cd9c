FUNCTION Watch : INT
  VAR_INPUT level : INT; END_VAR
  VAR_OUTPUT twice : INT; END_VAR
  twice := 2 * level; Watch := level + 1;
END_FUNCTION

PROGRAM main
  VAR r, first, second : INT; END_VAR
  INITIAL_STEP Run: Early(N); Late(N); END_STEP
  ACTION Early: r := 7 MOD Watch(level := 1, twice => first); END_ACTION
  ACTION Late: r := Watch(level := 4, twice => second); END_ACTION
END_PROGRAM

CONFIGURATION conf
  RESOURCE res ON PLC
    TASK cyclic(INTERVAL := T#100ms, PRIORITY := 0);
    PROGRAM inst0 WITH cyclic : main;
  END_RESOURCE
END_CONFIGURATION
