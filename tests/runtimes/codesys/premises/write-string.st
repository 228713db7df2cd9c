PROGRAM main
  VAR_INPUT stop : BOOL; i, d : INT; END_VAR
  VAR motor : BOOL; s : STRING(10); END_VAR
  s[i] := 65;
  motor := NOT stop;
END_PROGRAM
