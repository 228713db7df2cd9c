PROGRAM main
  VAR
    total, rest : TIME; seconds : INT;
    full, equal, nonzero, done : BOOL; t : TON; shown : TIME;
  END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    total := total + T#250ms;
    full := total >= T#1s;
    equal := total = T#1s;
    seconds := TIME_TO_INT(MAX(total, T#125ms));
    rest := T#2s - T#1.3s - T#0.3s;
    nonzero := TIME_TO_BOOL(rest);
    t(IN := TRUE, PT := T#500ms + T#500ms, Q => done);
    equal := equal OR t.ET = T#1s;
    shown := t.ET;
  END_ACTION
END_PROGRAM

CONFIGURATION conf
  RESOURCE res ON PLC
    TASK cyclic(INTERVAL := T#100ms, PRIORITY := 0);
    PROGRAM inst0 WITH cyclic : main;
  END_RESOURCE
END_CONFIGURATION
