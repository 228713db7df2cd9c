PROGRAM main
  VAR_INPUT stop : BOOL; END_VAR
  VAR motor : BOOL; END_VAR
  VAR x : INT; p : POINTER TO INT; END_VAR
  p := ADR(x);
  p^ := 1;
  motor := NOT stop;
END_PROGRAM
