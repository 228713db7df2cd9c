PROGRAM main
  VAR_INPUT d : DINT; END_VAR
  VAR
    grows, halves : BOOL; next : DINT;
  END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    grows := d + 1 > d;
    halves := d * 2 / 2 = d;
    next := d + 1;
  END_ACTION
END_PROGRAM

CONFIGURATION conf
  RESOURCE res ON PLC
    TASK cyclic(INTERVAL := T#100ms, PRIORITY := 0);
    PROGRAM inst0 WITH cyclic : main;
  END_RESOURCE
END_CONFIGURATION
