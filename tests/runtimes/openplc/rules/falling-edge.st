PROGRAM main
  VAR_INPUT button : BOOL; END_VAR
  VAR
    f : F_TRIG; fell, started : BOOL; early : BOOL := TRUE;
  END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    early := NOT started; started := TRUE;
    f(CLK := button, Q => fell);
  END_ACTION
END_PROGRAM

CONFIGURATION conf
  RESOURCE res ON PLC
    TASK cyclic(INTERVAL := T#100ms, PRIORITY := 0);
    PROGRAM inst0 WITH cyclic : main;
  END_RESOURCE
END_CONFIGURATION
