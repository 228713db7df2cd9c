PROGRAM main
  VAR_INPUT stop : BOOL; END_VAR
  VAR motor : BOOL; END_VAR
  VAR_INPUT i : INT; END_VAR
  VAR a : ARRAY [1..4] OF INT; x : INT; END_VAR
  a[i] := 1;
  motor := NOT stop;
END_PROGRAM
