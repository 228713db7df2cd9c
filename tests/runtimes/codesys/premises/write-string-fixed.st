PROGRAM main
  VAR_INPUT stop : BOOL; i, d : INT; END_VAR
  VAR motor : BOOL; s : STRING(10); c : BYTE; END_VAR
  s[0] := 65;
  c := s[i];
  motor := NOT stop;
END_PROGRAM
