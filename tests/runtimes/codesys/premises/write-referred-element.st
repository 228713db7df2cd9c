PROGRAM main
  VAR_INPUT stop : BOOL; i, d : INT; END_VAR
  VAR motor : BOOL; a : ARRAY [1..4] OF INT; r : REFERENCE TO INT; END_VAR
  r REF= a[i];
  r := 1;
  motor := NOT stop;
END_PROGRAM
