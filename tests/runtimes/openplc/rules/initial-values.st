TYPE
  Gear : INT (3..9);
  Five : INT := 5;
  Mode : (Slow, Fast);
  Loop : STRUCT gain : INT := 4; offset : INT := 2; END_STRUCT;
  Tuned : STRUCT inner : Loop := (offset := 6); END_STRUCT;
END_TYPE

FUNCTION_BLOCK Scratch
  VAR_OUTPUT q : INT; END_VAR
  VAR_TEMP t : INT; END_VAR
  INITIAL_STEP Busy: First(N); Second(N); END_STEP
  ACTION First: t := t + 1; END_ACTION
  ACTION Second: q := t; END_ACTION
END_FUNCTION_BLOCK

PROGRAM main
  VAR
    gearbox : Gear; preset : Five; state : Mode; axis : Tuned := (inner := (gain := 1)); plain : Tuned;
    list : ARRAY [1..3] OF Five := [1]; pad : Scratch;
    gearSeen, presetSeen, tunedSeen, plainSeen, listSeen, scratchSeen : INT; isFirst : BOOL;
  END_VAR
  INITIAL_STEP Run: Work(N); END_STEP
  ACTION Work:
    gearSeen := gearbox; presetSeen := preset; isFirst := state = Slow;
    tunedSeen := axis.inner.offset; plainSeen := plain.inner.offset; listSeen := list[3];
    pad(q => scratchSeen);
  END_ACTION
END_PROGRAM

CONFIGURATION conf
  RESOURCE res ON PLC
    TASK cyclic(INTERVAL := T#100ms, PRIORITY := 0);
    PROGRAM inst0 WITH cyclic : main;
  END_RESOURCE
END_CONFIGURATION
