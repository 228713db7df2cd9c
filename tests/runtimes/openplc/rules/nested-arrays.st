TYPE
  Four : INT := 4;
  Row : ARRAY [1..2] OF Four;
END_TYPE

PROGRAM main
  VAR
    table : ARRAY [1..2] OF Row := [[5]]; seen : INT;
  END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    seen := table[2][2];
    table[2][2] := 1;
  END_ACTION
END_PROGRAM

CONFIGURATION conf
  RESOURCE res ON PLC
    TASK cyclic(INTERVAL := T#100ms, PRIORITY := 0);
    PROGRAM inst0 WITH cyclic : main;
  END_RESOURCE
END_CONFIGURATION
