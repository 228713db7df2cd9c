FUNCTION Bump : INT
  VAR_IN_OUT n : INT; END_VAR
  n := n + 1; Bump := n;
END_FUNCTION

FUNCTION Watch : INT
  VAR_INPUT level : INT; END_VAR
  VAR_OUTPUT twice : INT; END_VAR
  twice := 2 * level; Watch := level + 1;
END_FUNCTION

FUNCTION Count : INT
  VAR_INPUT which : INT; END_VAR
  VAR n, r, i, last : INT; b : BOOL; END_VAR
  CASE which OF
    0: r := 7 MOD Bump(n);
    1: b := FALSE AND Bump(n) > 0; b := TRUE OR Bump(n) > 0;
    2: r := SEL(TRUE, Bump(n), 5);
    3: last := 9; FOR i := 1 TO last DO last := 4; n := n + 1; END_FOR;
  END_CASE;
  Count := n;
END_FUNCTION

PROGRAM main
  VAR
    twice, skipped, eager, rounds, position, other : INT;
  END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    twice := Count(0); skipped := Count(1); eager := Count(2); rounds := Count(3);
    other := Watch(5, position);
  END_ACTION
END_PROGRAM

CONFIGURATION conf
  RESOURCE res ON PLC
    TASK cyclic(INTERVAL := T#100ms, PRIORITY := 0);
    PROGRAM inst0 WITH cyclic : main;
  END_RESOURCE
END_CONFIGURATION
