PROGRAM main
  VAR_INPUT stop : BOOL; END_VAR
  VAR motor : BOOL; END_VAR
  VAR a : ARRAY [0..3] OF INT; head, x : INT; END_VAR
  VAR_INPUT i : INT; END_VAR
  a[head] := i;
  head := (head + 1) MOD 4;
  x := a[i];
  motor := NOT stop;
END_PROGRAM
