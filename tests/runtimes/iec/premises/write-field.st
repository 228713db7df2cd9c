TYPE Slot : STRUCT full : BOOL; END_STRUCT END_TYPE
PROGRAM main
  VAR_INPUT stop : BOOL; END_VAR
  VAR motor : BOOL; END_VAR
  VAR_INPUT i : INT; END_VAR
  VAR slots : ARRAY [1..4] OF Slot; timers : ARRAY [1..2] OF TON; big : ARRAY [1..5000] OF INT; END_VAR
  slots[i].full := TRUE;
  timers[i](IN := stop);
  big[i] := 0;
  motor := NOT stop;
END_PROGRAM
