PROGRAM main
  VAR_INPUT stop : BOOL; END_VAR
  VAR motor : BOOL; END_VAR
  VAR_INPUT x : REAL; END_VAR
  VAR r : REAL; END_VAR
  r := x / 2.0;
  r := 1.0 / x;
  motor := NOT stop;
END_PROGRAM
