PROGRAM main
  VAR
    t : TON; done : BOOL;
  END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    t(IN := TRUE, PT := T#3s - T#2100ms - T#0.3s, Q => done);
  END_ACTION
END_PROGRAM

CONFIGURATION conf
  RESOURCE res ON PLC
    TASK cyclic(INTERVAL := T#100ms, PRIORITY := 0);
    PROGRAM inst0 WITH cyclic : main;
  END_RESOURCE
END_CONFIGURATION
