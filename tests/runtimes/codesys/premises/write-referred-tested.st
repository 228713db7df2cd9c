PROGRAM main
  VAR_INPUT stop : BOOL; i, d : INT; END_VAR
  VAR motor : BOOL; a : ARRAY [1..4] OF INT; r : REFERENCE TO INT; END_VAR
  IF i >= 1 AND i <= 4 THEN r REF= a[i]; r := 1; END_IF;
  motor := NOT stop;
END_PROGRAM
